#include "core/mentions/phrase_matcher.h"

#include "core/base/hash.h"

#include <algorithm>

namespace desirepath {
namespace {

std::uint64_t keyOfLoneWord(const Token& token) {
    return hashCombine(token.singular, 0);
}

} // namespace

std::uint64_t phraseKey(std::span<const Token> tokens) {
    if (tokens.size() == 1 && tokens[0].isEnglish) {
        return keyOfLoneWord(tokens[0]);
    }
    std::uint64_t key = 0;
    for (const Token& token : tokens) {
        key = hashCombine(key, token.hash);
    }
    return std::ranges::any_of(tokens, &Token::isWord) ? key : 0;
}

std::uint64_t phraseKey(std::string_view text) {
    return phraseKey(Tokeniser().tokenise(text));
}

std::optional<PhraseId> PhraseMatcher::add(std::string_view text) {
    const auto& tokens = tokeniser_.tokenise(text);
    if (tokens.size() > mostTokens || phraseKey(tokens) == 0 || text.find('\n') != text.npos) {
        return std::nullopt;
    }
    std::uint64_t key = 0;
    std::uint32_t node = 0;
    mayBegin_[tokens.front().hash % firstTokenSlots] = true;
    for (const Token& token : tokens) {
        key = tokens.size() == 1 ? phraseKey(tokens) : hashCombine(key, token.hash);
        node = index_.insert(key, std::uint32_t(nodes_.size()));
        nodes_.resize(index_.size());
        nodes_[node].continues |= &token != &tokens.back();
    }
    PhraseId& phrase = isAllCapitals(text) ? nodes_[node].capitals : nodes_[node].anyCase;
    if (phrase == HashIndex::absent) {
        phrase = phraseCount_++;
    }
    return phrase;
}

std::vector<PhraseMatch> PhraseMatcher::find(std::string_view text,
                                             std::span<const Token> tokens) const {
    std::vector<PhraseMatch> matches;
    // Most tokens begin no phrase. Sifting them out first needs no branch and no large table.
    std::vector<std::uint32_t> starts(tokens.size());
    std::size_t startCount = 0;
    for (std::uint32_t index = 0; index < tokens.size(); ++index) {
        starts[startCount] = index;
        startCount += mayBegin_[tokens[index].hash % firstTokenSlots] ? 1 : 0;
    }
    for (const std::size_t first : std::span(starts).first(startCount)) {
        const std::size_t matchesBefore = matches.size();
        const std::uint32_t begin = tokens[first].begin;
        // Whether a longer phrase may follow.
        const auto take = [&](std::uint64_t key, const Token& last) {
            const std::uint32_t index = index_.find(key);
            if (index == HashIndex::absent) {
                return false;
            }
            const Node& node = nodes_[index];
            const bool inCapitals = node.capitals != HashIndex::absent &&
                                    isAllCapitals(text.substr(begin, last.end - begin));
            const PhraseId phrase = inCapitals ? node.capitals : node.anyCase;
            if (phrase != HashIndex::absent && last.endsWord) {
                matches.push_back({phrase, begin, last.end});
            }
            return node.continues;
        };
        // A word alone may be a phrase of English and one of another language.
        if (tokens[first].singular != 0) {
            take(keyOfLoneWord(tokens[first]), tokens[first]);
        }
        std::uint64_t key = 0;
        for (std::size_t last = first; tokens[first].beginsWord && last < tokens.size(); ++last) {
            key = hashCombine(key, tokens[last].hash);
            if (!take(key, tokens[last])) {
                break;
            }
        }
        std::reverse(matches.begin() + std::ptrdiff_t(matchesBefore), matches.end());
    }
    return matches;
}

} // namespace desirepath
