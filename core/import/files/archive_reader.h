#pragma once

#include "core/base/file.h"
#include "core/import/files/byte_stream.h"

#include <optional>
#include <vector>

struct archive;

namespace desirepath {

struct ArchiveEntry {
    std::string path;
    bool isFile = false;
    bool isFolder = false;
};

/// Reads an archive through libarchive, without writing anything to disk. As a stream, it gives
/// the bytes of the current entry.
class ArchiveReader : public ByteStream {
public:
    enum class Kind {
        /// tar, zip or 7z.
        Archive,
        /// xz or zstd, read as one nameless entry.
        Compressed,
    };

    ArchiveReader(ByteStream& source, Kind kind, std::string name);
    /// 7z, and some zip files, can be read only where the reader can seek.
    ArchiveReader(const File& file, std::string name);

    std::optional<ArchiveEntry> nextEntry();
    std::size_t read(std::span<char> into) override;
    /// How far into the archive the reading has come.
    std::uint64_t packedPosition() const;

private:
    ArchiveReader(Kind kind, std::string name);
    [[noreturn]] void fail() const;

    std::string name_;
    ByteStream* source_ = nullptr;
    std::vector<char> buffer_;
    /// An exception may not pass through libarchive's C frames.
    std::exception_ptr sourceFailure_;
    std::unique_ptr<archive, int (*)(archive*)> archive_;
};

} // namespace desirepath
