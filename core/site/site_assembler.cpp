#include "core/site/site_assembler.h"

#include "core/base/string_pool.h"
#include "core/base/unicode.h"
#include "core/site/link_tables.h"

namespace desirepath {
namespace {

std::vector<std::string_view> labelsOfPages(std::span<const Part> parts, const PageRoster& roster,
                                            LabelId StoredPage::*field) {
    std::vector<std::string_view> labels;
    labels.reserve(roster.origins.size());
    for (const PageOrigin& origin : roster.origins) {
        labels.push_back(origin.part == noId ? "" : parts[origin.part].label(origin.record.*field));
    }
    return labels;
}

void writePages(const PageRoster& roster, ColumnWriter& file) {
    std::vector<SitePage> pages;
    bool hasText = false;
    for (const PageOrigin& origin : roster.origins) {
        pages.push_back({origin.part, origin.record.flags, origin.record.text});
        hasText = hasText || (origin.record.flags & HasText) != 0;
    }
    file.add("pages", pages);
    file.addBytes("hasText", ByteWriter().value(hasText).bytes());
    file.addRows("namePages", roster.namePages);
}

void writeNames(std::span<const Part> parts, const PageRoster& roster, ColumnWriter& file) {
    const auto titles = labelsOfPages(parts, roster, &StoredPage::title);
    std::vector<FoldedName> foldedNames;
    const auto index = [&](std::string_view name, PageId page) {
        if (!name.empty()) {
            foldedNames.push_back({std::uint32_t(hashBytes(folded(name))), page});
        }
    };
    for (PageId page = 0; page < roster.keys.size(); ++page) {
        index(roster.keys[page], page);
        index(titles[page], page);
    }
    std::vector<std::string_view> aliases;
    std::vector<PageId> aliasPages;
    for (const Alias& alias : roster.aliases) {
        index(alias.key, alias.page);
        aliases.push_back(alias.key);
        aliasPages.push_back(alias.page);
    }
    std::ranges::sort(foldedNames);
    file.addStrings("keys", roster.keys);
    file.addStrings("titles", titles);
    file.addStrings("urls", labelsOfPages(parts, roster, &StoredPage::url));
    file.addStrings("aliases", aliases);
    file.add("aliasPages", aliasPages);
    file.add("foldedNames", foldedNames);
}

void writeFiles(std::span<const Part> parts, const PageRoster& roster, ColumnWriter& file) {
    std::vector<std::string_view> files(roster.keys.size());
    for (std::size_t part = 0; part < parts.size(); ++part) {
        for (const StoredOrigin& origin : parts[part].origins()) {
            const PageId page = roster.namePages[part][origin.page];
            if (page != noPage && roster.origins[page].part == part &&
                roster.origins[page].record.name == origin.page) {
                files[page] = parts[part].label(origin.file);
            }
        }
    }
    file.addStrings("files", files);
}

void writeCategories(std::span<const Part> parts, const PageRoster& roster, ColumnWriter& file) {
    StringPool names;
    auto categories = RowTable<std::uint32_t>::collect(roster.keys.size(), [&](const auto& add) {
        for (std::size_t part = 0; part < parts.size(); ++part) {
            for (const StoredCategory& entry : parts[part].categories()) {
                if (const PageId page = roster.namePages[part][entry.page]; page != noPage) {
                    add(page, names.intern(parts[part].label(entry.category)));
                }
            }
        }
    });
    categories.sortRowsAndDropRepeats();
    file.addRows("categories", categories);
    file.addStrings("categoryNames", names);
}

} // namespace

void assembleSite(std::span<const Part> parts, const std::string& address, const fs::path& output,
                  const Job& job) {
    const PageKeys keys(siteFactsOf(parts, address));
    Account account;
    const PageRoster roster = rosterOf(parts, keys, account, job);
    ColumnWriter file(output);
    writePages(roster, file);
    writeNames(parts, roster, file);
    writeFiles(parts, roster, file);
    writeCategories(parts, roster, file);
    writeLinkTables(parts, roster, file, account, job);
    file.addBytes("facts", packFacts(keys.facts()));
    file.addBytes("account", account.pack());
    file.commitWithoutSync();
}

} // namespace desirepath
