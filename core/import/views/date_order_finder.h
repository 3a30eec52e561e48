#pragma once

#include "core/import/tables/ambiguous_table.h"
#include "core/import/views/timestamps.h"

namespace desirepath {

/// Finds from a whole column whether 5/6/2015 is in May or June.
class DateOrderFinder {
public:
    DateOrderFinder(InputFile& file, const std::string& answer)
        : file_(file),
          isGiven_(!answer.empty()),
          order_(!isGiven_               ? DateOrder::Unknown
                 : answer == "day-first" ? DateOrder::DayFirst
                                         : DateOrder::MonthFirst) {}

    void see(std::string_view text, const TimeReadings& time) {
        if (isGiven_ || time.dayFirst == time.monthFirst) {
            return;
        }
        if (time.dayFirst && time.monthFirst) {
            open_ = open_.empty() ? text : open_;
            return;
        }
        const DateOrder shown = time.dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (order_ == DateOrder::Unknown) {
            order_ = shown;
            proof_ = text;
        } else if (order_ != shown) {
            ask(fmt::format("Its dates are ambiguous: \"{}\" and \"{}\" have the day and the month "
                            "in different orders.",
                            proof_, text));
        }
    }

    DateOrder order() const { return order_; }
    /// Whether a date with two readings was seen, and none yet that settles it.
    bool isOpen() const { return order_ == DateOrder::Unknown && !open_.empty(); }
    void requireSettled() const {
        if (isOpen()) {
            ask(fmt::format("Its dates are ambiguous: in \"{}\" and all the others, either the day "
                            "or the month could come first.",
                            open_));
        }
    }

private:
    [[noreturn]] void ask(const std::string& reason) const {
        throw AmbiguousTable(file_, reason,
                             {{"date-order", "Order in dates", {"day-first", "month-first"}}});
    }

    InputFile& file_;
    bool isGiven_;
    DateOrder order_;
    std::string open_;
    std::string proof_;
};

} // namespace desirepath
