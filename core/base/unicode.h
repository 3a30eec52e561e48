#pragma once

#include <string>
#include <string_view>

namespace desirepath {

inline constexpr char32_t replacementCharacter = 0xFFFD;
inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

constexpr bool isUtf8Continuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// The character at `offset`, which moves past it. Malformed bytes read as U+FFFD.
char32_t nextCharacter(std::string_view text, std::size_t& offset);
void appendCharacter(std::string& text, char32_t character);
bool isAscii(std::string_view text);
bool isValidUtf8(std::string_view text);
/// At most `bytes` of the text, never cut inside a character, with an ellipsis if it was cut.
std::string shortened(std::string_view text, std::size_t bytes);

/// NFKC with case folding: texts that a reader would call the same become equal.
std::string folded(std::string_view text);
/// NFC, the form in which keys are kept.
std::string composed(std::string_view text);
std::string withCapitalInitial(std::string_view text);

/// Converts from any encoding that ICU knows by name; throws Error for another name.
std::string convertToUtf8(std::string_view bytes, const std::string& encoding);
/// The bytes themselves if they are UTF-8, and otherwise their reading as Windows-1252.
std::string validUtf8(std::string bytes);

} // namespace desirepath
