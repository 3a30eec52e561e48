#pragma once

#include "core/project/project.h"
#include "ui/session/worker.h"

#include <QTimer>

namespace desirepath {

struct ActiveRanker {
    Ranking ranking;
    /// Null for a moment after a change.
    std::shared_ptr<const Ranker> ranker;
};

/// Has the chosen ranking made in the background. If that takes long, a quick one stands in.
class RankerKeeper : public QObject {
    Q_OBJECT

public:
    RankerKeeper(Worker& worker, Project project);

    /// `standIn` must be a ranking that is not slow.
    void choose(const Miner& miner, const Ranking& wanted, const Ranking& standIn);
    /// For a miner that differs only in its rules or played games: the ranker stays.
    void follow(const Miner& miner) {
        miner_ = miner;
        refitSoon();
    }
    /// For new labels. Lists that are on screen keep their order; later ones use the new fit.
    void refitSoon();

    const Ranking& wanted() const { return wanted_; }
    const ActiveRanker& active() const { return active_; }
    bool isPreparing(std::string_view name) const {
        return creation_.isRunning() && wanted_.name == name;
    }
    /// What the user should know about the present order, or empty.
    QString note() const;

signals:
    /// Lists should be ranked again.
    void changed();
    void refitted();

private:
    void create(Request& request, const std::function<void()>& then);
    void useStandIn();

    Worker& worker_;
    Project project_;
    std::optional<Miner> miner_;
    Ranking wanted_;
    Ranking standIn_;
    ActiveRanker active_;
    QTimer patience_;
    QTimer refitDelay_;
    Request creation_;
    Request refit_;
};

} // namespace desirepath
