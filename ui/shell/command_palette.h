#pragma once

#include "ui/session/session.h"

#include <QDialog>
#include <QPointer>

class QLineEdit;
class QTableView;

namespace desirepath {

class TextTableModel;

/// The commands that work in the window as it is now.
QList<QAction*> availableCommands(const QWidget& window);

/// Lists every command that has a key.
void showKeys(QWidget* window);

/// Jumps to any page or command by a few letters of its name.
class CommandPalette : public QDialog {
public:
    /// `session` is null while no project is open.
    CommandPalette(Session* session, QWidget* window);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QPointer<QAction> command;
        PageId page = noPage;
    };

    void search();
    void list(const std::vector<PageId>& pages);
    void run(int row);

    Session* session_;
    QList<QPointer<QAction>> commands_;
    std::vector<Entry> entries_;
    bool runWhenListed_ = false;
    QLineEdit* field_;
    TextTableModel* model_;
    QTableView* table_;
    std::optional<Request> request_;
};

} // namespace desirepath
