#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QComboBox;

namespace desirepath {

/// The boxes that switch the session's selection and ranking.
class RankingChoosers : public QWidget {
public:
    explicit RankingChoosers(Session& session);

private:
    void choose();
    void follow();

    Session& session_;
    std::vector<Ranking> rankings_ = rankingsInOrder();
    QComboBox* selection_;
    QComboBox* ranking_;
};

} // namespace desirepath
