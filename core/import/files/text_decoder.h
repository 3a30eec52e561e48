#pragma once

#include <memory>
#include <string>
#include <string_view>

struct UConverter;

namespace desirepath {

/// Turns a text file, piece by piece, into valid UTF-8 with line feeds for line ends.
///
/// A byte-order mark, or the zero bytes of UTF-16, settle the encoding. Otherwise it is the one
/// that the user named, or that an XML declaration names. Otherwise it is UTF-8, and a line that is
/// not is read as Windows-1252.
class TextDecoder {
public:
    TextDecoder(std::string_view head, const std::string& namedEncoding);

    /// Appends what can be decoded so far. An empty piece marks the end.
    void decode(std::string_view piece, std::string& text);
    /// Whether any line was read as Windows-1252.
    bool guessed() const { return guessed_; }

private:
    void convert(std::string_view piece);
    void appendValid(std::string_view bytes, std::string& text);

    std::unique_ptr<UConverter, void (*)(UConverter*)> converter_;
    std::u16string units_;
    std::string pending_;
    bool atStart_ = true;
    bool guessed_ = false;
};

} // namespace desirepath
