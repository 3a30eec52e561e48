#pragma once

#include "core/base/job.h"
#include "core/site/site.h"

#include <map>

namespace desirepath {

/// How a folder lies to what was imported: its paths lack `stripped`, and begin with `added`.
struct FolderShift {
    std::string stripped;
    std::string added;

    auto operator<=>(const FolderShift&) const = default;
};

/// Finds pages' files in a folder that may be the imported one, a part of it or one above it, or
/// that was never imported.
class FileFinder {
public:
    FileFinder(const Site& site, const fs::path& folder, const Job& job);

    bool hasMarkdown() const { return hasMarkdown_; }
    /// As imported. Empty for a page of a crawl, an export or a web archive.
    std::string_view ownFileOf(PageId page) const;
    /// Where the folder would have the page's own file; empty if that lies outside it.
    std::string placeOfOwnFile(PageId page);
    /// Whether the folder is, or overlaps, a copy of the input that the page came with.
    bool hasOwnFiles(PageId page);
    /// How it lies to that input. Throws PageLeft if the folder holds them twice.
    FolderShift shiftOfOwnFiles(PageId page) { return shiftOf(page, false); }
    /// The HTML file that would be served at the page's address, if the folder has it.
    std::string fileAtAddressOf(PageId page);

private:
    std::vector<std::string> namesOf(PageId page, bool byAddress) const;
    FolderShift shiftOf(PageId page, bool byAddress);
    const std::vector<FolderShift>& likeliestShifts(PageId page, bool byAddress);
    /// Those that the most files agree with, if that is half of what they could.
    std::vector<FolderShift> vote(std::uint32_t part, bool byAddress) const;

    const Site& site_;
    /// As the importer spells them, which is UTF-8, and as they are on disk.
    std::map<std::string, std::string> files_;
    bool hasMarkdown_ = false;
    std::map<std::pair<std::uint32_t, bool>, std::vector<FolderShift>> shifts_;
};

/// Throws Error for what is no ordinary file, or larger than the importer takes.
std::string readPageFile(const fs::path& path);
/// Hidden files, others' code, and projects with their copies of pages.
bool isNoPartOfSite(const fs::path& folder, std::string_view path);

} // namespace desirepath
