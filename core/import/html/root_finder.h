#pragma once

#include "core/import/html/folder_layout.h"

#include <map>
#include <unordered_map>

namespace desirepath {

struct RootClue {
    Url root;
    /// Completes "taken from ".
    std::string source;
    bool tellsPath = false;
};

/// Finds the address of a folder of pages, by what they declare and how they link to each other.
class RootFinder {
public:
    /// The files' paths are below the root. `given` is the user's address for the site.
    RootFinder(const PageCollection& pages, const PageFiles& files, std::optional<Url> given);

    /// The surest first.
    std::vector<RootClue> declaredRoots() const;
    /// A host that the user, CNAME or a mirror's folder names beats one from a local preview.
    RootClue choose(Url root, const std::vector<RootClue>& clues);
    /// Hosts that the site declares too, or whose addresses are nearly all its own files.
    std::vector<std::string> otherSites(const Url& root, const std::vector<RootClue>& clues);

private:
    /// For each root, how many of the pages' distinct links lead to files if they are served there.
    struct LinkVotes {
        std::map<std::string, std::size_t> byRoot;
        std::map<std::string, std::size_t> linksBySite;
    };

    void forEachRoot(const Url& url,
                     const std::function<void(const Url&, std::size_t)>& visit) const;
    std::optional<Url> rootBy(std::string HtmlHead::*field) const;
    std::optional<Url> rootBySitemap() const;
    Url rootByLinks(Url root, std::size_t leastVotes);
    const LinkVotes& linkVotes();
    std::size_t votesFor(const Url& root);

    const PageCollection& pages_;
    const PageFiles& files_;
    const std::optional<Url> given_;
    std::optional<LinkVotes> linkVotes_;
    /// Pages by their key below the root, less ".html".
    std::unordered_map<std::string, std::size_t> byStem_;
};

} // namespace desirepath
