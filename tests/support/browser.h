#pragma once

#include "tests/support/temp_folder.h"

#include <QJsonObject>
#include <QProcess>

namespace desirepath {

/// A headless Chromium of the test's own, worked through WebDriver with real input events. It can
/// resolve no host name. Whatever fails throws Error with the driver's own words.
class Browser {
public:
    static bool isInstalled();

    Browser();
    ~Browser();

    /// A WebDriver command of the session, such as "back" or "refresh".
    QJsonValue command(std::string_view name, const QJsonObject& parameters = {});
    /// The value of a JavaScript expression, as text.
    std::string evaluate(const std::string& expression);

    // Each of these then waits until the page is no longer marked aria-busy.
    void open(const std::string& url);
    void navigate(std::string_view commandName);
    /// On a CSS selector's first match.
    void click(const std::string& selector, int times = 1);
    /// WebDriver has characters for special keys, such as U+E007 for Enter.
    void type(const QString& keys);

    /// The text of a selector's matches that are visible, joined by "|".
    std::string shown(const std::string& selector);
    /// With no handle, to a new tab. Returns the handle of the tab that was current.
    QString switchToTab(const QString& handle = {});

private:
    void settle();

    TempFolder profile_;
    QProcess driver_;
    std::string session_;
};

} // namespace desirepath

#define SKIP_WITHOUT_CHROMIUM()                                                                    \
    do {                                                                                           \
        if (!desirepath::Browser::isInstalled()) {                                                 \
            QSKIP("Install chromium and chromium-driver to run this test");                        \
        }                                                                                          \
    } while (false)
