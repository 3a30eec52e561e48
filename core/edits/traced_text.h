#pragma once

#include "core/edits/mapped_text.h"
#include "core/import/markdown/byte_origin.h"

namespace desirepath {

/// A rewritten source that knows where each of its bytes came from.
struct TracedText {
    std::string text;
    std::vector<ByteOrigin> origins;
    /// The first byte of the source that nothing stands for yet.
    std::uint32_t reached = 0;

    void append(std::string_view bytes, ByteOrigin origin) {
        text += bytes;
        while (origins.size() < text.size()) {
            origins.push_back(origin);
        }
        reached = origin.at + 1;
    }
    /// Bytes of the source itself.
    void copy(std::string_view source, Stretch bytes) {
        text += bytes.in(source);
        for (std::size_t at = bytes.begin; at < bytes.end; ++at) {
            origins.push_back({std::uint32_t(at)});
        }
        reached = std::uint32_t(bytes.end);
    }
    /// What has no bytes of its own in the source.
    void makeUp(std::string_view bytes) {
        text += bytes;
        origins.resize(text.size(), {reached, true});
    }
    Stretch sourceOf(Stretch bytes) const {
        return {origins[bytes.begin].at, std::size_t(origins[bytes.end - 1].at) + 1};
    }
};

} // namespace desirepath
