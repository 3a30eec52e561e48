#pragma once

#include "core/edits/link_making.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;
class QListWidgetItem;
class QTabBar;

namespace desirepath {

class ElidedLabel;
class MarkedLabel;

/// The links of a run, with a tab for each state and a tick for each link that can be made.
class EditList : public QWidget {
    Q_OBJECT

public:
    explicit EditList(Site site);

    /// All that can be made start ticked.
    void showRun(LinkRun run);
    const LinkRun& run() const { return run_; }
    std::vector<Decision> ticked() const;
    /// Null for none.
    const LinkEdit* current() const;

signals:
    /// Of the ticks, or of the current link.
    void changed();

private:
    void listState();
    void showCurrent();
    void tickAll(bool ticked);
    void takeTick(const QListWidgetItem* item);
    void showTicks();

    Site site_;
    LinkRun run_;
    /// By link of the run.
    std::vector<bool> ticks_;
    QTabBar* states_;
    QCheckBox* all_;
    QListWidget* list_;
    MarkedLabel* sentence_;
    QLabel* reason_;
    ElidedLabel* place_;
    MarkedLabel* source_;
};

} // namespace desirepath
