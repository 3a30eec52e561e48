#pragma once

#include "core/import/views/request.h"

#include <string>
#include <vector>

namespace desirepath {

inline constexpr std::string_view w3cFieldsDirective = "#Fields:";

/// Reads the W3C extended format of IIS and CloudFront, as one "#Fields:" line lays it out.
class W3cLog {
public:
    explicit W3cLog(std::string_view directive);

    /// The request is valid until the next call.
    bool read(std::string_view line, LoggedRequest& request);

private:
    void take(Field field, std::string_view value, LoggedRequest& request);
    std::string_view decoded(Field field, std::string_view value);

    std::vector<Field> fields_;
    /// CloudFront writes the "%" of a URL as "%25".
    bool encodesTwice_ = false;
    /// IIS writes a space in a path as "+", and by default serves no path that has a "+".
    bool isIis_ = false;
    std::array<std::string, fieldCount> buffers_;
};

} // namespace desirepath
