#pragma once

#include "core/base/url.h"

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

// Ways to tell a page that is missing from one that was not read. All addresses are keys.

namespace desirepath {

/// What a server said.
class ServerAnswers {
public:
    void addStatus(std::string key, int status);
    void addRedirect(std::string from, std::string to);
    /// Whether it is not found or gone, at once or after redirects.
    bool isMissing(const std::string& key) const;

private:
    std::unordered_set<std::string> missing_;
    std::unordered_map<std::string, std::string> redirects_;
};

/// The files that a static server has, which are all that it can answer with.
class ServedFiles {
public:
    explicit ServedFiles(const Url& root);

    /// `path` is below the root, and not percent-encoded.
    void add(std::string_view path);
    /// Takes the text of a `_redirects` file, as Netlify, Cloudflare and GitLab read it.
    void addRedirects(std::string_view rules);
    /// False outside the root, of which the files tell nothing.
    bool isMissing(const std::string& key) const;

private:
    std::string root_;
    std::unordered_set<std::string> keys_;
    /// Those of the redirects that have "*" or ":name" in them.
    std::vector<std::string> patterns_;
};

/// The folders where an input has pages. A program may serve pages of its own in any other.
class PageFolders {
public:
    void addPage(std::string_view key);
    /// "/2019/03/a" counts as beside "/2024/11/b".
    bool isBesideAPage(std::string_view key) const;

private:
    std::unordered_set<std::string> folders_;
};

} // namespace desirepath
