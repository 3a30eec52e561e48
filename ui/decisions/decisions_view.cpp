#include "core/project/likely_destination.h"
#include "ui/decisions/decision_list.h"
#include "ui/decisions/outcomes_page.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"

#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>

namespace desirepath {
namespace {

/// What was decided, the way to make it so, and what came of it.
class DecisionsView : public View {
public:
    explicit DecisionsView(Session& session)
        : files_(new DecisionFiles(session, this)),
          list_(new DecisionList(session, *files_)),
          tabs_(new QTabBar),
          pages_(new QStackedWidget) {
        const auto makeLinks = [this] { files_->makeLinks(); };
        pages_->addWidget(list_);
        pages_->addWidget(new OutcomesPage(session, makeLinks));
        tabs_->setAccessibleName("Links or outcomes");
        tabs_->setDrawBase(false);
        tabs_->setExpanding(false);
        for (const char* label : {"Links", "Outcomes"}) {
            const int index = tabs_->addTab(label);
            addCommand(tabs_, QString("Decisions: ") + label, {}, [this, index] {
                tabs_->setCurrentIndex(index);
                setFocus();
            });
        }
        // The window's header has the likelier of the two.
        QPushButton* other =
            hasPagesToEdit(session.site())
                ? pushButton("Export CSV…", this, [this] { files_->exportAccepted(); })
                : pushButton("Make the links…", this, makeLinks);
        QFrame* bar = frame(
            row({tabs_, stretch,
                 pushButton("Write a report…", this, [this] { files_->writeReport(); }), other},
                {4, 4, 10, 4}, 8),
            "top");
        setLayout(column({bar, {pages_, 1}}, {}, 0));
        setFocusProxy(list_);
        connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
            pages_->setCurrentIndex(index);
            setFocusProxy(pages_->currentWidget());
        });
    }

    void saveState(QSettings& state) const override {
        list_->saveState(state);
        state.setValue("page", tabs_->currentIndex());
    }

    void restoreState(const QSettings& state) override {
        list_->restoreState(state);
        tabs_->setCurrentIndex(state.value("page").toInt());
    }

private:
    DecisionFiles* files_;
    DecisionList* list_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
};

} // namespace

ViewKind decisionsView() {
    return {"decisions", "Decisions", 30, false,
            [](Session& session) { return new DecisionsView(session); }};
}

} // namespace desirepath
