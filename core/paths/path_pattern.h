#pragma once

#include "core/paths/path.h"

namespace desirepath {

inline constexpr std::string_view pathTextSeparator = " > ";
inline constexpr std::string_view anyPages = "*";

/// The keys of a path's pages, as a rule names it: "/a > /b > /c".
std::string pathText(const Site& site, std::span<const Step> steps);
/// The names in such a text.
std::vector<std::string> namesInPathText(std::string_view text);
/// The reason under which the account of a PathIndex counts the paths that a pattern left out.
std::string leftOutReason(std::string_view pattern);

/// A pathText in which "*" may stand for any number of pages, or none.
class PathPattern {
public:
    PathPattern(const Site& site, std::string_view text);

    bool matches(std::span<const Step> steps) const;

private:
    /// Nothing for a "*".
    std::vector<std::optional<PageId>> pages_;
};

} // namespace desirepath
