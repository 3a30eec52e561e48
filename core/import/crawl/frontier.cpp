#include "core/import/crawl/frontier.h"

#include "core/base/hash.h"
#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

constexpr std::string_view endlessReason =
    "addresses that look endless, as in a calendar or filter";

/// Relative links on a page that is served under any path give "/a/b/a/b/a/b".
bool isRunaway(const Url& url) {
    const auto segments = split(std::string_view(url.path).substr(1), '/');
    return url.path.size() + url.query.size() > 2000 || segments.size() > 20 ||
           std::ranges::any_of(segments, [&](std::string_view segment) {
               return segment.size() > 2 && std::ranges::count(segments, segment) > 3;
           });
}

/// "/events/2031/05?view=day" is of the family "/events/0/0?".
std::string familyOf(const Url& url) {
    const std::string key = canonicalPath(url);
    std::string family;
    for (const char c : key.substr(0, std::min(key.find('?'), key.size() - 1) + 1)) {
        if (!isAsciiDigit(c) || !family.ends_with('0')) {
            family += isAsciiDigit(c) ? '0' : c;
        }
    }
    return family;
}

/// Dates and queries are the usual traps, while a plain number is often a real page's id.
std::size_t staleAllowance(const std::string& family) {
    return family.ends_with('?') || std::ranges::count(family, '0') > 1 ? 100 : 1000;
}

/// Leaves out numbers, and words that only echo the address.
std::uint64_t wordingOf(std::string_view text, std::string_view query) {
    std::uint64_t hash = 0;
    for (const std::string_view word : split(text, ' ')) {
        if (std::ranges::none_of(word, isAsciiDigit) && query.find(word) == query.npos) {
            hash = hashBytes(word, hash);
        }
    }
    return hash;
}

} // namespace

void Frontier::add(const Url& url, bool isDoubtful) {
    const auto [entry, isNew] = states_.try_emplace(hashBytes(canonicalPath(url)), State::Doubtful);
    State& state = entry->second;
    if (isNew && isRunaway(url)) {
        account_.skip(endlessReason, toString(url));
        state = State::Claimed;
        return;
    }
    if (isNew || (state == State::Dropped && !isDoubtful)) {
        queue_.push_back(url);
    }
    if (!isDoubtful && state != State::Claimed) {
        state = State::Wanted;
    }
}

std::optional<Url> Frontier::next() {
    while (!queue_.empty()) {
        Url url = std::move(queue_.front());
        queue_.pop_front();
        State& state = states_[hashBytes(canonicalPath(url))];
        if (const std::string family = familyOf(url);
            state == State::Doubtful && staleByFamily_[family] >= staleAllowance(family)) {
            account_.skip(endlessReason, toString(url));
            state = State::Dropped;
        } else if (std::exchange(state, State::Claimed) != State::Claimed) {
            return url;
        }
    }
    return std::nullopt;
}

bool Frontier::claim(const Url& url) {
    return std::exchange(states_[hashBytes(canonicalPath(url))], State::Claimed) != State::Claimed;
}

bool Frontier::saysSomethingNew(const Url& url, const HtmlPage& page) {
    const std::string query = percentDecoded(url.query);
    bool isNew = false;
    for (const HtmlBlock& block : page.blocks) {
        if (block.place <= BlockPlace::Unmarked) {
            isNew |= wordings_.insert(wordingOf(block.content.text, query)).second;
        }
    }
    staleByFamily_[familyOf(url)] += isNew ? 0 : 1;
    return isNew;
}

} // namespace desirepath
