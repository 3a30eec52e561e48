#pragma once

#include "core/evaluation/history/link_history.h"
#include "ui/session/session.h"

#include <QWidget>

class QToolButton;

namespace desirepath {

class ElidedLabel;

/// Chooses and reads the link history that both halves of the Evaluate view use.
class HistoryBar : public QWidget {
    Q_OBJECT

public:
    explicit HistoryBar(Session& session);

    /// Null where there is none.
    const std::shared_ptr<const LinkHistory>& history() const { return history_; }
    const QStringList& locations() const { return locations_; }
    /// If that fails, the history stays as it was.
    void read(const QStringList& locations);

signals:
    void changed();

private:
    void take(const QStringList& locations, std::shared_ptr<const LinkHistory> history);

    Session& session_;
    QStringList locations_;
    std::shared_ptr<const LinkHistory> history_;
    ElidedLabel* summary_;
    QToolButton* forget_;
    Request reading_;
};

} // namespace desirepath
