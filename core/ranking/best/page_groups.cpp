#include "core/ranking/best/page_groups.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

constexpr std::size_t groupsPerPage = 4;
/// A larger group says little about its members, and would be slow to search.
constexpr std::size_t largestGroup = 2000;

struct Grouping {
    RowTable<std::uint32_t> groupsOfPage;
    std::vector<std::string_view> names;
};

Grouping byCategory(const Site& site) {
    Grouping grouping;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        grouping.groupsOfPage.addRow(site.categories(page));
    }
    for (std::size_t category = 0; category < site.categoryNames().size(); ++category) {
        grouping.names.push_back(site.categoryNames()[category]);
    }
    return grouping;
}

Grouping byFolder(const Site& site) {
    Grouping grouping;
    HashIndex groupOfFolder;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        std::string_view path = site.key(page).substr(0, site.key(page).find('?'));
        path.remove_suffix(path.ends_with('/') ? 1 : 0);
        const std::string_view folder = path.substr(0, path.rfind('/') + 1);
        if (folder.size() > 1) {
            const auto fresh = std::uint32_t(grouping.names.size());
            grouping.groupsOfPage.values.push_back(groupOfFolder.insert(hashBytes(folder), fresh));
            if (grouping.groupsOfPage.values.back() == fresh) {
                grouping.names.push_back(folder);
            }
        }
        grouping.groupsOfPage.endRow();
    }
    return grouping;
}

void writeGroups(const Site& site, const fs::path& path) {
    const bool hasCategories = site.pageKeys().isWiki() || site.categoryNames().size() > 0;
    const Grouping grouping = hasCategories ? byCategory(site) : byFolder(site);
    const RowTable<PageId> members = transposed(grouping.groupsOfPage, grouping.names.size());
    const auto sizeOf = [&](std::uint32_t group) { return members[group].size(); };
    RowTable<std::uint32_t> kept;
    std::vector<std::uint32_t> groups;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        groups.assign(grouping.groupsOfPage[page].begin(), grouping.groupsOfPage[page].end());
        std::erase_if(groups, [&](std::uint32_t group) {
            return sizeOf(group) < 2 || sizeOf(group) > largestGroup;
        });
        std::ranges::stable_sort(groups, {}, sizeOf);
        kept.addRow(std::span(groups).first(std::min(groups.size(), groupsPerPage)));
    }
    ColumnWriter file(path);
    file.addRows("groups", kept);
    file.addRows("members", members);
    file.addStrings("names", grouping.names);
    file.commitWithoutSync();
}

} // namespace

PageGroups PageGroups::fetch(const Site& site, const Cache& cache) {
    return PageGroups(cache.fetch("best-groups", hashCombine(site.fingerprint(), 1),
                                  [&](const fs::path& path) { writeGroups(site, path); }));
}

} // namespace desirepath
