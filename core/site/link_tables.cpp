#include "core/site/link_tables.h"

#include "core/base/string_pool.h"

#include <algorithm>

namespace desirepath {
namespace {

class LinkGatherer {
public:
    LinkGatherer(std::span<const Part> parts, const PageRoster& roster, const Job& job)
        : parts_(parts), roster_(roster), job_(job), wordIds_(parts.size()) {}

    RowTable<WordedLink> contentLinks(Account& account) {
        Account* firstPass = &account;
        const bool anyLinks =
            std::ranges::any_of(parts_, [](const Part& part) { return !part.links().empty(); });
        auto links = RowTable<WordedLink>::collect(roster_.keys.size(), [&](const auto& add) {
            forEachLink(false, std::exchange(firstPass, nullptr), add);
            if (!anyLinks) {
                forEachClick(add);
            }
        });
        links.sortRowsAndDropRepeats();
        return links;
    }

    RowTable<PageId> navigationLinks() {
        auto links = RowTable<PageId>::collect(roster_.keys.size(), [&](const auto& add) {
            forEachLink(true, nullptr,
                        [&](PageId source, const WordedLink& link) { add(source, link.target); });
        });
        links.sortRowsAndDropRepeats();
        return links;
    }

    const StringPool& words() const { return words_; }

private:
    std::uint32_t wordsOf(std::size_t part, LabelId label) {
        if (label == noId) {
            return noId;
        }
        auto& ids = wordIds_[part];
        ids.resize(parts_[part].labelCount(), noId);
        if (ids[label] == noId) {
            ids[label] = words_.intern(parts_[part].label(label));
        }
        return ids[label];
    }

    bool isCurrent(std::size_t part, bool onlyClicks, const StoredLink& link, PageId source) const {
        const PageOrigin& origin = roster_.origins[source];
        if ((link.flags & Loose) == 0) {
            return origin.part == part && origin.record.name == link.source;
        }
        // A click proves some link, but the page itself tells whether it is in the content.
        return !onlyClicks || (origin.record.flags & HasLinks) == 0;
    }

    template <class Add>
    void forEachLink(bool navigation, Account* account, const Add& add) {
        for (std::size_t part = 0; part < parts_.size(); ++part) {
            const auto pages = roster_.namePages[part];
            const auto links = parts_[part].links();
            const bool onlyClicks = parts_[part].pages().empty() && !parts_[part].paths().empty();
            for (std::size_t i = 0; i < links.size(); ++i) {
                if (i % (1 << 18) == 0) {
                    job_.report("Building the link graph", i, links.size());
                }
                const StoredLink& link = links[i];
                const PageId source = pages[link.source];
                const PageId target = pages[link.target];
                if (navigation != ((link.flags & InNavigation) != 0) ||
                    (source != noPage && !isCurrent(part, onlyClicks, link, source))) {
                    continue;
                }
                if (source != noPage && target != noPage && source != target) {
                    add(source, WordedLink{target, navigation ? noId : wordsOf(part, link.anchor)});
                } else if (account != nullptr && !onlyClicks) {
                    account->skip(
                        source == noPage   ? "links from no known page"
                        : target == noPage ? "links to no known page"
                                           : "links from a page to itself",
                        parts_[part].names()[target == noPage ? link.target : link.source]);
                }
            }
        }
    }

    /// With no other word on links, a click shows that one exists.
    template <class Add>
    void forEachClick(const Add& add) const {
        for (std::size_t part = 0; part < parts_.size(); ++part) {
            const auto pages = roster_.namePages[part];
            const auto paths = parts_[part].paths();
            for (std::size_t path = 0; path < paths.size(); ++path) {
                job_.checkpoint();
                const auto steps = parts_[part].steps(path);
                const bool searched = (paths[path].flags & Searched) != 0;
                for (const StoredStep& step : steps.first(steps.size() - (searched ? 1 : 0))) {
                    const PageId from =
                        step.from < steps.size() ? pages[steps[step.from].page] : noPage;
                    if (from != noPage && pages[step.page] != noPage && from != pages[step.page]) {
                        add(from, WordedLink{pages[step.page]});
                    }
                }
            }
        }
    }

    std::span<const Part> parts_;
    const PageRoster& roster_;
    const Job& job_;
    StringPool words_;
    std::vector<std::vector<std::uint32_t>> wordIds_;
};

RowTable<PageId> targetsOf(const RowTable<WordedLink>& links) {
    RowTable<PageId> targets;
    targets.values.reserve(links.values.size());
    for (std::size_t source = 0; source < links.size(); ++source) {
        PageId previous = noPage;
        for (const WordedLink& link : links[source]) {
            if (std::exchange(previous, link.target) != link.target) {
                targets.values.push_back(link.target);
            }
        }
        targets.endRow();
    }
    return targets;
}

} // namespace

void writeLinkTables(std::span<const Part> parts, const PageRoster& roster, ColumnWriter& file,
                     Account& account, const Job& job) {
    LinkGatherer gatherer(parts, roster, job);
    RowTable<PageId> outlinks;
    {
        const RowTable<WordedLink> links = gatherer.contentLinks(account);
        file.addRows("wordedLinks", links);
        outlinks = targetsOf(links);
    }
    job.checkpoint();
    file.addStrings("linkWords", gatherer.words());
    file.addRows("outlinks", outlinks);
    file.addRows("inlinks", transposed(outlinks, roster.keys.size()));
    file.addRows("navigation", gatherer.navigationLinks());
}

} // namespace desirepath
