#include "core/import/html/folder_layout.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

std::string encodedFilePath(std::string_view path) {
    return percentEncoded(path, "/!$&'()*+,;=:@");
}

/// wget keeps the query in the file's name, after "?" or, on Windows, "@", and may add ".html".
std::string addressOfFile(std::string_view path) {
    std::size_t mark = path.find('?');
    if (const std::size_t at = path.find('@', path.rfind('/') + 1);
        mark == std::string_view::npos && path.find('=', at) != std::string_view::npos) {
        mark = at;
    }
    if (mark == std::string_view::npos) {
        const bool isIndex = path == "index.html" || path.ends_with("/index.html");
        return encodedFilePath(isIndex ? path.substr(0, path.rfind('/') + 1) : path);
    }
    std::string_view query = path.substr(mark + 1);
    query.remove_suffix(query.ends_with(".html") ? 5 : 0);
    return encodedFilePath(path.substr(0, mark)) + "?" + percentEncoded(query, "/&=+%,;:@");
}

/// The site that a folder is named after, as wget names them.
std::optional<Url> hostOfFolder(std::string_view name) {
    auto url = parseUrl("https://" + std::string(name));
    if (!url || !std::ranges::all_of(
                    url->host, [](char c) { return isAsciiAlnum(c) || c == '.' || c == '-'; })) {
        return std::nullopt;
    }
    const auto labels = split(url->host, '.');
    const bool isNumeric = labels.size() == 4 && std::ranges::all_of(labels, [](auto label) {
                               return parseInteger(label).has_value();
                           });
    if (isNumeric || url->host == "localhost") {
        url->scheme = "http";
        return url;
    }
    const bool isDomain =
        labels.size() > 1 && !labels[0].empty() && labels.back().size() > 1 &&
        std::ranges::all_of(labels.back(), isAsciiLower) &&
        !isListed(labels.back(), " old new bak orig backup copy tmp html htm js ");
    return isDomain ? url : std::nullopt;
}

/// The first of those with the most votes.
template <class Votes>
auto winnerOf(const Votes& votes) {
    return std::ranges::max_element(votes, {}, &Votes::value_type::second);
}

class FolderLayout {
public:
    FolderLayout(const PageCollection& pages, PageFiles files, const ReadContext& context)
        : pages_(pages), files_(std::move(files)), context_(context) {
        if (const std::string& site = context.options.site; !site.empty()) {
            given_ = parseUrl(site.find("//") == std::string::npos ? "https://" + site : site);
            if (!given_) {
                throw Error("\"{}\" is not a site's address. Write it as https://example.org/.",
                            site);
            }
        }
    }

    WebsiteLayout run() {
        std::string shared = takeSharedFolders();
        std::optional<Url> mirrored = takeHostFolders(shared);
        if (!mirrored && files_.isArchive) {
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
        if (top == "/") {
            indexFiles();
            root = rootByCanonicals().value_or(rootByLinks(root));
        }
        return layoutBelow(root);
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
        const std::string site = winnerOf(votes)->first;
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

    static std::string stemOf(std::string key) {
        key.resize(key.size() - (key.ends_with(".html") ? 5 : 0));
        return key;
    }

    void indexFiles() {
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            if (const auto url = parseUrl("/" + addressOfFile(files_.paths[i]));
                url && !files_.paths[i].empty()) {
                byStem_.emplace(stemOf(canonicalPath(*url)), i);
            }
        }
    }

    /// Calls `visit(root, page)` for each root under which `url` would be the file of `page`.
    template <class Visit>
    void forEachRoot(const Url& url, const Visit& visit) const {
        const std::string key = stemOf(canonicalPath(url));
        for (std::size_t at = 0; at < key.find('?'); at = key.find('/', at + 1)) {
            if (const auto file = byStem_.find(key.substr(at)); file != byStem_.end()) {
                visit(Url{url.scheme, url.host, url.port, encodedFilePath(key.substr(0, at + 1))},
                      file->second);
            }
        }
    }

    Url withGivenHost(Url root) const {
        return given_ ? Url{given_->scheme, given_->host, given_->port, root.path}
                      : std::move(root);
    }

    std::optional<Url> rootByCanonicals() const {
        std::map<std::string, std::size_t> votes;
        std::size_t voters = 0;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            const auto canonical = parseUrl(pages_.head(i).canonical);
            if (canonical && !canonical->host.empty() && !files_.paths[i].empty() &&
                (!given_ || siteOf(*given_) == siteOf(*canonical))) {
                ++voters;
                if (files_.paths[i] == "index.html" && canonical->path.ends_with('/')) {
                    ++votes[toString(*canonical)];
                    continue;
                }
                forEachRoot(*canonical, [&](const Url& root, std::size_t page) {
                    votes[toString(root)] += page == i ? 1 : 0;
                });
            }
        }
        // One page may be a copy of another site's; the home page or several pages are not.
        const auto home = byStem_.find("/");
        const bool homeVoted =
            home != byStem_.end() && !pages_.head(home->second).canonical.empty();
        const auto winner = winnerOf(votes);
        if (winner == votes.end() || 3 * winner->second < voters ||
            (winner->second == 1 && !homeVoted && pages_.size() > 3)) {
            return std::nullopt;
        }
        return withGivenHost(parseUrl(winner->first).value_or(Url()));
    }

    /// Absolute links and links from the root tell where the pages expect each other.
    Url rootByLinks(Url root) const {
        constexpr std::size_t sampleSize = 200;
        std::set<std::string> seen;
        std::map<std::string, std::size_t> linksBySite;
        std::map<std::string, std::size_t> votes;
        for (std::size_t i = 0; i < pages_.size(); i += pages_.size() / sampleSize + 1) {
            for (const HtmlBlock& block : pages_.page(i).blocks) {
                for (const LinkRecord& link : block.links) {
                    auto url = parseUrl(link.target);
                    if (!url || !seen.insert(siteOf(*url) + canonicalPath(*url)).second) {
                        continue;
                    }
                    ++linksBySite[siteOf(*url)];
                    // A link to the page's own twin leads to a translation or its source code.
                    forEachRoot(*url, [&](const Url& candidate, std::size_t page) {
                        votes[toString(candidate)] += page != i && url->path != "/" ? 1 : 0;
                    });
                }
            }
        }
        const std::size_t votesAsItIs = votes[root.path] + votes[toString(root)];
        std::erase_if(votes, [&](const auto& vote) {
            const std::string site = siteOf(parseUrl(vote.first).value_or(Url()));
            const bool isOwn = site.empty() || site == siteOf(root);
            return 2 * vote.second <= linksBySite[site] ||
                   (isOwn ? vote.second <= votesAsItIs : vote.second < 3 || !root.host.empty());
        });
        if (votes.empty()) {
            return root;
        }
        const Url best = parseUrl(winnerOf(votes)->first).value_or(root);
        root.path = best.path;
        return root.host.empty() ? best : root;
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
    /// Pages by their key below the root, less ".html".
    std::unordered_map<std::string, std::size_t> byStem_;
};

} // namespace

WebsiteLayout layOutFolder(const PageCollection& pages, PageFiles files,
                           const ReadContext& context) {
    return FolderLayout(pages, std::move(files), context).run();
}

} // namespace desirepath
