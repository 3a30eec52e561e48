#pragma once

#include "core/mining/funnel.h"
#include "ui/session/session.h"

#include <QFrame>

class QBoxLayout;
class QMenu;
class QSettings;
class QSpinBox;

namespace desirepath {

class ElidedLabel;
class FunnelCanvas;
class Placeholder;

/// The funnel of one target, with its title and controls. It fetches what it shows.
class FunnelPanel : public QFrame {
    Q_OBJECT

public:
    explicit FunnelPanel(Session& session);

    /// `selected` is drawn even if few paths pass through it.
    void showPages(PageId target, PageId selected);
    /// Puts a control before the title.
    void addLeadingControl(QWidget* control);

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

signals:
    void pagePicked(PageId page);

private:
    void addCommands();
    void fetch();
    void take(Funnel funnel);
    void showWhyEmpty();
    void showMenu(PageId page, const QPoint& position);

    Session& session_;
    PageId target_ = noPage;
    PageId selected_ = noPage;
    PageId pinned_ = noPage;
    bool withDetours_ = false;
    ElidedLabel* title_;
    QSpinBox* depth_;
    QSpinBox* perRow_;
    FunnelCanvas* canvas_;
    Placeholder* placeholder_;
    QBoxLayout* header_;
    QMenu* menu_;
    Request request_;
};

} // namespace desirepath
