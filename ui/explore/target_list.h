#pragma once

#include "ui/explore/target_model.h"

#include <QFrame>

class QComboBox;
class QLineEdit;
class QSettings;
class QTableView;

namespace desirepath {

class Placeholder;

/// The list of targets with its filter.
class TargetList : public QFrame {
    Q_OBJECT

public:
    explicit TargetList(Session& session);

    /// Marks a page as the current one, without signalling. With noPage, the first row is picked.
    void setCurrent(PageId page);
    /// Picks the next listed page that has undecided candidates.
    void pickNextOpen();

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

signals:
    void picked(PageId page);
    /// Enter was pressed: the user is done with this list.
    void confirmed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offerRoles();
    void takeNewRows();
    void confirm();

    Session& session_;
    PageId current_ = noPage;
    bool confirmWhenListed_ = false;
    TargetModel* model_;
    QLineEdit* filter_;
    QComboBox* roles_;
    QTableView* table_;
    Placeholder* place_;
};

} // namespace desirepath
