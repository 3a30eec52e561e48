#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace desirepath {

/// Rows of varying length in one array (compressed rows), held in memory.
template <class T>
struct RowTable {
    std::vector<std::uint64_t> offsets{0};
    std::vector<T> values;

    std::size_t size() const { return offsets.size() - 1; }
    std::span<const T> operator[](std::size_t row) const {
        return std::span(values).subspan(offsets[row], offsets[row + 1] - offsets[row]);
    }
    /// Makes a row of the values pushed since the last row.
    void endRow() { offsets.push_back(values.size()); }
    void addRow(std::span<const T> row) {
        values.insert(values.end(), row.begin(), row.end());
        endRow();
    }

    void sortRowsAndDropRepeats() {
        auto kept = values.begin();
        auto rowBegin = values.begin();
        for (std::size_t row = 0; row < size(); ++row) {
            const auto rowEnd = values.begin() + std::ptrdiff_t(offsets[row + 1]);
            std::sort(rowBegin, rowEnd);
            const auto distinctEnd = std::unique(rowBegin, rowEnd);
            kept = kept == rowBegin ? distinctEnd : std::move(rowBegin, distinctEnd, kept);
            offsets[row + 1] = std::uint64_t(kept - values.begin());
            rowBegin = rowEnd;
        }
        values.erase(kept, values.end());
    }

    /// Groups values by row in linear time, keeping their order. `produce(add)` is called twice,
    /// and must make the same calls of `add(row, value)` both times.
    template <class Produce>
    static RowTable collect(std::size_t rows, const Produce& produce) {
        RowTable table;
        table.offsets.assign(rows + 2, 0);
        produce([&](std::size_t row, const T&) { ++table.offsets[row + 2]; });
        std::partial_sum(table.offsets.begin(), table.offsets.end(), table.offsets.begin());
        table.values.resize(table.offsets.back());
        produce([&](std::size_t row, const T& value) {
            table.values[table.offsets[row + 1]++] = value;
        });
        table.offsets.pop_back();
        return table;
    }
};

/// For rows of column numbers: the ascending row numbers in each of `columns` columns.
template <class Rows>
RowTable<std::uint32_t> transposed(const Rows& rows, std::size_t columns) {
    return RowTable<std::uint32_t>::collect(columns, [&](const auto& add) {
        for (std::uint32_t row = 0; row < rows.size(); ++row) {
            for (const std::uint32_t column : rows[row]) {
                add(column, row);
            }
        }
    });
}

} // namespace desirepath
