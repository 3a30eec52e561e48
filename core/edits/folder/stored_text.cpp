#include "core/edits/folder/stored_text.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/destination.h"
#include "core/import/html/html_encoding.h"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>

namespace desirepath {
namespace {

using Converter = std::unique_ptr<UConverter, void (*)(UConverter*)>;

Converter converterFor(const std::string& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    Converter converter(ucnv_open(encoding.c_str(), &status), ucnv_close);
    ucnv_setFromUCallBack(converter.get(), UCNV_FROM_U_CALLBACK_ESCAPE, UCNV_ESCAPE_XML_DEC,
                          nullptr, nullptr, &status);
    if (U_FAILURE(status) != 0) {
        throw PageLeft("The file's encoding, {}, cannot be written.", encoding);
    }
    return converter;
}

/// The project does not keep the encoding that was named at the import.
std::string encodingThatGives(std::string_view imported, std::string_view bytes) {
    constexpr std::size_t enoughWords = 50;
    constexpr std::string_view encodings =
        "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 "
        "windows-1256 windows-1257 windows-874 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-15 "
        "koi8-u macintosh shift_jis euc-jp gb18030 big5-hkscs windows-949";
    const std::string text = simplified(imported);
    std::vector<std::string_view> words = split(text, ' ');
    std::erase_if(words, isAscii);
    words.resize(std::min(words.size(), enoughWords));
    return std::string(std::ranges::max(split(encodings, ' '), {}, [&](std::string_view encoding) {
        const std::string read = convertToUtf8(bytes, std::string(encoding));
        return std::ranges::count_if(
            words, [&](std::string_view word) { return read.find(word) != read.npos; });
    }));
}

} // namespace

std::string encodingOfFile(std::string_view bytes, bool isHtml, std::string_view imported) {
    if (!isHtml && isValidUtf8(bytes) && bytes.find('\0') == bytes.npos) {
        return "utf-8";
    }
    const std::string unknown = "?";
    const std::string encoding = encodingOfHtml(bytes, {}, unknown);
    // A browser may take a page that does not say so for anything but UTF-8.
    if (encoding == "utf-8" && isAscii(bytes) && asciiLower(bytes).find("utf-8") == bytes.npos) {
        return "us-ascii";
    }
    return encoding == unknown ? encodingThatGives(imported, bytes) : encoding;
}

StoredText::StoredText(std::string_view bytes, std::string encoding)
    : bytes_(bytes), encoding_(std::move(encoding)) {
    if (encoding_ == "utf-8" && isValidUtf8(bytes)) {
        text_ = bytes;
        return;
    }
    const Converter converter = converterFor(encoding_);
    const char* const end = bytes.data() + bytes.size();
    for (const char* next = bytes.data(); next < end;) {
        const auto offset = std::uint32_t(next - bytes.data());
        UErrorCode status = U_ZERO_ERROR;
        const UChar32 character = ucnv_getNextUChar(converter.get(), &next, end, &status);
        if (U_FAILURE(status) != 0) {
            break;
        }
        appendCharacter(text_, char32_t(character));
        offsets_.resize(text_.size(), offset);
    }
    offsets_.push_back(std::uint32_t(bytes.size()));
}

std::string StoredText::encoded(std::string_view text) const {
    const auto units =
        icu::UnicodeString::fromUTF8(icu::StringPiece(text.data(), int(text.size())));
    constexpr std::size_t longestEntity = 12;
    std::string bytes(longestEntity * (text.size() + 1), '\0');
    UErrorCode status = U_ZERO_ERROR;
    bytes.resize(std::size_t(
        units.extract(bytes.data(), int(bytes.size()), converterFor(encoding_).get(), status)));
    return bytes;
}

std::string StoredText::bytesWith(std::span<const Insertion> insertions) const {
    if (offsets_.empty()) {
        return withInsertions(bytes_, insertions);
    }
    std::vector<Insertion> stored;
    std::vector<Insertion> asRead;
    for (const Insertion& insertion : insertions) {
        stored.push_back({offsets_.at(insertion.at), encoded(insertion.text)});
        asRead.push_back({insertion.at, StoredText(stored.back().text, encoding_).text()});
    }
    std::string bytes = withInsertions(bytes_, stored);
    if (StoredText(bytes, encoding_).text() != withInsertions(text_, asRead)) {
        throw PageLeft("The file's encoding, {}, allows no link there without other changes. Save "
                       "the file as UTF-8.",
                       encoding_);
    }
    return bytes;
}

} // namespace desirepath
