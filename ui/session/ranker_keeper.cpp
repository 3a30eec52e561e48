#include "ui/session/ranker_keeper.h"

#include "ui/widgets/qt_text.h"

namespace desirepath {

RankerKeeper::RankerKeeper(Worker& worker, Project project)
    : worker_(worker),
      project_(std::move(project)),
      creation_(worker, "Preparing the ranking"),
      refit_(worker) {
    patience_.setSingleShot(true);
    patience_.setInterval(400);
    connect(&patience_, &QTimer::timeout, this, &RankerKeeper::useStandIn);
    refitDelay_.setSingleShot(true);
    refitDelay_.setInterval(1500);
    connect(&refitDelay_, &QTimer::timeout, this, [this] {
        creation_.isRunning() || refit_.isRunning() ? refitDelay_.start()
                                                    : create(refit_, [this] { emit refitted(); });
    });
}

void RankerKeeper::choose(const Miner& miner, const Ranking& wanted, const Ranking& standIn) {
    miner_ = miner;
    wanted_ = wanted;
    standIn_ = standIn;
    active_ = {wanted, nullptr};
    refit_.drop();
    refitDelay_.stop();
    patience_.start();
    create(creation_, [this] { emit changed(); });
}

void RankerKeeper::refitSoon() {
    if (wanted_.learns && (creation_.isRunning() || active_.ranking.name == wanted_.name)) {
        refitDelay_.start();
    }
}

void RankerKeeper::create(Request& request, const std::function<void()>& then) {
    request.start(
        [project = project_, miner = *miner_, ranking = wanted_](const Job& job) {
            return std::shared_ptr<const Ranker>(
                ranking.create(project.rankingContext(miner), job));
        },
        [this, then](std::shared_ptr<const Ranker> ranker) {
            patience_.stop();
            active_ = {wanted_, std::move(ranker)};
            then();
        },
        [this, &request](const std::exception_ptr& failure) {
            if (&request == &creation_) {
                useStandIn();
            }
            emit worker_.failed(failure);
        });
}

void RankerKeeper::useStandIn() {
    patience_.stop();
    active_ = {standIn_, standIn_.create({*miner_, project_.cache()}, {})};
    emit changed();
}

QString RankerKeeper::note() const {
    if (active_.ranking.name == wanted_.name) {
        return active_.ranker ? toQt(active_.ranker->note()) : QString();
    }
    return QString(creation_.isRunning() ? "Ranked by %1 until “%2” is ready."
                                         : "Ranked by %1. Choose “%2” again to compute it.")
        .arg(toQt(active_.ranking.label).toLower(), toQt(wanted_.label));
}

} // namespace desirepath
