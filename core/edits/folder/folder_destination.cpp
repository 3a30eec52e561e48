#include "core/edits/folder_destination.h"

#include "core/base/drafts.h"
#include "core/base/text.h"
#include "core/edits/folder/built_pages.h"
#include "core/edits/folder/markdown_sources.h"
#include "core/edits/folder/stored_text.h"
#include "core/import/html/html_page.h"
#include "core/site/document_reader.h"

#include <sys/stat.h>
#include <unistd.h>

#include <set>

namespace desirepath {
namespace {

bool isThere(const fs::path& path) {
    std::error_code unknown;
    return fs::exists(path, unknown);
}

class FolderDestination : public Destination {
public:
    FolderDestination(Site site, fs::path folder)
        : site_(std::move(site)), folder_(std::move(folder)) {}

    std::string name() const override { return folder_; }

    PageSource open(PageId page, const Job& job) override {
        const FoundFile found = find(page, job);
        PageSource source{.location = placeInFolder(found.path)};
        if (const PageId first = pageOfFile_.try_emplace(source.location, page).first->second;
            first != page) {
            throw PageLeft("Its file, {}, is also that of the page {}.", source.location,
                           site_.key(first));
        }
        try {
            source.stored = readPageFile(folder_ / source.location);
            source.version = encodingOfFile(source.stored, found.sources == nullptr,
                                            DocumentReader(site_).read(page).text);
            source.source = StoredText(source.stored, source.version).text();
            source.syntax = found.sources != nullptr
                                ? found.sources->syntaxOf(page, source.source)
                                : builtPages(job).syntaxOf(page, source.source);
        } catch (const DamagedFile&) {
            throw;
        } catch (const PagePastLimit& limit) {
            throw PageLeft("The page cannot be read: {}.", limit.what());
        } catch (const Error& error) {
            throw PageLeft(error.what());
        }
        return source;
    }

    std::string whyNotATarget(PageId page, const Job& job) override {
        // Where the folder has the page's neighbours, the page was deleted or moved.
        const std::string own = files(job).placeOfOwnFile(page);
        const bool hasSource = otherSources_ && !otherSources_->fileOf(page).empty();
        return own.empty() || hasSource || isThere(folder_ / own) || !files(job).hasOwnFiles(page)
                   ? ""
                   : fmt::format("The page that it would lead to, {}, is no longer in the folder. "
                                 "Import the site again.",
                                 own);
    }

    std::string storedForm(const PageSource& page, const PageEdit& edit) const override {
        return StoredText(page.stored, page.version).bytesWith(edit.insertions);
    }

    std::string save(const PageSource& page, const PageEdit& edit, const Job& /*job*/) override {
        const fs::path path = folder_ / page.location;
        const auto refuseIfChanged = [&] {
            if (placeInFolder(path) != page.location || readPageFile(path) != page.stored) {
                throw PageLeft("Someone changed the file just now. Make the links again.");
            }
        };
        try {
            refuseIfChanged();
            struct stat status {};
            if (stat(path.c_str(), &status) != 0 || (status.st_mode & S_IWUSR) == 0 ||
                access(path.c_str(), W_OK) != 0) {
                throw PageLeft(
                    "The file is read-only. Change its permissions, and make the links again.");
            }
            if (sweptFolders_.insert(path.parent_path()).second) {
                removeAbandonedDrafts(path.parent_path());
            }
            AtomicFile file(path);
            file.write(storedForm(page, edit));
            // Only root may keep another's ownership, but anyone a group of their own.
            std::ignore = chown(file.draftPath().c_str(), uid_t(-1), status.st_gid);
            std::ignore = chown(file.draftPath().c_str(), status.st_uid, gid_t(-1));
            // The slow part comes first, to leave little time between the last look and the change.
            File::openForReading(file.draftPath()).sync();
            refuseIfChanged();
            file.commit();
        } catch (const Error& error) {
            throw PageLeft(error.what());
        }
        return page.location;
    }

private:
    struct FoundFile {
        fs::path path;
        /// Null for a built page.
        const MarkdownSources* sources = nullptr;
    };

    FileFinder& files(const Job& job) {
        return files_ ? *files_ : files_.emplace(site_, folder_, job);
    }

    BuiltPages& builtPages(const Job& job) {
        return builtPages_ ? *builtPages_ : builtPages_.emplace(site_, folder_, files(job), job);
    }

