#include "ui/evaluate/rating_pane.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

#include <QDesktopServices>
#include <QKeyEvent>
#include <QProgressBar>

namespace desirepath {

Sitting Sitting::prepare(const Project& project, const Site& site, const Study& study,
                         const std::string& rater, const Job& job) {
    ReviewStore review = project.openReview();
    Ratings ratings = StudyStore(review.database()).ratingsOf(study);
    Sitting sitting{study, raterNamed(rater, ratings)};
    sitting.answers = ratings[sitting.rater];
    sitting.answers.resize(study.items.size());
    for (const StudyItem& item : study.items) {
        job.checkpoint();
        for (const std::string& key : {item.source, item.target}) {
            if (!sitting.cards.contains(key)) {
                sitting.cards[key] = cardOf(site, key);
            }
        }
    }
    return sitting;
}

class RatingPane::Card : public QFrame {
public:
    explicit Card(const QString& role)
        : title_(new ElidedLabel("title")),
          opening_(wrappedLabel()),
          open_(pushButton("Open in the browser", this,
                           [this] { QDesktopServices::openUrl(url_); })) {
        setRole(this, "card");
        title_->setAccessibleName(role);
        opening_->setAlignment(Qt::AlignTop | Qt::AlignLeading);
        // The same size for every page, so that nothing moves from one question to the next.
        opening_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(15 * fontMetrics().lineSpacing());
        open_->setFocusPolicy(Qt::TabFocus);
        setLayout(column({plainLabel(role, "muted"), title_, {opening_, 1}, row({open_, stretch})},
                         {18, 14, 18, 14}, 8));
    }

    void setPage(const PageCard& page) {
        title_->setText(toQt(page.title));
        opening_->setText(toQt(page.opening));
        url_ = QUrl(toQt(page.url));
        open_->setEnabled(url_.scheme() == "https" || url_.scheme() == "http");
    }

private:
    ElidedLabel* title_;
    QLabel* opening_;
    QPushButton* open_;
    QUrl url_;
};

RatingPane::RatingPane(Session& session, Sitting sitting)
    : session_(session),
      sitting_(std::move(sitting)),
      outbox_(std::make_shared<RatingOutbox>(session.project(), sitting_.study)),
      progressText_(plainLabel({}, "muted")),
      progress_(new QProgressBar),
      question_(plainLabel({}, "title")),
      source_(new Card("Source")),
      target_(new Card("Target")),
      given_(plainLabel({}, "strong")),
      saving_(session.worker()) {
    setAccessibleName("Rating");
    setFocusPolicy(Qt::StrongFocus);
    progress_->setAccessibleName("Questions answered");
    progress_->setTextVisible(false);
    progress_->setMaximum(int(sitting_.answers.size()));
    QLabel* guidance = wrappedLabel(toQt(ratingGuidance), "muted");
    for (QLabel* label : {question_, guidance, given_}) {
        label->setAlignment(Qt::AlignCenter);
    }
    QFrame* sheet =
        frame(column({stretch, question_, guidance,
                      row({{source_, 1}, plainLabel("→", "title"), {target_, 1}}, {0, 8, 0, 8}, 14),
                      buttons(), given_, LayoutItem(2)},
                     {}, 10));
    sheet->setMaximumWidth(980);
    QPushButton* done = pushButton("Finish (Esc)", this, [this] { finish(); });
    setLayout(column({frame(row({progressText_, {progress_, 1}, done}, {14, 6, 10, 6}, 14), "top"),
                      {row({stretch, {sheet, 40}, stretch}, {16, 0, 16, 0}), 1}},
                     {}, 0));
    goTo(firstOpenFrom(0));
}

RatingPane::~RatingPane() {
    try {
        outbox_->flush();
    } catch (const std::exception& error) {
        qWarning("Some ratings were not saved: %s", error.what());
    }
}

QLayout* RatingPane::buttons() {
    const auto button = [this](const QString& label, const QString& command, Qt::Key key,
                               const std::function<void()>& run) {
        addCommand(this, command, {key}, run)->setAutoRepeat(false);
        QPushButton* made = pushButton(label, this, run);
        made->setFocusPolicy(Qt::TabFocus);
        made->setMinimumWidth(110);
        return made;
    };
    addCommand(this, "Withdraw this answer", {Qt::Key_Delete}, [this] { answer(Answer::None); });
    yes_ = button("Yes (Y)", "Yes, it should link", Qt::Key_Y, [this] { answer(Answer::Yes); });
    no_ = button("No (N)", "No, it should not link", Qt::Key_N, [this] { answer(Answer::No); });
    return row({button("← Back", "The previous question", Qt::Key_Left,
                       [this] { goTo(std::max<std::size_t>(item_, 1) - 1); }),
                stretch, yes_, no_, stretch,
                button("Skip →", "The next question", Qt::Key_Right,
                       [this] {
                           goTo(item_ + 1 < sitting_.answers.size() ? item_ + 1 : firstOpenFrom(0));
                       })},
               {}, 10);
}

/// Elsewhere Z undoes a decision, which a rater must not do by a slip.
bool RatingPane::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Escape || key == Qt::Key_Z) {
            if (event->type() == QEvent::KeyPress) {
                key == Qt::Key_Z ? goTo(std::max<std::size_t>(item_, 1) - 1) : finish();
            }
            event->accept();
            return true;
        }
    }
    return QFrame::event(event);
}

std::size_t RatingPane::firstOpenFrom(std::size_t item) const {
    const std::vector<Answer>& answers = sitting_.answers;
    for (std::size_t step = 0; step < answers.size(); ++step) {
        if (const std::size_t open = (item + step) % answers.size();
            answers[open] == Answer::None) {
            return open;
        }
    }
    return answers.size();
}

void RatingPane::answer(Answer answer) {
    if (item_ == sitting_.answers.size()) {
        return;
    }
    sitting_.answers[item_] = answer;
    outbox_->add({sitting_.rater, item_, answer});
    save([] {});
    goTo(firstOpenFrom(item_));
}

void RatingPane::goTo(std::size_t item) {
    item_ = item;
    const std::size_t total = sitting_.answers.size();
    const std::size_t answered = total - std::ranges::count(sitting_.answers, Answer::None);
    const bool isOver = item == total;
    progress_->setValue(int(answered));
    progressText_->setText(
        QString("%1 · %2 of %3 answered")
            .arg(isolated(sitting_.rater), toQt(grouped(answered)), toQt(grouped(total))));
    question_->setText(isOver ? "Every question is answered. Thank you."
                              : QString("%1. Should the source link to the target?").arg(item + 1));
    for (QWidget* part : std::array<QWidget*, 4>{source_, target_, yes_, no_}) {
        part->setEnabled(!isOver);
    }
    const Answer given = isOver ? Answer::None : sitting_.answers[item];
    given_->setText(given == Answer::None  ? " "
                    : given == Answer::Yes ? "You said yes. Delete withdraws it."
                                           : "You said no. Delete withdraws it.");
    source_->setPage(isOver ? PageCard() : sitting_.cards.at(sitting_.study.items[item].source));
    target_->setPage(isOver ? PageCard() : sitting_.cards.at(sitting_.study.items[item].target));
}

void RatingPane::save(const std::function<void()>& then) {
    saving_.start([outbox = outbox_](const Job&) { return outbox->flush(); },
                  [then](std::size_t) { then(); },
                  [this](const std::exception_ptr& failure) {
                      emit session_.failed("Your latest answers are not saved yet, and will be "
                                           "tried again with the next. " +
                                           messageOf(failure));
                  });
}

void RatingPane::finish() {
    save([this] { emit finished(); });
}

} // namespace desirepath
