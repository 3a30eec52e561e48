#include "core/mentions/phrase_uses.h"

#include <map>

namespace desirepath {

std::vector<PhraseUse> phraseUsesAmong(std::span<const Occurrence> occurrences,
                                       std::span<const PhraseId> ownNames) {
    std::map<PhraseId, PhraseUse> byPhrase;
    std::uint32_t coveredUpTo = 0;
    for (const Occurrence& occurrence : occurrences) {
        PhraseUse& use = byPhrase[occurrence.phrase];
        use.phrase = occurrence.phrase;
        ++use.times;
        use.inProse = use.inProse || (occurrence.flags & InProse) != 0;
        use.linksOutside = use.linksOutside || (occurrence.flags & Occurrence::linksOutside) != 0;
        const std::uint32_t end = occurrence.begin + occurrence.length;
        if (end > coveredUpTo && std::ranges::binary_search(ownNames, occurrence.phrase)) {
            coveredUpTo = end;
            const bool isTitleLine =
                occurrence.begin == 0 && (occurrence.flags & Occurrence::cannotTakeLink) != 0;
            use.timesWhole += isTitleLine ? 0 : 1;
        }
    }
    std::vector<PhraseUse> uses;
    uses.reserve(byPhrase.size());
    for (const auto& [phrase, use] : byPhrase) {
        uses.push_back(use);
    }
    return uses;
}

} // namespace desirepath
