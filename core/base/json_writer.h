#pragma once

#include "core/base/csv_writer.h"

#include <concepts>
#include <cstdint>

namespace desirepath {

/// Streams indented JSON, keeping fields in the order they are written. Closing the outermost
/// object or array hands over what is still buffered.
class JsonWriter {
public:
    explicit JsonWriter(TextSink sink) : sink_(std::move(sink)) {}

    JsonWriter& beginObject() { return open('{', '}'); }
    JsonWriter& beginArray() { return open('[', ']'); }
    /// Closes the innermost object or array.
    JsonWriter& end();
    JsonWriter& key(std::string_view name);

    JsonWriter& value(std::string_view text);
    /// Null where it is not finite.
    JsonWriter& value(double number);
    template <std::integral Integer>
    JsonWriter& value(Integer number) {
        if constexpr (std::same_as<Integer, bool>) {
            return literal(number ? "true" : "false");
        } else {
            return literal(std::to_string(number));
        }
    }
    /// A number that is already formatted, or "null".
    JsonWriter& literal(std::string_view text);

    template <class Value>
    JsonWriter& field(std::string_view name, const Value& content) {
        return key(name).value(content);
    }

private:
    JsonWriter& open(char opener, char closer);
    void beginItem();
    void newLine();

    TextSink sink_;
    std::string buffer_;
    std::string closers_;
    bool containerIsEmpty_ = true;
    bool afterKey_ = false;
};

} // namespace desirepath
