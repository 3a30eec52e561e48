#include "ui/collect/round_panel.h"
#include "ui/collect/round_tables.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {
namespace {

/// Runs a round of the navigation game, and shows its games arrive.
class CollectView : public View {
public:
    explicit CollectView(Session& session)
        : session_(session), round_(Round::of(session)), panel_(new RoundPanel(session)) {
        QSplitter* tables =
            splitter(Qt::Vertical, {new RoundTargets(session), new LatestGames(session)});
        tables->setSizes({1000, 1000});
        auto* place = new Placeholder(frame(row({panel_, {tables, 1}}, {}, 0)));
        setLayout(column({place}));
        if (session.site().hasText() || round_.server() != nullptr) {
            setFocusProxy(panel_);
        } else {
            place->showEmpty({"The game needs the site's pages",
                              "Players read the pages and click their links, and this project has "
                              "no page text.",
                              "Add pages…", [this] { emit session_.importWanted(); }});
        }
    }

    void showPages(PageId target, PageId /*source*/) override {
        if (target != noPage) {
            round_.addTarget(std::string(session_.site().key(target)), panel_->options());
        }
    }

    void saveState(QSettings& state) const override {
        QStringList keys;
        for (const std::string& key : round_.chosenTargets()) {
            keys << toQt(key);
        }
        state.setValue("targets", keys);
        panel_->saveState(state);
    }

    void restoreState(const QSettings& state) override {
        std::vector<std::string> keys;
        for (const QString& key : state.value("targets").toStringList()) {
            keys.push_back(key.toStdString());
        }
        round_.restoreTargets(std::move(keys));
        panel_->restoreState(state);
    }

private:
    Session& session_;
    Round& round_;
    RoundPanel* panel_;
};

} // namespace

ViewKind collectView() {
    return {"collect", "Collect paths", 70, false,
            [](Session& session) { return new CollectView(session); }};
}

} // namespace desirepath
