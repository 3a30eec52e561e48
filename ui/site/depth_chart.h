#pragma once

#include "ui/charts/chart.h"
#include "ui/site/site_listing.h"

namespace desirepath {

/// How many of the table's pages lie at each depth. A depth that is filtered out is in outline.
class DepthChart : public Chart {
    Q_OBJECT

public:
    struct Bars {
        std::vector<std::size_t> drawn;
        DepthBars pages{};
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
