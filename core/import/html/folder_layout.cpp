#include "core/import/html/folder_layout.h"

#include "core/base/text.h"
#include "core/import/html/file_addresses.h"
#include "core/import/html/missing_addresses.h"
#include "core/import/html/root_finder.h"

#include <algorithm>

namespace desirepath {
namespace {

class FolderLayout {
public:
    FolderLayout(const PageCollection& pages, PageFiles files, const ReadContext& context)
        : pages_(pages), files_(std::move(files)), context_(context) {
        if (const std::string& site = context.options.site; !site.empty()) {
            given_ = rootAt(site);
            if (!given_) {
                throw Error("\"{}\" is not a site's address. Write it as https://example.org/.",
                            site);
            }
        }
    }

    WebsiteLayout run() {
        std::string shared = takeSharedFolders();
        if (!shared.starts_with(files_.cnameFolder)) {
            files_.cname.clear(); // it came with a theme, or a copy of another site
        }
        std::optional<Url> mirrored = takeHostFolders(shared);
        if (!mirrored && !files_.cname.empty()) {
            shared.erase(0, files_.cnameFolder.size());
        } else if (!mirrored && files_.isArchive) {
            shared.erase(0, shared.find('/') + 1);
        } else if (!mirrored) {
            mirrored = hostOfFolder(files_.inputName);
        }
        Url root = given_.value_or(mirrored.value_or(Url()));
        const std::string givenPath = given_ ? canonicalPath({.path = given_->path}) : "/";
        const std::string top = givenPath == "/" ? "/" : encodedFilePath(givenPath) + "/";
        root = {root.scheme, root.host, root.port, "/" + encodedFilePath(shared)};
        if (!root.path.starts_with(top)) {
            root.path = top + root.path.substr(1);
        }
        RootFinder finder(pages_, files_, given_);
        std::vector<RootClue> clues = finder.declaredRoots();
        if (mirrored) {
            clues.push_back({root, "the name of its folder"});
            clues.back().root.host = mirrored->host;
            clues.back().root.port = mirrored->port;
        }
        const RootClue taken = top == "/" ? finder.choose(root, clues) : RootClue{root, "--site"};
        WebsiteLayout layout = layoutBelow(taken.root);
        layout.otherSites = finder.otherSites(taken.root, clues);
        layout.isMissing = [served = servedBelow(taken.root)](const std::string& key) {
            return served.isMissing(key);
        };
        report(taken, layout.otherSites);
        return layout;
    }

private:
    /// Takes the folders that all files are in off their paths.
    std::string takeSharedFolders() {
        std::optional<std::string> shared;
        for (const std::string& path : files_.paths) {
            if (!path.empty()) {
                shared = shared.value_or(path);
                shared->erase(std::ranges::mismatch(*shared, path).in1, shared->end());
            }
        }
        std::string folders = shared.value_or("");
        folders.resize(folders.rfind('/') + 1);
        for (std::string& path : files_.paths) {
            path.erase(0, folders.size());
        }
        return folders;
    }

    /// In a mirror, keeps the files of one site, and leaves in `shared` what follows its host.
    std::optional<Url> takeHostFolders(std::string& shared) {
        for (std::size_t at = 0; at < shared.size(); at = shared.find('/', at) + 1) {
            if (auto host = hostOfFolder(shared.substr(at, shared.find('/', at) - at))) {
                shared.erase(0, shared.find('/', at) + 1);
                return host;
            }
        }
        const auto hostOf = [](const std::string& path) {
            const std::size_t slash = path.find('/');
            return slash == std::string::npos ? std::nullopt : hostOfFolder(path.substr(0, slash));
        };
        std::map<std::string, std::size_t> votes;
        for (const std::string& path : files_.paths) {
            const auto host = hostOf(path);
            if (!host) {
                return std::nullopt;
            }
            votes[siteOf(*host)] += given_ && siteOf(*given_) == siteOf(*host) ? pages_.size() : 1;
        }
        std::optional<Url> kept;
        const std::string site =
            std::ranges::max_element(votes, {}, [](auto& vote) { return vote.second; })->first;
        for (std::string& path : files_.paths) {
            if (const auto host = hostOf(path); siteOf(*host) == site) {
                kept = host;
                path.erase(0, path.find('/') + 1);
            } else {
                context_.account.skip("pages of other sites", std::exchange(path, {}));
            }
        }
        shared = takeSharedFolders();
        return kept;
    }

    void report(const RootClue& taken, const std::vector<std::string>& others) const {
        if (taken.root.host.empty()) {
            context_.account.note("The pages do not tell the site's address, so links that name a "
                                  "host count as leaving it. To keep them, give it with --site.");
        } else {
            context_.account.note(fmt::format("The site's address is {}, taken from {}.",
                                              toString(taken.root), taken.source));
        }
        if (!others.empty()) {
            context_.account.note(
                fmt::format("Links to {} count as links within the site.", joined(others, ", ")));
        }
    }

    ServedFiles servedBelow(const Url& root) const {
        ServedFiles served(root);
        served.addRedirects(files_.redirects);
        // The folders that were taken off the pages' paths.
        std::string_view top;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            const std::string_view file = pages_.head(i).file;
            if (const std::string& path = files_.paths[i]; !path.empty()) {
                top = file.substr(0, file.size() - std::min(file.size(), path.size()));
                served.add(path);
            }
        }
        for (const std::string_view path : files_.allPaths) {
            if (path.starts_with(top)) {
                served.add(path.substr(top.size()));
            }
        }
        return served;
    }

    WebsiteLayout layoutBelow(const Url& root) const {
        WebsiteLayout layout{root};
        for (const std::string& path : files_.paths) {
            layout.addresses.push_back(path.empty() ? "" : root.path + addressOfFile(path));
            // wget's converted links name the file, not the address.
            const auto url = parseUrl(layout.addresses.back());
            if (url && !url->query.empty()) {
                context_.part.addRedirect(
                    canonicalPath({.path = root.path + encodedFilePath(path)}),
                    canonicalPath(*url));
            }
        }
        return layout;
    }

    const PageCollection& pages_;
    PageFiles files_;
    const ReadContext& context_;
    std::optional<Url> given_;
};

} // namespace

WebsiteLayout layOutFolder(const PageCollection& pages, PageFiles files,
                           const ReadContext& context) {
    return FolderLayout(pages, std::move(files), context).run();
}

} // namespace desirepath
