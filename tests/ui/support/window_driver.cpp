#include "tests/ui/support/window_driver.h"

#include "ui/theme/theme.h"
#include "ui/widgets/qt_text.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QSettings>

namespace desirepath {

WindowDriver::WindowDriver(const fs::path& project) {
    for (const char* variable : {"HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"}) {
        qputenv(variable, home_.path().c_str());
    }
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, pathText(home_.path()));
    QApplication::setOrganizationName("desirepath");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    applyTheme("light");
    QSettings().setValue("openProject", pathText(project));
    start();
}

WindowDriver::~WindowDriver() = default;

void WindowDriver::start() {
    window_ = std::make_unique<MainWindow>();
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1366, 768);
    window_->resume();
    window_->show();
    settle();
}

void WindowDriver::restart() {
    window_->close();
    settle();
    window_.reset();
    start();
}

void WindowDriver::settle() const {
    // One answer often asks the next question, so the window must stay idle for a few rounds.
    const QDeadlineTimer deadline(120'000);
    for (int calm = 0; calm < 3; calm = window_->isIdle() ? calm + 1 : 0) {
        if (deadline.hasExpired()) {
            qFatal("The window never came to rest");
        }
        QTest::qWait(1);
        // No window manager runs here to do this.
        if (top()->isVisible() && QApplication::activeWindow() != top()) {
            top()->activateWindow();
        }
    }
}

QWidget* WindowDriver::top() const {
    QWidget* dialog = QApplication::activeModalWidget();
    return dialog != nullptr ? dialog : window_.get();
}

QWidget* WindowDriver::findOrNull(const QString& name) const {
    for (QWidget* widget : top()->findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if (widget->isVisible() &&
            (widget->accessibleName() == name || (button != nullptr && button->text() == name))) {
            return widget;
        }
    }
    return nullptr;
}

QWidget& WindowDriver::require(const QString& name) const {
    QWidget* widget = findOrNull(name);
    if (widget == nullptr) {
        qFatal("Nothing visible is called \"%s\". The labels say:\n%s", qPrintable(name),
               labels().c_str());
    }
    return *widget;
}

void WindowDriver::press(const QKeySequence& keys) const {
    QWidget* focus = QApplication::focusWidget();
    QTest::keyClick(focus != nullptr ? focus : top(), keys[0].key(), keys[0].keyboardModifiers());
    settle();
}

void WindowDriver::type(const QString& text) const {
    for (const QChar character : text) {
        QWidget* focus = QApplication::focusWidget();
        QTest::keyClick(focus != nullptr ? focus : top(), character.toLatin1());
    }
    settle();
}

void WindowDriver::click(const QString& name) const {
    QTest::mouseClick(&require(name), Qt::LeftButton);
    settle();
}

void WindowDriver::clickRow(const QString& view, int row, Qt::KeyboardModifiers modifiers) const {
    const auto& items = find<QAbstractItemView>(view);
    QTest::mouseClick(items.viewport(), Qt::LeftButton, modifiers,
                      items.visualRect(items.model()->index(row, 0)).center());
    settle();
}

void WindowDriver::goTo(const QString& name) const {
    press(Qt::CTRL | Qt::Key_K);
    type(name);
    press(Qt::Key_Return);
}

void WindowDriver::chooseFile(const fs::path& file) const {
    press(Qt::CTRL | Qt::Key_A);
    type(pathText(file));
    if (QWidget* completions = QApplication::activePopupWidget()) {
        completions->hide();
    }
    press(Qt::Key_Return);
}

void WindowDriver::drop(const std::vector<fs::path>& files) const {
    QList<QUrl> urls;
    for (const fs::path& file : files) {
        urls << QUrl::fromLocalFile(pathText(file));
    }
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({100, 100}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &enter);
    QDropEvent release({100, 100}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &release);
    settle();
}

QStringList WindowDriver::column(const QString& view, int column) const {
    const QAbstractItemModel* model = find<QAbstractItemView>(view).model();
    QStringList texts;
    for (int row = 0; row < model->rowCount(); ++row) {
        texts << model->index(row, column).data().toString();
    }
    return texts;
}

QString WindowDriver::currentRow(const QString& view) const {
    return find<QAbstractItemView>(view).currentIndex().siblingAtColumn(0).data().toString();
}

std::string WindowDriver::labels() const {
    QStringList texts;
    for (const QLabel* label : top()->findChildren<QLabel*>()) {
        if (label->isVisible()) {
            texts << label->text();
        }
    }
    return texts.join('\n').toStdString();
}

std::string WindowDriver::failure() const {
    const auto* label = window_->findChild<QLabel*>("failure");
    return label->isVisible() ? label->text().toStdString() : "";
}

std::string decisionsOnDisk(const fs::path& project) {
    std::vector<std::string> lines;
    for (const Decision& decision : Project(project).openReview().decisions()) {
        lines.push_back(
            fmt::format("{}>{} {}", decision.source, decision.target, nameOf(decision.verdict)));
    }
    return joined(lines, "\n");
}

} // namespace desirepath
