#include "ui/shell/view_stack.h"

#include "ui/session/selections.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {

ViewStack::ViewStack(Session& session)
    : session_(session), kinds_(viewKinds()), views_(kinds_.size()) {
    std::ranges::sort(kinds_, {}, &ViewKind::order);
}

View* ViewStack::bringUp(std::size_t index) {
    View*& view = views_[current_ = index];
    if (view == nullptr) {
        view = kinds_[index].create(session_);
        view->setObjectName(kinds_[index].name);
        addWidget(view);
        QSettings state;
        state.beginGroup(session_.settingsGroup() + "/" + kinds_[index].name);
        view->restoreState(state);
    }
    setCurrentWidget(view);
    return view;
}

void ViewStack::saveState() const {
    QSettings state;
    state.beginGroup(session_.settingsGroup());
    state.setValue("view", kinds_[current_].name);
    // Only a departure from the default is kept, so that the default can follow the data.
    const Selection selection = session_.selection();
    const std::string& ranking = session_.rankers().wanted().name;
    state.setValue("selection",
                   selection == openingSelection(session_.miner()) ? "" : toQt(nameOf(selection)));
    state.setValue("ranking", ranking == defaultRanking(session_.miner(), selection).name
                                  ? ""
                                  : toQt(ranking));
    for (std::size_t index = 0; index < views_.size(); ++index) {
        if (views_[index] != nullptr) {
            state.beginGroup(kinds_[index].name);
            views_[index]->saveState(state);
            state.endGroup();
        }
    }
}

std::size_t ViewStack::restoreSession() {
    QSettings state;
    state.beginGroup(session_.settingsGroup());
    const std::string selectionName = state.value("selection").toString().toStdString();
    const Selection selection =
        selectionName.empty() ? session_.selection() : selectionNamed(selectionName);
    const std::vector<Ranking> all = rankings();
    const auto ranking =
        std::ranges::find(all, state.value("ranking").toString().toStdString(), &Ranking::name);
    if (ranking != all.end() || selection != session_.selection()) {
        session_.choose(selection, ranking != all.end()
                                       ? *ranking
                                       : defaultRanking(session_.miner(), selection));
    }
    auto kind = std::ranges::find(kinds_, state.value("view").toString(), &ViewKind::name);
    if (kind == kinds_.end()) {
        kind = std::ranges::find(kinds_, QString("explore"), &ViewKind::name);
    }
    return std::size_t(kind - kinds_.begin());
}

void ViewStack::discardViews() {
    // Leaving a field saves what was typed in it.
    setFocus();
    saveState();
    for (View*& view : views_) {
        delete std::exchange(view, nullptr);
    }
}

} // namespace desirepath
