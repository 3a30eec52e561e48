#pragma once

#include "ui/charts/chart.h"
#include "ui/site/site_listing.h"

namespace desirepath {

/// How many pages lie at each depth: all of them in outline, and the listed ones filled.
class DepthChart : public Chart {
    Q_OBJECT

public:
    struct Bars {
        DepthBars all{};
        DepthBars listed{};
        /// The depth that the table keeps to, and that of its current row.
        std::optional<std::size_t> chosen;
        std::optional<std::size_t> current;

        bool operator==(const Bars&) const = default;
    };

    DepthChart();

    void setBars(const Bars& bars);

signals:
    void barClicked(std::size_t bar);

private:
    Bars bars_;
};

} // namespace desirepath
