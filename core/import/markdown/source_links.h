#pragma once

#include "core/base/url.h"
#include "core/import/html/missing_addresses.h"
#include "core/import/markdown/source_project.h"

#include <unordered_map>
#include <unordered_set>

namespace desirepath {

inline constexpr std::string_view unresolvedLinks = "links that lead to no page of the sources";

/// Finds the page that a link in a source file means. Safe from any thread.
class SourceLinks {
public:
    /// `root` has a path that ends in "/". All three must outlive it.
    SourceLinks(const SourceProject& project, const std::vector<SourcePage>& pages,
                const Url& root);

    /// The path at which a page is served, percent-encoded.
    std::string servedAt(const SourcePage& page) const;
    bool isPage(const Url& url) const { return keys_.contains(canonicalPath(url)); }
    /// The href as the built page would have it. What leads to no page is noted in `account`.
    std::string resolve(const std::string& href, const SourcePage& from, Account& account) const;
    /// Whether a key that no page has is none that the generator or a theme might serve.
    bool isMissing(const std::string& key) const;

private:
    using Index = std::unordered_map<std::string, std::vector<const SourcePage*>>;

    const SourcePage* byFile(std::string_view written, const SourcePage& from) const;
    const SourcePage* byName(std::string_view written, const SourcePage& from) const;
    bool isDownload(const std::string& written) const;

    const SourceProject& project_;
    const Url& root_;
    std::unordered_set<std::string> keys_;
    /// By path without its ending, in the project and below the content folder.
    Index byPath_;
    Index byContentPath_;
    /// By the last part of that path, and by title or alias.
    Index byFileName_;
    Index byTitle_;
    std::unordered_set<std::string> otherFileNames_;
    PageFolders folders_;
    ServedFiles otherFiles_{root_};
};

} // namespace desirepath
