#include "core/storage/spool.h"

#include <algorithm>
#include <cerrno>

namespace desirepath {

void Spool::append(std::string_view bytes) {
    constexpr std::size_t mostInMemory = 1 << 20;
    tail_.append(bytes);
    if (tail_.size() >= mostInMemory) {
        if (!file_) {
            file_ = File::temporary(folder_);
        }
        file_->write(tail_);
        spilled_ += tail_.size();
        tail_.clear();
    }
}

std::string Spool::read(std::uint64_t offset, std::size_t size) const {
    std::string bytes;
    if (offset < spilled_) {
        bytes.resize(std::min<std::uint64_t>(size, spilled_ - offset));
        if (file_->readAt(offset, bytes) != bytes.size()) {
            throwFileError("read a temporary file in", folder_, EIO);
        }
    }
    if (bytes.size() < size) {
        bytes.append(tail_, offset + bytes.size() - spilled_, size - bytes.size());
    }
    return bytes;
}

} // namespace desirepath
