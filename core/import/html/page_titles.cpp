#include "core/import/html/page_titles.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::size_t longestTitle = 500;

struct TitleCut {
    std::string_view before;
    std::string_view after;
    /// A colon or dash also stands inside titles; a bar only beside the site's name.
    bool isBar = false;
};

/// From left to right.
std::vector<TitleCut> cutsOf(std::string_view title) {
    std::vector<TitleCut> cuts;
    for (const std::string_view mark :
         {" | ", "｜", " - ", " – ", " — ", " · ", " • ", " :: ", " » ", " « ", " / ", ": ", " › ",
          " ‹ ", " > ", " ~ ", " -- ", " // "}) {
        for (std::size_t at = title.find(mark, 1); at < longestTitle;
             at = title.find(mark, at + 1)) {
            cuts.push_back({title.substr(0, at), title.substr(at + mark.size()), mark == " | "});
        }
    }
    std::ranges::sort(cuts, {}, [](const TitleCut& cut) { return cut.before.size(); });
    return cuts;
}

template <class Counts>
std::uint32_t countIn(const Counts& counts, std::string_view text) {
    const auto found = counts.find(std::string(text));
    return found == counts.end() ? 0 : found->second;
}

template <class Counts>
std::string commonestIn(const Counts& counts) {
    std::string best;
    std::uint32_t most = 0;
    for (const auto& [text, count] : counts) {
        if (!text.empty() && (count > most || (count == most && text < best))) {
            best = text;
            most = count;
        }
    }
    return best;
}

} // namespace

void PageTitles::Group::add(const HtmlHead& head) {
    ++pages;
    ++headings[head.heading];
    if (++titles[head.title] == 1) {
        for (const TitleCut& cut : cutsOf(head.title)) {
            ++beginnings[std::string(cut.before)];
            ++endings[std::string(cut.after)];
        }
    }
}

void PageTitles::add(const HtmlHead& head) {
    ++declaredNames_[head.siteName];
    ++languages_[head.language];
    all_.add(head);
    byLanguage_[head.primaryLanguage()].add(head);
}

bool PageTitles::isSiteName(const Group& group, Counts Group::*affixes,
                            std::string_view affix) const {
    const auto isUsualIn = [&](const Group& pages) {
        const std::uint32_t count = countIn(pages.*affixes, affix);
        return count >= 2 && 2 * count >= pages.titles.size();
    };
    return isUsualIn(group) || isUsualIn(all_) || countIn(declaredNames_, affix) > 0;
}

std::string PageTitles::titleOf(const HtmlHead& head) const {
    const auto found = byLanguage_.find(head.primaryLanguage());
    const Group& group = found == byLanguage_.end() ? all_ : found->second;
    const std::uint32_t withHeading = countIn(group.headings, head.heading);
    const bool headingIsOwn =
        !head.heading.empty() && (withHeading == 1 || 2 * withHeading < group.pages);
    if (head.title.empty() || (headingIsOwn && (countIn(group.titles, head.title) > withHeading ||
                                                isOfSite(head.title)))) {
        return shortened(headingIsOwn ? head.heading : "", longestTitle);
    }
    const std::vector<TitleCut> cuts = cutsOf(head.title);
    for (const TitleCut& cut : cuts) {
        if (headingIsOwn && (cut.before == head.heading || cut.after == head.heading)) {
            return shortened(head.heading, longestTitle);
        }
    }
    for (const TitleCut& cut : cuts) {
        if (isSiteName(group, &Group::endings, cut.after) ||
            (cut.isBar && countIn(all_.endings, cut.after) > 1)) {
            return std::string(cut.before);
        }
    }
    for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) {
        if (isSiteName(group, &Group::beginnings, cut->before)) {
            return shortened(cut->after, longestTitle);
        }
    }
    return shortened(head.title, longestTitle);
}

bool PageTitles::isOfSite(const std::string& title) const {
    const std::uint32_t pages = countIn(all_.titles, title);
    return !title.empty() && ((pages >= std::clamp(all_.pages, 2U, 3U) && 2 * pages > all_.pages) ||
                              isSiteName(all_, &Group::endings, title) ||
                              isSiteName(all_, &Group::beginnings, title));
}

std::string PageTitles::siteName() const {
    std::string name = commonestIn(declaredNames_);
    for (const auto affixes : {&Group::endings, &Group::beginnings}) {
        if (std::string affix = commonestIn(all_.*affixes);
            name.empty() && !affix.empty() && isSiteName(all_, affixes, affix)) {
            name = std::move(affix);
        }
    }
    return name;
}

std::string PageTitles::language() const {
    return commonestIn(languages_);
}

std::string titleFromAddress(std::string_view key) {
    const std::string_view step = key.substr(key.rfind('/') + 1);
    std::string words(step.substr(0, step.rfind('.')));
    if (key.find('?') != key.npos || std::ranges::none_of(words, [](char c) {
            return isAsciiLower(c) || isAsciiUpper(c) || (c & 0x80) != 0;
        })) {
        return {};
    }
    std::ranges::replace_if(
        words, [](char c) { return c == '-' || c == '_' || c == '+'; }, ' ');
    return withCapitalInitial(simplified(words));
}

} // namespace desirepath
