#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// CommonMark with GitHub's tables, task lists, struck text and bare addresses, as the HTML that
/// tells what is prose. Throws PagePastLimit.
std::string htmlFromMarkdown(std::string_view markdown, bool hasIndentedCode);

} // namespace desirepath
