#include "ui/widgets/manual_page.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QFile>
#include <QRegularExpression>
#include <QTextBrowser>

namespace desirepath {

void showManualPage(QWidget* parent, const QString& page) {
    QFile file(":/docs/" + page);
    QString markdown = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : "";
    // The other pages are not built in, so links to them become their words.
    markdown.replace(QRegularExpression(R"(\[([^\]]*)\]\([^)]*\))"), "\\1");
    const QString title = markdown.section('\n', 0, 0).mid(2);

    auto* dialog = new QDialog(parent->window());
    auto* text = new QTextBrowser;
    text->setAccessibleName(title);
    text->document()->setDocumentMargin(18);
    text->setMarkdown(markdown);
    dialog->setWindowTitle(title);
    dialog->setLayout(column(
        {{text, 1}, row({stretch, pushButton("Close", dialog, [dialog] { dialog->accept(); })})},
        {12, 12, 12, 12}, 10));
    dialog->resize(760, 640);
    present(dialog);
}

} // namespace desirepath
