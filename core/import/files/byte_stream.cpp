#include "core/import/files/byte_stream.h"

#include <array>

namespace desirepath {

std::size_t MemoryStream::read(std::span<char> into) {
    const std::size_t got = bytes_.copy(into.data(), into.size(), position_);
    position_ += got;
    return got;
}

PeekableStream::PeekableStream(ByteStream& source) : source_(source) {
    std::array<char, 1 << 14> buffer; // left unset: a folder may hold a million small files
    try {
        for (std::size_t got = 1; got > 0 && head_.size() < headSize;) {
            got = source.read({buffer.data(), std::min(buffer.size(), headSize - head_.size())});
            head_.append(buffer.data(), got);
        }
    } catch (const CutOff&) {
        if (head_.empty()) {
            throw;
        }
        cutOff_ = std::current_exception();
    }
}

void PeekableStream::throwIfCutOff() const {
    if (cutOff_) {
        std::rethrow_exception(cutOff_);
    }
}

std::size_t PeekableStream::read(std::span<char> into) {
    if (position_ < head_.size()) {
        const std::size_t got = head_.copy(into.data(), into.size(), position_);
        position_ += got;
        return got;
    }
    throwIfCutOff();
    return head_.size() < headSize ? 0 : source_.read(into);
}

} // namespace desirepath
