#pragma once

#include "core/likeness/near_pages.h"
#include "core/mentions/mention_index.h"
#include "core/storage/row_table.h"

namespace desirepath {

/// Whether an anchor of a website means its target on a given page.
class MentionGate {
public:
    /// `ownNames` has each page's senses from its own names, anchors or not, ascending by phrase.
    MentionGate(RowTable<Anchor> ownNames, const NearPages& near)
        : ownNames_(std::move(ownNames)), near_(near) {}

    bool allows(PageId source, const Anchor& anchor) const;

private:
    RowTable<Anchor> ownNames_;
    const NearPages& near_;
};

} // namespace desirepath
