#include "ui/shell/about_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QFile>
#include <QPlainTextEdit>

namespace desirepath {

void showAbout(QWidget* window) {
    auto* dialog = new QDialog(window);
    dialog->setWindowTitle("About Desire Path");
    auto* logo = new QLabel;
    logo->setPixmap(window->windowIcon().pixmap(QSize(60, 60), window->devicePixelRatio()));
    QLabel* version = plainLabel(
        QString("Version %1, with Qt %2").arg(QApplication::applicationVersion(), qVersion()),
        "muted");
    version->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QFile file(":/installer/copyright");
    auto* licences =
        new QPlainTextEdit(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : "");
    licences->setAccessibleName("Licences and credits");
    licences->setReadOnly(true);
    QPushButton* close = pushButton("Close", dialog, [dialog] { dialog->accept(); });
    close->setDefault(true);
    dialog->setLayout(column(
        {row({logo, {column({plainLabel("Desire Path", "hero"), version}, {}, 0), 1}}, {}, 16),
         wrappedLabel(
             "Finds the links that your site is missing. It is named after the trails that "
             "walkers wear where no pavement was laid."),
         {licences, 1},
         row({stretch, close})},
        {20, 18, 20, 16}, 12));
    dialog->resize(620, 480);
    close->setFocus();
    present(dialog);
}

} // namespace desirepath
