#pragma once

#include "core/storage/spool.h"

#include <vector>

namespace desirepath {

/// Texts that wait on disk, numbered from 0 in the order they came.
class TextShelf {
public:
    explicit TextShelf(fs::path scratchFolder) : bytes_(std::move(scratchFolder)) {}

    std::size_t add(std::string_view text) {
        bytes_.append(text);
        offsets_.push_back(bytes_.size());
        return size() - 1;
    }

    std::size_t size() const { return offsets_.size() - 1; }
    /// Safe from any thread while nothing is added.
    std::string operator[](std::size_t number) const {
        return bytes_.read(offsets_[number], offsets_[number + 1] - offsets_[number]);
    }

private:
    Spool bytes_;
    std::vector<std::uint64_t> offsets_{0};
};

} // namespace desirepath
