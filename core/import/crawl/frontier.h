#pragma once

#include "core/base/url.h"
#include "core/import/account.h"
#include "core/import/html/html_page.h"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace desirepath {

/// The addresses still to fetch, nearest first, each page once, and none that looks endless.
///
/// A calendar or a product filter makes page after page that says nothing new. Once a family of
/// addresses has given many such pages, those that only such pages link to are left alone.
class Frontier {
public:
    explicit Frontier(Account& account) : account_(account) {}

    /// `isDoubtful` if the page that links to it said nothing new.
    void add(const Url& url, bool isDoubtful);
    std::optional<Url> next();
    /// Marks a page as dealt with. False if it was already.
    bool claim(const Url& url);
    /// Whether the page has any words that no earlier page had, apart from numbers.
    bool saysSomethingNew(const Url& url, const HtmlPage& page);

    std::size_t waiting() const { return queue_.size(); }

private:
    enum class State : std::uint8_t { Doubtful, Wanted, Claimed, Dropped };

    Account& account_;
    std::deque<Url> queue_;
    /// By the hash of the page's key.
    std::unordered_map<std::uint64_t, State> states_;
    std::unordered_set<std::uint64_t> wordings_;
    std::unordered_map<std::string, std::size_t> staleByFamily_;
};

} // namespace desirepath
