#pragma once

#include "ui/deciding/link_words.h"
#include "ui/session/session.h"

#include <QFrame>

class QTableView;
class QTabWidget;
class QToolButton;

namespace desirepath {

class Chart;
class ElidedLabel;
class PageViewer;
class Placeholder;
class RoleButton;
class TextTableModel;

/// What lies behind the selected page: its text, the real paths through it and where on them it
/// stands, and where people gave up on the target. It fetches what it shows.
class EvidencePane : public QFrame {
    Q_OBJECT

public:
    explicit EvidencePane(Session& session);

    /// Either may be noPage.
    void showPages(PageId page, PageId target);
    /// Marks words of a page, if that is the one shown.
    void mark(PageId page, TextRange words);

signals:
    void clickedAt(std::uint32_t position);
    void selected(TextRange words);
    /// The words that were selected last are wanted for a link of the analyst's own.
    void wordsTaken(TextRange words);

private:
    struct Evidence;
    static Evidence gather(const Miner& miner, PageId page, PageId target);
    void take(Evidence evidence);
    QWidget* pathList();
    void leaveOutPath();
    void addOwnLinkCommand();
    void takeSelection(TextRange words);
    void showAcceptedLinks();

    Session& session_;
    PageId page_ = noPage;
    std::optional<TextRange> words_;
    TextRange selection_;
    QToolButton* ownLink_;
    QTabWidget* tabs_;
    ElidedLabel* title_;
    RoleButton* role_;
    PageViewer* viewer_;
    Placeholder* viewerPlace_;
    TextTableModel* paths_;
    QTableView* pathTable_;
    /// By row: the path as a rule names it, or nothing for a game.
    std::vector<std::string> pathTexts_;
    QWidget* leaveOut_ = nullptr;
    Placeholder* pathsPlace_;
    TextTableModel* giveUps_;
    Chart* chart_;
    QWidget* chartBox_;
    Request request_;
};

} // namespace desirepath
