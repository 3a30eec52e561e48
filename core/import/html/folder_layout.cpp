#include "core/import/html/folder_layout.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/missing_addresses.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

std::string encodedFilePath(std::string_view path) {
    return percentEncoded(path, "/!$&'()*+,;=:@");
}

/// wget keeps the query in the file's name, after "?" or, on Windows, "@", and may add ".html".
/// SiteSucker writes a small question mark.
std::string addressOfFile(std::string_view file) {
    const std::string name = replaced(file, "\uFE56", "?");
    const std::string_view path = name;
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
        indexFiles();
        std::vector<Clue> clues = declaredRoots();
        if (mirrored) {
            clues.push_back({root, "the name of its folder"});
            clues.back().root.host = mirrored->host;
            clues.back().root.port = mirrored->port;
        }
        const Clue taken = top == "/" ? choose(root, clues) : Clue{root, "--site"};
        WebsiteLayout layout = layoutBelow(taken.root);
        layout.otherSites = otherSites(taken.root, clues);
        layout.isMissing = [served = servedBelow(taken.root)](const std::string& key) {
            return served.isMissing(key);
        };
        report(taken, layout.otherSites);
        return layout;
    }

private:
    struct Clue {
        Url root;
        /// Completes "taken from ".
        std::string source;
        bool tellsPath = false;
    };

    /// For each root, how many of the pages' distinct links lead to files if they are served there.
    struct LinkVotes {
        std::map<std::string, std::size_t> byRoot;
        std::map<std::string, std::size_t> linksBySite;
    };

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

    /// By the addresses that pages give as their own.
    std::optional<Url> rootBy(std::string HtmlHead::*field) const {
        std::map<std::string, std::size_t> votes;
        std::size_t voters = 0;
        for (std::size_t i = 0; i < pages_.size(); ++i) {
            const auto canonical = parseUrl(pages_.head(i).*field);
            if (canonical && !canonical->host.empty() && !files_.paths[i].empty()) {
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
        const bool homeVoted = home != byStem_.end() && !(pages_.head(home->second).*field).empty();
        const auto winner = winnerOf(votes);
        if (winner == votes.end() || 3 * winner->second < voters ||
            (winner->second == 1 && !homeVoted && pages_.size() > 3)) {
            return std::nullopt;
        }
        return parseUrl(winner->first);
    }

    std::optional<Url> rootBySitemap() const {
        std::map<std::string, std::size_t> votes;
        for (const std::string& address : files_.sitemap) {
            if (const auto url = parseUrl(address); url && !url->host.empty()) {
                forEachRoot(*url, [&](const Url& root, std::size_t) { ++votes[toString(root)]; });
            }
        }
        const auto winner = winnerOf(votes);
        return winner != votes.end() &&
                       3 * winner->second >= std::min(files_.sitemap.size(), pages_.size())
                   ? parseUrl(winner->first)
                   : std::nullopt;
    }

    /// The surest first.
    std::vector<Clue> declaredRoots() const {
        std::vector<Clue> clues;
        const auto add = [&](const std::optional<Url>& root, const char* source) {
            if (root) {
                clues.push_back({*root, source, true});
            }
        };
        add(rootBy(&HtmlHead::canonical), "its canonical links");
        add(rootBy(&HtmlHead::sharedAddress), "the og:url of its pages");
        add(rootBySitemap(), "its sitemap");
        if (const auto host = hostOfFolder(files_.cname)) {
            clues.push_back({{host->scheme, host->host, host->port, "/"}, "its CNAME file"});
        }
        return clues;
    }

    /// A host that the user, CNAME or a mirror's folder names beats one from a local preview.
    Clue choose(Url root, const std::vector<Clue>& clues) {
        std::string source = given_ ? "--site" : "";
        for (const Clue& clue : clues) {
            const bool isPreview = clue.root.host == "localhost" || clue.root.host == "127.0.0.1";
            if (given_ ? siteOf(clue.root) != siteOf(*given_)
                       : isPreview && &clue != &clues.back()) {
                continue;
            }
            if (!given_) {
                root = {clue.root.scheme, clue.root.host, clue.root.port, root.path};
                source = clue.source;
            }
            if (clue.tellsPath) {
                // An export may declare the folder that it was made in, and link as it is served.
                root.path = clue.root.path;
                const Url linked =
                    votesFor(root) == 0 ? rootByLinks(root, pages_.size() / 3 + 1) : root;
                return {linked, linked.path == root.path ? source : "the links between its pages"};
            }
            break;
        }
        return {rootByLinks(root, 1), source.empty() ? "the links between its pages" : source};
    }

    /// Hosts that the site declares too, or whose addresses are nearly all its own files.
    std::vector<std::string> otherSites(const Url& root, const std::vector<Clue>& clues) {
        std::set<std::string> sites;
        for (const Clue& clue : clues) {
            if (!clue.tellsPath || clue.root.path == root.path) {
                sites.insert(siteOf(clue.root));
            }
        }
        for (const auto& [address, votes] : linkVotes().byRoot) {
            const Url other = parseUrl(address).value_or(Url());
            if (other.path == root.path && votes >= 3 &&
                5 * votes >= 4 * linkVotes().linksBySite.at(siteOf(other))) {
                sites.insert(siteOf(other));
            }
        }
        sites.erase(siteOf(root));
        sites.erase("");
        return {sites.begin(), sites.end()};
    }

    void report(const Clue& taken, const std::vector<std::string>& others) const {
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

    const LinkVotes& linkVotes() {
        constexpr std::size_t sampleSize = 200;
        if (linkVotes_) {
            return *linkVotes_;
        }
        auto& [votes, linksBySite] = linkVotes_.emplace();
        std::unordered_set<std::string> seen;
        for (std::size_t i = 0; i < pages_.size(); i += pages_.size() / sampleSize + 1) {
            for (const HtmlBlock& block : pages_.page(i).blocks) {
                for (const LinkRecord& link : block.links) {
                    const auto url =
                        seen.insert(link.target).second ? parseUrl(link.target) : std::nullopt;
                    // Share and reply buttons add queries, which no file has.
                    if (!url || !url->query.empty() ||
                        !seen.insert(" " + siteOf(*url) + canonicalPath(*url)).second) {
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
        return *linkVotes_;
    }

    std::size_t votesFor(const Url& root) {
        std::size_t sum = 0;
        for (const auto& [address, votes] : linkVotes().byRoot) {
            sum += address == root.path || address == toString(root) ? votes : 0;
        }
        return sum;
    }

    /// Absolute links and links from the root tell where the pages expect each other.
    Url rootByLinks(Url root, std::size_t leastVotes) {
        std::map<std::string, std::size_t> votes = linkVotes().byRoot;
        std::map<std::string, std::size_t> linksBySite = linkVotes().linksBySite;
        const std::size_t votesAsItIs = votesFor(root);
        std::erase_if(votes, [&](const auto& vote) {
            const std::string site = siteOf(parseUrl(vote.first).value_or(Url()));
            const bool isOwn = site.empty() || site == siteOf(root);
            return vote.second < leastVotes || 2 * vote.second <= linksBySite[site] ||
                   (isOwn ? vote.second <= votesAsItIs : vote.second < 3 || !root.host.empty());
        });
        if (votes.empty()) {
            return root;
        }
        const Url best = parseUrl(winnerOf(votes)->first).value_or(root);
        root.path = best.path;
        return root.host.empty() ? best : root;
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
    std::optional<LinkVotes> linkVotes_;
    /// Pages by their key below the root, less ".html".
    std::unordered_map<std::string, std::size_t> byStem_;
};

} // namespace

WebsiteLayout layOutFolder(const PageCollection& pages, PageFiles files,
                           const ReadContext& context) {
    return FolderLayout(pages, std::move(files), context).run();
}

} // namespace desirepath
