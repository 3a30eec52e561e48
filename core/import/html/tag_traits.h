#pragma once

#include <gumbo.h>

namespace desirepath {

/// How a tag bears on the building of a page's tree.
struct TagTrait {
    enum : unsigned {
        LeftToGumbo = 1U << 0,
        Void = 1U << 1,
        OfHead = 1U << 2,
        /// It ends a paragraph, and its end tag closes all inside it.
        Block = 1U << 3,
        /// The end tag of an inline element does not reach past it.
        Special = 1U << 4,
        /// No end tag reaches past it, but those of a table.
        Boundary = 1U << 5,
        /// HTML would open it again, or remember it, if another tag closed it.
        NeedsEndTag = 1U << 6,
        NeverNested = 1U << 7,
        Heading = 1U << 8,
        TablePart = 1U << 9,
        HoldsOnlyTableParts = 1U << 10,
    };
};

/// Whether it has any of them.
bool hasTrait(GumboTag tag, unsigned traits);

} // namespace desirepath
