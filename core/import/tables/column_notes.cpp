#include "core/import/tables/column_notes.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/tables/page_cells.h"

#include <algorithm>

namespace desirepath {

void noteColumns(const TableSample& table, const std::vector<ColumnRole>& roles, Account& account) {
    constexpr std::size_t mostNamed = 12;
    const auto listed = [](std::vector<std::string> items) {
        if (const std::size_t all = items.size(); all > mostNamed + 1) {
            items.resize(mostNamed);
            items.back() += fmt::format(" and {} more", all - mostNamed);
        }
        return joined(items, ", ");
    };
    std::vector<std::string> used;
    std::vector<std::string> telling;
    std::vector<std::string> others;
    for (std::size_t column = 0; column < table.header.size(); ++column) {
        const std::string name = "“" + shortened(table.header[column], 60) + "”";
        if (const auto found = std::ranges::find(roles, column, &ColumnRole::column);
            found != roles.end()) {
            used.push_back(fmt::format("{} {}{}", name, used.empty() ? "is " : "", found->role));
        } else if (holdsPages(table, column) || table.share(column, isCount) > 0.8) {
            telling.push_back(name);
        } else if (!sampledCells(table, column).empty()) {
            others.push_back(name);
        }
    }
    if (!used.empty()) {
        account.note(fmt::format("Columns: {}.", listed(used)));
    }
    telling.insert(telling.end(), others.begin(), others.end());
    if (!telling.empty()) {
        account.note(fmt::format("Columns not used: {}.", listed(telling)));
    }
}

} // namespace desirepath
