#pragma once

#include <array>
#include <cstdint>

namespace desirepath {

// A column file is: the columns, each aligned to 16 bytes and padded to whole blocks at the end;
// one checksum per block; a directory of the columns; and this trailer. All is little-endian.

inline constexpr std::uint64_t checkedBlockSize = 1 << 14;
inline constexpr std::array<char, 8> columnFileMagic{'D', 'P', 'C', 'O', 'L', 'S', '0', '1'};

struct ColumnFileTrailer {
    std::uint64_t blockCount = 0;
    std::uint64_t directorySize = 0;
    /// Of the checksums and the directory, and through them of the whole file.
    std::uint64_t fingerprint = 0;
    std::array<char, 8> magic = columnFileMagic;
};

struct Extent {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

} // namespace desirepath
