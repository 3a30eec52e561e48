#include "core/project/project_plan.h"
#include "core/review/suggestions.h"
#include "core/site/page_search.h"
#include "ui/deciding/link_commands.h"
#include "ui/plan/plan_bar.h"
#include "ui/plan/shown_plan.h"
#include "ui/session/save_and_tell.h"
#include "ui/session/selections.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/row_delegate.h"
#include "ui/widgets/text_table_model.h"

#include <QEvent>
#include <QHeaderView>

namespace desirepath {
namespace {

/// "I have time for 100 links: which?"
class PlanView : public View {
public:
    explicit PlanView(Session& session)
        : session_(session), request_(session.worker(), "Planning") {
        setLayout(column({bar_, {placeholder_, 1}}, {}, 0));
        setFocusProxy(table_);
        addCommand(this, "Export the plan…", {}, [this] { askToExport(); });
        connect(bar_, &PlanBar::changed, this, &PlanView::replan);
        connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                &PlanView::showCurrent);
        connect(table_, &QTableView::activated, this, &PlanView::explore);
        connect(chart_, &Chart::failed, &session, &Session::failed);
        onPlannedLinkClicked(chart_->plot(), this, [this](int link) { select(link - 1); });
        connect(&session, &Session::decisionsChanged, this, &PlanView::replan);
        connect(&session, &Session::minerChanged, this, &PlanView::replan);
        connect(&session, &Session::rankingChanged, this, [this] {
            if (isStale_) {
                replan();
            }
        });
        placeholder_->showEmpty({"Planning…"});
    }

    void saveState(QSettings& state) const override { bar_->saveState(state); }

    void restoreState(const QSettings& state) override {
        // On a website, what visitors miss need have no mention.
        const bool takesAny = openingSelection(session_.miner()) == Selection::Any;
        bar_->restoreState(state, takesAny ? Selection::Any : Selection::Paths);
    }

protected:
    void showEvent(QShowEvent*) override {
        if (isStale_) {
            replan();
        }
    }

    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange) {
            QTimer::singleShot(0, this, &PlanView::showCurrent);
        }
    }

