#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// Real pages stay under 100 levels, or a few hundred where tags are never closed.
inline constexpr std::size_t deepestHtmlNesting = 2000;

/// The page without comments, scripts, styles, drawings and formulas, which hold no running text
/// and are the parser's slowest and frailest part. Throws PagePastLimit for a page that is plainly
/// nested too deeply, since the parser's time grows with the square of the depth.
std::string prunedHtml(std::string_view html);

[[noreturn]] void refuseDeepNesting();

} // namespace desirepath
