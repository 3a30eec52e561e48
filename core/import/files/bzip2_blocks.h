#pragma once

#include "core/import/files/byte_stream.h"

#include <cstdint>
#include <optional>

namespace desirepath {

/// The bits from one of bzip2's two 48-bit marks to the next. Marks are not aligned to bytes, and
/// now and then compressed data spells one by chance, which cuts a block in two.
struct Bzip2Piece {
    /// The bytes that hold its bits.
    std::string bytes;
    /// Where it begins in the first byte, from the top bit.
    unsigned firstBit = 0;
    std::size_t bitCount = 0;
    /// Whether its mark begins a block; the other mark ends a stream.
    bool isBlock = false;
    bool isLast = false;

    /// The checksum that follows the mark: of the block, or of the whole stream.
    std::optional<std::uint32_t> checksum() const;
    void append(const Bzip2Piece& next);
    /// Nothing unless it is one whole, sound block of at most `limit` bytes.
    std::optional<std::string> unpacked(std::size_t limit) const;
};

class Bzip2Splitter {
public:
    /// No block is longer than this.
    static constexpr std::size_t longestPiece = 3 << 20;

    /// `source` begins with a stream's header and a mark.
    explicit Bzip2Splitter(ByteStream& source) : source_(source) {}
    std::optional<Bzip2Piece> next();

private:
    bool refill();
    Bzip2Piece cutAt(std::size_t bit);

    ByteStream& source_;
    /// From the byte in which the current piece begins.
    std::string buffer_;
    std::size_t scanned_ = 0;
    std::uint64_t window_ = 0;
    unsigned firstBit_ = 0;
    bool begun_ = false;
    bool inBlock_ = false;
    bool ended_ = false;
};

} // namespace desirepath
