#include "core/mentions/mention_gate.h"

namespace desirepath {

bool MentionGate::allows(PageId source, const Anchor& anchor) const {
    if ((anchor.origins & FromAnalyst) != 0) {
        return true;
    }
    // Words for the source's own subject mean another page only if they are much more its name.
    for (const Anchor& own :
         std::ranges::equal_range(ownNames_[source], anchor.phrase, {}, &Anchor::phrase)) {
        if (!anchor.traits.isFullName || 3 * own.traits.coverage > 2 * anchor.traits.coverage) {
            return false;
        }
    }
    return !anchor.traits.needsNearPages ||
           std::min(near_.rankOf(source, anchor.target), near_.rankOf(anchor.target, source)) <
               NearPages::perPage;
}

} // namespace desirepath
