#include "core/import/visits/address_changes.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"

#include <bit>
#include <deque>
#include <optional>

namespace desirepath {
namespace {

constexpr std::int64_t halfAnHour = 30 * 60'000;
/// A rival counts for half an hour, but the page itself must have been opened this recently.
constexpr std::int64_t longestStay = 10 * 60'000;
/// A proxy's address soon serves someone else.
constexpr std::int64_t longestAlias = 4 * halfAnHour;

/// What each visitor did, in four to eight bytes a view. It errs, about once in a thousand, only
/// towards "she did", which leaves a visit cut.
class Deeds {
public:
    explicit Deeds(std::uint64_t views) : words_(std::bit_ceil(views / 2 + 1024)) {}

    void add(const TimedView& view) {
        insert(keyOf(view.visitor, view.page, dayOf(view.time)));
        if (view.referrer == noId) {
            insert(keyOf(view.visitor, noId, view.time / halfAnHour));
        }
    }

    /// Makes the other two quicker for a view that comes soon.
    [[gnu::always_inline]] void prefetch(const TimedView& view) const {
        for (const std::uint64_t key : {keyOf(view.visitor, view.page, dayOf(view.time)),
                                        keyOf(view.visitor, view.referrer, dayOf(view.time)),
                                        keyOf(view.visitor, noId, view.time / halfAnHour)}) {
            __builtin_prefetch(&words_[key & (words_.size() - 1)]);
        }
    }

    /// Whether she came from a page that she has not opened, with no visit of her own under way.
    bool isStray(const TimedView& view) const {
        const auto did = [&](std::uint32_t page, std::int64_t when) {
            return has(keyOf(view.visitor, page, when)) || has(keyOf(view.visitor, page, when - 1));
        };
        return view.referrer != noId && !did(view.referrer, dayOf(view.time)) &&
               !did(noId, view.time / halfAnHour);
    }

private:
    static std::uint64_t keyOf(std::uint64_t visitor, std::uint32_t page, std::int64_t when) {
        return hashCombine(visitor, std::uint64_t(when) << 32 | page);
    }
    static std::uint64_t bitsOf(std::uint64_t key) {
        return 1ULL << (key >> 58) | 1ULL << (key >> 52 & 63) | 1ULL << (key >> 46 & 63) |
               1ULL << (key >> 40 & 63);
    }
    void insert(std::uint64_t key) { words_[key & (words_.size() - 1)] |= bitsOf(key); }
    bool has(std::uint64_t key) const {
        return (words_[key & (words_.size() - 1)] & bitsOf(key)) == bitsOf(key);
    }

    std::vector<std::uint64_t> words_;
};

/// Something that happened on one page in one kind of browser.
struct PageEvent {
    enum Kind : std::uint64_t { Opened, LeftByOwnClick, LeftByStray };

    std::uint64_t place = 0;
    std::int64_t time = 0;
    Kind kind = Opened;
    std::uint64_t visitor = 0;

    auto operator<=>(const PageEvent&) const = default;
};

struct Handover {
    PageEvent stray;
    PageEvent opening;
};

std::uint64_t placeOf(const TimedView& view, std::uint32_t page) {
    return hashCombine(view.flags >> browserShift, page);
}

/// The visitors who opened one page within the last half hour.
class Company {
public:
    /// Returns the opening that a stray view goes on from, if there is no doubt.
    std::optional<PageEvent> add(const PageEvent& event) {
        constexpr std::size_t crowd = 64;
        while (!stays_.empty() &&
               (stays_.front().opening.place != event.place ||
                event.time - stays_.front().opening.time > halfAnHour || stays_.size() > crowd)) {
            stays_.pop_front();
        }
        const auto own = std::ranges::find(stays_, event.visitor,
                                           [](const Stay& stay) { return stay.opening.visitor; });
        if (event.kind == PageEvent::LeftByStray) {
            return stays_.size() < crowd ? claim(event) : std::nullopt;
        }
        if (own != stays_.end()) {
            stays_.erase(own);
        }
        if (event.kind == PageEvent::Opened) {
            stays_.push_back({event});
        }
        return std::nullopt;
    }

private:
    struct Stay {
        PageEvent opening;
        /// Whether a stray went on from it. A second tab may yet do the same.
        bool isClaimed = false;
    };

