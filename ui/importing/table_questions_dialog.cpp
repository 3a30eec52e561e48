#include "ui/importing/table_questions_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>

namespace desirepath {
namespace {

QStringList cellTexts(const TableRow& cells) {
    QStringList texts;
    for (const std::string& cell : cells) {
        texts << toQt(cell);
    }
    return texts;
}

} // namespace

TableQuestionsDialog::TableQuestionsDialog(TablePreview preview, QWidget* parent)
    : QDialog(parent),
      preview_(std::move(preview)),
      table_(rowTable("The first rows", nullptr)),
      import_(pushButton("Import", this, [this] { accept(); })) {
    setWindowTitle("How should this table be read?");
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    import_->setDefault(true);
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    for (const TableQuestion& question : preview_.questions) {
        auto* box = answers_.emplace_back(new QComboBox);
        box->setAccessibleName(toQt(question.label));
        box->setMinimumWidth(260);
        box->addItem(question.required ? "Choose…" : "None");
        box->addItems(cellTexts(question.choices));
        const auto guess = std::ranges::find(question.choices, question.guess);
        box->setCurrentIndex(
            guess == question.choices.end() ? 0 : int(guess - question.choices.begin()) + 1);
        form->addRow(plainLabel(toQt(question.label)), box);
        connect(box, &QComboBox::currentIndexChanged, this, &TableQuestionsDialog::showAnswers);
    }
    auto* file = new ElidedLabel("strong");
    file->setText(toQt(preview_.file));
    setLayout(column({file,
                      wrappedLabel(toQt(preview_.reason)),
                      {table_, 1},
                      form,
                      row({stretch, pushButton("Cancel", this, [this] { reject(); }), import_})},
                     {18, 16, 18, 16}, 10));
    resize(900, 580);
    showAnswers();
}

/// Each column's header says what it is taken for.
void TableQuestionsDialog::showAnswers() {
    QStringList header = cellTexts(preview_.header);
    bool complete = true;
    for (std::size_t i = 0; i < answers_.size(); ++i) {
        const TableQuestion& question = preview_.questions[i];
        const int chosen = answers_[i]->currentIndex() - 1;
        complete = complete && (chosen >= 0 || !question.required);
        if (question.asksForColumn && chosen >= 0 && chosen < header.size()) {
            header[chosen] += "\n= " + toQt(question.label);
        }
    }
    import_->setEnabled(complete);
    auto* model = new TextTableModel(header, {}, this);
    QList<QStringList> rows;
    for (const TableRow& cells : preview_.rows) {
        rows << cellTexts(cells);
    }
    model->setRows(rows);
    table_->setModel(model);
    table_->horizontalHeader()->setMaximumSectionSize(280);
    table_->resizeColumnsToContents();
}

void TableQuestionsDialog::addAnswersTo(ImportOptions& options) const {
    for (std::size_t i = 0; i < answers_.size(); ++i) {
        const TableQuestion& question = preview_.questions[i];
        const auto chosen = std::size_t(answers_[i]->currentIndex());
        if (question.asksForColumn) {
            // By number, since two columns may share a name.
            options.values[question.option] = {chosen == 0 ? std::string(noColumn)
                                                           : std::to_string(chosen)};
        } else if (chosen > 0 && question.option == formatQuestion) {
            options.format = question.choices[chosen - 1];
        } else if (chosen > 0) {
            options.values[question.option] = {question.choices[chosen - 1]};
        }
    }
}

} // namespace desirepath
