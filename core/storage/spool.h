#pragma once

#include "core/base/file.h"
#include "core/storage/bytes.h"

#include <optional>

namespace desirepath {

/// Bytes that grow at the end: in memory while few, then in a nameless file in `folder`.
class Spool {
public:
    explicit Spool(fs::path folder) : folder_(std::move(folder)) {}

    void append(std::string_view bytes);
    template <Storable T>
    void push(const T& value) {
        append(bytesOf<T>({&value, 1}));
    }

    /// Safe from any thread while nothing is appended.
    std::string read(std::uint64_t offset, std::size_t size) const;
    std::uint64_t size() const { return spilled_ + tail_.size(); }

private:
    fs::path folder_;
    std::optional<File> file_;
    std::uint64_t spilled_ = 0;
    std::string tail_;
};

} // namespace desirepath
