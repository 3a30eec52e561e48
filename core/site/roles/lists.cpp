#include "core/site/roles/lists.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace desirepath {
namespace {

/// The bytes of a page by where they come from. Headings count for neither side.
struct Makeup {
    std::size_t listed = 0;
    std::size_t own = 0;
    /// Of its own, those in paragraphs and not in labels.
    std::size_t prose = 0;
    std::size_t entries = 0;
    std::size_t titleEntries = 0;
    bool borrows = false;
};

Makeup makeupOf(std::span<const Passage> page, const Passages& all, const PassageCounts& counts) {
    constexpr std::size_t longestTeaser = 700;
    constexpr std::size_t shortestParagraph = 80;
    constexpr std::size_t shortestBorrowed = 30;
    const std::size_t everywhere = std::max<std::size_t>(10, all.size() / 3);
    Makeup makeup;
    std::set<PageId> entries;
    std::set<PageId> titleEntries;
    std::optional<OpeningSet> ofListed;
    std::size_t teaserRoom = 0;
    for (const Passage& passage : page) {
        if (counts.pagesWith(passage) >= everywhere) {
            continue;
        }
        if (passage.isEntry()) {
            makeup.listed += passage.size();
            entries.insert(passage.listed);
            // A post's tags and author are entries too, but the text that follows is the post's.
            if (passage.kind == Passage::Kind::TitleEntry && (teaserRoom < longestTeaser)) {
                titleEntries.insert(passage.listed);
                ofListed.emplace(all[passage.listed]);
                teaserRoom = longestTeaser;
            }
        } else if (ofListed && passage.size() >= shortestBorrowed && ofListed->has(passage)) {
            makeup.listed += passage.size();
            makeup.borrows = true;
            teaserRoom = 0;
        } else if (passage.kind == Passage::Kind::Heading) {
            teaserRoom = 0;
        } else if (passage.size() <= teaserRoom) {
            makeup.listed += passage.size();
            teaserRoom -= passage.size();
        } else {
            teaserRoom = 0;
            makeup.own += passage.size();
            const bool isOwnProse =
                passage.size() >= shortestParagraph && counts.pagesWith(passage) <= 2;
            makeup.prose += isOwnProse ? passage.size() : 0;
        }
    }
    makeup.entries = entries.size();
    makeup.titleEntries = titleEntries.size();
    return makeup;
}

bool isNumber(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isAsciiDigit);
}

std::vector<std::string> stepsOf(std::string_view key) {
    std::string plain = asciiLower(key);
    std::ranges::replace_if(
        plain, [](char c) { return c == '?' || c == '&' || c == '='; }, '/');
    std::vector<std::string> steps;
    for (const std::string_view step : split(plain, '/')) {
        if (!step.empty()) {
            steps.emplace_back(step.substr(0, step.find(".htm")));
        }
    }
    return steps;
}

/// Whether the address is one that generators give to tags, dates, searches and further pages.
bool hasArchiveAddress(std::string_view key) {
    const std::vector<std::string> steps = stepsOf(key);
    if (steps.empty()) {
        return false;
    }
    const auto isArchive = [](std::string_view step) {
        return isListed(step, " tag tags author authors archive archives label labels ");
    };
    const std::string& last = steps.back();
    const std::string_view before = steps.size() > 1 ? steps[steps.size() - 2] : std::string_view();
    const bool isYear = last.size() == 4 && (last.starts_with("19") || last.starts_with("20"));
    return isArchive(last) || (isArchive(before) && !isNumber(last)) || last == "search" ||
           (last.starts_with("page") && isNumber(last.substr(4))) ||
           (isNumber(last) &&
            (isYear || isListed(before, " page paged ") || (last.size() == 2 && isNumber(before))));
}

bool hasCategoryAddress(std::string_view key) {
    return std::ranges::any_of(stepsOf(key), [](const std::string& step) {
        return step.find("categor") != step.npos || step.find("kategor") != step.npos;
    });
}

std::string_view parentOf(std::string_view key) {
    key.remove_suffix(key.ends_with('/') ? 1 : 0);
    return key.substr(0, key.rfind('/') + 1);
}

bool isMadeOfEntries(const Makeup& makeup, bool isHinted) {
    constexpr std::size_t fewWords = 200;
    if (isHinted) {
        return makeup.own < fewWords || (makeup.entries > 0 && 3 * makeup.listed >= makeup.own);
    }
    if (makeup.entries >= 3) {
        return makeup.listed >= (makeup.prose < fewWords / 2 ? 1 : 3) * makeup.own;
    }
    return makeup.titleEntries > 0 && makeup.listed >= 3 * makeup.own &&
           (makeup.borrows || makeup.own < fewWords / 4);
}

} // namespace

std::vector<ListKind> findLists(const Site& site, const Passages& passages, const Job& job) {
    constexpr std::size_t textOfItsOwn = 300;
    const PassageCounts counts(passages, std::vector(passages.size(), PageRole::Article),
                               PageRole::Article);
    std::vector<Makeup> makeups;
    std::map<std::string_view, int> listsAhead;
    const auto isHinted = [&](PageId page) {
        return site.hasFlag(page, MarkedAsList) || hasArchiveAddress(site.key(page)) ||
               hasCategoryAddress(site.key(page));
    };
    for (PageId page = 0; page < site.pageCount(); ++page) {
        job.checkpoint();
        makeups.push_back(makeupOf(passages[page], passages, counts));
        // Where four in five pages of a folder are lists, that is a hint about the rest.
        listsAhead[parentOf(site.key(page))] +=
            isMadeOfEntries(makeups.back(), isHinted(page)) ? 1 : -4;
    }
    std::vector<ListKind> kinds(site.pageCount(), ListKind::NoList);
    for (PageId page = 0; page < site.pageCount(); ++page) {
        const std::string_view key = site.key(page);
        const bool hasTextToJudge = site.hasFlag(page, HasText) || site.hasFlag(page, HasLinks) ||
                                    site.hasFlag(page, MarkedAsList);
        const bool isAmongArchives = hasArchiveAddress(key) && listsAhead[parentOf(key)] > 2;
        if (site.hasFlag(page, NotASource) || isAmongArchives ||
            (hasTextToJudge &&
             isMadeOfEntries(makeups[page], isHinted(page) || listsAhead[parentOf(key)] > 2))) {
            kinds[page] =
                makeups[page].prose >= textOfItsOwn && !hasArchiveAddress(key) && key != "/"
                    ? ListKind::WithText
                    : ListKind::Bare;
        }
    }
    return kinds;
}

} // namespace desirepath
