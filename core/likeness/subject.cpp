#include "core/likeness/subject.h"

#include <algorithm>
#include <bitset>

namespace desirepath {

Subject::Subject(std::span<const Term> profile) {
    for (const Term term : profile) {
        slots_[slotOf(wordOf(term))] = term;
    }
}

std::size_t Subject::slotOf(WordId word) const {
    std::size_t slot = word % slotCount;
    // One test for "taken, by another word": apart, neither half could be predicted.
    while (std::min(slots_[slot], wordOf(slots_[slot]) ^ word) != 0) {
        slot = (slot + 1) % slotCount;
    }
    return slot;
}

double Subject::similarityTo(std::span<const Term> profile) const {
    std::uint32_t sum = 0;
    for (const Term term : profile) {
        sum += termWeight(slots_[slotOf(wordOf(term))]) * termWeight(term);
    }
    return cosineFrom(sum);
}

double Subject::weightOf(std::span<const WordId> words) const {
    std::bitset<slotCount> counted;
    std::uint32_t sum = 0;
    for (const WordId word : words) {
        const std::size_t slot = slotOf(word);
        sum += counted[slot] ? 0 : termWeight(slots_[slot]);
        counted[slot] = true;
    }
    return double(sum) / fullTermWeight;
}

} // namespace desirepath
