#include "ui/widgets/dialogs.h"

#include "ui/widgets/controls.h"

#include <QEvent>
#include <QFileDialog>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>

namespace desirepath {
namespace {

/// Qt does not make a window taller for the wrapped text in it, so what appears later would
/// overlap.
class RoomKeeper : public QObject {
public:
    explicit RoomKeeper(QDialog* dialog) : QObject(dialog) { dialog->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
            auto* dialog = static_cast<QDialog*>(watched);
            if (QLayout* layout = dialog->layout();
                layout != nullptr && layout->hasHeightForWidth()) {
                const int before = dialog->height();
                dialog->setMinimumHeight(layout->totalMinimumHeightForWidth(dialog->width()));
                const QRect room = dialog->screen()->availableGeometry();
                const int below = dialog->frameGeometry().bottom() - room.bottom();
                if (dialog->isVisible() && dialog->height() > before && below > 0) {
                    dialog->move(dialog->x(), std::max(room.top(), dialog->y() - below));
                }
            }
        }
        return false;
    }
};

QFileDialog* fileDialog(QWidget* parent, const QString& title,
                        const std::function<void(const QStringList&)>& chosen) {
    auto* dialog = new QFileDialog(parent, title,
                                   QSettings().value("lastFolder", QDir::homePath()).toString());
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        QSettings().setValue("lastFolder", dialog->directory().absolutePath());
        chosen(dialog->selectedFiles());
    });
    return dialog;
}

QString endingOf(const QString& filter) {
    return QRegularExpression("\\*\\.(\\w+)").match(filter).captured(1);
}

QDialog* questionDialog(QWidget* parent, const QString& title, const QString& question,
                        QWidget* field, const QString& action,
                        const QString& dismissal = "Cancel") {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    QPushButton* confirm = pushButton(action, dialog, [dialog] { dialog->accept(); });
    confirm->setDefault(true);
    QPushButton* cancel = pushButton(dismissal, dialog, [dialog] { dialog->reject(); });
    QBoxLayout* layout =
        column({wrappedLabel(question), row({stretch, cancel, confirm})}, {18, 18, 18, 18}, 12);
    if (field != nullptr) {
        layout->insertWidget(1, field);
    }
    dialog->setLayout(layout);
    dialog->setMinimumWidth(440);
    return dialog;
}

} // namespace

void present(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    new RoomKeeper(dialog);
    dialog->open();
}

void askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                 const QStringList& filters, const PathChosen& chosen) {
    QFileDialog* dialog = fileDialog(
        parent, title, [chosen](const QStringList& files) { chosen(files.front().toStdString()); });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(endingOf(filters.front()));
    dialog->selectFile(
        QString(suggestedName).replace(QRegularExpression("[/\\\\:*?\"<>|]+"), "-").left(120) +
        "." + endingOf(filters.front()));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
        dialog->setDefaultSuffix(endingOf(filter));
    });
    present(dialog);
}

void askFiles(QWidget* parent, const QString& title, bool several,
              const std::function<void(const QStringList&)>& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    present(dialog);
}

void askFolder(QWidget* parent, const QString& title, const PathChosen& chosen) {
    QFileDialog* dialog = fileDialog(
        parent, title, [chosen](const QStringList& files) { chosen(files.front().toStdString()); });
    dialog->setFileMode(QFileDialog::Directory);
    present(dialog);
}

void askText(QWidget* parent, const QString& title, const QString& question, const QString& initial,
             const std::function<void(const QString&)>& answered) {
    auto* field = new QLineEdit(initial);
    field->setAccessibleName(title);
    field->selectAll();
    QDialog* dialog = questionDialog(parent, title, question, field, "OK");
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [field, answered] { answered(field->text().trimmed()); });
    field->setFocus();
    present(dialog);
}

void askToConfirm(QWidget* parent, const QString& title, const QString& question,
                  const QString& action, const std::function<void()>& confirmed,
                  const QString& dismissal) {
    QDialog* dialog = questionDialog(parent, title, question, nullptr, action, dismissal);
    QObject::connect(dialog, &QDialog::accepted, parent, confirmed);
    present(dialog);
}

} // namespace desirepath
