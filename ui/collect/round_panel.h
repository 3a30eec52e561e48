#pragma once

#include "ui/collect/round.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSettings;
class QSpinBox;

namespace desirepath {

/// Starts and stops the round, and shows its link.
class RoundPanel : public QFrame {
public:
    explicit RoundPanel(Session& session);

    PlayOptions options() const;
    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

private:
    QWidget* invitation();
    void refresh();

    Session& session_;
    Round& round_;
    QComboBox* reach_;
    QSpinBox* port_;
    QPushButton* toggle_;
    QLabel* state_;
    QLineEdit* link_;
    QPushButton* open_;
    QLabel* code_;
    QLabel* advice_;
    QWidget* invitation_;
};

} // namespace desirepath
