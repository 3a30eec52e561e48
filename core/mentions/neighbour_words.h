#pragma once

#include "core/mentions/mention_index.h"
#include "core/mentions/phrase_matcher.h"

namespace desirepath {

/// The MentionFlag values that the words on either side give to tokens `first` to `last`.
std::uint16_t flagsFromNeighbours(std::string_view text, std::span<const Token> tokens,
                                  std::size_t first, std::size_t last, const Tokeniser& tokeniser);

/// Whether tokens `first` to `last` are a sentence by themselves, as a greeting or a label is.
bool isWholeSentence(std::string_view text, std::span<const Token> tokens, std::size_t first,
                     std::size_t last);

/// Whether the match is part of a path or a file's name, such as "img/mason-bees-2.jpg".
bool isInFileName(std::string_view text, const PhraseMatch& match);

} // namespace desirepath
