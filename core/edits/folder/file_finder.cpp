#include "core/edits/folder/file_finder.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/base/word_list.h"
#include "core/edits/destination.h"
#include "core/import/markdown/source_project.h"

#include <algorithm>
#include <unordered_map>

namespace desirepath {
namespace {

/// The least that tells one page's file from most others.
std::string_view tellingEndOf(std::string_view path) {
    const bool isIndex = isListed(withoutExtension(lastPartOf(path)), "index _index README");
    return isIndex ? path.substr(parentOf(path).rfind('/') + 1) : lastPartOf(path);
}

FolderShift shiftBetween(std::string_view imported, std::string_view found) {
    while (!imported.empty() && lastPartOf(imported) == lastPartOf(found)) {
        imported = parentOf(imported);
        found = parentOf(found);
    }
    return {std::string(imported), std::string(found)};
}

std::string shifted(std::string_view path, const FolderShift& shift) {
    const auto below = pathBelow(shift.stripped, path);
    return below ? pathFrom(shift.added, *below) : "";
}

} // namespace

std::string readPageFile(const fs::path& path) {
    std::error_code unknown;
    if (!fs::is_regular_file(path, unknown) || fs::file_size(path, unknown) > largestPage) {
        throw Error("{} is no file of a page, or is larger than {} MiB, the limit.", path.string(),
                    largestPage >> 20);
    }
    return readFile(path);
}

bool isNoPartOfSite(const fs::path& folder, std::string_view path) {
    std::error_code unknown;
    return isHiddenOrDependency(path) ||
           (path.ends_with('/') && fs::exists(folder / path / "review.sqlite", unknown));
}

FileFinder::FileFinder(const Site& site, const fs::path& folder, const Job& job) : site_(site) {
    std::error_code error;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                           error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        job.checkpoint();
        std::error_code unknown;
        const std::string path = entry->path().native().substr((folder / "").native().size());
        const bool isFolder = entry->is_directory(unknown);
        if (isNoPartOfSite(folder, path + (isFolder ? "/" : ""))) {
            entry.disable_recursion_pending();
        } else if (!isFolder) {
            files_.emplace(validUtf8(path), path);
            hasMarkdown_ |= isMarkdownFile(path);
        }
    }
    if (error) {
        throwFileError("read the folder", folder, error.value());
    }
}

std::string_view FileFinder::ownFileOf(PageId page) const {
    const std::string_view file = site_.file(page);
    if (file.empty()) {
        return file;
    }
    const std::string_view format = site_.parts().at(site_.stored(page).part).format();
    return format == "html" || format == "markdown" ||
                   (format == "page-texts" && isMarkdownFile(file))
               ? file
               : "";
}

std::vector<std::string> FileFinder::namesOf(PageId page, bool byAddress) const {
    if (!byAddress) {
        return {std::string(ownFileOf(page))};
    }
    const auto url = parseUrl(site_.url(page));
    if (!url || !url->query.empty()) {
        return {};
    }
    const std::string path = pathFrom("", validUtf8(percentDecoded(url->path)));
    if (isHtmlFile(path)) {
        return {path};
    }
    return {pathFrom(path, "index.html"), path + ".html", pathFrom(path, "index.htm")};
}

std::vector<FolderShift> FileFinder::vote(std::uint32_t part, bool byAddress) const {
    constexpr std::size_t mostAlike = 100;
    std::unordered_map<std::string_view, std::vector<std::string_view>> byEnd;
    for (const auto& [path, onDisk] : files_) {
        byEnd[tellingEndOf(path)].push_back(path);
    }
    std::map<FolderShift, std::size_t> votes{{{}, 0}};
    std::vector<std::string> pages;
    for (PageId page = 0; page < site_.pageCount(); ++page) {
        const auto names =
            site_.stored(page).part == part ? namesOf(page, byAddress) : std::vector<std::string>();
        if (!names.empty() && !names[0].empty()) {
            pages.push_back(names[0]);
        }
        for (const std::string& name : names) {
            const auto alike = byEnd.find(tellingEndOf(name));
            if (alike == byEnd.end() || alike->second.size() > mostAlike) {
                votes[{}] += files_.contains(name) ? 1 : 0;
                continue;
            }
            for (const std::string_view path : alike->second) {
                ++votes[shiftBetween(name, path)];
            }
        }
    }
    const auto pagesBelow = [&](const std::string& folder) {
        return std::size_t(std::ranges::count_if(
            pages, [&](const std::string& name) { return pathBelow(folder, name).has_value(); }));
    };
    // Of equals, the one that adds and strips the fewest folders.
    const auto merit = [](const auto& entry) {
        const auto depth = [](const std::string& path) {
            return path.empty() ? 0 : 1 + std::ranges::count(path, '/');
        };
        return std::pair(entry.second, -depth(entry.first.added) - depth(entry.first.stripped));
    };
    const auto best = merit(*std::ranges::max_element(votes, {}, merit));
    std::vector<FolderShift> shifts;
    for (const auto& entry : votes) {
        // A stray "404.html" among the sources does not make them a copy of the built site.
        if (merit(entry) == best && entry.second > 0 &&
            2 * entry.second >= pagesBelow(entry.first.stripped)) {
            shifts.push_back(entry.first);
        }
    }
    return shifts;
}

const std::vector<FolderShift>& FileFinder::likeliestShifts(PageId page, bool byAddress) {
    const std::uint32_t part = site_.stored(page).part;
    const auto [shifts, isNew] = shifts_.try_emplace({part, byAddress});
    if (isNew) {
        shifts->second = vote(part, byAddress);
    }
    return shifts->second;
}

bool FileFinder::hasOwnFiles(PageId page) {
    return !likeliestShifts(page, false).empty();
}

FolderShift FileFinder::shiftOf(PageId page, bool byAddress) {
    const std::vector<FolderShift>& shifts = likeliestShifts(page, byAddress);
    if (shifts.size() > 1) {
        const auto nameOf = [&](const FolderShift& shift) {
            return shifts[0].added == shifts[1].added ? shift.stripped : shift.added;
        };
        throw PageLeft("The pages of \"{}\" and of \"{}\" fit alike. Choose the very folder that "
                       "was imported.",
                       nameOf(shifts[0]), nameOf(shifts[1]));
    }
    return shifts.empty() ? FolderShift() : shifts[0];
}

std::string FileFinder::placeOfOwnFile(PageId page) {
    const std::string path =
        ownFileOf(page).empty() ? "" : shifted(ownFileOf(page), shiftOf(page, false));
    const auto found = files_.find(path);
    return found == files_.end() ? path : found->second;
}

std::string FileFinder::fileAtAddressOf(PageId page) {
    for (const std::string& name : namesOf(page, true)) {
        if (const auto found = files_.find(shifted(name, shiftOf(page, true)));
            found != files_.end()) {
            return found->second;
        }
    }
    return {};
}

} // namespace desirepath
