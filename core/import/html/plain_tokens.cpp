#include "core/import/html/plain_tokens.h"

#include "core/base/byte_set.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/mediawiki/html_entities.h"

#include <algorithm>
#include <cstring>

namespace desirepath {
namespace {

using namespace std::string_view_literals;

constexpr ByteSet endsOfTagName(" \t\r\n\f/>");
constexpr ByteSet endsOfAttributeName(" \t\r\n\f/>=");
constexpr ByteSet endsOfBareValue(" \t\r\n\f>");
/// References, line ends, and the first bytes of all characters that HTML forbids.
constexpr ByteSet mayNeedDecoding("&\r\0\1\2\3\4\5\6\7\10\13\16\17\20\21\22\23\24\25\26\27\30\31\32"
                                  "\33\34\35\36\37\x7F\xC2\xEF\xF0\xF1\xF2\xF3\xF4"sv);

/// Control characters and noncharacters.
bool isForbiddenInHtml(char32_t c) {
    return c < ' ' || (c >= 0x7F && c <= 0x9F) || (c >= 0xFDD0 && c <= 0xFDEF) ||
           (c & 0xFFFE) == 0xFFFE;
}

void skipSpaces(std::string_view& text) {
    while (!text.empty() && isAsciiSpace(text[0]) && text[0] != '\v') {
        text.remove_prefix(1);
    }
}

bool opensWithLetter(std::string_view text) {
    return !text.empty() && (isAsciiLower(text[0]) || isAsciiUpper(text[0]));
}

} // namespace

GumboVector keptVector(std::span<void* const> items, std::pmr::memory_resource& memory) {
    if (items.empty()) {
        return {};
    }
    auto* kept = static_cast<void**>(memory.allocate(items.size_bytes(), alignof(void*)));
    std::ranges::copy(items, kept);
    return {kept, unsigned(items.size()), unsigned(items.size())};
}

char* PlainTokens::keep(std::string_view text) {
    auto* kept = static_cast<char*>(memory_.allocate(text.size() + 1, 1));
    kept[text.copy(kept, text.size())] = '\0';
    return kept;
}

std::string_view PlainTokens::take(std::size_t length) {
    if (length > rest_.size()) {
        throw UnusualMarkup();
    }
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return taken;
}

/// Returns the length of what it read.
std::size_t PlainTokens::appendReference(std::string_view written, Place place) {
    const bool isNumbered = written.starts_with("&#");
    const std::string_view name(
        written.begin() + 1,
        std::find_if_not(written.begin() + (isNumbered ? 2 : 1), written.end(), isAsciiAlnum));
    const std::string_view after = written.substr(1 + name.size());
    // "AT&T" and "?a=1&copy=2" hold none.
    if (!isNumbered && (name.size() < 2 || (place == Place::Attribute && after.starts_with('=')))) {
        buffer_ += '&';
        return 1;
    }
    const std::string_view reference = written.substr(0, name.size() + 2);
    std::string& meaning = references_[reference];
    std::size_t start = 0;
    // A number that stands for a space or a control character has rules of its own.
    if (meaning.empty() && (!after.starts_with(';') || appendEntity(reference, meaning) == 0 ||
                            meaning == " " || isForbiddenInHtml(nextCharacter(meaning, start)))) {
        throw UnusualMarkup();
    }
    buffer_ += meaning;
    return reference.size();
}

std::string_view PlainTokens::decoded(std::string_view written, Place place) {
    std::string_view plain = mayNeedDecoding.before(written);
    if (plain.size() == written.size()) {
        return {keep(written), written.size()};
    }
    for (buffer_.clear(); plain.size() < written.size(); plain = mayNeedDecoding.before(written)) {
        buffer_ += plain;
        written.remove_prefix(plain.size());
        std::size_t length = 0;
        if (written[0] == '&') {
            length = appendReference(written, place);
        } else if (written[0] == '\r') {
            buffer_ += '\n';
            length = written.starts_with("\r\n") ? 2 : 1;
        } else if (isForbiddenInHtml(nextCharacter(written, length))) {
            throw UnusualMarkup();
        } else {
            buffer_ += written.substr(0, length);
        }
        written.remove_prefix(length);
    }
    buffer_ += plain;
    return {keep(buffer_), buffer_.size()};
}

void PlainTokens::readAttribute() {
    constexpr std::size_t mostAttributes = 64;
    const std::string_view written = take(endsOfAttributeName.before(rest_).size());
    char* name = keep(written);
    std::ranges::transform(written, name,
                           [](char c) { return isAsciiUpper(c) ? char(c | ' ') : c; });
    if (written.empty() || attributes_.size() == mostAttributes) {
        throw UnusualMarkup();
    }
    std::string_view value;
    if (skipSpaces(rest_); rest_.starts_with('=')) {
        take(1);
        if (skipSpaces(rest_); rest_.starts_with('"') || rest_.starts_with('\'')) {
            value = take(rest_.find(rest_[0], 1)).substr(1);
            take(1);
        } else {
            value = take(endsOfBareValue.before(rest_).size());
        }
    }
    const auto hasName = [&](const void* other) {
        return std::strcmp(static_cast<const GumboAttribute*>(other)->name, name) == 0;
    };
    if (std::ranges::any_of(attributes_, hasName)) {
        throw UnusualMarkup();
    }
    attributes_.push_back(std::pmr::polymorphic_allocator<>(&memory_).new_object<GumboAttribute>(
        GumboAttribute{.name = name, .value = decoded(value, Place::Attribute).data()}));
}

PlainToken PlainTokens::readTag() {
    const char* begin = rest_.data();
    const bool closes = rest_[1] == '/';
    take(closes ? 2 : 1);
    if (!opensWithLetter(rest_)) {
        throw UnusualMarkup();
    }
    const std::string_view name = take(endsOfTagName.before(rest_).size());
    attributes_.clear();
    for (skipSpaces(rest_); !rest_.starts_with('>'); skipSpaces(rest_)) {
        rest_.starts_with('/') ? void(take(1)) : readAttribute();
    }
    take(1);
    return {closes ? PlainToken::EndTag : PlainToken::StartTag,
            gumbo_tagn_enum(name.data(), unsigned(name.size())),
            std::string_view(begin, rest_.data()), keptVector(attributes_, memory_)};
}

PlainToken PlainTokens::next() {
    while (rest_.starts_with("<!") || rest_.starts_with("<?")) {
        if (rest_.starts_with("<!--")) {
            throw UnusualMarkup();
        }
        take(rest_.find('>'));
        take(1);
    }
    if (rest_.empty()) {
        return {};
    }
    if (rest_[0] == '<' && (rest_.starts_with("</") || opensWithLetter(rest_.substr(1)))) {
        return readTag();
    }
    return {.kind = PlainToken::Text,
            .text = decoded(take(std::min(rest_.find('<', 1), rest_.size())), Place::Text)};
}

std::string_view PlainTokens::titleText() {
    const std::string_view written = take(rest_.find("</"));
    if (asciiLower(rest_.substr(0, 8)) != "</title>") {
        throw UnusualMarkup();
    }
    return decoded(written, Place::Text);
}

} // namespace desirepath
