#pragma once

#include "core/import/html/website_writer.h"

namespace desirepath {

/// The files that the pages of a PageCollection were read from.
struct PageFiles {
    /// For each page, its place in the input: "example.org/docs/index.html".
    std::vector<std::string> paths;
    /// The name of the folder or archive itself.
    std::string inputName;
    bool isArchive = false;
};

/// Works out where the files are served, from `--site`, the folders that wget makes, canonical
/// links and the links between the pages. Writes the redirects from file names to addresses.
WebsiteLayout layOutFolder(const PageCollection& pages, PageFiles files,
                           const ReadContext& context);

} // namespace desirepath
