#pragma once

#include "core/review/sections.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {

/// " § Diseases", to follow the name of a link's target; empty for the whole page.
inline QString sectionText(const Site& site, const Decision& link) {
    return link.section.empty() ? "" : " § " + isolated(sectionTitle(site, link));
}

} // namespace desirepath