private:
    QWidget* linksPane() {
        QHeaderView* header = table_->horizontalHeader();
        header->setDefaultSectionSize(fontMetrics().horizontalAdvance("000,000") + 20);
        header->resizeSection(4, fontMetrics().horizontalAdvance("Clicks saved") + 28);
        auto* cells = new RowDelegate(table_);
        cells->tellApart(1);
        cells->tellApart(2);
        table_->setItemDelegate(cells);
        header->resizeSection(0, fontMetrics().horizontalAdvance("0000") + 20);
        header->setSectionResizeMode(1, QHeaderView::Stretch);
        header->setSectionResizeMode(2, QHeaderView::Stretch);
        const auto command = [&](const QString& text, const QString& name, Qt::Key key,
                                 const std::function<void()>& run, const char* role) {
            QPushButton* button = pushButton(text, this, run, role);
            QAction* action = addCommand(table_, name, {key}, run);
            action->setAutoRepeat(false);
            button->setToolTip(action->toolTip());
            return button;
        };
        QToolButton* more = iconButton("more", "More about this link");
        more->setMenu(addLinkCommands(table_, session_, [this] { return decisionOnCurrent(); }));
        auto* buttons =
            row({command(
                     "Accept  A", "Accept the link", Qt::Key_A,
                     [this] { decide(Verdict::Accepted); }, "accept"),
                 command(
                     "Reject  R", "Reject the link", Qt::Key_R,
                     [this] { decide(Verdict::Rejected); }, nullptr),
                 stretch, pushButton("Show in Explore", this, [this] { explore(); }), more});
        return frame(
            column({{table_, 1},
                    frame(column({effect_, sentence_, buttons}, {12, 10, 12, 10}), "bottom")},
                   {}, 0),
            "surface");
    }

    QWidget* panes() {
        QWidget* chartPane = frame(
            column({headline_, details_, {chart_, 1}, wrappedLabel(toQt(planCaveat), "muted")},
                   {16, 14, 16, 12}),
            "surface");
        QSplitter* split = splitter(Qt::Horizontal, {linksPane(), chartPane});
        split->setSizes({1100, 900});
        return split;
    }

    void replan() {
        // Worth needs the ranking “best”, whose first use reads all text: not twice at once.
        const bool awaitsBest = bar_->isByWorth() && session_.rankers().isPreparing("best");
        isStale_ = !isVisible() || awaitsBest;
        if (isStale_) {
            return request_.drop();
        }
        request_.start(
            [project = session_.project(), miner = session_.miner(),
             decisions = session_.book().labels(), options = bar_->options(),
             byWorth = bar_->isByWorth()](const Job& job) {
                return ShownPlan::of(
                    planInProject(project, miner, decisions, options, byWorth, job), options,
                    miner);
            },
            [this](ShownPlan shown) { take(std::move(shown)); },
            [this](const std::exception_ptr& failure) {
                take({});
                placeholder_->showEmpty({"The plan was not finished", messageOf(failure),
                                         "Plan again", [this] { replan(); }});
            });
    }

    /// Stays on the link that was selected if the new plan has it too, and otherwise on its row.
    void take(ShownPlan shown) {
        const Candidate selected = current() != nullptr ? current()->candidate : Candidate{};
        int place = table_->currentIndex().row();
        shown_ = std::move(shown);
        const Site& site = session_.site();
        QList<QStringList> rows;
        for (const auto& [link, clicksSaved, total] : shown_.plan.links) {
            if (link.source == selected.source && link.target == selected.target) {
                place = int(rows.size());
            }
            const QString score =
                shown_.plan.isByWorth
                    ? QString::number(shown_.plan.rankerScores[std::size_t(rows.size())], 'f', 2)
                    : "";
            rows.push_back(
                {QString::number(rows.size() + 1), toQt(distinctTitle(site, link.source)),
                 toQt(distinctTitle(site, link.target)), toQt(grouped(link.evidence.paths)),
                 toQt(grouped(clicksSaved)), toQt(grouped(total)), score});
        }
        table_->setColumnHidden(6, !shown_.plan.isByWorth);
        model_->setRows(std::move(rows));
        chart_->setContent(shown_.chart);
        export_->setEnabled(!shown_.plan.links.empty());
        showSummary();
        select(place);
    }

    void showSummary() {
        const Plan& plan = shown_.plan;
        const QString summary = toQt(summaryOf(plan, session_.miner()));
        const QString details = toQt(detailsOf(plan, shown_.options));
        const auto openQueue = [this] { emit session_.viewWanted("queue"); };
        bar_->setEnabled(session_.hasPaths());
        if (!session_.hasPaths()) {
            placeholder_->showEmpty(
                {"A plan needs paths",
                 "It picks the links that would save visitors the most clicks. Until the project "
                 "has their visits, work down the Queue: it lists the best links first.",
                 "Open the Queue", openQueue, "visitors.md", "How to get visitors' data",
                 "Add logs or paths…", [this] { emit session_.importWanted(); }});
        } else if (plan.links.empty()) {
            placeholder_->showEmpty(
                {"Nothing to plan", summary + " " + details, "Open the Queue", openQueue});
        } else {
            headline_->setText(summary.chopped(1));
            details_->setText(details);
            const bool wasEmpty = !table_->isVisible();
            placeholder_->showContent();
            if (wasEmpty) {
                table_->setFocus();
            }
        }
    }

    void select(int place) {
        if (model_->rowCount() > 0) {
            table_->setCurrentIndex(model_->index(std::clamp(place, 0, model_->rowCount() - 1), 0));
        }
    }

    const PlannedLink* current() const {
        const auto place = std::size_t(table_->currentIndex().row());
        return place < shown_.plan.links.size() ? &shown_.plan.links[place] : nullptr;
    }

    void showCurrent() {
        const PlannedLink* link = current();
        if (link == nullptr) {
            return;
        }
        const int place = table_->currentIndex().row();
        const std::uint64_t alone = link->candidate.evidence.clicksSaved;
        std::string effect = " would save up to " + counted(link->clicksSaved, "click");
        if (alone > link->clicksSaved) {
            effect +=
                fmt::format(" ({} alone: other links shorten the same paths)", grouped(alone));
        }
        const Site& site = session_.site();
        effect_->setText({.marked = pairText(site.title(link->candidate.source),
                                             site.title(link->candidate.target)),
                          .after = toQt(effect)});
        sentence_->setText(site.hasText() ? MarkedText::of(shown_.snippets[std::size_t(place)])
                                          : MarkedText{toQt(textNotChecked)});
        markPlannedLink(chart_->plot(), place + 1);
    }

    std::optional<Decision> decisionOnCurrent(Verdict verdict = Verdict::None) const {
        const PlannedLink* link = current();
        if (link == nullptr || session_.isDecided(link->candidate.source, link->candidate.target)) {
            return std::nullopt;
        }
        Decision decision =
            decisionFor(session_.miner(), session_.book(), link->candidate, verdict);
        if (const Decision* draft =
                session_.decisionOrDraft(link->candidate.source, link->candidate.target)) {
            copyDraft(*draft, decision);
        }
        decision.reviewer = Session::reviewer().toStdString();
        decision.method = "plan";
        decision.score = double(link->clicksSaved);
        return decision;
    }

    void decide(Verdict verdict) {
        if (const auto decision = decisionOnCurrent(verdict)) {
            select(table_->currentIndex().row() + 1);
            session_.save({verdict == Verdict::Accepted ? "Accept" : "Reject", {*decision}});
        }
    }

    void explore() {
        if (const PlannedLink* link = current()) {
            emit session_.viewWanted("explore", link->candidate.target, link->candidate.source);
        }
    }

    void askToExport() {
        askSavePath(this, "Export the plan", "plan", {"CSV table (*.csv)"},
                    [this](const fs::path& file) {
                        saveAndTell(session_, file, [&] { saveChart(shown_.chart, file); });
                    });
    }

    Session& session_;
    ShownPlan shown_;
    bool isStale_ = true;

    QPushButton* export_ = pushButton("Export the plan…", this, [this] { askToExport(); });
    PlanBar* bar_ = new PlanBar(export_);
    TextTableModel* model_ = new TextTableModel(
        {"#", "On the page", "Add a link to", "Paths", "Clicks saved", "Total", "Score"},
        {0, 3, 4, 5, 6}, this);
    QTableView* table_ = rowTable("Planned links", model_);
    MarkedLabel* effect_ = new MarkedLabel("What the link saves", 1);
    MarkedLabel* sentence_ = new MarkedLabel("The sentence", 3);
    QLabel* headline_ = wrappedLabel({}, "title");
    QLabel* details_ = wrappedLabel({}, "muted");
    Chart* chart_ = new Chart("Clicks saved");
    Placeholder* placeholder_ = new Placeholder(panes());
    Request request_;
};

} // namespace

ViewKind planView() {
    return {.name = "plan", .label = "Plan", .order = 25, .create = [](Session& session) {
                return new PlanView(session);
            }};
}

} // namespace desirepath
