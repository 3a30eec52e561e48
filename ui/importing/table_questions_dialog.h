#pragma once

#include "core/import/import_options.h"
#include "core/import/tables/ambiguous_table.h"

#include <QDialog>

class QComboBox;
class QTableView;

namespace desirepath {

/// Shows the start of a table that could not be read as it is, and asks what its columns are.
class TableQuestionsDialog : public QDialog {
public:
    TableQuestionsDialog(TablePreview preview, QWidget* parent);

    void addAnswersTo(ImportOptions& options) const;

private:
    void showAnswers();

    TablePreview preview_;
    QTableView* table_;
    QPushButton* import_;
    std::vector<QComboBox*> answers_;
};

} // namespace desirepath
