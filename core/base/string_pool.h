#pragma once

#include "core/base/hash.h"
#include "core/base/hash_index.h"

#include <string>
#include <string_view>

namespace desirepath {

/// Gives each distinct string a dense id, in order of first appearance.
class StringPool {
public:
    static constexpr std::uint32_t absent = HashIndex::absent;

    std::uint32_t intern(std::string_view text) {
        const std::uint32_t id = index_.insert(hashBytes(text), size());
        if (id == size()) {
            bytes_.append(text);
            offsets_.push_back(bytes_.size());
        }
        return id;
    }

    std::uint32_t find(std::string_view text) const { return index_.find(hashBytes(text)); }

    /// Valid until the next new string.
    std::string_view operator[](std::size_t id) const {
        return std::string_view(bytes_).substr(offsets_[id], offsets_[id + 1] - offsets_[id]);
    }

    std::uint32_t size() const { return std::uint32_t(offsets_.size() - 1); }

private:
    std::string bytes_;
    std::vector<std::uint64_t> offsets_{0};
    HashIndex index_;
};

} // namespace desirepath
