#include "core/project/project_import.h"

#include "core/base/clock.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/import/importer.h"
#include "core/import/parts/supersession.h"
#include "core/project/corpus_builder.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace desirepath {
namespace {

/// Sixteen hexadecimal digits tell our files from a user's "download.part".
bool isStoredFile(const fs::path& file) {
    const std::string stem = file.stem();
    const fs::path ending = file.extension();
    return (ending == ".part" || ending == ".draft" || ending == ".cache") && stem.size() >= 16 &&
           stem.find_first_not_of("0123456789abcdef", stem.size() - 16) == stem.npos;
}

/// Holds the right to change a project's inputs. However it ends, it leaves only the parts that
/// the manifest on disk names, and nothing at all of a project that never came to be.
class InputsLock {
public:
    explicit InputsLock(const fs::path& folder)
        : folder_(folder), madeFolder_(!fs::exists(folder)), lock_(openFolder(folder)) {
        if (!lock_.tryLock()) {
            throw Error("Another import into {} is running. Wait for it to end, and try again.",
                        folder.string());
        }
    }
    InputsLock(const InputsLock&) = delete;
    InputsLock& operator=(const InputsLock&) = delete;

    ~InputsLock() {
        try {
            Project::existsAt(folder_) ? removeUnnamedParts() : removeAttempt();
        } catch (const std::exception&) {
            // What is left takes room but does no harm, and the next import removes it.
        }
    }

private:
    static File openFolder(const fs::path& folder) {
        createFolder(folder);
        return File::openForReading(folder);
    }

    void removeUnnamedParts() const {
        const Manifest manifest = Manifest::load(folder_);
        removeFiles(Project::dataFolderIn(folder_), [&](const fs::path& file) {
            return std::ranges::count(manifest.inputs, file.filename().string(),
                                      &InputEntry::file) == 0;
        });
    }

    void removeAttempt() const {
        const fs::path cache = Project::cacheIn(folder_).folder();
        std::error_code notEmpty;
        for (const fs::path& own : {Project::dataFolderIn(folder_), cache}) {
            removeFiles(own, [](const fs::path&) { return true; });
            fs::remove(own / "resume", notEmpty);
            fs::remove(own, notEmpty);
        }
        if (madeFolder_) {
            fs::remove(folder_, notEmpty);
        }
    }

    static void removeFiles(const fs::path& folder,
                            const std::function<bool(const fs::path&)>& unwanted) {
        std::error_code none;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, none)) {
            if (isStoredFile(entry) && unwanted(entry)) {
                fs::remove(entry.path());
            }
        }
    }

    fs::path folder_;
    bool madeFolder_;
    File lock_;
};

/// Whether a project that lost its manifest, or never got one, could have left this behind.
bool isRemnantOfProject(const fs::directory_entry& entry) {
    const std::string name = entry.path().filename();
    if (name != "data" && name != "cache") {
        return name.starts_with('.') || name == "backups" ||
               (name.starts_with("review") && name.find(".sqlite") != name.npos);
    }
    std::error_code error;
    for (const fs::directory_entry& inside : fs::directory_iterator(entry, error)) {
        if (!isStoredFile(inside) && inside.path().filename() != "resume") {
            return false;
        }
    }
    return !error;
}

/// A project is made only where it cannot get mixed up with the user's own files.
void requireRoomForProject(const fs::path& folder) {
    std::error_code error;
    if (fs::exists(folder, error) && !fs::is_directory(folder, error)) {
        throw Error(
            "{} is a file, not a project's folder. Name the project first, and then its inputs.",
            folder.string());
    }
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        if (!isRemnantOfProject(entry)) {
            throw Error("{} is not a project, and holds other files (such as {}). Name a new or "
                        "empty folder for the project first, and then its inputs.",
                        folder.string(), entry.path().filename().string());
        }
    }
}

std::string checkedAddress(const std::string& site) {
    std::string address = site.find("://") == site.npos ? "https://" + site : site;
    if (const auto url = parseUrl(address); !url || url->host.empty()) {
        throw Error("\"{}\" is not a site's address. Write it like https://example.org/.", site);
    }
    return address;
}

std::string shownLocation(const std::string& location) {
    if (location == "-") {
        return "standard input";
    }
    if (auto url = isWebAddress(location) ? parseUrl(location) : std::nullopt) {
        return toString(*url);
    }
    return validUtf8(fs::absolute(location).lexically_normal());
}

bool liesWithin(const std::string& location, const std::string& folder) {
    return (location + "/").starts_with(folder.ends_with('/') ? folder : folder + "/");
}

/// Syncing a folder keeps its files through a power cut, but not the folder itself.
void syncNameOf(const fs::path& folder) {
    if (const fs::path above = folder / ".."; access(above.c_str(), R_OK) == 0) {
        File::openForReading(above).sync();
    }
}

class ProjectImport {
public:
    ProjectImport(const fs::path& folder, const Job& job) : folder_(folder), job_(job) {
        if (Project::existsAt(folder)) {
            manifest_ = Manifest::load(folder);
        }
        if (Project::existsAt(folder) || fs::exists(Project::reviewFileIn(folder))) {
            const ReviewStore review(Project::reviewFileIn(folder));
            recipe_.settings = review.settings();
            recipe_.rules = review.rules();
            hasDecisions_ = !review.decisions().empty();
        }
        for (const InputEntry& input : manifest_.inputs) {
            recipe_.parts.push_back(openPart(folder, input));
        }
        firstNewId_ = manifest_.lastId + 1;
        createFolder(Project::dataFolderIn(folder));
    }

