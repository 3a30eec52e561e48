#pragma once

#include "core/import/files/input_file.h"

#include <map>
#include <vector>

namespace desirepath {

/// The texts of an element's children, by name: "title", "wp:status".
using ExportFields = std::map<std::string, std::string, std::less<>>;

struct ExportItem {
    ExportFields fields;
    std::vector<std::string> categories;
    std::vector<std::string> oldSlugs;
};

struct WordPressExport {
    ExportFields channel;
    bool isCutOff = false;
};

bool isWordPressExport(std::string_view start);
/// Streams a WXR file. A field is cut just past largestPage. Throws Error if it is not XML.
WordPressExport readWordPressExport(InputFile& file, const std::function<void(ExportItem&)>& visit);

} // namespace desirepath
