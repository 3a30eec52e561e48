#include "core/storage/column_writer.h"

#include "core/base/hash.h"
#include "core/storage/column_layout.h"

#include <algorithm>
#include <bit>

namespace desirepath {
namespace {

static_assert(std::endian::native == std::endian::little, "Stored arrays are little-endian");

constexpr std::size_t writeSize = 32 * checkedBlockSize;

constexpr std::size_t roundedUp(std::size_t size, std::size_t unit) {
    return (size + unit - 1) / unit * unit;
}

} // namespace

void ColumnWriter::beginColumn(std::string_view name, std::uint64_t size) {
    pending_.resize(roundedUp(pending_.size(), 16));
    directory_.text(name).value(
        Extent{checksums_.size() * checkedBlockSize + pending_.size(), size});
}

void ColumnWriter::append(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size(); at += writeSize) {
        pending_.append(bytes.substr(at, writeSize));
        if (pending_.size() >= writeSize) {
            writeFullBlocks();
        }
    }
}

void ColumnWriter::writeFullBlocks() {
    const std::string_view full(pending_.data(),
                                pending_.size() - pending_.size() % checkedBlockSize);
    for (std::size_t at = 0; at < full.size(); at += checkedBlockSize) {
        checksums_.push_back(hashBytes(full.substr(at, checkedBlockSize)));
    }
    file_.write(full);
    pending_.erase(0, full.size());
}

void ColumnWriter::addBytes(std::string_view name, std::string_view bytes) {
    beginColumn(name, bytes.size());
    append(bytes);
}

void ColumnWriter::add(std::string_view name, const Spool& spool) {
    beginColumn(name, spool.size());
    for (std::uint64_t at = 0; at < spool.size(); at += writeSize) {
        append(spool.read(at, std::min<std::uint64_t>(writeSize, spool.size() - at)));
    }
}

void ColumnWriter::writeEnd() {
    pending_.resize(roundedUp(pending_.size(), checkedBlockSize));
    writeFullBlocks();
    const std::string end = std::string(bytesOf<std::uint64_t>(checksums_)) + directory_.bytes();
    const ColumnFileTrailer trailer{checksums_.size(), directory_.bytes().size(), hashBytes(end)};
    file_.write(end);
    file_.write(bytesOf<ColumnFileTrailer>({&trailer, 1}));
}

void ColumnWriter::commit() {
    writeEnd();
    file_.commit();
}

void ColumnWriter::commitWithoutSync() {
    writeEnd();
    file_.commitWithoutSync();
}

} // namespace desirepath
