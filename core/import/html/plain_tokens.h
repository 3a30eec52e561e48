#pragma once

#include <gumbo.h>

#include <memory_resource>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace desirepath {

/// What a reader of plain HTML throws on markup that it leaves to Gumbo.
struct UnusualMarkup : std::exception {};

struct PlainToken {
    enum Kind { Text, StartTag, EndTag, End };

    Kind kind = End;
    GumboTag tag = GUMBO_TAG_UNKNOWN;
    /// A tag as it is written, or text that is decoded and ends in a zero byte.
    std::string_view text;
    GumboVector attributes{};
};

/// The tags and texts of a pruned page, without its comments and declarations.
class PlainTokens {
public:
    /// What the tokens point to is in `html` and `memory`.
    PlainTokens(std::string_view html, std::pmr::memory_resource& memory)
        : rest_(html), memory_(memory) {}

    PlainToken next();
    /// All up to the end tag of a <title>, in which nothing is a tag.
    std::string_view titleText();

private:
    enum class Place { Text, Attribute };

    std::string_view take(std::size_t length);
    PlainToken readTag();
    void readAttribute();
    std::string_view decoded(std::string_view written, Place place);
    std::size_t appendReference(std::string_view written, Place place);
    char* keep(std::string_view text);

    std::string_view rest_;
    std::pmr::memory_resource& memory_;
    std::vector<void*> attributes_;
    std::string buffer_;
    std::unordered_map<std::string_view, std::string> references_;
};

GumboVector keptVector(std::span<void* const> items, std::pmr::memory_resource& memory);

} // namespace desirepath
