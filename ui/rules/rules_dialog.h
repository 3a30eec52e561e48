#pragma once

#include "ui/session/session.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace desirepath {

class Placeholder;
class TextTableModel;

/// Lists the rules with how many candidates each hides, and adds and removes them.
class RulesDialog : public QDialog {
public:
    RulesDialog(Session& session, QWidget* parent);

private:
    void showKind();
    void add();
    void removeSelected();
    void list();
    void showRows(const QStringList& effects);

    Session& session_;
    std::vector<Rule> listed_;
    TextTableModel* model_;
    QTableView* table_;
    Placeholder* place_;
    QComboBox* kind_;
    QLineEdit* value_;
    QLineEdit* target_;
    QLabel* problem_;
    Request checking_;
    Request counting_;
};

/// "hides 12 candidates", "brings 3 candidates" or, for a role, "applies to 2 pages". It can be
/// slow.
QString effectOf(const Rule& rule, const Miner& miner, const Job& job);

} // namespace desirepath
