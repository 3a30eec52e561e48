#pragma once

#include "core/base/url.h"

namespace desirepath {

std::string encodedFilePath(std::string_view path);
/// The path and query that a saved file was served at, below its folder. wget keeps the query in
/// the file's name, after "?" or, on Windows, "@", and may add ".html". SiteSucker writes a small
/// question mark.
std::string addressOfFile(std::string_view file);
/// The site that a folder is named after, as wget names them.
std::optional<Url> hostOfFolder(std::string_view name);

} // namespace desirepath
