#pragma once

#include "core/base/error.h"

#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace desirepath {

/// A value stored as its bytes. It has no padding, so that equal data gives equal files.
template <class T>
concept Storable = std::has_unique_object_representations_v<T> || std::is_floating_point_v<T>;

template <Storable T>
std::string_view bytesOf(std::span<const T> values) {
    return {reinterpret_cast<const char*>(values.data()), values.size_bytes()};
}

/// Packs small, irregular data for ByteReader.
class ByteWriter {
public:
    template <Storable T>
    ByteWriter& value(const T& content) {
        bytes_.append(bytesOf<T>({&content, 1}));
        return *this;
    }
    ByteWriter& text(std::string_view content) {
        value(std::uint32_t(content.size())).bytes_.append(content);
        return *this;
    }
    template <Storable T>
    ByteWriter& values(const std::vector<T>& content) {
        return text(bytesOf<T>(content));
    }
    ByteWriter& texts(const std::vector<std::string>& content) {
        value(std::uint32_t(content.size()));
        for (const std::string& item : content) {
            text(item);
        }
        return *this;
    }

    const std::string& bytes() const { return bytes_; }
    std::string take() { return std::exchange(bytes_, {}); }

private:
    std::string bytes_;
};

class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

    template <Storable T>
    T value() {
        T content{};
        std::memcpy(&content, take(sizeof(T)).data(), sizeof(T));
        return content;
    }
    std::string_view text() { return take(value<std::uint32_t>()); }
    template <Storable T>
    std::vector<T> values() {
        const std::string_view bytes = text();
        std::vector<T> content(bytes.size() / sizeof(T));
        bytes.copy(reinterpret_cast<char*>(content.data()), content.size() * sizeof(T));
        return content;
    }
    std::vector<std::string> texts() {
        std::vector<std::string> content;
        for (auto left = value<std::uint32_t>(); left > 0; --left) {
            content.emplace_back(text());
        }
        return content;
    }

    bool atEnd() const { return rest_.empty(); }

private:
    std::string_view take(std::size_t size) {
        if (size > rest_.size()) {
            throw Error("Stored data ends too early. Import the project's inputs again.");
        }
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    std::string_view rest_;
};

} // namespace desirepath
