#include "core/edits/link_making.h"

#include "core/edits/edit_records.h"
#include "core/edits/link_reasons.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

class LinkMaker {
public:
    LinkMaker(const Site& site, std::span<const Decision> decisions, Destination& destination,
              const Job& job)
        : site_(site), destination_(destination), job_(job) {
        for (const Decision& decision : decisions) {
            if (decision.verdict == Verdict::Accepted) {
                waiting_[site.pageOfKey(decision.source)].push_back(decision);
            }
        }
    }

    /// With no records, nothing is saved.
    void goThroughPages(EditRecords* records) {
        if (records != nullptr) {
            settleEarlierRun(*records);
        }
        for (const std::size_t pages = waiting_.size(); !waiting_.empty();) {
            job_.report(records != nullptr ? "Making links" : "Finding the sentences",
                        pages - waiting_.size(), pages);
            const auto& [page, decisions] = *waiting_.begin();
            const bool isSaved = takePage(page, decisions, records);
            waiting_.erase(waiting_.begin());
            if (isSaved) {
                records->settle(saved_);
            }
        }
    }

    LinkRun finish(std::string failure) {
        for (const auto& [page, decisions] : waiting_) {
            leave(page, decisions, linkWasNotReached, {});
        }
        run_.failure = std::move(failure);
        return std::move(run_);
    }

private:
    /// Whether the page that a run was saving when it ended has its links, only the page can tell.
    void settleEarlierRun(EditRecords& records) {
        std::vector<MadeLink> links = records.announced();
        const PageId page = links.empty() ? noPage : site_.pageOfKey(links[0].source);
        try {
            if (page != noPage) {
                const PageSource source = destination_.open(page, job_);
                const Reading reading = source.syntax->read(source.source);
                std::erase_if(links, [&](const MadeLink& link) {
                    return source.source.find(link.markup) == std::string::npos &&
                           std::ranges::none_of(reading.links, [&](const ReadLink& read) {
                               return read.target == site_.pageOfKey(link.target) &&
                                      read.words.in(reading.text) == link.anchor;
                           });
                });
            }
        } catch (const PageLeft&) {
            links.clear();
        }
        records.settle(page == noPage ? std::vector<MadeLink>() : links);
    }

    PageEdit editOf(PageId page, const PageSource& source, std::span<const Decision> decisions) {
        std::vector<Decision> possible;
        std::vector<LinkEdit> refused;
        for (const Decision& decision : decisions) {
            const PageId target = site_.pageOfKey(decision.target);
            const std::string why =
                target == noPage ? "" : destination_.whyNotATarget(target, job_);
            if (why.empty()) {
                possible.push_back(decision);
            } else {
                refused.push_back(unwrittenLink(decision, LinkState::Left, why));
            }
        }
        try {
            PageEdit edit = editPage(site_, page, source.source, *source.syntax, possible);
            for (LinkEdit& link : edit.links) {
                if (link.state == LinkState::Ready &&
                    std::ranges::count(source.shownLinks, site_.pageOfKey(link.decision.target)) >
                        0) {
                    link.reason += link.reason.empty() ? "" : " ";
                    link.reason +=
                        "The page links there already outside its text, as in an infobox.";
                }
            }
            std::ranges::move(refused, std::back_inserter(edit.links));
            return edit;
        } catch (const DamagedFile&) {
            throw;
        } catch (const Error& error) {
            throw PageLeft("The page cannot be read: {}.", error.what());
        }
    }

    /// Returns whether it was saved.
    bool takePage(PageId page, std::span<const Decision> decisions, EditRecords* records) {
        if (std::ranges::none_of(decisions, [&](const Decision& decision) {
                return whatItLacks(site_, decision).empty();
            })) {
            leave(page, decisions, {}, {});
            return false;
        }
        PageSource source;
        PageEdit edit;
        try {
            source = destination_.open(page, job_);
            edit = editOf(page, source, decisions);
        } catch (const PageLeft& left) {
            leave(page, decisions, left.what(), source.location);
            return false;
        }
        LinkState state = records != nullptr ? LinkState::Made : LinkState::Ready;
        std::string refusal;
        try {
            if (!edit.insertions.empty()) {
                change(page, source, edit, records);
            }
        } catch (const PageLeft& left) {
            state = LinkState::Left;
            refusal = left.what();
            if (records != nullptr) {
                records->settle({});
            }
        }
        for (LinkEdit& link : edit.links) {
            if (link.state == LinkState::Ready) {
                link.state = state;
                link.reason = state == LinkState::Left ? refusal : link.reason;
            }
            link.location = source.location;
            run_.links.push_back(std::move(link));
        }
        return state == LinkState::Made && !edit.insertions.empty();
    }

    void change(PageId page, const PageSource& source, const PageEdit& edit, EditRecords* records) {
        ChangedPage changed{page, source.location,
                            source.stored.empty() ? source.source : source.stored,
                            destination_.storedForm(source, edit)};
        if (records != nullptr) {
            std::vector<MadeLink> links;
            for (const LinkEdit& link : edit.links) {
                if (link.state == LinkState::Ready) {
                    links.push_back({link.decision.source, link.decision.target, link.words,
                                     link.markup, destination_.name(), source.location});
                }
            }
            records->announce(std::move(links), changed.before);
            const std::string location = destination_.save(source, edit, job_);
            saved_ = records->announced();
            for (MadeLink& link : saved_) {
                link.location = location;
            }
        }
        run_.pages.push_back(std::move(changed));
    }

    /// For a page that was not read, the import has the last word.
    void leave(PageId page, std::span<const Decision> decisions, std::string_view reason,
               const std::string& location) {
        for (const Decision& decision : decisions) {
            const std::string lack = whatItLacks(site_, decision);
            const bool isThere =
                page != noPage && site_.links(page, site_.pageOfKey(decision.target));
            run_.links.push_back(
                isThere ? unwrittenLink(decision, LinkState::Present, linkIsPresent)
                        : unwrittenLink(decision, LinkState::Left, lack.empty() ? reason : lack));
            run_.links.back().location = location;
        }
    }

    const Site& site_;
    Destination& destination_;
    const Job& job_;
    std::map<PageId, std::vector<Decision>> waiting_;
    /// The links of the page that was saved last.
    std::vector<MadeLink> saved_;
    LinkRun run_;
};

} // namespace

std::size_t LinkRun::count(LinkState state) const {
    return std::size_t(std::ranges::count(links, state, &LinkEdit::state));
}

LinkRun previewLinks(const Site& site, std::span<const Decision> decisions,
                     Destination& destination, const Job& job) {
    LinkMaker maker(site, decisions, destination, job);
    try {
        maker.goThroughPages(nullptr);
    } catch (const Error& error) {
        return maker.finish(error.what());
    }
    return maker.finish({});
}

LinkRun makeLinks(const Site& site, std::span<const Decision> decisions, Destination& destination,
                  const fs::path& project, Database& review, const Job& job) {
    LinkMaker maker(site, decisions, destination, job);
    try {
        EditRecords records(project, review, destination.name());
        maker.goThroughPages(&records);
    } catch (const Error& error) {
        return maker.finish(error.what());
    } catch (const Cancelled&) {
        return maker.finish("Stopped. Every page is whole, and the next run makes the rest.");
    }
    return maker.finish({});
}

} // namespace desirepath