    void read(const ImportRequest& request, bool getsLinkTable) {
        ImportOptions options = request.options;
        options.isBesideLinkTable =
            getsLinkTable || std::ranges::any_of(recipe_.parts, [](const Part& part) {
                return part.format() == "link-table";
            });
        options.keepsPageTexts = hasDecisions_ && options.format.empty() &&
                                 lastPagesWereTexts(shownLocation(request.location));
        if (!options.site.empty()) {
            manifest_.site = checkedAddress(options.site);
        }
        options.site = manifest_.site;
        const ImportFolders folders{Project::dataFolderIn(folder_),
                                    Project::cacheIn(folder_).folder() / "resume", folder_};
        for (const fs::path& file : importInput(request.location, options, folders, job_)) {
            const Part part(file);
            dropSuperseded(part, shownLocation(request.location));
            manifest_.inputs.push_back(
                {++manifest_.lastId, shownLocation(request.location), utcNow(), file.filename()});
            recipe_.parts.push_back(part);
        }
    }

    ImportResult commit(const std::function<void(const RankingContext&)>& beforeCommit) {
        recipe_.address = manifest_.site;
        const Cache cache = Project::cacheIn(folder_);
        const auto corpus = std::make_shared<const Corpus>(buildCorpus(recipe_, cache, job_));
        if (beforeCommit) {
            beforeCommit({Miner(corpus, pathSettingsOf(recipe_.settings), recipe_.rules), cache});
        }
        job_.checkpoint();
        const ReviewStore created(Project::reviewFileIn(folder_));
        if (!Project::existsAt(folder_)) {
            syncNameOf(folder_);
        }
        manifest_.save(folder_);
        for (std::size_t i = 0; i < manifest_.inputs.size(); ++i) {
            if (manifest_.inputs[i].id >= firstNewId_) {
                result_.added.push_back(summaryOf(manifest_.inputs[i], recipe_.parts[i]));
            }
        }
        return result_;
    }

private:
    bool lastPagesWereTexts(const std::string& location) const {
        bool wereTexts = false;
        for (std::size_t i = 0; i < recipe_.parts.size(); ++i) {
            const std::string& earlier = manifest_.inputs[i].location;
            if (liesWithin(earlier, location) || liesWithin(location, earlier)) {
                const std::string_view format = recipe_.parts[i].format();
                wereTexts = format == "page-texts" || (wereTexts && format != "markdown");
            }
        }
        return wereTexts;
    }

    /// The same files under another address are a correction, and no second site.
    void dropSuperseded(const Part& newer, const std::string& location) {
        for (auto i = std::ptrdiff_t(recipe_.parts.size()) - 1; i >= 0; --i) {
            const Part& older = recipe_.parts[std::size_t(i)];
            const bool readAgain = liesWithin(manifest_.inputs[std::size_t(i)].location, location);
            if (supersedes(newer, older) || (readAgain && repeatsTextsOf(newer, older))) {
                result_.replaced.push_back(manifest_.inputs[std::size_t(i)]);
                manifest_.inputs.erase(manifest_.inputs.begin() + i);
                recipe_.parts.erase(recipe_.parts.begin() + i);
            }
        }
    }

    fs::path folder_;
    const Job& job_;
    Manifest manifest_;
    /// Its parts match the manifest's inputs one for one.
    CorpusRecipe recipe_;
    std::int64_t firstNewId_ = 0;
    bool hasDecisions_ = false;
    ImportResult result_;
};

} // namespace

ImportResult importIntoProject(const fs::path& folder, const std::vector<ImportRequest>& requests,
                               const Job& job, const std::function<void(std::size_t)>& onInput,
                               const std::function<void(const RankingContext&)>& beforeCommit) {
    if (!Project::existsAt(folder)) {
        requireRoomForProject(folder);
    }
    // A slip in the last name should not cost the time that the others take.
    for (const ImportRequest& request : requests) {
        std::error_code error;
        if (request.location != "-" && !isWebAddress(request.location) &&
            !fs::exists(fs::status(request.location, error))) {
            throwFileError("read", request.location, error.value());
        }
    }
    const InputsLock lock(folder);
    if (access(folder.c_str(), W_OK) != 0) {
        throwFileError("write to", folder, errno);
    }
    const bool getsLinkTable =
        requests.size() > 1 && std::ranges::any_of(requests, [](const ImportRequest& request) {
            return isLinkTable(request.location, request.options);
        });
    ProjectImport import(folder, job);
    for (std::size_t index = 0; index < requests.size(); ++index) {
        if (onInput) {
            onInput(index);
        }
        import.read(requests[index], getsLinkTable);
    }
    return import.commit(beforeCommit);
}

void removeInputs(const Project& project, const std::vector<std::int64_t>& ids) {
    const InputsLock lock(project.folder());
    Manifest manifest = Manifest::load(project.folder());
    for (const std::int64_t id : ids) {
        if (std::erase_if(manifest.inputs,
                          [&](const InputEntry& input) { return input.id == id; }) == 0) {
            throw Error("{} has no input {}. To list its inputs, run: desirepath-cli inputs {}",
                        project.name(), id, project.folder().string());
        }
    }
    manifest.save(project.folder());
}

} // namespace desirepath
