#include "core/storage/column_file.h"

#include "core/base/hash.h"

#include <sys/mman.h>

#include <cerrno>

namespace desirepath {

ColumnFile::ColumnFile(const fs::path& path) : file_(File::openForReading(path)) {
    const std::uint64_t size = file_.size();
    if (size < sizeof(ColumnFileTrailer)) {
        throw DamagedFile(path);
    }
    const std::uint64_t trailerAt = size - sizeof(ColumnFileTrailer);
    const auto trailer =
        ByteReader(copy({trailerAt, sizeof(ColumnFileTrailer)})).value<ColumnFileTrailer>();
    const std::uint64_t dataSize = trailer.blockCount * checkedBlockSize;
    const std::uint64_t checksumsSize = trailer.blockCount * sizeof(std::uint64_t);
    if (trailer.magic != columnFileMagic || trailer.blockCount > size ||
        trailer.directorySize > size ||
        dataSize + checksumsSize + trailer.directorySize != trailerAt) {
        throw DamagedFile(path);
    }
    const std::string end = copy({dataSize, trailerAt - dataSize});
    fingerprint_ = hashBytes(end);
    if (fingerprint_ != trailer.fingerprint) {
        throw DamagedFile(path);
    }

    ByteReader reader(end);
    checksums_.resize(trailer.blockCount);
    for (std::uint64_t& checksum : checksums_) {
        checksum = reader.value<std::uint64_t>();
    }
    checked_ = std::vector<std::atomic<bool>>(checksums_.size());
    while (!reader.atEnd()) {
        const std::string name(reader.text());
        const auto extent = reader.value<Extent>();
        if (extent.offset > dataSize || extent.size > dataSize - extent.offset) {
            throw DamagedFile(path);
        }
        columns_[name] = extent;
    }

    void* address = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file_.descriptor(), 0);
    if (address == MAP_FAILED) {
        throwFileError("read", path, errno);
    }
    mapped_ = {static_cast<const char*>(address), size};
}

ColumnFile::~ColumnFile() {
    munmap(const_cast<char*>(mapped_.data()), mapped_.size());
}

Extent ColumnFile::extentOf(std::string_view name) const {
    const auto found = columns_.find(name);
    return found == columns_.end() ? Extent{} : found->second;
}

std::string ColumnFile::copy(Extent extent) const {
    std::string bytes(extent.size, '\0');
    if (file_.readAt(extent.offset, bytes) != bytes.size()) {
        throw DamagedFile(path());
    }
    return bytes;
}

void ColumnFile::check(std::uint64_t block) const {
    if (hashBytes(mapped_.substr(block * checkedBlockSize, checkedBlockSize)) !=
        checksums_[block]) {
        throw DamagedFile(path());
    }
    checked_[block].store(true, std::memory_order_relaxed);
}

void ColumnFile::verify() const {
    for (std::size_t block = 0; block < checksums_.size(); ++block) {
        if (hashBytes(copy({block * checkedBlockSize, checkedBlockSize})) != checksums_[block]) {
            throw DamagedFile(path());
        }
        checked_[block].store(true, std::memory_order_relaxed);
    }
}

} // namespace desirepath
