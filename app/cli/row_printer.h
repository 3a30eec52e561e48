#pragma once

#include "app/cli/console.h"

#include <memory>

namespace desirepath {

struct OutputColumn {
    std::string name;
    /// Its cells are formatted numbers, or empty for none.
    bool isNumber = false;
};

/// Prints rows as an aligned "table", as "csv", or as a "json" array of objects.
class RowPrinter {
public:
    static std::unique_ptr<RowPrinter> create(std::string_view format,
                                              std::vector<OutputColumn> columns, Console& console);
    virtual ~RowPrinter() = default;

    virtual void add(const std::vector<std::string>& cells) = 0;
    /// After the last row.
    virtual void finish() = 0;
};

} // namespace desirepath
