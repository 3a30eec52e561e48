#pragma once

#include "core/import/records.h"

namespace desirepath {

/// A sentence with some words in it marked.
struct Snippet {
    std::string text;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    std::string_view words() const { return std::string_view(text).substr(begin, end - begin); }
};

/// The whole sentence around bytes `begin` to `end`, on one line. A sentence too long to read at a
/// glance is cut between words, with an ellipsis.
Snippet snippetAround(std::string_view text, std::uint32_t begin, std::uint32_t end);

/// The first sentences of a page's running text, up to about `bytes`.
std::string openingSentences(const Document& document, std::size_t bytes);

/// Whether a line reads as running text: some length, and a sentence that ends in it.
bool isProse(std::string_view line);

/// The end of the first sentence that closes at or after `from`, or the end of the line.
std::size_t sentenceEnd(std::string_view line, std::size_t from);

/// Whether the text closes with a full stop or the like, in any script.
bool endsSentence(std::string_view text);

} // namespace desirepath
