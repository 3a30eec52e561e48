#pragma once

#include "core/base/job.h"
#include "core/survey/coverage.h"

#include <optional>

namespace desirepath {

/// A page further than this from the front page is deep.
inline constexpr std::uint32_t mostClicksToFind = 3;

struct AddedLink {
    PageId source = noPage;
    PageId target = noPage;

    auto operator<=>(const AddedLink&) const = default;
};

/// Counts of articles. Each is empty where the inputs cannot tell it.
struct SiteFigures {
    std::size_t articles = 0;
    std::optional<std::size_t> orphans;
    std::optional<std::size_t> deadEnds;
    std::optional<std::size_t> deep;
    std::optional<std::size_t> outOfReach;

    std::optional<std::size_t> deepOrOutOfReach() const {
        return deep && outOfReach ? std::optional(*deep + *outOfReach) : std::nullopt;
    }
    bool operator==(const SiteFigures&) const = default;
};

/// How well each page is linked. Immutable, and linear in the links to make.
class LinkSurvey {
public:
    /// As the site would be with `added`, less those that it has already or that name noPage.
    explicit LinkSurvey(Site site, const Job& job = {}, std::vector<AddedLink> added = {});

    const Site& site() const { return site_; }
    const SiteFigures& figures() const { return figures_; }

    /// Sentences for people, which are empty where the figures are known.
    const std::string& whyLinksAreUnknown() const { return coverage_.whyLinksAreUnknown; }
    const std::string& whyDepthIsUnknown() const { return coverage_.whyDepthIsUnknown; }
    /// Sentences on what may make the known figures too high.
    const std::vector<std::string>& caveats() const { return coverage_.caveats; }
    /// Where depth is counted from; noPage where it is unknown.
    PageId frontPage() const { return whyDepthIsUnknown().empty() ? coverage_.frontPage : noPage; }

    /// How many articles link to the page in their content.
    std::optional<std::uint32_t> inlinks(PageId page) const;
    /// How many pages an article links to in its content; 0 for a list or a copy.
    std::optional<std::uint32_t> outlinks(PageId page) const;
    /// Clicks from the front page by any link, menus and lists too. Empty if there is no way.
    std::optional<std::uint32_t> depth(PageId page) const;

    // Only an article is any of these. The front page is found without links, and is no orphan.
    bool isOrphan(PageId page) const {
        return isArticle(page) && inlinks(page) == 0U && page != coverage_.frontPage;
    }
    bool isDeadEnd(PageId page) const { return isArticle(page) && outlinks(page) == 0U; }
    bool isDeep(PageId page) const { return isArticle(page) && depth(page) > mostClicksToFind; }
    bool isOutOfReach(PageId page) const {
        return isArticle(page) && frontPage() != noPage && !depth(page);
    }

private:
    bool isArticle(PageId page) const { return site_.role(page) == PageRole::Article; }
    void countLinks(std::span<const AddedLink> added, const Job& job);
    void measureDepths(std::vector<AddedLink> added, const Job& job);
    void sumUp();

    Site site_;
    Coverage coverage_;
    /// By page, with noId for what is unknown.
    std::vector<std::uint32_t> inlinks_;
    std::vector<std::uint32_t> outlinks_;
    std::vector<std::uint32_t> depths_;
    SiteFigures figures_;
};

} // namespace desirepath
