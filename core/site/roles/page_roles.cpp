#include "core/site/roles/page_roles.h"

#include "core/base/text.h"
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

/// A staging copy, or an intranet, keeps all its pages from search engines, and still wants links.
void ignoreBlanketNoIndex(std::span<SitePage> pages, Account& account) {
    const auto isSource = [](const SitePage& page) {
        return (page.flags & (HasText | NotASource)) == HasText;
    };
    const auto sources = std::ranges::count_if(pages, isSource);
    const auto marked = std::ranges::count_if(pages, [&](const SitePage& page) {
        return isSource(page) && (page.flags & NotATarget) != 0;
    });
    if (marked < 5 || 5 * marked < 4 * sources) {
        return;
    }
    for (SitePage& page : pages) {
        page.flags &= isSource(page) ? ~NotATarget : ~0U;
    }
    account.warn(
        fmt::format("{} of {} are marked noindex, as on a staging site, so that is ignored. "
                    "To keep links from a page, add a rule never to link to it.",
                    grouped(std::uint64_t(marked)), counted(std::uint64_t(sources), "page")));
}

void noteRoles(std::span<const PageRole> roles, Account& account) {
    const auto count = [&](PageRole role) { return std::size_t(std::ranges::count(roles, role)); };
    if (count(PageRole::Article) < roles.size()) {
        account.note(fmt::format(
            "The pages are taken for {}, {} and {}. Links are suggested between articles, and a "
            "rule can give a page another role.",
            counted(count(PageRole::Article), "article"), counted(count(PageRole::List), "list"),
            counted(count(PageRole::Copy), "copy", "copies")));
    }
}

} // namespace

void buildPageRoles(const Site& site, std::span<const GivenRole> given, const fs::path& output,
                    const Job& job) {
    std::vector<PageRole> roles(site.pageCount(), PageRole::Article);
    std::vector<SitePage> pages;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        pages.push_back(site.stored(page));
    }
    Account account;
    Passages passages;
    if (!site.pageKeys().isWiki() && site.hasText()) {
        ignoreBlanketNoIndex(pages, account);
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
    for (PageId page = 0; site.pageKeys().isWiki() && page < site.pageCount(); ++page) {
        if (site.hasFlag(page, MarkedAsCopy)) {
            roles[page] = PageRole::Copy;
            pages[page].flags |= NotASource | NotATarget;
        }
    }
    for (const auto& [page, role] : given) {
        roles[page] = role;
        pages[page].flags &= ~(NotASource | NotATarget);
        pages[page].flags |= role == PageRole::Article ? 0 : NotASource | NotATarget;
    }
    noteRoles(roles, account);
    ColumnWriter file(output);
    file.addBytes("account", account.pack());
    file.add("pages", pages);
    file.add("roles", roles);
    file.addRows("boilerplate", boilerplateOf(site, passages, roles));
    file.commitWithoutSync();
}

} // namespace desirepath
