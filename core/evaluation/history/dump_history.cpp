#include "core/evaluation/history/dump_history.h"

#include "core/base/pipeline.h"
#include "core/import/mediawiki/dump_reader.h"
#include "core/import/mediawiki/wikitext_links.h"

#include <map>

namespace desirepath {
namespace {

/// A revision on its way through the pipeline, or the mark that its page has no more.
struct Edit {
    std::string title;
    bool endsPage = false;
    Moment time = 0;
    std::string text;
    std::optional<std::string> redirect;
    std::vector<std::string> links;
};

struct PageState {
    Moment time = 0;
    std::uint32_t redirect = noId;
    /// Ascending, with noId for the page's own life. Empty for a redirect.
    std::vector<std::uint32_t> links;
};

class DumpHistoryReader {
public:
    DumpHistoryReader(InputFile& file, NamedHistory& history)
        : file_(file), history_(history), account_(history.account()) {}

    void read(std::optional<Moment> date) {
        const auto ownDate = dateInName(file_.fileName());
        piece_.label = {file_.name(), ownDate ? ownDate : date};
        piece_.lastEdit = 0;
        const DumpEnd end = readDump(
            file_,
            {.site = [&](const WikiSite& site) { wiki_ = site; },
             .revision = [&](const DumpPage& page, DumpRevision& each) { take(page, each); },
             .pageEnd =
                 [&](const DumpPage& page) { enqueue({.title = page.title, .endsPage = true}); }});
        submitBatch();
        pipeline_.finish();
        if (end == DumpEnd::CutOff) {
            account_.warn(fmt::format("{} is cut off or damaged. The pages before that point were "
                                      "read. Download it again to get the rest.",
                                      file_.name()));
        }
        if (withText_ == 0 && withoutText_ > 0) {
            throw Error("{} is a stub dump: it lists revisions, but not their text. Download the "
                        "file named pages-meta-history instead.",
                        file_.name());
        }
        history_.add(std::move(piece_));
    }

private:
    void take(const DumpPage& page, DumpRevision& revision) {
        const auto time = momentOf(revision.time);
        piece_.lastEdit = std::max(*piece_.lastEdit, time.value_or(0));
        ++(revision.state == RevisionText::LeftOut ? withoutText_ : withText_);
        if (!wiki_.articleNamespaces.contains(page.namespaceNumber) || page.title.empty()) {
            account_.skip("revisions in other namespaces", page.title);
        } else if (!time || revision.state != RevisionText::Present) {
            account_.skip("revisions with no text or no time", page.title);
        } else {
            account_.count("revisions");
            enqueue({.title = page.title, .time = *time, .text = std::move(revision.text)});
        }
    }

    void enqueue(Edit edit) {
        constexpr std::size_t batchSize = 512 << 10;
        batchBytes_ += sizeof(Edit) + edit.text.size();
        batch_.push_back(std::move(edit));
        if (batchBytes_ >= batchSize) {
            submitBatch();
        }
    }

    void submitBatch() {
        batchBytes_ = 0;
        const auto edits = std::make_shared<std::vector<Edit>>(std::exchange(batch_, {}));
        pipeline_.submit([this, edits]() -> Pipeline::Delivery {
            for (Edit& edit : *edits) {
                edit.redirect = redirectTarget(edit.text);
                if (!edit.redirect) {
                    edit.links = linkedTitles(edit.text, edit.title, wiki_);
                }
            }
            return [this, edits] {
                for (const Edit& edit : *edits) {
                    edit.endsPage ? endPage(edit.title) : addState(edit);
                }
            };
        });
    }

    /// Nearly every title recurs in the page's next revision, so each is made a key once.
    std::uint32_t keyOfTitle(const std::string& title) {
        const std::uint32_t index = titles_.intern(title);
        if (index == titleKeys_.size()) {
            titleKeys_.push_back(history_.keyOf(title, Naming::Titles));
        }
        return titleKeys_[index];
    }

    void addState(const Edit& edit) {
        PageState& state = states_.emplace_back(PageState{edit.time});
        if (edit.redirect) {
            const WikiTarget target = wiki_.target(*edit.redirect);
            state.redirect =
                target.kind == WikiTargetKind::Article ? keyOfTitle(target.title) : noId;
            return;
        }
        state.links.reserve(edit.links.size() + 1);
        for (const std::string& title : edit.links) {
            state.links.push_back(keyOfTitle(title));
        }
        state.links.push_back(noId);
        std::ranges::sort(state.links);
    }

    void endPage(const std::string& title) {
        const std::uint32_t source = states_.empty() ? noId : keyOfTitle(title);
        if (source != noId) {
            std::ranges::stable_sort(states_, {}, &PageState::time);
            piece_.hasEdits |= states_.size() > 1;
            history_.addRedirect(source, states_.back().redirect);
            addSpans(source);
        }
        states_.clear();
        titles_ = {};
        titleKeys_.clear();
    }

    void addSpans(std::uint32_t source) {
        std::map<std::uint32_t, Moment> since;
        for (const PageState& state : states_) {
            std::erase_if(since, [&](const auto& open) {
                const bool ends = !std::ranges::binary_search(state.links, open.first);
                if (ends) {
                    piece_.spans.push_back({source, open.first, open.second, state.time});
                }
                return ends;
            });
            for (const std::uint32_t target : state.links) {
                since.try_emplace(target, state.time);
            }
        }
        for (const auto& [target, from] : since) {
            piece_.spans.push_back({source, target, from, stillSo});
        }
    }

    InputFile& file_;
    NamedHistory& history_;
    Account& account_;
    WikiSite wiki_;
    HistoryPiece piece_;
    std::uint64_t withText_ = 0;
    std::uint64_t withoutText_ = 0;
    std::vector<Edit> batch_;
    std::size_t batchBytes_ = 0;
    // Of the page that is being delivered:
    std::vector<PageState> states_;
    StringPool titles_;
    std::vector<std::uint32_t> titleKeys_;
    Pipeline pipeline_;
};

} // namespace

void readDumpHistory(InputFile& file, std::optional<Moment> date, NamedHistory& history) {
    DumpHistoryReader(file, history).read(date);
}

} // namespace desirepath
