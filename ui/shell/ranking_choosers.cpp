#include "ui/shell/ranking_choosers.h"

#include "ui/session/selections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QComboBox>

namespace desirepath {

RankingChoosers::RankingChoosers(Session& session)
    : session_(session), selection_(new QComboBox), ranking_(new QComboBox) {
    selection_->setAccessibleName("Sources");
    selection_->setToolTip("Which pages are suggested for a link to a target (M)");
    const QStringList meanings{
        "Pages that mention the target, and lie late on visitors' way to it",
        "Every page that mentions the target",
        "Mentions, and also detours that visitors took and related pages, which need words"};
    for (const Selection selection : {Selection::Paths, Selection::All, Selection::Any}) {
        selection_->addItem(labelOf(selection));
        selection_->setItemData(int(selection), meanings[int(selection)], Qt::ToolTipRole);
        addCommand(this, "Sources: " + labelOf(selection), {}, [this, selection] {
            selection_->setCurrentIndex(int(selection));
            choose();
        });
    }
    ranking_->setAccessibleName("Ranking");
    for (const Ranking& ranking : rankings_) {
        ranking_->addItem(toQt(ranking.label));
        ranking_->setItemData(ranking_->count() - 1, plainToolTip(toQt(ranking.description)),
                              Qt::ToolTipRole);
        addCommand(this, "Rank by: " + toQt(ranking.label), {},
                   [this, ranking] { session_.choose(session_.selection(), ranking); });
    }
    addCommand(this, "Switch to the next choice of sources", {Qt::Key_M}, [this] {
        selection_->setCurrentIndex((selection_->currentIndex() + 1) % selection_->count());
        choose();
    });
    setLayout(
        row({plainLabel("Sources", "muted"), selection_, plainLabel("  Rank", "muted"), ranking_}));
    for (QComboBox* box : {selection_, ranking_}) {
        // In a narrow window they give way to the views' tabs.
        box->setMinimumWidth(70);
        connect(box, &QComboBox::activated, this, &RankingChoosers::choose);
    }
    connect(&session, &Session::rankingChanged, this, &RankingChoosers::follow);
    follow();
}

void RankingChoosers::choose() {
    session_.choose(Selection(selection_->currentIndex()),
                    rankings_[std::size_t(ranking_->currentIndex())]);
}

void RankingChoosers::follow() {
    const Ranking& wanted = session_.rankers().wanted();
    selection_->setCurrentIndex(int(session_.selection()));
    ranking_->setCurrentIndex(
        int(std::ranges::find(rankings_, wanted.name, &Ranking::name) - rankings_.begin()));
    ranking_->setToolTip(plainToolTip(toQt(wanted.description)));
}

} // namespace desirepath
