#pragma once

#include <array>
#include <string_view>

namespace desirepath {

/// For searches in inner loops, where find_first_of would make a call for every byte.
class ByteSet {
public:
    consteval explicit ByteSet(std::string_view bytes) {
        for (const char byte : bytes) {
            has_[static_cast<unsigned char>(byte)] = true;
        }
    }

    constexpr bool has(char byte) const { return has_[static_cast<unsigned char>(byte)]; }

    /// The text up to the first of these bytes, or all of it.
    constexpr std::string_view before(std::string_view text) const {
        std::size_t length = 0;
        while (length < text.size() && !has(text[length])) {
            ++length;
        }
        return {text.data(), length};
    }

private:
    std::array<bool, 256> has_{};
};

} // namespace desirepath
