#pragma once

#include "core/review/sections.h"
#include "core/review/wording.h"
#include "ui/session/session.h"

#include <QWidget>

class QLineEdit;
class QTableView;

namespace desirepath {

class Placeholder;
class TextTableModel;

/// Two lists side by side, each under a field that narrows it: the site's pages, and the sections
/// of the one that is picked. The arrow keys work the list from within its field.
class TargetPicker : public QWidget {
    Q_OBJECT

public:
    /// `present` may be noPage. It stays on top, at `section`, until a page is searched for.
    TargetPicker(Session& session, PageId source, PageId present, std::string section);

    /// What is listed while the field is empty.
    void suggestFor(const std::string& words, TextRange place);
    bool isSearching() const { return search_.isRunning(); }

    /// noPage for none.
    PageId page() const;
    /// With no title for the whole page, and level 0 for an id that no heading has.
    std::optional<Section> section() const;

signals:
    void changed();
    /// By a double click.
    void confirmed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();
    void listPages(std::vector<PageId> pages);
    void loadSections();
    void listSections();
    QString pageQuery() const;

    Session& session_;
    PageId source_;
    PageId present_;
    std::string presentSection_;
    std::string words_;
    TextRange place_;
    std::vector<PageId> pages_;
    std::vector<Section> sectionsOfPage_;
    std::vector<Section> listedSections_;
    QLineEdit* pageField_;
    QLineEdit* sectionField_;
    TextTableModel* pageModel_;
    TextTableModel* sectionModel_;
    QTableView* pageTable_;
    QTableView* sectionTable_;
    Placeholder* pagePlace_;
    Request search_;
};

} // namespace desirepath
