#include "core/import/html/html_encoding.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/ucnv.h>

#include <array>

namespace desirepath {
namespace {

/// The value of `name=` in a tag or header that is in lower case.
std::string_view labelAfter(std::string_view text, std::string_view name) {
    const std::size_t at = text.find(name);
    text = at == std::string_view::npos ? "" : trimmed(text.substr(at + name.size()));
    if (!text.starts_with('=')) {
        return {};
    }
    text.remove_prefix(std::min(text.find_first_not_of("= \t\n\"'"), text.size()));
    return text.substr(0, text.find_first_of(" \t\r\n\"';/>?,"));
}

/// Empty for an unknown label. Browsers read several labels as a wider encoding than they name.
std::string encodingFor(std::string_view label) {
    struct Widening {
        std::string_view label;
        std::string_view encoding;
    };
    static constexpr auto widenings = std::to_array<Widening>({{"utf8", "utf-8"},
                                                               {"iso-8859-1", "windows-1252"},
                                                               {"latin1", "windows-1252"},
                                                               {"ascii", "windows-1252"},
                                                               {"us-ascii", "windows-1252"},
                                                               {"iso-8859-9", "windows-1254"},
                                                               {"tis-620", "windows-874"},
                                                               {"gb2312", "gb18030"},
                                                               {"gbk", "gb18030"},
                                                               {"euc-kr", "windows-949"}});
    for (const Widening& widening : widenings) {
        if (widening.label == label) {
            return std::string(widening.encoding);
        }
    }
    const std::string name(label);
    UErrorCode status = U_ZERO_ERROR;
    return !name.empty() && ucnv_countAliases(name.c_str(), &status) > 0 ? name : "";
}

std::string declaredEncoding(std::string_view bytes) {
    // The standard looks at 1,024 bytes, but browsers obey a later declaration too.
    const std::string head = asciiLower(bytes.substr(0, 16 << 10));
    std::string encoding;
    for (std::size_t at = head.find('<'); at != std::string::npos;) {
        const std::string_view rest = std::string_view(head).substr(at);
        const std::string_view tag =
            rest.substr(0, rest.find(rest.starts_with("<!--") ? "-->" : ">"));
        if (tag.starts_with("<?xml")) {
            encoding = encodingFor(labelAfter(tag, "encoding"));
        } else if (tag.starts_with("<meta")) {
            if (std::string named = encodingFor(labelAfter(tag, "charset")); !named.empty()) {
                encoding = std::move(named);
                break;
            }
        }
        at = head.find('<', at + tag.size());
    }
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return encoding.starts_with("utf-16") ? "utf-8" : encoding;
}

/// One stray byte does not make a page Windows-1252, while text in a code page is seldom UTF-8.
bool isMostlyUtf8(std::string_view bytes) {
    if (isValidUtf8(bytes)) {
        return true;
    }
    std::int64_t balance = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const char32_t character = nextCharacter(bytes, at);
        balance += character == replacementCharacter ? -1 : character >= 0x80 ? 1 : 0;
    }
    return balance > 0;
}

} // namespace

std::string decodeHtml(std::string bytes, std::string_view contentType,
                       const std::string& fallback) {
    using namespace std::string_view_literals;
    std::string encoding;
    if (bytes.starts_with(byteOrderMark)) {
        encoding = "utf-8";
    } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("<\0"sv)) {
        encoding = "utf-16le";
    } else if (bytes.starts_with("\xFE\xFF") || bytes.starts_with("\0<"sv)) {
        encoding = "utf-16be";
    } else {
        encoding = encodingFor(labelAfter(asciiLower(contentType), "charset"));
        encoding = encoding.empty() ? declaredEncoding(bytes) : encoding;
    }
    if (encoding.empty()) {
        encoding = isMostlyUtf8(bytes) ? "utf-8" : fallback.empty() ? "windows-1252" : fallback;
    }
    if (encoding != "utf-8" || !isValidUtf8(bytes)) {
        bytes = convertToUtf8(bytes, encoding);
    }
    return bytes.starts_with(byteOrderMark) ? bytes.substr(byteOrderMark.size()) : std::move(bytes);
}

} // namespace desirepath
