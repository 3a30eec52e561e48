#pragma once

#include "ui/site/site_listing.h"

#include <QString>

namespace desirepath {

/// All that the Site view says of one figure.
struct FigureWords {
    QString name;
    /// A few words under the number.
    QString detail;
    /// What the figure means, and what to do about it.
    QString advice;
    /// For a table with no rows, because the figure is 0.
    QString whenNone;
    /// Both are empty while it is being counted.
    std::optional<std::size_t> number;
    QString whyUnknown;
    /// Once the accepted links are made, if they change it.
    std::optional<std::size_t> after;

    /// "124", "124 → 71", "unknown" or "…".
    QString value() const;
};

FigureWords wordsFor(SiteFigure figure, const SiteCounts& counts);

/// "3 clicks", "8 or more clicks", "Out of reach".
QString nameOfDepthBar(std::size_t bar);

} // namespace desirepath
