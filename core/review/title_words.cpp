#include "core/review/title_words.h"

#include "core/base/text.h"
#include "core/mentions/names/name_words.h"

#include <algorithm>

namespace desirepath {

TextRange titleWordsIn(const Miner& miner, const Candidate& pair, const Document& source,
                       TextRange within) {
    Tokeniser tokeniser;
    if (const auto& likeness = miner.corpus()->likeness) {
        tokeniser.setLanguage(likeness->languages().of(pair.target));
    }
    const auto wordsOf = [&](std::string_view text) { return nameWordsOf(text, tokeniser); };
    const std::vector<NameWord> title = wordsOf(miner.site().title(pair.target));
    const std::vector<NameWord> ownTitle = wordsOf(miner.site().title(pair.source));
    TextRange best;
    TextRange run;
    int bestWorth = 1;
    int worth = 0;
    bool tells = false;
    for (const NameWord& word :
         wordsOf(std::string_view(source.text).substr(within.begin, within.end - within.begin))) {
        const TextRange place{within.begin + word.begin, within.begin + word.end};
        const auto isIn = [&](const std::vector<NameWord>& words) {
            return std::ranges::count(words, word.hash, &NameWord::hash) > 0;
        };
        const bool fits =
            isIn(title) && std::ranges::none_of(source.spans, [&](const auto& span) {
                return span.kind != SpanKind::Aside && place.overlaps({span.begin, span.end});
            });
        if (!fits || word.joint == NameWord::Joint::Break) {
            worth = 0;
            tells = false;
        }
        if (!fits || word.kind == NameWord::Kind::Function) {
            continue;
        }
        run = {worth == 0 ? place.begin : run.begin, place.end};
        tells = tells || word.kind == NameWord::Kind::Telling;
        worth += word.kind == NameWord::Kind::Telling && !isIn(ownTitle) ? 3 : 1;
        // One word is enough only if it tells the target from the source, and looks like a name.
        const bool isPlainWord = run == place && isAsciiLower(source.text[place.begin]);
        if (tells && !isPlainWord && worth > bestWorth) {
            best = run;
            bestWorth = worth;
        }
    }
    return best;
}

} // namespace desirepath
