#include "core/evaluation/history/relinked_site.h"

#include "core/import/parts/part_writer.h"
#include "core/site/document_reader.h"

#include <set>

namespace desirepath {
namespace {

std::string nameOfKey(const Site& site, std::string_view key) {
    return site.pageKeys().isWiki() ? std::string(key) : site.pageKeys().urlOf(key);
}

void addRelinked(const Site& site, PageId page, std::span<const PageId> targets,
                 PageRecord& record) {
    const auto nameOfPage = [&](PageId target) { return nameOfKey(site, site.key(target)); };
    const auto isKept = [&](PageId target) { return std::ranges::binary_search(targets, target); };
    std::set<PageId> placed;
    std::vector<TextSpan> otherSpans;
    for (const TextSpan& span : record.content.spans) {
        if (span.kind != SpanKind::Link || span.target == noPage) {
            otherSpans.push_back(span);
        } else if (isKept(span.target)) {
            record.links.push_back({nameOfPage(span.target), span.begin, span.end});
            placed.insert(span.target);
        } else if (!site.links(page, span.target)) {
            otherSpans.push_back({span.begin, span.end, SpanKind::Link});
        }
    }
    record.content.spans = std::move(otherSpans);
    for (const PageId target : targets) {
        if (placed.contains(target)) {
            continue;
        }
        const auto worded =
            std::ranges::equal_range(site.wordedLinks(page), target, {}, &WordedLink::target);
        const bool hasWords = !worded.empty() && worded.front().words != noId;
        record.links.push_back(
            {.target = nameOfPage(target),
             .anchor = std::string(hasWords ? site.linkWords()[worded.front().words] : "")});
    }
}

} // namespace

void writeRelinkedSite(const Site& site, const RowTable<PageId>& links, const fs::path& output,
                       const Job& job) {
    PartWriter part("relinked", output.parent_path());
    part.facts() = site.facts();
    DocumentReader reader(site);
    std::size_t done = 0;
    for (const PageId page : inStoredOrder(site)) {
        if (done++ % 256 == 0) {
            job.report("Setting the links to another date", done, site.pageCount());
        }
        PageRecord record{
            .name = nameOfKey(site, site.key(page)),
            .title = std::string(site.title(page) == site.key(page) ? "" : site.title(page)),
            .url = site.url(page),
            .content = reader.read(page),
            .flags = site.stored(page).flags};
        for (const std::uint32_t category : site.categories(page)) {
            record.categories.emplace_back(site.categoryNames()[category]);
        }
        addRelinked(site, page, links[page], record);
        part.addPage(std::move(record));
    }
    for (std::size_t alias = 0; alias < site.aliases().size(); ++alias) {
        part.addRedirect(nameOfKey(site, site.aliases()[alias]),
                         nameOfKey(site, site.key(site.pageOfAlias(alias))));
    }
    part.commit(output);
}

} // namespace desirepath
