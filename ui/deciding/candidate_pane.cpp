#include "ui/deciding/candidate_pane.h"

#include "core/review/own_links.h"
#include "core/review/suggestions.h"
#include "ui/deciding/candidate_delegate.h"
#include "ui/deciding/decision_panel.h"
#include "ui/deciding/link_commands.h"
#include "ui/deciding/verdict_buttons.h"
#include "ui/deciding/word_picker.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

#include <QHeaderView>
#include <QScrollBar>

namespace desirepath {

CandidatePane::CandidatePane(Session& session)
    : session_(session),
      model_(new CandidateModel(session, this)),
      title_(new ElidedLabel("title")),
      order_(plainLabel("by score, spread over pages", "muted")),
      note_(wrappedLabel({}, "muted")),
      list_(rowTable("Candidates", model_)),
      listPlace_(new Placeholder(list_)),
      panel_(new DecisionPanel(session)),
      panelPlace_(new Placeholder(panel_)) {
    setRole(this, "surface");
    setMinimumWidth(350);
    list_->setItemDelegate(new CandidateDelegate(*model_, this));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->verticalScrollBar()->setSingleStep(24);
    list_->horizontalHeader()->hide();
    list_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    note_->hide();
    order_->hide();
    order_->setToolTip("So that no one page fills the top, a link drops some places for each "
                       "better one that has its source or its target");
    header_ = column({row({{title_, 1}, order_}), note_}, {14, 9, 12, 5}, 3);
    QFrame* below = frame(column({panelPlace_}, {0, 1, 0, 0}), "bottom");
    below->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setLayout(column({header_, {listPlace_, 1}, below}, {}, 0));
    setFocusProxy(list_);
    addCommands();

    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &CandidatePane::showCurrent);
    connect(panel_, &DecisionPanel::editingDone, list_, qOverload<>(&QWidget::setFocus));
    connect(&session.saver(), &ReviewSaver::saved, this, &CandidatePane::followUndo);
    for (const auto signal : {&CandidateModel::rowsInserted, &CandidateModel::rowsRemoved}) {
        connect(model_, signal, this, [this] {
            showListOrWhyNot();
            if (!current()) {
                selectRow(model_->rowCount() - 1);
            }
        });
    }
    panelPlace_->showEmpty({});
}

void CandidatePane::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    sizeCards(model_->list().rows);
}

void CandidatePane::sizeCards(RankedList::Rows rows) {
    // In a low window more cards matter more, since the panel has the selected one's sentence.
    const bool isLow = height() < 46 * fontMetrics().lineSpacing();
    const bool hasPairs = rows == RankedList::Rows::Pairs;
    const int cardHeight =
        CandidateDelegate::cardHeight(fontMetrics(), (isLow ? 1 : 2) + (hasPairs ? 1 : 0));
    // Setting it takes time for every row, even where nothing changes.
    if (list_->verticalHeader()->defaultSectionSize() != cardHeight) {
        list_->verticalHeader()->setDefaultSectionSize(cardHeight);
    }
}

void CandidatePane::addCommands() {
    const auto command = [this](const QString& text, const QList<QKeySequence>& keys,
                                const std::function<void()>& run) {
        QAction* action = addCommand(this, text, keys, run);
        // A key that is held a moment too long must not decide a second link.
        action->setAutoRepeat(false);
        return action;
    };
    QAction* accept = command("Accept", {Qt::Key_A}, [this] { decide(Verdict::Accepted); });
    QAction* reject = command("Reject", {Qt::Key_R}, [this] { decide(Verdict::Rejected); });
    QAction* later = command("Later", {Qt::Key_L}, [this] { setAside(); });
    QAction* pass = command("Skip", {Qt::Key_S}, [this] { skip(); });
    auto* reasons = new QMenu(this);
    for (std::size_t i = 0; i < rejectionReasons.size(); ++i) {
        reasons->addAction(command(QString("Reject: ") + rejectionReasons[i],
                                   {QKeySequence(Qt::Key_1 + int(i))},
                                   [this, i] { decide(Verdict::Rejected, rejectionReasons[i]); }));
    }
    addCommand(this, "Next candidate", {Qt::Key_J}, [this] { step(1); });
    addCommand(this, "Previous candidate", {Qt::Key_K}, [this] { step(-1); });
    const auto link = [this]() -> std::optional<Decision> {
        panel_->keepEdits();
        return current() && !suspended_
                   ? std::optional(decisionAt(list_->currentIndex().row(), Verdict::None))
                   : std::nullopt;
    };
    QMenu* menu = addLinkCommands(
        this, session_, link, [this] { selectRow(nextOpenAfter(list_->currentIndex().row())); });
    menu->addSeparator();
    menu->addAction(command("Withdraw the decision, or “Later”", {Qt::Key_U},
                            [this] { decide(Verdict::None); }));
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(list_, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint at) { menu->popup(list_->mapToGlobal(at)); });
    QToolButton* more = iconButton("more", "More for this link");
    more->setMenu(menu);
    panel_->addButtons(
        verdictButtons({accept, reject, reasons, later, pass}, list_->selectionModel()), more,
        menu->actions().front());
}

