#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace desirepath {

struct PostHtml {
    std::string html;
    std::size_t shortcodes = 0;
};

/// A post's stored content as WordPress would show it, as far as that needs no plugin. `pattern`
/// gives the content of the synced pattern (reusable block) with an id.
PostHtml htmlOfPost(std::string_view content,
                    const std::function<std::string(const std::string& id)>& pattern);

} // namespace desirepath
