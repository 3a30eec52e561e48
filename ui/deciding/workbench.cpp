#include "ui/deciding/workbench.h"

#include "ui/deciding/candidate_pane.h"
#include "ui/deciding/decision_panel.h"
#include "ui/deciding/evidence_pane.h"
#include "ui/funnel/funnel_panel.h"
#include "ui/rules/role_button.h"
#include "ui/session/selections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {
namespace {

const char* middleSetting(bool withLowDrawing) {
    return withLowDrawing ? "middleWithLinks" : "middle";
}

} // namespace

Workbench::Workbench(Session& session, QWidget* sidePane)
    : session_(session),
      funnel_(new FunnelPanel(session)),
      evidence_(new EvidencePane(session)),
      candidates_(new CandidatePane(session)),
      middle_(splitter(Qt::Vertical, {funnel_, evidence_})),
      columns_(splitter(Qt::Horizontal, {sidePane, middle_, candidates_})) {
    setLayout(row({columns_}));
    middle_->setStretchFactor(0, 1);
    middle_->setStretchFactor(1, 1);
    // The page's text gets the room that a low drawing leaves.
    middle_->setSizes({290, 400});
    otherMiddle_ = middle_->saveState();
    middle_->setSizes({480, 210});
    shareMiddle(!session.hasPaths());
    funnel_->followList(candidates_->model());
    connect(funnel_, &FunnelPanel::drawingChosen, this, &Workbench::shareMiddle);
    columns_->setStretchFactor(0, 1);
    columns_->setStretchFactor(1, 5);
    columns_->setStretchFactor(2, 2);
    // A website's titles are longer than a wiki's.
    columns_->setSizes(session.site().pageKeys().isWiki() ? QList{268, 702, 396}
                                                          : QList{296, 670, 400});
    setFocusProxy(candidates_);

    WordingEditor* wording = &candidates_->panel().wording();
    connect(candidates_, &CandidatePane::currentChanged, this, &Workbench::followCandidate);
    connect(funnel_, &FunnelPanel::pagePicked, this, &Workbench::pick);
    connect(wording, &WordingEditor::changed, this, [this, wording] {
        if (const auto candidate = candidates_->current()) {
            evidence_->mark(candidate->source, wording->place());
        }
    });
    connect(evidence_, &EvidencePane::clickedAt, this, [this, wording](std::uint32_t position) {
        if (candidates_->current()) {
            wording->chooseAt(position);
        }
    });
    connect(evidence_, &EvidencePane::wordsTaken, wording, &WordingEditor::giveUpWords);
    connect(evidence_, &EvidencePane::selected, this, [this, wording](TextRange words) {
        if (candidates_->current()) {
            wording->chooseWords(words);
        }
    });
}

void Workbench::widenCandidates() {
    columns_->setSizes({232, 680, 454});
}

void Workbench::setHome(PageId page) {
    home_ = target_ = page;
    funnel_->showPages(page, noPage);
}

void Workbench::followCandidate() {
    const auto candidate = candidates_->current();
    target_ = candidate ? candidate->target : home_;
    funnel_->showPages(target_, candidate ? candidate->source : noPage);
    evidence_->showPages(candidate ? candidate->source : home_, target_);
    if (candidate) {
        evidence_->mark(candidate->source, candidates_->panel().wording().place());
    }
}

void Workbench::explainUnlisted(PageId page, EmptyState& why) {
    const Miner& miner = session_.miner();
    const QString target = isolated(miner.site().title(target_));
    const Candidate pair = miner.pair(page, target_);
    const bool mentions = miner.isCandidate(page, target_);
    if (!mentions && !miner.isDetour(pair) && !session_.isDecided(page, target_)) {
        why.advice =
            "It has no place for a link to " + target + ": no mention, or a rule hides it.";
        return;
    }
    const Selection needed = !mentions                ? Selection::Any
                             : pair.evidence.selected ? Selection::Paths
                                                      : Selection::All;
    const bool widens = session_.selection() < needed;
    if (mentions) {
        why.advice = "It mentions " + target + " without a link, but " +
                     (!widens ? "it is not in this list."
                      : pair.evidence.paths == 0
                          ? "no path to it passes through this page."
                          : "people pass it early: on average " +
                                percentText(pair.evidence.meanPosition) + " of the way.");
    } else {
        why.advice =
            miner.isDetour(pair)
                ? "Visitors went the long way from it to " + target + ", which it does not mention."
                : "It does not mention " + target + ", and is not in this list.";
    }
    why.actionText = widens ? "List " + labelOf(needed).toLower() : "Show it in Explore";
    why.action = [&session = session_, page, needed, widens, to = target_,
                  site = miner.site().fingerprint()] {
        const auto show = [&session, page, to, site] {
            if (session.site().fingerprint() == site) {
                emit session.viewWanted("explore", to, page);
            }
        };
        widens ? session.choose(needed, Ranking(session.rankers().wanted()), show) : show();
    };
}

void Workbench::pick(PageId page) {
    if (candidates_->select(page, target_)) {
        return;
    }
    const Miner& miner = session_.miner();
    const QString name = isolated(miner.site().title(page));
    const QString target = isolated(miner.site().title(target_));
    EmptyState why{name, {}, "Make it the target", [this, page] {
                       emit session_.viewWanted("explore", page);
                   }};
    if (page == target_) {
        why = {name, "This is the target. Pick a candidate to decide on."};
    } else if (miner.site().links(page, target_)) {
        why.advice = "It links to " + target + " already.";
    } else if (miner.site().role(page) != PageRole::Article) {
        why.advice = "It is a " + toQt(nameOf(miner.site().role(page))) + ". " +
                     roleExplanation(session_, page);
    } else {
        explainUnlisted(page, why);
    }
    candidates_->explainPick(why);
    funnel_->showPages(target_, page);
    evidence_->showPages(page, target_);
}

void Workbench::shareMiddle(bool withLowDrawing) {
    if (std::exchange(isDrawingLow_, withLowDrawing) != withLowDrawing) {
        middle_->restoreState(std::exchange(otherMiddle_, middle_->saveState()));
    }
}

void Workbench::saveState(QSettings& state) const {
    state.setValue("columns", columns_->saveState());
    state.setValue(middleSetting(isDrawingLow_), middle_->saveState());
    state.setValue(middleSetting(!isDrawingLow_), otherMiddle_);
    funnel_->saveState(state);
}

void Workbench::restoreState(const QSettings& state) {
    columns_->restoreState(state.value("columns").toByteArray());
    middle_->restoreState(state.value(middleSetting(isDrawingLow_)).toByteArray());
    otherMiddle_ = state.value(middleSetting(!isDrawingLow_), otherMiddle_).toByteArray();
    funnel_->restoreState(state);
}

} // namespace desirepath