void CandidatePane::addControls(QLayout* controls) {
    header_->insertLayout(1, controls);
}

void CandidatePane::suspend() {
    suspended_ = true;
}

void CandidatePane::setList(RankedList list, const QString& title, const EmptyState& whenEmpty) {
    if (list.rankedBy.ranking.name != model_->list().rankedBy.ranking.name && isAtStart()) {
        selectNone({});
    }
    if (list.rows == RankedList::Rows::Pairs) {
        holdPlaceIn(list.candidates);
    }
    const Candidate before = current().value_or(Candidate{});
    const int rowAfter = list_->currentIndex().row() + 1;
    const Candidate after =
        rowAfter > 0 && rowAfter < model_->rowCount() ? model_->candidate(rowAfter) : Candidate{};
    title_->setText(title);
    note_->setText(session_.rankers().note());
    note_->setVisible(!note_->text().isEmpty());
    order_->setVisible(list.rows == RankedList::Rows::Pairs && list.candidates.size() > 1);
    sizeCards(list.rows);
    model_->setList(std::move(list));
    suspended_ = false;
    whenEmpty_ = whenEmpty;
    showListOrWhyNot();
    // Where a rule has just hidden the selected pair, work goes on with the one after it.
    if (!select(before.source, before.target) && !select(after.source, after.target)) {
        list_->scrollToTop();
        selectRow(nextOpenAfter(-1));
    }
}

void CandidatePane::holdPlaceIn(std::vector<Candidate>& next) const {
    const auto held = current();
    if (!held) {
        return;
    }
    std::ptrdiff_t passedOver = 0;
    for (int row = 0; row < list_->currentIndex().row(); ++row) {
        passedOver += isOpen(row) ? 1 : 0;
    }
    const auto found = std::ranges::find_if(next, [&](const Candidate& candidate) {
        return candidate.source == held->source && candidate.target == held->target;
    });
    if (found != next.end() && found - next.begin() > passedOver) {
        std::rotate(next.begin() + passedOver, found, found + 1);
    }
}

void CandidatePane::showListOrWhyNot() {
    const bool empty = model_->rowCount() == 0;
    panelPlace_->parentWidget()->setVisible(!empty);
    empty ? listPlace_->showEmpty(whenEmpty_) : listPlace_->showContent();
}

std::optional<Candidate> CandidatePane::current() const {
    const QModelIndex index = list_->currentIndex();
    return index.isValid() ? std::optional(model_->candidate(index.row())) : std::nullopt;
}

bool CandidatePane::isAtStart() const {
    const auto candidate = current();
    return candidate && list_->currentIndex().row() == 0 &&
           session_.decisionOrDraft(candidate->source, candidate->target) == nullptr;
}

bool CandidatePane::select(PageId source, PageId target) {
    const int row = model_->rowOf(source, target);
    if (row >= 0) {
        selectRow(row);
    }
    return row >= 0;
}

void CandidatePane::selectRow(int row) {
    if (row < 0) {
        selectNone(whenDone_);
        emit currentChanged();
        return;
    }
    list_->selectionModel()->setCurrentIndex(model_->index(row),
                                             QItemSelectionModel::ClearAndSelect);
    // The card after it should be in view too.
    list_->scrollTo(model_->index(std::min(row + 1, model_->rowCount() - 1)));
    list_->scrollTo(model_->index(row));
}

void CandidatePane::selectNone(const EmptyState& why) {
    list_->selectionModel()->clear();
    panelPlace_->showEmpty(why);
}

void CandidatePane::explainPick(const EmptyState& why) {
    model_->rowCount() == 0 ? listPlace_->showEmpty(why) : selectNone(why);
}

void CandidatePane::showCurrent() {
    if (const auto candidate = current()) {
        panelPlace_->showContent();
        panel_->showCandidate(*candidate, model_->list().rankedBy.ranker.get());
        emit currentChanged();
    }
}

bool CandidatePane::isOpen(int row) const {
    return !session_.isDecided(model_->candidate(row).source, model_->candidate(row).target) &&
           (model_->list().isForLater || !model_->isSetAside(row));
}

int CandidatePane::nextOpenAfter(int row) const {
    const int count = model_->rowCount();
    for (int offset = 1; offset <= count; ++offset) {
        if (const int next = (row + offset) % count; isOpen(next)) {
            return next;
        }
    }
    return -1;
}

