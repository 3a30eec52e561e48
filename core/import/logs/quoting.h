#pragma once

#include <string_view>

namespace desirepath {

/// Where `mark` first stands without a backslash that escapes it, or npos.
constexpr std::size_t findUnescaped(std::string_view text, std::string_view mark) {
    for (std::size_t at = text.find(mark); at != text.npos; at = text.find(mark, at + 1)) {
        const std::size_t backslashes = at - (text.substr(0, at).find_last_not_of('\\') + 1);
        if (backslashes % 2 == 0) {
            return at;
        }
    }
    return text.npos;
}

/// The fields of a line that spaces separate and double quotes may enclose.
class SpacedFields {
public:
    explicit SpacedFields(std::string_view line) : rest_(line) {}

    bool atEnd() {
        while (rest_.starts_with(' ')) {
            rest_.remove_prefix(1);
        }
        return rest_.empty();
    }
    bool atQuote() { return !atEnd() && rest_[0] == '"'; }
    /// Whether a quote was never closed, as in a line that is cut off.
    bool isBroken() const { return broken_; }
    std::string_view rest() const { return rest_; }

    std::string_view next() {
        const bool quoted = atQuote();
        rest_.remove_prefix(quoted ? 1 : 0);
        const std::size_t end = quoted ? findUnescaped(rest_, "\"") : rest_.find(' ');
        const std::string_view field = rest_.substr(0, end);
        broken_ = broken_ || (quoted && end == rest_.npos);
        rest_.remove_prefix(end == rest_.npos ? rest_.size() : end + 1);
        return field;
    }

private:
    std::string_view rest_;
    bool broken_ = false;
};

} // namespace desirepath
