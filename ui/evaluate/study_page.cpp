#include "ui/evaluate/study_page.h"

#include "core/evaluation/study/study_findings.h"
#include "core/evaluation/study/study_sheet.h"
#include "core/project/project_evaluation.h"
#include "ui/evaluate/draw_dialog.h"
#include "ui/evaluate/plain_terms.h"
#include "ui/evaluate/plot_browser.h"
#include "ui/evaluate/rating_pane.h"
#include "ui/evaluate/report_layout.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QComboBox>

namespace desirepath {
namespace {

QList<QStringList> raterRows(const StudyReport& report) {
    const auto text = [](const Votes& votes) {
        return votes.all == 0 ? "–" : percentText(votes.share());
    };
    QList<QStringList> rows;
    for (const RaterReport& rater : report.raters) {
        rows << QStringList{toQt(rater.name),          toQt(grouped(rater.answered)),
                            text(rater.onSuggestions), text(rater.onLinked),
                            text(rater.onRandom),      text(rater.withOthers)};
    }
    return rows;
}

} // namespace

StudyPage::StudyPage(Session& session, const HistoryBar& history)
    : session_(session),
      history_(history),
      chooser_(new QComboBox),
      headline_(wrappedLabel({}, "strong")),
      findings_(wrappedLabel()),
      legend_(wrappedLabel("How often each rater said yes to suggestions, to existing links and to "
                           "random pages, and agreed with most of the others. Many yeses to random "
                           "pages mark a careless rater.",
                           "muted")),
      raters_(new TextTableModel({"Rater", "Answers", "Suggested", "Existing", "Random", "Agreed"},
                                 {1, 2, 3, 4, 5}, this)),
      table_(rowTable("Raters", raters_)),
      browser_(new PlotBrowser(session)),
      place_(new Placeholder(reportBeside(
          column({headline_, findings_, table_, legend_, stretch}, {14, 14, 14, 14}, 12),
          browser_))),
      loading_(session.worker()),
      drawing_(session.worker(), "Drawing the study"),
      seating_(session.worker(), "Preparing the questions"),
      writing_(session.worker(), "Saving the sheet"),
      reading_(session.worker(), "Reading the sheets") {
    addWidget(frame(column({frame(toolbar(), "top"), {place_, 1}}, {}, 0)));
    place_->showEmpty({});
    connect(chooser_, &QComboBox::activated, this, [this] {
        wanted_ = chooser_->currentData().toLongLong();
        refresh();
    });
    connect(&history, &HistoryBar::changed, this, &StudyPage::refresh);
    connect(&session.saver(), &ReviewSaver::changedElsewhere, this, &StudyPage::refresh);
}

QLayout* StudyPage::toolbar() {
    chooser_->setAccessibleName("Study");
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto button = [this](const QString& label, void (StudyPage::*action)(),
                               const char* role = nullptr) {
        QPushButton* made = pushButton(
            label, this, [this, action] { (this->*action)(); }, role);
        addCommand(made, label, {}, [made] { made->click(); });
        return made;
    };
    QPushButton* draw = button("Draw a study…", &StudyPage::askToDraw);
    QPushButton* rate = button("Rate…", &StudyPage::askToRate, "primary");
    QPushButton* write = button("Save a sheet…", &StudyPage::askToSaveSheet);
    QPushButton* read = button("Read sheets…", &StudyPage::askToReadSheets);
    needStudy_ = {chooser_, rate, write, read};
    setFocusProxy(draw);
    return row({{chooser_, 3}, draw, stretch, write, read, rate}, {14, 6, 10, 6}, 8);
}

void StudyPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void StudyPage::refresh() {
    if (!isVisible() || currentIndex() != 0) {
        return;
    }
    loading_.start(
        [project = session_.project(), miner = session_.miner(), history = history_.history(),
         wanted = wanted_](const Job&) {
            ReviewStore review = project.openReview();
            const StudyStore store(review.database());
            Loaded loaded{store.studies()};
            if (!loaded.studies.empty()) {
                const auto found = std::ranges::find(loaded.studies, wanted, &Study::id);
                const Study& study = found != loaded.studies.end() ? *found : loaded.studies.back();
                StudyReport report = reportOn(study, store.ratingsOf(study));
                if (history) {
                    compareWithHistory(report, miner.site(),
                                       ratesForSuggestions(miner.site(), *history),
                                       review.settings()["link-rate"]);
                }
                loaded.report = std::make_shared<const StudyReport>(std::move(report));
            }
            return loaded;
        },
        [this](const Loaded& loaded) { take(loaded); });
}

void StudyPage::take(const Loaded& loaded) {
    report_ = loaded.report;
    for (QWidget* control : needStudy_) {
        control->setVisible(report_ != nullptr);
    }
    if (!report_) {
        return place_->showEmpty(
            {"No study yet",
             "Link history misses the good links that nobody ever made. In a study, people judge "
             "the suggestions of two methods without knowing which is which.",
             "Draw the first study…", [this] { askToDraw(); }});
    }
    chooser_->clear();
    for (const Study& study : loaded.studies) {
        chooser_->addItem(toQt(summaryOf(study)), qlonglong(study.id));
    }
    chooser_->setCurrentIndex(chooser_->findData(qlonglong(report_->study.id)));
    if (report_->raters.empty()) {
        return place_->showEmpty({"Nobody has rated this study yet",
                                  "Have three or more people rate it, here or in a sheet that you "
                                  "send them and read back.",
                                  "Start rating…", [this] { askToRate(); }});
    }
    const std::vector<std::string> findings = findingsOf(*report_);
    setInPlainTerms(*headline_, findings.front());
    setInPlainTerms(*findings_, joined({findings.begin() + 1, findings.end()}, "\n\n"));
    raters_->setRows(raterRows(*report_));
    fitToRows(*table_);
    browser_->setPlots(plotsOf(report_));
    place_->showContent();
}

void StudyPage::askToDraw() {
    askForDesign(this, session_.miner(), [this](const StudyDesign& design) {
        drawing_.start(
            [project = session_.project(), miner = session_.miner(), design](const Job& job) {
                ReviewStore review = project.openReview();
                return StudyStore(review.database())
                    .add(drawStudy(project.rankingContext(miner), design, job));
            },
            [this](const Study& study) {
                wanted_ = study.id;
                emit session_.remarked(toQt(summaryOf(study)));
                refresh();
            });
    });
}

void StudyPage::askToRate() {
    if (!report_) {
        return;
    }
    askText(this, "Rater", "Who is rating? The same name goes on where it left off.", {},
            [this, study = report_->study](const QString& name) {
                if (name.isEmpty()) {
                    return emit session_.remarked("Give a name to start rating");
                }
                seating_.start(
                    [project = session_.project(), miner = session_.miner(), study,
                     rater = name.toStdString()](const Job& job) {
                        return Sitting::prepare(project, miner.site(), study, rater, job);
                    },
                    [this](Sitting sitting) { seat(std::move(sitting)); });
            });
}

void StudyPage::seat(Sitting sitting) {
    auto* pane = new RatingPane(session_, std::move(sitting));
    setCurrentIndex(addWidget(pane));
    QWidget* usualFocus = focusProxy();
    setFocusProxy(pane);
    setFocus();
    emit session_.remarked({});
    emit ratingChanged(true);
    connect(pane, &RatingPane::finished, this, [this, pane, usualFocus] {
        setCurrentIndex(0);
        setFocusProxy(usualFocus);
        setFocus();
        pane->deleteLater();
        emit ratingChanged(false);
        refresh();
    });
}

void StudyPage::askToSaveSheet() {
    if (!report_) {
        return;
    }
    askSavePath(
        this, "Save a sheet for a rater", QString("study-%1").arg(report_->study.id),
        {"CSV (*.csv)"}, [this, study = report_->study](const fs::path& file) {
            writing_.start(
                [project = session_.project(), miner = session_.miner(), study, file](const Job&) {
                    project.refuseToOverwrite(file);
                    saveCsv(file, [&](const TextSink& sink) {
                        writeStudySheet(miner.site(), study, {}, sink);
                    });
                    return "Saved " + pathText(file) +
                           ". Each rater writes a name in it, and yes or no in every row.";
                },
                [this](const QString& remark) { emit session_.remarked(remark); });
        });
}

void StudyPage::askToReadSheets() {
    askFiles(this, "Read filled-in sheets", true, [this](const QStringList& files) {
        reading_.start(
            [project = session_.project(), files](const Job& job) {
                ReviewStore review = project.openReview();
                StudyStore store(review.database());
                std::vector<SheetSummary> summaries;
                for (const QString& file : files) {
                    summaries.push_back(readStudySheet(file.toStdString(), store, {}, {}, job));
                }
                return summaries;
            },
            [this](const std::vector<SheetSummary>& summaries) {
                QStringList texts;
                for (const SheetSummary& summary : summaries) {
                    texts << toQt(summary.text());
                    wanted_ = summary.study;
                }
                emit session_.remarked(texts.join(' '));
                refresh();
            });
    });
}

} // namespace desirepath
