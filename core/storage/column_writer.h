#pragma once

#include "core/storage/row_table.h"
#include "core/storage/spool.h"

namespace desirepath {

/// Writes the named arrays of a ColumnFile, one after another. The file appears on commit.
class ColumnWriter {
public:
    explicit ColumnWriter(fs::path path) : file_(std::move(path)) {}

    void addBytes(std::string_view name, std::string_view bytes);
    void add(std::string_view name, const Spool& spool);
    template <Storable T>
    void add(std::string_view name, const std::vector<T>& values) {
        addBytes(name, bytesOf<T>(values));
    }

    /// `values` is a vector or a Spool; `offsets` counts values, not bytes, and starts with 0.
    template <class Values>
    void addRows(const std::string& name, const std::vector<std::uint64_t>& offsets,
                 const Values& values) {
        add(name + ".offsets", offsets);
        add(name, values);
    }
    template <Storable T>
    void addRows(const std::string& name, const RowTable<T>& table) {
        addRows(name, table.offsets, table.values);
    }
    /// From anything with size() and an operator[] that gives text.
    template <class Texts>
    void addStrings(const std::string& name, const Texts& texts) {
        RowTable<char> table;
        for (std::size_t i = 0; i < texts.size(); ++i) {
            table.addRow(std::string_view(texts[i]));
        }
        addRows(name, table);
    }

    /// For imported data: returns once the file would survive a power cut.
    void commit();
    /// For caches, which are rebuilt if a power cut damages them.
    void commitWithoutSync();

private:
    void beginColumn(std::string_view name, std::uint64_t size);
    void append(std::string_view bytes);
    void writeFullBlocks();
    void writeEnd();

    AtomicFile file_;
    std::string pending_;
    std::vector<std::uint64_t> checksums_;
    ByteWriter directory_;
};

} // namespace desirepath
