#include "core/base/json_writer.h"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace desirepath {

void JsonWriter::newLine() {
    buffer_.append("\n").append(2 * closers_.size(), ' ');
}

void JsonWriter::beginItem() {
    if (std::exchange(afterKey_, false) || closers_.empty()) {
        return;
    }
    if (!std::exchange(containerIsEmpty_, false)) {
        buffer_ += ',';
    }
    newLine();
}

JsonWriter& JsonWriter::open(char opener, char closer) {
    beginItem();
    buffer_ += opener;
    closers_ += closer;
    containerIsEmpty_ = true;
    return *this;
}

JsonWriter& JsonWriter::end() {
    const char closer = closers_.back();
    closers_.pop_back();
    if (!std::exchange(containerIsEmpty_, false)) {
        newLine();
    }
    buffer_ += closer;
    if (closers_.empty()) {
        buffer_ += '\n';
    }
    if (closers_.empty() || buffer_.size() >= 1 << 16) {
        sink_(buffer_);
        buffer_.clear();
    }
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    value(name);
    buffer_ += ": ";
    afterKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
    beginItem();
    buffer_ += '"';
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            buffer_.append(1, '\\').append(1, c);
        } else if (static_cast<unsigned char>(c) < 0x20) {
            buffer_ += fmt::format("\\u{:04x}", int(c));
        } else {
            buffer_ += c;
        }
    }
    buffer_ += '"';
    return *this;
}

JsonWriter& JsonWriter::value(double number) {
    return literal(std::isfinite(number) ? fmt::format("{:.10g}", number) : "null");
}

JsonWriter& JsonWriter::literal(std::string_view text) {
    beginItem();
    buffer_.append(text);
    return *this;
}

} // namespace desirepath
