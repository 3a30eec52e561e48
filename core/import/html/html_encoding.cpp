#include "core/import/html/html_encoding.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"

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

/// Empty for a label that cannot be true of bytes that read as HTML, or that ICU cannot decode.
/// Browsers read several encodings as a wider one (WHATWG Encoding, "Names and labels").
std::string encodingFor(std::string_view label) {
    struct Widening {
        std::string_view labels;
        std::string_view encoding;
    };
    static constexpr auto widenings = std::to_array<Widening>(
        {{" utf-8 utf8 unicode-1-1-utf-8 ", "utf-8"},
         {" iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100 latin1 latin-1 l1 "
          "csisolatin1 cp819 ibm819 ascii us-ascii ansi_x3.4-1968 x-user-defined ",
          "windows-1252"},
         {" iso-8859-9 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 iso-ir-148 latin5 l5 "
          "csisolatin5 ",
          "windows-1254"},
         {" tis-620 dos-874 iso-8859-11 iso8859-11 iso885911 ", "windows-874"},
         {" gb2312 gb_2312 gb_2312-80 csgb2312 csiso58gb231280 iso-ir-58 chinese gbk x-gbk ",
          "gb18030"},
         {" big5 cn-big5 csbig5 x-x-big5 ", "big5-hkscs"},
         {" euc-kr cseuckr ", "windows-949"},
         {" logical visual ", "iso-8859-8"},
         {" koi8-ru ", "koi8-u"}});
    for (const Widening& widening : widenings) {
        if (isListed(label, widening.labels)) {
            return std::string(widening.encoding);
        }
    }
    std::string name(label);
    constexpr std::string_view probe = "<a href='1+1'>";
    std::array<char, 4 * probe.size()> decoded{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = ucnv_convert("UTF-8", name.c_str(), decoded.data(), int(decoded.size()),
                                    probe.data(), int(probe.size()), &status);
    const bool keepsAscii =
        U_SUCCESS(status) != 0 && std::string_view(decoded.data(), std::size_t(length)) == probe;
    return keepsAscii ? name : "";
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
        } else if (tag.starts_with("<meta") && labelAfter(tag, "name").empty()) {
            if (std::string named = encodingFor(labelAfter(tag, "charset")); !named.empty()) {
                encoding = std::move(named);
                break;
            }
        }
        at = head.find('<', at + tag.size());
    }
    return encoding;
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

std::string encodingOfHtml(std::string_view bytes, std::string_view contentType,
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
    }
    // A page that was converted to or from UTF-8 often keeps its old declaration.
    if (encoding.empty() && (isAscii(bytes) || !isValidUtf8(bytes))) {
        encoding = declaredEncoding(bytes);
        encoding = encoding == "utf-8" ? "" : encoding;
    }
    if (encoding.empty()) {
        encoding = isMostlyUtf8(bytes) ? "utf-8" : fallback.empty() ? "windows-1252" : fallback;
    }
    return encoding;
}

std::string decodeHtml(std::string bytes, std::string_view contentType,
                       const std::string& fallback) {
    const std::string encoding = encodingOfHtml(bytes, contentType, fallback);
    if (encoding != "utf-8" || !isValidUtf8(bytes)) {
        bytes = convertToUtf8(bytes, encoding);
    }
    return bytes.starts_with(byteOrderMark) ? bytes.substr(byteOrderMark.size()) : std::move(bytes);
}

} // namespace desirepath