    /// Sources go before pages that were built from them, which the next build would overwrite.
    FoundFile find(PageId page, const Job& job) {
        FileFinder& finder = files(job);
        const std::string own = finder.placeOfOwnFile(page);
        const bool hasOwn = !own.empty() && isThere(folder_ / own);
        if (hasOwn && (isMarkdownFile(own) ||
                       site_.parts()[site_.stored(page).part].format() == "markdown")) {
            const MarkdownSources& sources = importedSources(page, job);
            if (sources.fileOf(page).empty()) {
                throw PageLeft("The site's generator no longer makes a page of {}.", own);
            }
            return {folder_ / own, &sources};
        }
        if (finder.hasMarkdown() && !(hasOwn && finder.shiftOfOwnFiles(page).added.empty())) {
            const MarkdownSources& sources =
                otherSources_ ? *otherSources_
                              : otherSources_.emplace(site_, folder_, ImportedFiles(), job);
            if (!sources.fileOf(page).empty() && (sources.hasGenerator() || !hasOwn)) {
                return {sources.fileOf(page), &sources};
            }
            if (sources.hasGenerator()) {
                throw PageLeft("None of the sources in this folder makes the page {}.",
                               site_.key(page));
            }
        }
        const std::string built = hasOwn                     ? own
                                  : finder.hasOwnFiles(page) ? ""
                                                             : finder.fileAtAddressOf(page);
        if (built.empty()) {
            throw PageLeft("The folder has no file for this page{}. Choose the folder with the "
                           "site's pages or sources.",
                           finder.ownFileOf(page).empty()
                               ? ""
                               : fmt::format(", which was read from {}", finder.ownFileOf(page)));
        }
        return {folder_ / built};
    }

    /// Links may lead to sources above the folder, where that is a part of what was imported.
    const MarkdownSources& importedSources(PageId page, const Job& job) {
        const std::uint32_t part = site_.stored(page).part;
        if (const auto known = importedSources_.find(part); known != importedSources_.end()) {
            return known->second;
        }
        const auto importedBelow = [&](std::string_view top) {
            ImportedFiles imported;
            for (PageId each = 0; each < site_.pageCount(); ++each) {
                if (const auto file = pathBelow(top, site_.file(each));
                    site_.stored(each).part == part && file && !file->empty()) {
                    imported.emplace(*file, each);
                }
            }
            return imported;
        };
        const FolderShift shift = files(job).shiftOfOwnFiles(page);
        fs::path root = shift.added.empty() ? folder_ : folder_ / shift.added;
        ImportedFiles imported = importedBelow(shift.stripped);
        fs::path above = root;
        for (std::string_view top = shift.stripped;
             !top.empty() && above.filename() == lastPartOf(top);) {
            top = parentOf(top);
            above = above.parent_path();
            ImportedFiles more = importedBelow(top);
            const auto found = std::ranges::count_if(
                more, [&](const auto& file) { return isThere(above / file.first); });
            if (std::size_t(found) > imported.size()) {
                imported = std::move(more);
                root = above;
            }
        }
        return importedSources_.try_emplace(part, site_, root, imported, job).first->second;
    }

    /// Past any symbolic links.
    std::string placeInFolder(const fs::path& path) const {
        std::error_code error;
        const fs::path real = fs::canonical(path, error);
        const auto below =
            pathBelow(folder_.relative_path().native(), real.relative_path().native());
        if (error || !below) {
            throw PageLeft(error ? "Its file is gone."
                                 : "Its file is a symbolic link to a place outside the folder, "
                                   "where nothing is written.");
        }
        return *below;
    }

    const Site site_;
    /// Canonical.
    const fs::path folder_;
    std::set<fs::path> sweptFolders_;
    std::optional<FileFinder> files_;
    std::optional<BuiltPages> builtPages_;
    /// By the part that they were imported as.
    std::map<std::uint32_t, MarkdownSources> importedSources_;
    std::optional<MarkdownSources> otherSources_;
    std::map<std::string, PageId> pageOfFile_;
};

} // namespace

std::unique_ptr<Destination> folderDestination(const Site& site, const fs::path& folder) {
    std::error_code error;
    fs::path real = fs::canonical(folder, error);
    if (error) {
        throwFileError("open the folder", folder, error.value());
    }
    if (!fs::is_directory(real, error)) {
        throw Error("{} is not a folder. Give the folder that holds the site's pages or sources; "
                    "unpack an archive first.",
                    folder.string());
    }
    return std::make_unique<FolderDestination>(site, std::move(real));
}

} // namespace desirepath
