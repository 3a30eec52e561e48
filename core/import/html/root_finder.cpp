#include "core/import/html/root_finder.h"

#include "core/import/html/file_addresses.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace desirepath {
namespace {

/// The first of those with the most votes.
template <class Votes>
auto winnerOf(const Votes& votes) {
    return std::ranges::max_element(votes, {}, &Votes::value_type::second);
}

std::string stemOf(std::string key) {
    key.resize(key.size() - (key.ends_with(".html") ? 5 : 0));
    return key;
}

} // namespace

RootFinder::RootFinder(const PageCollection& pages, const PageFiles& files,
                       std::optional<Url> given)
    : pages_(pages), files_(files), given_(std::move(given)) {
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (const auto url = parseUrl("/" + addressOfFile(files_.paths[i]));
            url && !files_.paths[i].empty()) {
            byStem_.emplace(stemOf(canonicalPath(*url)), i);
        }
    }
}

/// Calls `visit(root, page)` for each root under which `url` would be the file of `page`.
void RootFinder::forEachRoot(const Url& url,
                             const std::function<void(const Url&, std::size_t)>& visit) const {
    const std::string key = stemOf(canonicalPath(url));
    for (std::size_t at = 0; at < key.find('?'); at = key.find('/', at + 1)) {
        if (const auto file = byStem_.find(key.substr(at)); file != byStem_.end()) {
            visit(Url{url.scheme, url.host, url.port, encodedFilePath(key.substr(0, at + 1))},
                  file->second);
        }
    }
}

/// By the addresses that pages give as their own.
std::optional<Url> RootFinder::rootBy(std::string HtmlHead::*field) const {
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

std::optional<Url> RootFinder::rootBySitemap() const {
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

std::vector<RootClue> RootFinder::declaredRoots() const {
    std::vector<RootClue> clues;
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

RootClue RootFinder::choose(Url root, const std::vector<RootClue>& clues) {
    std::string source = given_ ? "--site" : "";
    for (const RootClue& clue : clues) {
        const bool isPreview = clue.root.host == "localhost" || clue.root.host == "127.0.0.1";
        if (given_ ? siteOf(clue.root) != siteOf(*given_) : isPreview && &clue != &clues.back()) {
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

std::vector<std::string> RootFinder::otherSites(const Url& root,
                                                const std::vector<RootClue>& clues) {
    std::set<std::string> sites;
    for (const RootClue& clue : clues) {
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

const RootFinder::LinkVotes& RootFinder::linkVotes() {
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

std::size_t RootFinder::votesFor(const Url& root) {
    std::size_t sum = 0;
    for (const auto& [address, votes] : linkVotes().byRoot) {
        sum += address == root.path || address == toString(root) ? votes : 0;
    }
    return sum;
}

/// Absolute links and links from the root tell where the pages expect each other.
Url RootFinder::rootByLinks(Url root, std::size_t leastVotes) {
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

} // namespace desirepath
