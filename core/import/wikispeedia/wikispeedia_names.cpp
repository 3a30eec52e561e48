#include "core/import/wikispeedia/wikispeedia_names.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {

std::string wikispeediaTitle(std::string_view name) {
    std::string title = validUtf8(percentDecoded(trimmed(name)));
    std::ranges::replace(title, '_', ' ');
    return title;
}

SiteFacts wikispeediaFacts() {
    return {.name = "Wikispeedia",
            .address = "https://en.wikipedia.org",
            .articlePath = "/wiki/$1",
            .language = "en"};
}

} // namespace desirepath
