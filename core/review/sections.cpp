#include "core/review/sections.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/parts/stored_heading.h"
#include "core/site/document_reader.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

/// Safe in an address in HTML and in Markdown. Letters of any script stay readable.
std::string encodedFragment(std::string_view id) {
    std::string fragment;
    for (const char& c : id) {
        const bool isLetter = static_cast<unsigned char>(c) > 127;
        fragment += isLetter ? std::string(1, c) : percentEncoded({&c, 1}, "!$*+,/:;=?@");
    }
    return fragment;
}

std::string headingWords(std::string_view text, std::uint32_t begin, std::uint32_t end) {
    text = text.substr(0, end);
    return simplified(
        replaced(text.substr(std::min<std::size_t>(begin, text.size())), lineSeparator, " "));
}

std::span<const StoredHeading> storedHeadingsOf(const Site& site, PageId page) {
    const SitePage& stored = site.stored(page);
    const Part& part = site.parts()[stored.part];
    const auto pages = part.pages();
    const auto record = std::ranges::find_if(pages, [&](const StoredPage& other) {
        return other.text.block == stored.text.block && other.text.offset == stored.text.offset;
    });
    return std::ranges::equal_range(part.column<StoredHeading>(StoredHeading::column),
                                    std::uint32_t(record - pages.begin()), {},
                                    &StoredHeading::page);
}

/// MediaWiki numbers the headings that repeat an earlier one.
std::vector<Section> wikiSections(const Document& document) {
    std::vector<Section> sections;
    std::map<std::string, int> uses;
    for (const TextSpan& span : document.spans) {
        if (span.kind == SpanKind::Heading) {
            const std::string title = headingWords(document.text, span.begin, span.end);
            const int use = ++uses[asciiLower(title)];
            sections.push_back(
                {title, use == 1 ? title : fmt::format("{} {}", title, use), 2, span.end});
        }
    }
    return sections;
}

} // namespace

std::vector<Section> sectionsOf(const Site& site, PageId page) {
    const Document document = DocumentReader(site).read(page);
    std::vector<Section> sections;
    if (site.pageKeys().isWiki()) {
        sections = wikiSections(document);
    } else if (!document.text.empty()) {
        // An address has room for one "#", which a route takes.
        const bool isRoute = site.key(page).find('#') != std::string_view::npos;
        const Part& part = site.parts()[site.stored(page).part];
        for (const StoredHeading& heading : storedHeadingsOf(site, page)) {
            sections.push_back({headingWords(document.text, heading.begin, heading.end),
                                isRoute ? "" : encodedFragment(part.label(heading.id)),
                                heading.level, heading.end});
        }
    }
    if (!sections.empty()) {
        const Section& first = sections.front();
        const bool opensPage = first.textBegin <= first.title.size();
        if (first.title == site.title(page) || (opensPage && first.level == 1)) {
            sections.erase(sections.begin());
        }
    }
    return sections;
}

bool sectionsAreKnown(const Site& site, PageId page) {
    return site.hasFlag(page, HasText) &&
           (site.pageKeys().isWiki() || !site.parts()[site.stored(page).part]
                                             .column<StoredHeading>(StoredHeading::column)
                                             .empty());
}

std::string asFragment(const Site& site, std::string_view typed) {
    typed = trimmed(typed);
    const std::string id = validUtf8(percentDecoded(typed.substr(typed.starts_with('#') ? 1 : 0)));
    return site.pageKeys().isWiki() ? simplified(replaced(id, "_", " ")) : encodedFragment(id);
}

std::optional<Section> sectionNamed(const Site& site, PageId page, std::string_view name) {
    std::vector<Section> sections = sectionsOf(site, page);
    std::erase_if(sections, [](const Section& section) { return section.fragment.empty(); });
    auto found = std::ranges::find(sections, asFragment(site, name), &Section::fragment);
    if (found == sections.end()) {
        found = std::ranges::find(sections, folded(simplified(name)),
                                  [](const Section& section) { return folded(section.title); });
    }
    return found == sections.end() ? std::nullopt : std::optional(*found);
}

std::optional<Section> sectionOf(const Site& site, const Decision& link) {
    const PageId target = link.section.empty() ? noPage : site.pageOfKey(link.target);
    if (target == noPage) {
        return std::nullopt;
    }
    const std::vector<Section> sections = sectionsOf(site, target);
    const auto found = std::ranges::find(sections, link.section, &Section::fragment);
    return found == sections.end() ? std::nullopt : std::optional(*found);
}

std::string sectionTitle(const Site& site, const Decision& link) {
    const auto section = sectionOf(site, link);
    return section ? section->title : link.section.empty() ? "" : "#" + link.section;
}

std::string targetUrlOf(const Site& site, const Decision& link) {
    std::string url = site.urlOfKey(link.target);
    if (link.section.empty() || url.find('#') != url.npos) {
        return url;
    }
    return url + "#" +
           (site.pageKeys().isWiki() ? encodedFragment(replaced(link.section, " ", "_"))
                                     : link.section);
}

} // namespace desirepath
