#include "ui/collect/round_tables.h"

#include "core/play/game_export.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QHeaderView>

namespace desirepath {
namespace {

QStringList roundTargetRow(const Miner& miner, const std::string& key) {
    const PageId page = miner.site().pageOfKey(key);
    if (page == noPage) {
        return {toQt(key), {}, {}, {}, {}};
    }
    std::uint64_t unfinished = 0;
    for (const Path& path : miner.paths().unfinishedTo(page)) {
        unfinished += path.weight;
    }
    return {toQt(miner.site().title(page)), toQt(grouped(miner.paths().countTo(page))),
            toQt(grouped(unfinished)), toQt(grouped(miner.countTo(page, Selection::Paths))),
            toQt(grouped(miner.countTo(page, Selection::All)))};
}

QStringList playedGameRow(const Site& site, const PlayedGame& game) {
    const auto titleOf = [&](const std::string& key) {
        const PageId page = site.pageOfKey(key);
        return page == noPage ? std::string_view(key) : site.title(page);
    };
    QStringList steps;
    for (const std::string& click : game.clicks) {
        steps << (click == "<" ? "(back)" : isolated(titleOf(click)));
    }
    return {localTimeText(game.endedAt), toQt(titleOf(game.target)), toQt(game.outcome),
            QString::number(steps.size() - 1 - std::ranges::count(game.clicks, "<")),
            steps.join(" → ")};
}

struct GameListing {
    GameCounts counts;
    QList<QStringList> rows;
};

GameListing listLatestGames(const Project& project, const Site& site) {
    constexpr int mostListed = 200;
    ReviewStore review = project.openReview();
    const GameStore store(review.database());
    GameListing listing{store.counts()};
    for (const PlayedGame& game : store.games(mostListed)) {
        listing.rows.prepend(playedGameRow(site, game));
    }
    return listing;
}

} // namespace

RoundTargets::RoundTargets(Session& session)
    : session_(session),
      round_(Round::of(session)),
      model_(new TextTableModel(
          {"Target", "Paths", "Unfinished", "Candidates on paths", "All candidates"}, {1, 2, 3, 4},
          this)),
      table_(rowTable("Targets of the game", model_)),
      place_(new Placeholder(table_)),
      origin_(plainLabel({}, "muted")),
      remove_(pushButton("Remove", this, [this] { round_.removeTarget(currentKey()); })),
      explore_(pushButton("Show funnel", this,
                          [this] {
                              emit session_.viewWanted("explore",
                                                       session_.site().pageOfKey(currentKey()));
                          })),
      request_(session.worker()) {
    setRole(this, "surface");
    QLineEdit* adder = searchField("Add a target by title or URL");
    adder->setFixedWidth(260);
    connect(adder, &QLineEdit::returnPressed, this, [this, adder] {
        if (!adder->text().trimmed().isEmpty()) {
            round_.addTarget(adder->text().trimmed().toStdString());
            adder->selectAll();
        }
    });
    connect(table_, &QTableView::activated, explore_, &QPushButton::click);
    table_->horizontalHeader()->setDefaultSectionSize(150);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    setLayout(
        column({row({plainLabel("Targets", "title"), origin_, stretch, adder, remove_, explore_},
                    {14, 8, 10, 8}, 8),
                {place_, 1}},
               {}, 0));
    connect(&round_, &Round::changed, this, &RoundTargets::refresh);
    connect(&session, &Session::minerChanged, this, &RoundTargets::refresh);
}

std::string RoundTargets::currentKey() const {
    const QModelIndex index = table_->currentIndex();
    return index.isValid() ? keys_[std::size_t(index.row())] : "";
}

void RoundTargets::refresh() {
    if (!isVisible()) {
        return;
    }
    const bool isChosen = !round_.chosenTargets().empty();
    // Targets that have had their turn stay listed, as the way to their funnels.
    for (const std::string& key : round_.status().targets) {
        if (!isChosen && std::ranges::count(dealt_, key) == 0) {
            dealt_.push_back(key);
        }
    }
    const std::vector<std::string> keys = isChosen ? round_.chosenTargets() : dealt_;
    remove_->setEnabled(isChosen);
    origin_->setText(isChosen ? "chosen by you" : "those that most need paths");
    request_.start(
        [miner = session_.miner(), keys](const Job&) {
            QList<QStringList> rows;
            for (const std::string& key : keys) {
                rows << roundTargetRow(miner, key);
            }
            return rows;
        },
        [this, keys](const QList<QStringList>& rows) { take(keys, rows); });
}

void RoundTargets::take(std::vector<std::string> keys, const QList<QStringList>& rows) {
    const auto same = std::ranges::find(keys, currentKey());
    const int current = same == keys.end() ? 0 : int(same - keys.begin());
    keys_ = std::move(keys);
    explore_->setEnabled(!keys_.empty());
    if (std::exchange(rows_, rows) != rows) {
        model_->setRows(rows);
        table_->selectRow(current);
    }
    if (rows.empty()) {
        return place_->showEmpty({"Targets are chosen for you",
                                  "Games go to pages that have few paths and many unlinked "
                                  "mentions. Add a target to choose them yourself."});
    }
    place_->showContent();
}

LatestGames::LatestGames(Session& session)
    : session_(session),
      model_(new TextTableModel({"Ended", "Target", "Outcome", "Clicks", "Path"}, {3}, this)),
      table_(rowTable("Latest games", model_)),
      place_(new Placeholder(table_)),
      counts_(plainLabel({}, "muted")),
      export_(pushButton("Export games…", this, [this] { exportAll(); })),
      reading_(session.worker()),
      exporting_(session.worker(), "Exporting") {
    setRole(this, "surface");
    const std::array widths{140, 180, 90, 60};
    for (std::size_t column = 0; column < widths.size(); ++column) {
        table_->setColumnWidth(int(column), widths[column]);
    }
    table_->horizontalHeader()->setStretchLastSection(true);
    setLayout(column(
        {row({plainLabel("Latest games", "title"), counts_, stretch, export_}, {14, 8, 10, 8}, 8),
         {place_, 1}},
        {}, 0));
    connect(&session, &Session::minerChanged, this, &LatestGames::refresh);
}

void LatestGames::refresh() {
    if (!isVisible()) {
        return;
    }
    reading_.start([project = session_.project(), miner = session_.miner()](
                       const Job&) { return listLatestGames(project, miner.site()); },
                   [this](const GameListing& listing) {
                       model_->setRows(listing.rows);
                       export_->setEnabled(!listing.rows.empty());
                       counts_->setText(toQt(grouped(listing.counts.finished) + " finished · " +
                                             grouped(listing.counts.unfinished) + " unfinished"));
                       listing.rows.empty()
                           ? place_->showEmpty({"No games yet",
                                                "Each game appears here as it ends, and counts "
                                                "in the funnels and rankings at once."})
                           : place_->showContent();
                   });
}

void LatestGames::exportAll() {
    askSavePath(
        this, "Export the games", "games", {"CSV table (*.csv)"}, [this](const fs::path& file) {
            exporting_.start([project = session_.project(),
                              file](const Job&) { return exportGames(project, file); },
                             [this, file](std::size_t count) {
                                 emit session_.remarked("Exported " + toQt(counted(count, "game")) +
                                                        " to " + pathText(file));
                             });
        });
}

} // namespace desirepath
