#include "ui/shell/advice_strip.h"

#include "core/project/overview.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {

AdviceStrip::AdviceStrip(Session& session) : session_(session), text_(wrappedLabel()) {
    setRole(this, "notice");
    QToolButton* close = iconButton("close", "Dismiss the advice");
    connect(close, &QToolButton::clicked, this, &AdviceStrip::dismiss);
    setLayout(row({{text_, 1},
                   pushButton("Import again…", this, [this] { emit session_.importWanted(); }),
                   close},
                  {14, 5, 10, 5}, 10));
    connect(&session, &Session::siteChanged, this, &AdviceStrip::follow);
    follow();
}

void AdviceStrip::follow() {
    text_->setText(toQt(adviceOnOldImport(session_.site())));
    const bool isNews = !text_->text().isEmpty() &&
                        text_->text() != QSettings().value(session_.settingsGroup() + "/advice");
    // Shown before it has a parent, it would be a window.
    if (!isNews || parent() != nullptr) {
        setVisible(isNews);
    }
}

void AdviceStrip::dismiss() {
    QSettings().setValue(session_.settingsGroup() + "/advice", text_->text());
    hide();
}

} // namespace desirepath
