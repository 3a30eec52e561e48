#pragma once

#include "core/base/hash_index.h"
#include "core/likeness/tokeniser.h"

#include <optional>
#include <span>

namespace desirepath {

using PhraseId = std::uint32_t;

struct PhraseMatch {
    PhraseId phrase = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    bool operator==(const PhraseMatch&) const = default;
};

/// The same for texts that differ only in case, form, spacing or dashes. 0 for no words at all.
/// Alone, an English word keeps its own form, since "testing" is seldom "a test".
std::uint64_t phraseKey(std::span<const Token> tokens);
std::uint64_t phraseKey(std::string_view text);

/// Finds any number of phrases in one pass over a text: a trie of tokens, kept in a hash table.
class PhraseMatcher {
public:
    /// A longer link text is a sentence, not a name.
    static constexpr std::size_t mostTokens = 24;

    /// The phrase's id, new or not; nothing for a text that cannot be an anchor. A phrase written
    /// all in capitals is a different one from the same words written otherwise.
    std::optional<PhraseId> add(std::string_view text);
    /// For the phrases that are added from now on.
    void setLanguage(const Language& language) { tokeniser_.setLanguage(language); }
    std::size_t size() const { return phraseCount_; }

    /// All whole-word occurrences, by position and then longest first. Safe from any thread.
    std::vector<PhraseMatch> find(std::string_view text, std::span<const Token> tokens) const;

private:
    struct Node {
        PhraseId anyCase = HashIndex::absent;
        PhraseId capitals = HashIndex::absent;
        bool continues = false;
    };

    static constexpr std::size_t firstTokenSlots = 1 << 20;

    std::vector<bool> mayBegin_ = std::vector<bool>(firstTokenSlots);
    Tokeniser tokeniser_;
    HashIndex index_;
    std::vector<Node> nodes_;
    PhraseId phraseCount_ = 0;
};

} // namespace desirepath
