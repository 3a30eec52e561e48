#include "core/mentions/mention_index.h"

#include <algorithm>

namespace desirepath {

std::span<const Mention> MentionIndex::mentionsOf(PageId source, PageId target) const {
    const auto found = std::ranges::equal_range(mentions_[source], target, {}, &Mention::target);
    return {found.begin(), found.end()};
}

} // namespace desirepath
