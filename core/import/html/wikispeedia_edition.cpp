#include "core/import/html/wikispeedia_edition.h"

#include "core/base/text.h"
#include "core/import/html/page_content.h"
#include "core/import/wikispeedia/wikispeedia_names.h"

namespace desirepath {
namespace {

constexpr std::string_view articleEnding = ".htm";

/// Articles are wp/LETTER/NAME.htm; wp/index/ holds the subject lists.
bool isArticlePath(std::string_view path) {
    const auto parts = split(path, '/');
    return parts.size() >= 3 && parts[parts.size() - 3] == "wp" &&
           parts[parts.size() - 2] != "index" && path.ends_with(articleEnding);
}

std::string titleOfArticleFile(std::string_view path) {
    path.remove_suffix(articleEnding.size());
    return wikispeediaTitle(path.substr(path.rfind('/') + 1));
}

} // namespace

bool isWikispeediaArticle(const InputFile& file) {
    return isArticlePath(file.name()) && file.head().find("bodyContent") != std::string_view::npos;
}

PageRecord wikispeediaArticle(std::string_view fileName, const HtmlPage& page) {
    std::vector<bool> navigation;
    navigation.reserve(page.blocks.size());
    for (const HtmlBlock& block : page.blocks) {
        navigation.push_back(block.place == BlockPlace::Navigation);
    }
    const Url base{.path = "/wp/a/"};
    PageRecord record = contentOf(page, navigation, [&](const std::string& href) {
        const auto url = resolveUrl(base, href);
        // The file's name is itself percent-encoded, so a link to it is encoded twice.
        return url && url->host.empty() && isArticlePath(url->path)
                   ? std::optional(titleOfArticleFile(percentDecoded(url->path)))
                   : std::nullopt;
    });
    record.name = titleOfArticleFile(fileName);
    return record;
}

} // namespace desirepath
