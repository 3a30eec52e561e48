#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"
#include "tests/ui/support/window_driver.h"

#include <QTabBar>
#include <QTextBrowser>

using namespace desirepath;

class TrafficWindowTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    TempFolder folder_;

    /// Two visits on 18 May, and one on 19 May.
    fs::path shop(const char* name) const {
        std::vector<LoggedView> views;
        for (const int start : {0, 100, 9000}) {
            const std::string address = fmt::format("2001:db8::{}", start);
            views.insert(views.end(), {{address, start, "/a"},
                                       {address, start + 9, "/b", "/a"},
                                       {address, start + 20, "/c", "/b"}});
        }
        importIntoProject(folder_ / name, {{folder_.write("access.log", combinedLog(views))}}, {});
        return folder_ / name;
    }

    static void openTab(const WindowDriver& driver, const QString& name, int index) {
        auto* tabs = driver.find(name).findChild<QTabBar*>();
        tabs = tabs != nullptr ? tabs : &driver.find<QTabBar>(name);
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        driver.settle();
    }

    static std::uint64_t pathsIn(const WindowDriver& driver) {
        return driver.session().miner().paths().totals().finished;
    }

private slots:
    void theSettingsLimitTheDays() {
        const WindowDriver driver(shop("dates"));
        driver.press(Qt::CTRL | Qt::Key_Comma);
        openTab(driver, "Groups of settings", 2);
        VERIFY_CONTAINS(driver.labels(), "from 2015-05-18 to 2015-05-19");
        driver.click("Set a last day");
        driver.find("Date of the last day").setFocus(Qt::TabFocusReason);
        for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Down}) {
            driver.press(key);
        }
        driver.click("Save");
        QTRY_COMPARE(pathsIn(driver), 2U);
        VERIFY_CONTAINS(driver.labels(), "Some days only");
    }

    void aPathIsLeftOutAndComesBack() {
        const WindowDriver driver(shop("rule"));
        driver.clickRow("Candidates", 0);
        driver.press(Qt::Key_P);
        driver.clickRow("Paths through the page", 0);
        driver.click("Leave out this path");
        QTRY_COMPARE(pathsIn(driver), 0U);
        driver.press(Qt::CTRL | Qt::Key_Z);
        QTRY_COMPARE(pathsIn(driver), 3U);
    }

    void theEmptyFunnelLeadsToTheManual() {
        const fs::path project = folder_ / "links";
        importIntoProject(project, {{folder_.write("links.csv", "source,target\nPea,Bean\n")}}, {});
        const WindowDriver driver(project);
        driver.goTo("Bean");
        driver.click("Getting your visitors' data");
        VERIFY_CONTAINS(driver.top()->findChild<QTextBrowser*>()->toPlainText().toStdString(),
                        "Page referrer");
    }
};

QTEST_MAIN(TrafficWindowTest)
#include "traffic_window_test.moc"
