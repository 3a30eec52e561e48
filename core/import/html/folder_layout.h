#pragma once

#include "core/import/html/website_writer.h"

namespace desirepath {

/// The files that the pages of a PageCollection were read from.
struct PageFiles {
    /// For each page, its place in the input: "example.org/docs/index.html".
    std::vector<std::string> paths;
    /// The places of all the input's files, pages or not.
    std::vector<std::string> allPaths;
    /// The name of the folder or archive itself.
    std::string inputName;
    bool isArchive = false;
    /// What the uppermost CNAME file says, as GitHub Pages has it.
    std::string cname;
    /// The folder that holds it, which is the top of the site: "" or "docs/".
    std::string cnameFolder;
    /// The first addresses of its sitemaps.
    std::vector<std::string> sitemap;
    /// The text of its `_redirects` files.
    std::string redirects;
};

/// Works out where the files are served, from `--site`, the folders that wget makes, what the site
/// declares and the links between the pages. Says in the account what it took, and writes the
/// redirects from file names to addresses.
WebsiteLayout layOutFolder(const PageCollection& pages, PageFiles files,
                           const ReadContext& context);

} // namespace desirepath
