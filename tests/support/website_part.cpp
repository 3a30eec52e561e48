#include "tests/support/website_part.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <set>

namespace desirepath {
namespace {

std::string spaced(const std::set<std::string>& items) {
    return joined({items.begin(), items.end()}, " ");
}

Part partWithWebPages(const std::vector<Part>& parts) {
    for (const Part& part : parts) {
        if (isListed(part.format(), "html crawl markdown warc wordpress")) {
            return part;
        }
    }
    throw Error("The input was not read as web pages.");
}

} // namespace

std::string webPage(std::string_view title, std::string_view body, std::string_view head) {
    return fmt::format(
        "<!DOCTYPE html><html><head><title>{}</title>{}</head><body>{}</body></html>", title, head,
        body);
}

WebsitePart::WebsitePart(const std::string& location, const ImportOptions& options)
    : part_(partWithWebPages(importParts(folder_, location, options))) {}

std::string WebsitePart::pages() const {
    std::set<std::string> names;
    for (const StoredPage& page : part_.pages()) {
        names.emplace(part_.names()[page.name]);
    }
    return spaced(names);
}

std::string WebsitePart::links(std::string_view page, bool inNavigation) const {
    const NameId source = stored(page).name;
    std::set<std::string> targets;
    for (const StoredLink& link : part_.links()) {
        if (link.source == source && ((link.flags & InNavigation) != 0) == inNavigation) {
            targets.emplace(part_.names()[link.target]);
        }
    }
    return spaced(targets);
}

std::string WebsitePart::redirects() const {
    std::set<std::string> all;
    for (const StoredRedirect& redirect : part_.redirects()) {
        all.insert(fmt::format("{}>{}", part_.names()[redirect.from], part_.names()[redirect.to]));
    }
    return spaced(all);
}

std::string WebsitePart::spans(std::string_view page, SpanKind kind) const {
    const Document document = documentOf(part_, page);
    std::vector<std::string> words;
    for (const TextSpan& span : document.spans) {
        if (span.kind == kind) {
            words.push_back(document.text.substr(span.begin, span.end - span.begin));
        }
    }
    return joined(words, "|");
}

std::string WebsitePart::title(std::string_view page) const {
    return std::string(part_.label(stored(page).title));
}

const StoredPage& WebsitePart::stored(std::string_view page) const {
    for (const StoredPage& stored : part_.pages()) {
        if (part_.names()[stored.name] == page) {
            return stored;
        }
    }
    throw Error("There is no page {} among: {}", page, pages());
}

std::uint64_t WebsitePart::skipped(std::string_view reason) const {
    return part_.account().skippedCount(reason);
}

std::string WebsitePart::warnings() const {
    return joined(part_.account().warnings(), " ");
}

} // namespace desirepath
