#pragma once

#include <QFrame>

class QTableView;

namespace desirepath {

class Placeholder;
class TextTableModel;

/// What the window shows while no project is open.
class StartScreen : public QFrame {
    Q_OBJECT

public:
    StartScreen();

signals:
    void sampleWanted();
    void openWanted(const QString& folder);
    void chooseProjectWanted();
    /// With what was chosen so far.
    void newProjectWanted(const QStringList& locations);
    void crawlWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* dropCard();
    QWidget* sampleCard();
    QWidget* recentCard();

    QStringList folders_;
    TextTableModel* recent_;
    QTableView* table_;
    Placeholder* place_;
};

} // namespace desirepath
