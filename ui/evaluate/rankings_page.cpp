#include "ui/evaluate/rankings_page.h"

#include "core/evaluation/experiment_plots.h"
#include "core/evaluation/findings.h"
#include "core/project/project_evaluation.h"
#include "ui/evaluate/plain_terms.h"
#include "ui/evaluate/plot_browser.h"
#include "ui/evaluate/report_layout.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QComboBox>
#include <QSpinBox>

namespace desirepath {
namespace {

QString protocolLabel(Protocol protocol) {
    constexpr std::array labels{"Later links (stricter)", "Whole history (standard)",
                                "Your decisions", "No labels"};
    return labels.at(std::size_t(protocol));
}

int percentInSettings(const Session& session) {
    return qRound(100 * session.settings()["link-rate"]);
}

TextTableModel* methodTable(QObject* parent) {
    const QStringList header{"\nMethod", "Hit rate on the\nsame targets",
                             "Hit rate on its\nown targets", "Own\ntargets", "Good,\nof all"};
    auto* model = new TextTableModel(header, {1, 2, 3, 4}, parent);
    model->explain(header[1], "The area under precision@k, on the targets that all methods share");
    model->explain(header[2],
                   "The area under precision@k, on all targets that the method can serve");
    model->explain(header[4], "The positive share of all the method’s labelled candidates");
    return model;
}

QList<QStringList> methodRows(const Experiment& experiment) {
    QList<QStringList> rows;
    for (const MethodResult& result : experiment.methods) {
        rows << QStringList{inPlainTerms(result.run.method.name()), toQt(areaText(result.common)),
                            toQt(areaText(result.own)), toQt(grouped(result.own.targets)),
                            toQt(positiveText(result))};
    }
    return rows;
}

} // namespace

RankingsPage::RankingsPage(Session& session, const HistoryBar& history)
    : session_(session),
      history_(history),
      protocol_(new QComboBox),
      depth_(new QSpinBox),
      alpha_(new QSpinBox),
      seen_(new QLineEdit),
      verdict_(wrappedLabel({}, "strong")),
      legend_(wrappedLabel({}, "muted")),
      details_(wrappedLabel()),
      methods_(methodTable(this)),
      table_(rowTable("Methods", methods_)),
      browser_(new PlotBrowser(session)),
      place_(new Placeholder(reportBeside(
          column({verdict_, table_, legend_, details_, stretch}, {14, 14, 14, 14}, 12), browser_))),
      running_(session.worker(), "Evaluating") {
    setLayout(column({frame(optionBar(), "top"), {place_, 1}}, {}, 0));
    setFocusProxy(protocol_);

    connect(protocol_, &QComboBox::activated, this, &RankingsPage::showExperiment);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &RankingsPage::followMethod);
    for (QSpinBox* option : {depth_, alpha_}) {
        option->setKeyboardTracking(false);
        connect(option, &QSpinBox::valueChanged, this, &RankingsPage::markStale);
    }
    connect(seen_, &QLineEdit::editingFinished, this, &RankingsPage::markStale);
    connect(&session, &Session::rulesChanged, this,
            [this] { alpha_->setValue(percentInSettings(session_)); });
    connect(&history, &HistoryBar::changed, this, &RankingsPage::markStale);
    connect(&session, &Session::minerChanged, this, &RankingsPage::markStale);
    connect(&session, &Session::decisionsChanged, this, &RankingsPage::markStale);
}

QLayout* RankingsPage::optionBar() {
    protocol_->setAccessibleName("Labels");
    protocol_->setMinimumWidth(220);
    depth_->setAccessibleName("Suggestions per target");
    depth_->setRange(0, 100);
    depth_->setSpecialValueText("auto");
    alpha_->setAccessibleName("Least link rate");
    alpha_->setRange(0, 99);
    alpha_->setValue(percentInSettings(session_));
    alpha_->setSuffix("%");
    alpha_->setToolTip("A link counts as good if it existed for more than this share of the time "
                       "(α, the link rate of a positive pair)");
    seen_->setAccessibleName("Date that visitors saw");
    seen_->setPlaceholderText("this project");
    seen_->setToolTip("If the visitors saw an older site than the project holds, its date: "
                      "2020-06-01");
    seen_->setMaximumWidth(120);
    return row({plainLabel("Judge by", "muted"), protocol_, stretch,
                plainLabel("Suggestions per target", "muted"), depth_,
                plainLabel("Good if linked over", "muted"), alpha_,
                plainLabel("Visitors saw", "muted"), seen_},
               {14, 6, 10, 6}, 8);
}

