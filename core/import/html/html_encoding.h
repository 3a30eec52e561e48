#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// A page's bytes as valid UTF-8. The first of these decides: a byte-order mark, the charset in
/// the server's `contentType`, being UTF-8 beyond ASCII, the page's declaration of another
/// encoding, being mostly UTF-8, `fallback` (the encoding that the user named), Windows-1252.
std::string decodeHtml(std::string bytes, std::string_view contentType,
                       const std::string& fallback);
/// The encoding that decodeHtml takes.
std::string encodingOfHtml(std::string_view bytes, std::string_view contentType,
                           const std::string& fallback);

} // namespace desirepath
