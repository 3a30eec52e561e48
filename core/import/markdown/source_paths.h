#pragma once

#include <optional>
#include <string>
#include <string_view>

// Paths of source files, with "/" between their parts and at neither end. "" is the top folder.

namespace desirepath {

std::string_view parentOf(std::string_view path);
std::string_view lastPartOf(std::string_view path);
/// In lower case, without the dot.
std::string extensionOf(std::string_view path);
std::string_view withoutExtension(std::string_view path);
bool isMarkdownFile(std::string_view path);
bool isHtmlFile(std::string_view path);

/// Without empty, "." and ".." parts.
std::string pathFrom(std::string_view folder, std::string_view relative);
/// The rest of a path that lies in `folder`.
std::optional<std::string> pathBelow(std::string_view folder, std::string_view path);
/// Whether a part of the path begins with one of these characters.
bool hasPartStartingWith(std::string_view path, std::string_view characters);

} // namespace desirepath
