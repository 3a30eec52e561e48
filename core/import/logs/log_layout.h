#pragma once

#include "core/import/views/request.h"
#include "core/import/views/timestamps.h"

#include <string>
#include <vector>

namespace desirepath {

/// A log's layout as the server's own format string gives it.
class LogLayout {
public:
    /// Takes nginx's log_format or Apache's LogFormat: the string alone, or the whole directive.
    /// Throws Error if it lacks the client, the time or the URL.
    explicit LogLayout(std::string_view format);

    bool read(std::string_view line, LoggedRequest& request) const;
    /// How to read a date such as 05/06/2015.
    DateOrder dateOrder() const;

private:
    struct Slot {
        Field field = Field::Ignored;
        /// The text up to the next slot.
        std::string after;
        /// The spaces that an unquoted value is known to hold.
        int spaces = 0;
        /// What Apache's "%{...}t" gave for it.
        std::string timeFormat;
    };

    void addText(std::string_view text);
    std::size_t addNginxVariable(std::string_view rest, bool hasRequestUri);
    void addTime(std::string_view format);
    std::size_t addApacheDirective(std::string_view rest);

    std::string opening_;
    std::vector<Slot> slots_;
};

} // namespace desirepath
