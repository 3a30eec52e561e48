#include "tests/support/browser.h"

#include "tests/support/checks.h"
#include "tests/support/loopback_http.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStandardPaths>
#include <unistd.h>

namespace desirepath {
namespace {

QJsonValue askDriver(std::string_view method, const std::string& url,
                     const QJsonObject& parameters = {}) {
    const HttpAnswer answer = askOnLoopback(
        method, url, method == "POST" ? QJsonDocument(parameters).toJson().toStdString() : "");
    if (answer.status != 200) {
        throw Error("{} failed with {}: {}", url, answer.status, answer.body.substr(0, 500));
    }
    return answer.json().value("value");
}

QJsonObject inputActions(const QString& device, const QJsonArray& actions) {
    return {{"actions",
             QJsonArray{QJsonObject{{"type", device}, {"id", device}, {"actions", actions}}}}};
}

} // namespace

bool Browser::isInstalled() {
    return !QStandardPaths::findExecutable("chromium").isEmpty() &&
           !QStandardPaths::findExecutable("chromedriver").isEmpty();
}

Browser::Browser() {
    driver_.setStandardErrorFile(QProcess::nullDevice());
    driver_.start("chromedriver", {"--port=0"});
    const QRegularExpression announcement("successfully on port (\\d+)\\.");
    QString said;
    while (!announcement.match(said).hasMatch()) {
        if (!driver_.waitForReadyRead()) {
            throw Error("chromedriver did not start: {}", said.toStdString());
        }
        said += driver_.readAll();
    }
    QJsonArray flags{"--headless",
                     "--disable-gpu",
                     "--disable-quic",
                     "--disable-dev-shm-usage",
                     "--no-first-run",
                     "--disable-background-networking",
                     "--disable-component-update",
                     "--disable-sync",
                     "--no-proxy-server",
                     "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                     "--user-data-dir=" + qt(profile_.path().native())};
    if (geteuid() == 0) {
        flags.append("--no-sandbox");
    }
    const QJsonObject options{{"binary", QStandardPaths::findExecutable("chromium")},
                              {"args", flags}};
    const QJsonObject wanted{{"goog:chromeOptions", options},
                             {"goog:loggingPrefs", QJsonObject{{"browser", "SEVERE"}}}};
    const std::string sessions =
        fmt::format("http://127.0.0.1:{}/session", announcement.match(said).captured(1).toInt());
    const QJsonValue made =
        askDriver("POST", sessions, {{"capabilities", QJsonObject{{"alwaysMatch", wanted}}}});
    session_ = sessions + "/" + made["sessionId"].toString().toStdString();
}

Browser::~Browser() {
    askOnLoopback("DELETE", session_);
    driver_.terminate();
    driver_.waitForFinished();
}

QJsonValue Browser::command(std::string_view name, const QJsonObject& parameters) {
    return askDriver("POST", fmt::format("{}/{}", session_, name), parameters);
}

std::string Browser::evaluate(const std::string& expression) {
    return command("execute/sync",
                   {{"script", qt("return String(" + expression + ")")}, {"args", QJsonArray()}})
        .toString()
        .toStdString();
}

void Browser::settle() {
    // The first look comes a little late, because moves in the history take effect in their time.
    command("execute/async",
            {{"script", "const look = () => document.body.hasAttribute('aria-busy') ? "
                        "setTimeout(look, 10) : arguments[0](); setTimeout(look, 50);"},
             {"args", QJsonArray()}});
}

void Browser::open(const std::string& url) {
    command("url", {{"url", qt(url)}});
    settle();
}

void Browser::navigate(std::string_view commandName) {
    command(commandName);
    settle();
}

void Browser::click(const std::string& selector, int times) {
    const QJsonValue element =
        command("element", {{"using", "css selector"}, {"value", qt(selector)}});
    evaluate("document.querySelector(`" + selector + "`).scrollIntoView({block: 'center'})");
    QJsonArray actions{
        QJsonObject{{"type", "pointerMove"}, {"origin", element}, {"x", 0}, {"y", 0}}};
    for (int i = 0; i < times; ++i) {
        actions.append(QJsonObject{{"type", "pointerDown"}, {"button", 0}});
        actions.append(QJsonObject{{"type", "pointerUp"}, {"button", 0}});
    }
    command("actions", inputActions("pointer", actions));
    // Otherwise the next click in this place would count as a double one.
    askDriver("DELETE", session_ + "/actions");
    settle();
}

void Browser::type(const QString& keys) {
    QJsonArray actions;
    for (const QChar key : keys) {
        actions.append(QJsonObject{{"type", "keyDown"}, {"value", QString(key)}});
        actions.append(QJsonObject{{"type", "keyUp"}, {"value", QString(key)}});
    }
    command("actions", inputActions("key", actions));
    settle();
}

std::string Browser::shown(const std::string& selector) {
    return evaluate("[...document.querySelectorAll(`" + selector +
                    "`)].filter(e => e.checkVisibility()).map(e => e.textContent).join('|')");
}

QString Browser::switchToTab(const QString& handle) {
    QString before = askDriver("GET", session_ + "/window").toString();
    command("window", {{"handle", handle.isEmpty() ? command("window/new")["handle"] : handle}});
    return before;
}

} // namespace desirepath
