#pragma once

#include "core/mining/funnel.h"
#include "ui/funnel/link_map.h"
#include "ui/session/session.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QMenu;
class QSettings;
class QSpinBox;
class QStackedWidget;
class QToolButton;

namespace desirepath {

class CandidateModel;
class ElidedLabel;
class FunnelCanvas;
class LinkMapCanvas;
class Placeholder;

/// The funnel of one target or, where paths make none, the links to it; with a title and controls.
/// It fetches what it shows.
class FunnelPanel : public QFrame {
    Q_OBJECT

public:
    explicit FunnelPanel(Session& session);

    /// `selected` is drawn even if few paths pass through it.
    void showPages(PageId target, PageId selected);
    /// Beside the links to the target stand the candidates that this list has for it.
    void followList(const CandidateModel& list);
    /// Puts a control before the title.
    void addLeadingControl(QWidget* control);

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

signals:
    void pagePicked(PageId page);
    /// Before each drawing is shown. Links are low, and so is a funnel of one row.
    void drawingChosen(bool isLow);

private:
    struct Drawing {
        Funnel funnel;
        std::optional<Inlinks> inlinks;
    };

    QWidget* linksPage();
    void addCommands();
    void fetch();
    void take(Drawing drawing);
    bool showsLinks() const;
    void showListed();
    void showWhyNoFunnel(std::uint64_t paths);
    void save(const fs::path& file);
    void showMenu(PageId page, const QPoint& position);

    Session& session_;
    PageId target_ = noPage;
    PageId selected_ = noPage;
    PageId pinned_ = noPage;
    Selection selection_ = Selection::Paths;
    const CandidateModel* list_ = nullptr;
    /// Whether the list is still that of an earlier target.
    bool awaitsList_ = true;
    ElidedLabel* title_;
    QLabel* badge_;
    QSpinBox* depth_;
    QSpinBox* perRow_;
    FunnelCanvas* canvas_;
    LinkMapCanvas* links_;
    ElidedLabel* whyNoFunnel_;
    QToolButton* play_ = nullptr;
    QList<QWidget*> waysToPaths_;
    QList<QAction*> zooming_;
    QStackedWidget* drawings_;
    Placeholder* placeholder_;
    QBoxLayout* header_;
    QMenu* menu_;
    Request request_;
};

} // namespace desirepath
