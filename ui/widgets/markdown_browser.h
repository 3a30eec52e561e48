#pragma once

#include <QTextBrowser>

namespace desirepath {

/// Shows Markdown files that are built into the program, and follows the links between them.
/// Any other address is opened in the user's browser, when it is clicked.
class MarkdownBrowser : public QTextBrowser {
public:
    MarkdownBrowser();

    /// Selects the next place with these words, going round.
    void findNext(const QString& words);

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);
    void styleDocument();
};

} // namespace desirepath
