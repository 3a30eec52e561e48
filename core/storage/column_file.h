#pragma once

#include "core/base/file.h"
#include "core/storage/bytes.h"
#include "core/storage/column_layout.h"

#include <atomic>
#include <map>
#include <memory>

namespace desirepath {

/// A stored file that fails its checksums. A cache is rebuilt; imported data is reported.
class DamagedFile : public Error {
public:
    explicit DamagedFile(const fs::path& path)
        : Error("{} is damaged or cut off. Restore it from a copy, or import the project's inputs "
                "again; decisions are kept.",
                path.string()),
          path_(path) {}
    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

/// Named arrays, mapped into memory. Each block is checked when it is first used, so opening is
/// instant at any size and damage is still never read as data. Safe from any thread.
class ColumnFile {
public:
    explicit ColumnFile(const fs::path& path);
    ColumnFile(const ColumnFile&) = delete;
    ColumnFile& operator=(const ColumnFile&) = delete;
    ~ColumnFile();

    /// Empty for a column that the file lacks.
    Extent extentOf(std::string_view name) const;
    std::string_view bytes(std::string_view name) const { return bytes(extentOf(name)); }
    std::string_view bytes(Extent extent) const {
        const std::uint64_t end = extent.offset + extent.size;
        for (auto block = extent.offset / checkedBlockSize; block * checkedBlockSize < end;
             ++block) {
            if (!checked_[block].load(std::memory_order_relaxed)) {
                check(block);
            }
        }
        return {mapped_.data() + extent.offset, extent.size};
    }
    /// An unchecked copy that leaves nothing mapped, for bulk data with checksums of its own.
    std::string copy(Extent extent) const;

    /// Checks every block now.
    void verify() const;
    /// Equal for files with equal content.
    std::uint64_t fingerprint() const { return fingerprint_; }
    const fs::path& path() const { return file_.path(); }

private:
    void check(std::uint64_t block) const;

    File file_;
    std::string_view mapped_;
    std::uint64_t fingerprint_ = 0;
    std::vector<std::uint64_t> checksums_;
    mutable std::vector<std::atomic<bool>> checked_;
    std::map<std::string, Extent, std::less<>> columns_;
};

using SharedColumnFile = std::shared_ptr<const ColumnFile>;

/// One array of a ColumnFile, which it keeps open.
template <Storable T>
class Column {
public:
    Column() = default;
    Column(SharedColumnFile file, std::string_view name)
        : file_(std::move(file)), extent_(file_->extentOf(name)) {}

    std::size_t size() const { return extent_.size / sizeof(T); }
    std::span<const T> slice(std::size_t first, std::size_t count) const {
        if (first > size() || count > size() - first) {
            throw std::out_of_range("A stored array was read past its end");
        }
        const Extent part{extent_.offset + first * sizeof(T), count * sizeof(T)};
        return {reinterpret_cast<const T*>(file_->bytes(part).data()), count};
    }
    std::span<const T> all() const { return slice(0, size()); }
    const T& operator[](std::size_t index) const { return slice(index, 1).front(); }

private:
    SharedColumnFile file_;
    Extent extent_;
};

/// A stored RowTable.
template <Storable T>
class Rows {
public:
    Rows() = default;
    Rows(const SharedColumnFile& file, const std::string& name)
        : offsets_(file, name + ".offsets"), values_(file, name) {}

    std::size_t size() const { return offsets_.size() == 0 ? 0 : offsets_.size() - 1; }
    std::size_t valueCount() const { return values_.size(); }
    /// The length of a row, without touching its values.
    std::size_t length(std::size_t row) const {
        const auto bounds = offsets_.slice(row, 2);
        return bounds[1] - bounds[0];
    }
    std::span<const T> operator[](std::size_t row) const {
        const auto bounds = offsets_.slice(row, 2);
        return values_.slice(bounds[0], bounds[1] - bounds[0]);
    }

private:
    Column<std::uint64_t> offsets_;
    Column<T> values_;
};

class Strings {
public:
    Strings() = default;
    Strings(const SharedColumnFile& file, const std::string& name) : rows_(file, name) {}

    std::size_t size() const { return rows_.size(); }
    std::string_view operator[](std::size_t index) const { return bytesOf(rows_[index]); }

private:
    Rows<char> rows_;
};

} // namespace desirepath
