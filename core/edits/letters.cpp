#include "core/edits/letters.h"

#include "core/base/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>

namespace desirepath {

Letters::Letters(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t begin = at;
        const auto character = UChar32(nextCharacter(text, at));
        if ((U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) != 0) {
            letters_ += char32_t(u_foldCase(character, U_FOLD_CASE_DEFAULT));
            bytes_.push_back({begin, at});
        }
    }
}

std::vector<Stretch> Letters::placesOf(std::u32string_view wanted) const {
    std::vector<Stretch> places;
    for (std::size_t at = wanted.empty() ? wanted.npos : letters_.find(wanted); at != wanted.npos;
         at = letters_.find(wanted, at + 1)) {
        places.push_back({at, at + wanted.size()});
    }
    return places;
}

std::size_t Letters::countBefore(std::size_t byte) const {
    return std::size_t(std::ranges::lower_bound(bytes_, byte, {}, &Stretch::begin) -
                       bytes_.begin());
}

Agreement agreementOf(const Letters& one, Stretch inOne, const Letters& other, Stretch inOther) {
    constexpr std::size_t reach = 2000;
    const std::u32string& a = one.all();
    const std::u32string& b = other.all();
    const std::size_t mostBefore = std::min({reach, inOne.begin, inOther.begin});
    const std::size_t mostAfter = std::min({reach, a.size() - inOne.end, b.size() - inOther.end});
    Agreement same;
    while (same.before < mostBefore &&
           a[inOne.begin - same.before - 1] == b[inOther.begin - same.before - 1]) {
        ++same.before;
    }
    while (same.after < mostAfter && a[inOne.end + same.after] == b[inOther.end + same.after]) {
        ++same.after;
    }
    return same;
}

} // namespace desirepath
