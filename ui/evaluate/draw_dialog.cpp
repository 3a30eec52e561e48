#include "ui/evaluate/draw_dialog.h"

#include "ui/evaluate/plain_terms.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace desirepath {

void askForDesign(QWidget* parent, const Miner& miner,
                  const std::function<void(const StudyDesign&)>& chosen) {
    const StudyDesign usual = defaultDesign(miner);
    const std::vector<Method> methods = methodsFor(miner);
    auto* form = new QFormLayout;
    const auto methodField = [&](const QString& name, const Method& initial) {
        auto* field = new QComboBox;
        for (const Method& method : methods) {
            addInPlainTerms(*field, method.name());
        }
        field->setCurrentText(inPlainTerms(initial.name()));
        field->setAccessibleName(name);
        form->addRow(name, field);
        return field;
    };
    const auto numberField = [&](const QString& name, std::size_t initial, int least, int most) {
        auto* field = new QSpinBox;
        field->setRange(least, most);
        field->setValue(int(initial));
        field->setAccessibleName(name);
        form->addRow(name, field);
        return field;
    };
    QComboBox* first = methodField("First method", usual.methods[0]);
    QComboBox* second = methodField("Second method", usual.methods[1]);
    QSpinBox* depth = numberField("Suggestions of each method", usual.depth, 1, 100);
    QSpinBox* perDecile = numberField("Targets from each decile", usual.targetsPerDecile, 1, 1000);
    perDecile->setToolTip("A decile is a tenth of the targets, in the order of their paths");
    QSpinBox* seed = numberField("Seed", usual.seed, 0, INT32_MAX);

    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Draw a study");
    QLabel* size = wrappedLabel({}, "muted");
    QPushButton* draw = pushButton("Draw", dialog, [dialog] { dialog->accept(); });
    draw->setDefault(true);
    const auto follow = [=] {
        const std::size_t questions = 10 * perDecile->value() * (2 * depth->value() + 4);
        draw->setEnabled(first->currentIndex() != second->currentIndex());
        size->setText(draw->isEnabled()
                          ? "Up to " + toQt(counted(questions, "question")) + " for each rater."
                          : "Choose two different methods.");
    };
    follow();
    for (QComboBox* field : {first, second}) {
        QObject::connect(field, &QComboBox::currentIndexChanged, dialog, follow);
    }
    for (QSpinBox* field : {depth, perDecile}) {
        QObject::connect(field, &QSpinBox::valueChanged, dialog, follow);
    }
    dialog->setLayout(column(
        {wrappedLabel("Targets are drawn evenly from the rarely to the often visited. Each gets "
                      "the top suggestions of both methods, two existing links and two random "
                      "pages, shuffled."),
         form, size,
         row({stretch, pushButton("Cancel", dialog, [dialog] { dialog->reject(); }), draw})},
        {18, 18, 18, 18}, 12));
    dialog->setMinimumWidth(440);
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        chosen({{methods.at(first->currentIndex()), methods.at(second->currentIndex())},
                std::size_t(depth->value()),
                std::size_t(perDecile->value()),
                std::uint32_t(seed->value())});
    });
    present(dialog);
}

} // namespace desirepath
