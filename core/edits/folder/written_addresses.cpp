#include "core/edits/folder/written_addresses.h"

#include "core/base/text.h"
#include "core/import/markdown/source_paths.h"

#include <array>

namespace desirepath {
namespace {

/// Up to one of `ends` that is outside template tags.
WrittenAddress addressAtStartOf(std::string_view text, std::string_view ends) {
    int depth = 0;
    std::size_t end = 0;
    for (;
         end < text.size() && text[end] != '\n' && (depth > 0 || ends.find(text[end]) == ends.npos);
         ++end) {
        depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
    }
    text = trimmed(text.substr(0, end));
    using enum WrittenAddress::Kind;
    return {text.starts_with('{')                            ? Tag
            : isMarkdownFile(text.substr(0, text.find('#'))) ? File
                                                             : Served,
            std::string(text)};
}

} // namespace

std::vector<WrittenAddress> addressesWrittenIn(std::string_view source) {
    struct Form {
        std::string_view mark;
        std::string_view ends;
    };
    constexpr std::array<Form, 5> forms{
        {{"](", ")\""}, {"](<", ">"}, {"]: ", " \r"}, {"href=\"", "\""}, {"[[", "]|\\"}}};
    constexpr std::size_t longestAddress = 1000;
    std::vector<WrittenAddress> addresses;
    for (const auto& [mark, ends] : forms) {
        for (std::size_t at = source.find(mark); at != source.npos;
             at = source.find(mark, at + 1)) {
            WrittenAddress address =
                addressAtStartOf(trimmed(source.substr(at + mark.size(), longestAddress)), ends);
            address.kind = mark == "[[" ? WrittenAddress::Kind::Wiki : address.kind;
            addresses.push_back(std::move(address));
        }
    }
    return addresses;
}

} // namespace desirepath