void RankingsPage::showEvent(QShowEvent* /*event*/) {
    if (isStale_) {
        evaluate();
    }
}

void RankingsPage::markStale() {
    isStale_ = true;
    if (isVisible()) {
        evaluate();
    }
}

void RankingsPage::evaluate() {
    isStale_ = false;
    running_.drop();
    const std::shared_ptr<const LinkHistory> history = history_.history();
    alpha_->setEnabled(history != nullptr);
    seen_->setEnabled(history != nullptr);
    protocol_->setEnabled(false);
    const std::string seen = history ? seen_->text().trimmed().toStdString() : "";
    EvaluationOptions options{.seen = momentOf(seen), .depth = std::size_t(depth_->value())};
    if (!seen.empty() && !options.seen) {
        return place_->showEmpty({"“" + toQt(seen) + "” is not a date",
                                  "Write the date that visitors saw like 2020-06-01, or leave it "
                                  "empty."});
    }
    if (alpha_->value() != percentInSettings(session_)) {
        options.alpha = alpha_->value() / 100.0;
    }
    place_->showEmpty({"Evaluating…", "Every ranking is run on every target."});
    running_.start(
        [project = session_.project(), miner = session_.miner(), history, options](const Job& job) {
            return evaluateProject(project, miner, history.get(), options, job);
        },
        [this](Evaluation evaluation) { take(std::move(evaluation)); },
        [this](const std::exception_ptr& failure) {
            place_->showEmpty({"The evaluation did not finish", messageOf(failure), "Evaluate",
                               [this] { evaluate(); }});
        });
}

void RankingsPage::take(Evaluation evaluation) {
    const bool sameHistory = evaluation.history == evaluation_.history;
    const QString before = protocol_->currentText();
    evaluation_ = std::move(evaluation);
    protocol_->clear();
    for (const auto& experiment : evaluation_.experiments) {
        protocol_->addItem(protocolLabel(experiment->protocol));
    }
    protocol_->setCurrentIndex(sameHistory ? std::max(protocol_->findText(before), 0) : 0);
    protocol_->setEnabled(true);
    place_->showContent();
    showExperiment();
}

const std::shared_ptr<const Experiment>& RankingsPage::current() const {
    return evaluation_.experiments.at(std::size_t(protocol_->currentIndex()));
}

void RankingsPage::showExperiment() {
    const Experiment& experiment = *current();
    const bool hasFigures = labelShortfall(experiment).empty();
    setInPlainTerms(*verdict_, verdictOf(experiment));
    for (const MethodResult& result : experiment.methods) {
        methods_->explain(inPlainTerms(result.run.method.name()), toQt(result.run.method.name()));
    }
    methods_->setRows(hasFigures ? methodRows(experiment) : QList<QStringList>());
    fitToRows(*table_);
    legend_->setVisible(hasFigures);
    setInPlainTerms(*legend_, "A method is a ranking, used on the pages that lie on a target’s "
                              "paths or on all that mention it. " +
                                  areaNote(experiment));
    std::vector<std::string> details{pathFinding(experiment)};
    if (experiment.labels) {
        details.insert(details.begin(), experiment.description);
    }
    std::ranges::copy(evaluation_.notes, std::back_inserter(details));
    std::ranges::copy(evaluation_.account.warnings(), std::back_inserter(details));
    for (const Tally& tally : evaluation_.account.skipped()) {
        details.push_back("Skipped in the history: " + tallyText(tally));
    }
    details_->setText(toQt(joined(details, "\n\n")));
    browser_->setPlots(plotsOf(current()));
}

void RankingsPage::followMethod() {
    if (const QModelIndex index = table_->currentIndex(); index.isValid()) {
        const Method method = current()->methods.at(std::size_t(index.row())).run.method;
        browser_->setPlots(plotsOf(current(), method));
        browser_->chooseSeries(method.name());
    }
}

} // namespace desirepath
