#include "core/site/roles/page_roles.h"

#include "core/site/roles/copies.h"
#include "core/site/roles/lists.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

RowTable<ByteRange> boilerplateOf(const Site& site, const Passages& passages,
                                  std::span<const PageRole> roles) {
    constexpr std::size_t manyArticles = 5;
    const PassageCounts counts(passages, roles, PageRole::Article);
    RowTable<ByteRange> ranges;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        for (std::size_t i = 0; page < passages.size() && i < passages[page].size(); ++i) {
            if (counts.pagesWith(passages[page][i]) >= manyArticles) {
                ranges.values.push_back(passages[page][i].bytes);
            }
        }
        ranges.endRow();
    }
    return ranges;
}

} // namespace

void buildPageRoles(const Site& site, std::span<const GivenRole> given, const fs::path& output,
                    const Job& job) {
    std::vector<PageRole> roles(site.pageCount(), PageRole::Article);
    std::vector<SitePage> pages;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        pages.push_back(site.stored(page));
    }
    Passages passages;
    if (!site.pageKeys().isWiki() && site.hasText()) {
        passages = passagesOf(site, job);
        const std::vector<ListKind> lists = findLists(site, passages, job);
        const std::vector<bool> copies = findCopies(site, passages, job);
        for (PageId page = 0; page < site.pageCount(); ++page) {
            if (lists[page] != ListKind::NoList || copies[page]) {
                const bool isTarget = lists[page] == ListKind::WithText && !copies[page];
                roles[page] = lists[page] != ListKind::NoList ? PageRole::List : PageRole::Copy;
                pages[page].flags |= isTarget ? NotASource : NotASource | NotATarget;
            }
        }
    }
    for (const auto& [page, role] : given) {
        roles[page] = role;
        pages[page].flags &= ~(NotASource | NotATarget);
        pages[page].flags |= role == PageRole::Article ? 0 : NotASource | NotATarget;
    }
    ColumnWriter file(output);
    file.add("pages", pages);
    file.add("roles", roles);
    file.addRows("boilerplate", boilerplateOf(site, passages, roles));
    file.commitWithoutSync();
}

} // namespace desirepath
