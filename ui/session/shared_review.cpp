#include "ui/session/shared_review.h"

#include "core/base/clock.h"
#include "ui/widgets/qt_text.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

bool changesNothing(const Change& change) {
    return change.decisions.empty() && change.addedRules.empty() && change.removedRules.empty() &&
           !change.settings && change.setAside.empty() && change.broughtBack.empty();
}

/// The links whose draft is none of the `known` ones.
std::set<PairKeys> pairsTypedOn(const std::vector<Decision>& drafts,
                                const std::vector<Decision>& known) {
    std::set<PairKeys> pairs;
    for (const Decision& draft : drafts) {
        if (std::ranges::none_of(known, [&](const Decision& other) {
                return std::tie(other.source, other.target, other.note, other.anchor,
                                other.sentence, other.section) ==
                       std::tie(draft.source, draft.target, draft.note, draft.anchor,
                                draft.sentence, draft.section);
            })) {
            pairs.insert({draft.source, draft.target});
        }
    }
    return pairs;
}

} // namespace

SharedReview::SharedReview(const Project& project)
    : manifest_(Manifest::pathIn(project.folder())),
      store_(Project::reviewFileIn(project.folder())) {
    hasNews();
}

ReviewState SharedReview::read() const {
    return {store_.decisions(), store_.rules(), store_.settings(), store_.openWork()};
}

bool SharedReview::hasNews() {
    const std::int64_t version = store_.version();
    const fs::file_time_type imported = fs::last_write_time(manifest_);
    const bool news = version != seenVersion_ || imported != seenImport_;
    seenVersion_ = version;
    seenImport_ = imported;
    return news;
}

SavedChange SharedReview::save(Change change) {
    const std::string now = utcNow();
    for (Decision& decision : change.decisions) {
        decision.decidedAt = decision.decidedAt.empty() ? now : decision.decidedAt;
    }
    if (Change inverse = store_.apply(change); !changesNothing(inverse)) {
        undoable_.push_back({change, std::move(inverse)});
        redoable_.clear();
    }
    return withHistory({.change = std::move(change)});
}

SavedChange SharedReview::reverse(SavedChange::Kind kind, std::vector<Step>& from,
                                  std::vector<Step>& to) {
    if (from.empty()) {
        return withHistory({kind});
    }
    SavedChange saved = stillReversible(from.back());
    saved.kind = kind;
    if (!changesNothing(saved.change)) {
        Change recorded = saved.change;
        recorded.action = kind == SavedChange::Kind::Undone ? "Undo" : "Redo";
        to.push_back({saved.change, store_.apply(recorded)});
    } else {
        saved.change.drafts.clear();
    }
    from.pop_back();
    return withHistory(std::move(saved));
}

SavedChange SharedReview::stillReversible(const Step& step) const {
    SavedChange reversal{.change = step.inverse};
    reversal.change.action = step.done.action;

    std::map<PairKeys, Decision> left;
    for (const Decision& made : step.done.decisions) {
        left[{made.source, made.target}] =
            made.verdict == Verdict::None ? Decision{made.source, made.target} : made;
    }
    // A verdict that came back would hide what was typed on its link since.
    const std::set<PairKeys> typedSince = pairsTypedOn(store_.openWork().drafts, step.done.drafts);
    reversal.change.decisions.clear();
    for (const Decision& before : step.inverse.decisions) {
        const PairKeys pair{before.source, before.target};
        if (left[pair].verdict == Verdict::None && typedSince.contains(pair)) {
            std::erase_if(reversal.change.drafts, [&](const Decision& draft) {
                return PairKeys{draft.source, draft.target} == pair;
            });
            reversal.leftAlone.push_back(pairText(before.source, before.target));
        } else if (store_.decisionOn(before.source, before.target) == left[pair]) {
            reversal.change.decisions.push_back(before);
        } else {
            reversal.leftAlone.push_back(pairText(before.source, before.target));
        }
    }

    // Only a link that ends with no verdict gets back its draft and its wait.
    std::map<PairKeys, Verdict> restored;
    for (const Decision& before : reversal.change.decisions) {
        restored[{before.source, before.target}] = before.verdict;
    }
    const auto endsDecided = [&](const PairKeys& pair) {
        return (restored.contains(pair)
                    ? restored[pair]
                    : store_.decisionOn(pair.source, pair.target).verdict) != Verdict::None;
    };
    for (Decision& draft : reversal.change.drafts) {
        if (endsDecided({draft.source, draft.target})) {
            draft = {draft.source, draft.target};
        }
    }
    std::erase_if(reversal.change.setAside, endsDecided);

    if (step.done.settings && step.inverse.settings) {
        Settings settings = store_.settings();
        for (const Setting& setting : allSettings()) {
            const double made = (*step.done.settings)[setting.name];
            const double before = (*step.inverse.settings)[setting.name];
            if (settings[setting.name] == made) {
                settings.set(setting.name, before);
            } else if (made != before) {
                reversal.leftAlone.push_back(toQt(setting.label));
            }
        }
        reversal.change.settings =
            settings == store_.settings() ? std::nullopt : std::optional(settings);
    }
    return reversal;
}

SavedChange SharedReview::withHistory(SavedChange saved) const {
    saved.undoAction = undoable_.empty() ? "" : undoable_.back().done.action;
    saved.redoAction = redoable_.empty() ? "" : redoable_.back().done.action;
    return saved;
}

} // namespace desirepath