    std::optional<PageEvent> claim(const PageEvent& stray) {
        const auto free = std::ranges::count(stays_, false, &Stay::isClaimed);
        if (free != 1 && stays_.size() != 1) {
            return std::nullopt;
        }
        Stay& stay = *std::ranges::min_element(stays_, {}, &Stay::isClaimed);
        if (stray.time - stay.opening.time > longestStay) {
            return std::nullopt;
        }
        stay.isClaimed = true;
        return stay.opening;
    }

    std::deque<Stay> stays_;
};

/// The events on the pages that some stray view came from.
std::vector<SortedRun> eventsOnLeftPages(const AddressChanges::ViewScan& scanAll,
                                         std::uint64_t viewCount, const SortingRoom& room) {
    Deeds deeds(viewCount);
    const auto scan = [&](const auto& visit) {
        constexpr std::size_t fetchedAtOnce = 64;
        std::vector<TimedView> views;
        const auto visitAll = [&] {
            for (const TimedView& view : views) {
                deeds.prefetch(view);
            }
            std::ranges::for_each(views, visit);
            views.clear();
        };
        scanAll([&](const TimedView& view) {
            if (view.flags >> browserShift != 0 && (view.flags & Chained) == 0) {
                views.push_back(view);
            }
            if (views.size() == fetchedAtOnce) {
                visitAll();
            }
        });
        visitAll();
    };
    scan([&](const TimedView& view) { deeds.add(view); });
    HashIndex left;
    scan([&](const TimedView& view) {
        if (deeds.isStray(view)) {
            left.insert(placeOf(view, view.referrer), 0);
        }
    });
    if (left.size() == 0) {
        return {};
    }
    auto events = room.sorter<PageEvent>();
    scan([&](const TimedView& view) {
        // Spam names the front page as the referrer of all it asks for, the front page included.
        if (view.isPageView() && (view.flags & Prefetched) == 0 && view.referrer != view.page &&
            left.find(placeOf(view, view.page)) != HashIndex::absent) {
            events.push({placeOf(view, view.page), view.time, PageEvent::Opened, view.visitor});
        }
        if (view.referrer != noId && view.referrer != view.page &&
            left.find(placeOf(view, view.referrer)) != HashIndex::absent) {
            events.push({placeOf(view, view.referrer), view.time,
                         deeds.isStray(view) ? PageEvent::LeftByStray : PageEvent::LeftByOwnClick,
                         view.visitor});
        }
    });
    return events.finish();
}

} // namespace

AddressChanges::AddressChanges(const ViewScan& scan, std::uint64_t viewCount,
                               const SortingRoom& room) {
    std::vector<Handover> handovers;
    Company company;
    for (MergedRuns<PageEvent> events(eventsOnLeftPages(scan, viewCount, room)); !events.atEnd();
         events.popEqual()) {
        if (const auto opening = company.add(events.front())) {
            handovers.push_back({events.front(), *opening});
        }
    }
    std::ranges::stable_sort(handovers, {}, [](const Handover& each) {
        return std::pair(each.stray.time, each.opening.time);
    });
    for (const auto& [stray, opening] : handovers) {
        const std::uint64_t first = visitorAt(opening.visitor, opening.time);
        count_ += visitorAt(stray.visitor, stray.time) != first ? 1 : 0;
        aliases_[stray.visitor].push_back({stray.time, first});
    }
}

std::uint64_t AddressChanges::visitorAt(std::uint64_t visitor, std::int64_t time) const {
    const auto found = aliases_.find(visitor);
    if (found == aliases_.end()) {
        return visitor;
    }
    const auto next = std::ranges::upper_bound(found->second, time, {}, &Alias::since);
    return next != found->second.begin() && time - next[-1].since <= longestAlias ? next[-1].visitor
                                                                                  : visitor;
}

} // namespace desirepath