void CandidatePane::step(int rows) {
    if (model_->rowCount() > 0) {
        selectRow(std::clamp(list_->currentIndex().row() + rows, 0, model_->rowCount() - 1));
    }
}

Decision CandidatePane::decisionAt(int row, Verdict verdict) const {
    const Candidate& candidate = model_->candidate(row);
    Decision decision = decisionFor(session_.miner(), session_.book(), candidate, verdict);
    if (!model_->isRanked(row)) {
        decision.method = decision.method.empty() ? ownMethod : decision.method;
    } else if (decision.method != ownMethod) {
        decision.method = model_->list().rankedBy.ranking.name;
        decision.score = candidate.score;
    }
    decision.reviewer = Session::reviewer().toStdString();
    if (const Decision* made = session_.decisionOrDraft(candidate.source, candidate.target)) {
        copyDraft(*made, decision);
    }
    if (row == list_->currentIndex().row()) {
        panel_->applyTo(decision);
    }
    return decision;
}

std::set<int> CandidatePane::rowsToActOn() {
    if (suspended_ || !current()) {
        return {};
    }
    panel_->keepEdits();
    std::set<int> rows;
    for (const QItemSelectionRange& range : list_->selectionModel()->selection()) {
        // Each decision quotes its sentence, and a slip of Ctrl+A should not decide a whole site.
        constexpr std::size_t mostAtOnce = 2000;
        if (rows.size() + std::size_t(range.height()) > mostAtOnce) {
            emit session_.failed(
                QString("Nothing was decided: select at most %1 candidates at once.")
                    .arg(toQt(grouped(mostAtOnce))));
            return {};
        }
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.insert(row);
        }
    }
    if (rows.empty()) {
        rows.insert(list_->currentIndex().row());
    }
    return rows;
}

void CandidatePane::skip() {
    if (const int next = nextOpenAfter(list_->currentIndex().row()); next >= 0 && !suspended_) {
        selectRow(next);
    }
}

void CandidatePane::setAside() {
    const std::set<int> rows = rowsToActOn();
    if (rows.empty()) {
        return;
    }
    Change change{"Later"};
    for (const int row : rows) {
        const Candidate& pair = model_->candidate(row);
        if (session_.isDecided(pair.source, pair.target)) {
            change.decisions.push_back(decisionAt(row, Verdict::None));
        }
        if (!model_->isSetAside(row)) {
            change.setAside.push_back({std::string(session_.site().key(pair.source)),
                                       std::string(session_.site().key(pair.target))});
        }
    }
    if (!change.setAside.empty()) {
        session_.save(std::move(change));
    }
    selectRow(nextOpenAfter(*rows.rbegin()));
}

void CandidatePane::decide(Verdict verdict, const std::string& reason) {
    const std::set<int> rows = rowsToActOn();
    if (rows.empty()) {
        return;
    }
    Change change{verdict == Verdict::Accepted   ? "Accept"
                  : verdict == Verdict::Rejected ? "Reject"
                                                 : "Withdraw"};
    for (const int row : rows) {
        Decision& link = change.decisions.emplace_back(decisionAt(row, verdict));
        link.reason = reason;
        if (verdict == Verdict::Accepted && !link.sentence.empty() && link.anchor.empty()) {
            selectRow(row);
            panel_->wording().widgets().picker->setFocus();
            return emit session_.remarked(
                "Not accepted yet: click the words of your sentence that take the link");
        }
    }
    session_.save(std::move(change));
    if (verdict != Verdict::None) {
        selectRow(nextOpenAfter(*rows.rbegin()));
    }
}

/// Undo goes back to the candidate, ready to be decided again; redo moves on past it.
void CandidatePane::followUndo(const SavedChange& saved) {
    const Change& change = saved.change;
    const auto& waiting = change.setAside.empty() ? change.broughtBack : change.setAside;
    if (saved.kind == SavedChange::Kind::Made || (change.decisions.empty() && waiting.empty()) ||
        !isVisible()) {
        return;
    }
    const PairKeys link = change.decisions.empty() ? waiting.back()
                                                   : PairKeys{change.decisions.back().source,
                                                              change.decisions.back().target};
    const PageId source = session_.site().pageOfKey(link.source);
    const PageId target = session_.site().pageOfKey(link.target);
    const bool isUndone = saved.kind == SavedChange::Kind::Undone;
    if (const int row = model_->rowOf(source, target); row >= 0) {
        selectRow(isUndone ? row : nextOpenAfter(row));
    } else if (isUndone) {
        emit undoneIsNotListed(source, target);
    }
}

} // namespace desirepath
