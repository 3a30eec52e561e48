#include "core/import/views/period.h"

#include "core/import/views/view_layout.h"

#include <chrono>

namespace desirepath {

Period periodOf(std::span<const Part> parts) {
    Period all;
    for (const Part& part : parts) {
        const auto stored = part.column<Period>(periodsColumn);
        for (const Period period : stored) {
            all.add(period);
        }
        // The first release stored no periods.
        if (stored.empty()) {
            for (const StoredView& view : part.column<StoredView>(viewsColumn)) {
                all.add({dayOf(view.time), dayOf(view.time)});
            }
        }
    }
    return all;
}

std::string dayText(Day day) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
    return fmt::format("{}-{:02}-{:02}", int(date.year()), unsigned(date.month()),
                       unsigned(date.day()));
}

std::string periodText(Period period) {
    if (period.first == period.last) {
        return "on " + dayText(period.first);
    }
    if (period.first == Period::always().first) {
        return "up to " + dayText(period.last);
    }
    return "from " + dayText(period.first) +
           (period.last == Period::always().last ? " on" : " to " + dayText(period.last));
}

} // namespace desirepath
