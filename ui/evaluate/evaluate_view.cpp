#include "ui/evaluate/rankings_page.h"
#include "ui/evaluate/study_page.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"

#include <QFileInfo>
#include <QSettings>
#include <QTabBar>

namespace desirepath {
namespace {

/// Which ranking to trust: by link history and decisions, or by a blind study.
class EvaluateView : public View {
public:
    explicit EvaluateView(Session& session)
        : history_(new HistoryBar(session)), tabs_(new QTabBar), pages_(new QStackedWidget) {
        auto* study = new StudyPage(session, *history_);
        pages_->addWidget(new RankingsPage(session, *history_));
        pages_->addWidget(study);
        tabs_->setAccessibleName("Kind of evaluation");
        tabs_->setDrawBase(false);
        tabs_->setExpanding(false);
        for (const char* label : {"Rankings", "Blind study"}) {
            const int index = tabs_->addTab(label);
            addCommand(tabs_, QString("Evaluate: ") + label, {},
                       [this, index] { tabs_->setCurrentIndex(index); });
        }
        QFrame* bar = frame(row({tabs_, {history_, 1}}, {4, 4, 10, 4}, 28), "top");
        setLayout(column({bar, {pages_, 1}}, {}, 0));
        setFocusProxy(tabs_);

        connect(tabs_, &QTabBar::currentChanged, pages_, &QStackedWidget::setCurrentIndex);
        connect(study, &StudyPage::ratingChanged, this, [this, bar, study](bool isRating) {
            if (isRating) {
                tabs_->setCurrentIndex(pages_->indexOf(study));
            }
            bar->setVisible(!isRating);
            setFocusProxy(isRating ? static_cast<QWidget*>(study) : tabs_);
        });
    }

    void saveState(QSettings& state) const override {
        state.setValue("page", tabs_->currentIndex());
        state.setValue("history", history_->locations());
    }

    void restoreState(const QSettings& state) override {
        tabs_->setCurrentIndex(state.value("page").toInt());
        const QStringList locations = state.value("history").toStringList();
        const auto exists = [](const QString& location) { return QFileInfo::exists(location); };
        if (!locations.isEmpty() && std::ranges::all_of(locations, exists)) {
            history_->read(locations);
        }
    }

private:
    HistoryBar* history_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
};

} // namespace

ViewKind evaluateView() {
    return {"evaluate", "Evaluate", 50, false,
            [](Session& session) { return new EvaluateView(session); }};
}

} // namespace desirepath
