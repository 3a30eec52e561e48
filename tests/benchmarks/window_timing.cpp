// Times the real window, and prints each figure as a name and a number of milliseconds:
//
//     window_timing explore PROJECT MOST_TARGETS    opening, picking targets, the Queue, a decision
//     window_timing site PROJECT                    the Site view, and its longest stall
//     window_timing import PROJECT INPUT...         the longest stall, until the views are painted
//     window_timing drop PROJECT INPUT...           from the drop until the Queue is ranked
//
// A figure ending in _cpu counts only the time that the window's thread ran, which says more on a
// busy machine.

#include "tests/ui/support/window_driver.h"
#include "ui/deciding/candidate_pane.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/funnel/link_map_canvas.h"
#include "ui/widgets/qt_text.h"

#include <QApplication>
#include <QLineEdit>
#include <QTableView>

#include <ctime>

using namespace desirepath;

namespace {

double millisecondsOf(const QElapsedTimer& timer) {
    return double(timer.nsecsElapsed()) / 1e6;
}

double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return double(time.tv_sec) * 1e3 + double(time.tv_nsec) / 1e6;
}

void printFigure(std::string_view name, double milliseconds) {
    fmt::print("{} {:.1f}\n", name, milliseconds);
    std::fflush(stdout);
}

/// From the start of `act` until `isShown` holds and the window is painted.
double timeUntil(const std::function<void()>& act, const std::function<bool()>& isShown) {
    QElapsedTimer timer;
    timer.start();
    act();
    while (!isShown()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    // One round lays out, and the next paints.
    QApplication::processEvents();
    QApplication::processEvents();
    return millisecondsOf(timer);
}

double timeUntilIdle(const WindowDriver& driver, const std::function<void()>& act) {
    return timeUntil(act, [&] { return driver.window().isIdle(); });
}

void timePicks(const WindowDriver& driver, std::size_t mostTargets) {
    const Miner& miner = driver.session().miner();
    std::vector<PageId> targets;
    for (PageId page = 0; page < miner.site().pageCount(); ++page) {
        if (miner.paths().countTo(page) > 0 || miner.paths().totals().finished == 0) {
            targets.push_back(page);
        }
    }
    std::vector<double> times;
    std::vector<double> cpuTimes;
    for (std::size_t i = 0; i < targets.size();
         i += (targets.size() + mostTargets - 1) / mostTargets) {
        const double before = threadMilliseconds();
        times.push_back(timeUntilIdle(
            driver, [&] { emit driver.session().viewWanted("explore", targets[i]); }));
        cpuTimes.push_back(threadMilliseconds() - before);
    }
    std::ranges::sort(times);
    printFigure("pick_median", times.at(times.size() / 2));
    printFigure("pick_95", times.at(times.size() * 95 / 100));
    printFigure("pick_longest", times.back());
    std::ranges::sort(cpuTimes);
    printFigure("pick_median_cpu", cpuTimes.at(times.size() / 2));
    printFigure("pick_95_cpu", cpuTimes.at(times.size() * 95 / 100));
}

bool queueHasRows(const WindowDriver& driver) {
    const auto* pane = driver.window().findChild<QWidget*>("queue")->findChild<CandidatePane*>();
    return pane->current().has_value();
}

void timeQueue(const WindowDriver& driver) {
    Session& session = driver.session();
    if (session.site().pageCount() < 20'000) {
        session.choose(Selection::All, defaultRanking(session.miner(), Selection::All));
        driver.settle();
    }
    const auto listed = [&] { return queueHasRows(driver) || driver.window().isIdle(); };
    printFigure("queue_first",
                timeUntil([&] { emit driver.session().viewWanted("queue"); }, listed));
    printFigure("queue_rest", timeUntilIdle(driver, [] {}));
    driver.settle();
    if (driver.findOrNull("Candidates") == nullptr) {
        return;
    }
    auto& list = driver.find<QAbstractItemView>("Candidates");
    double scroll = 0;
    for (int page = 0; page < 50; ++page) {
        scroll = std::max(scroll, timeUntilIdle(driver, [&] {
                              list.scrollTo(
                                  list.model()->index(list.model()->rowCount() * page / 50, 0));
                          }));
    }
    printFigure("queue_scroll_longest", scroll);
    printFigure("decide", timeUntilIdle(driver, [&] { QTest::keyClick(&list, Qt::Key_A); }));
    driver.press(Qt::CTRL | Qt::Key_Z);
    printFigure("queue_filter", timeUntilIdle(driver, [&] {
                    QTest::keyClicks(&driver.find("Source or target"), "ba");
                }));
}

void timeExploring(const fs::path& project, std::size_t mostTargets) {
    const WindowDriver driver;
    const auto funnelIsShown = [&] {
        const auto* canvas = driver.window().findChild<FunnelCanvas*>();
        const auto* links = driver.window().findChild<LinkMapCanvas*>();
        return canvas != nullptr &&
               (!canvas->funnel().nodes.empty() || links->map().inlinks.target != noPage);
    };
    printFigure("first_funnel",
                timeUntil([&] { driver.window().openProject(project); }, funnelIsShown));
    printFigure("open_rest", timeUntilIdle(driver, [] {}));
    driver.settle();
    auto& filter = driver.find<QLineEdit>("Find a page");
    printFigure("find", timeUntilIdle(driver, [&] { QTest::keyClicks(&filter, "ban"); }));
    filter.clear();
    driver.settle();
    timePicks(driver, mostTargets);
    timeQueue(driver);
}

/// Prints the longest time for which the window did not answer during `act`.
void timeStalls(const std::string& name, const std::function<void()>& act) {
    double longest = 0;
    QElapsedTimer sinceBeat;
    QTimer heart;
    heart.setTimerType(Qt::PreciseTimer);
    double longestCpu = 0;
    double cpuAtBeat = threadMilliseconds();
    QObject::connect(&heart, &QTimer::timeout, [&] {
        longest = std::max(longest, millisecondsOf(sinceBeat));
        sinceBeat.start();
        const double cpu = threadMilliseconds();
        longestCpu = std::max(longestCpu, cpu - std::exchange(cpuAtBeat, cpu));
    });
    sinceBeat.start();
    heart.start(1);
    act();
    printFigure(name, longest);
    printFigure(name + "_cpu", longestCpu);
}

void timeSite(const fs::path& project) {
    const WindowDriver driver(project);
    QTableView* table = nullptr;
    const auto open = [&] {
        emit driver.session().viewWanted("site");
        table = &driver.find<QTableView>("Pages of the site");
    };
    const std::clock_t before = std::clock();
    printFigure("site_first", timeUntil(open, [&] { return table->model()->rowCount() > 0; }));
    const QAbstractItemModel& model = *table->model();
    bool isSorted = false;
    const QObject listener;
    QObject::connect(&model, &QAbstractItemModel::modelReset, &listener, [&] { isSorted = true; });
    printFigure("site_counted",
                timeUntil([] {}, [&] { return isSorted || driver.window().isIdle(); }));
    printFigure("site_counted_all_threads", 1e3 * double(std::clock() - before) / CLOCKS_PER_SEC);
    timeStalls("site_stall", [&] {
        printFigure("site_rest", timeUntilIdle(driver, [] {}));
        double sort = 0;
        for (int column = table->model()->columnCount(); column-- > 0;) {
            sort = std::max(sort, timeUntilIdle(driver, [&] {
                                table->sortByColumn(column, Qt::DescendingOrder);
                            }));
        }
        printFigure("site_sort_longest", sort);
        printFigure("site_filter", timeUntilIdle(driver, [&] {
                        QTest::keyClicks(&driver.find("Filter the table"), "ban");
                    }));
        driver.click("Orphans");
        driver.click("Pages");
        table->scrollToBottom();
        driver.settle();
    });
}

void startImport(const WindowDriver& driver, const fs::path& project,
                 const std::vector<fs::path>& inputs) {
    driver.drop(inputs);
    driver.find<QLineEdit>("Project folder").setText(pathText(project));
}

void finishImport(const WindowDriver& driver) {
    driver.click("Import");
    driver.click("Close");
}

void timeImport(const fs::path& project, const std::vector<fs::path>& inputs) {
    const WindowDriver driver;
    startImport(driver, project, inputs);
    timeStalls("stall", [&] { finishImport(driver); });
}

void timeDrop(const fs::path& project, const std::vector<fs::path>& inputs) {
    const WindowDriver driver;
    printFigure("ranked", timeUntilIdle(driver, [&] {
                    startImport(driver, project, inputs);
                    finishImport(driver);
                    emit driver.session().viewWanted("queue");
                    driver.settle();
                }));
    if (driver.session().selection() != Selection::Any ||
        driver.session().rankers().active().ranking.name != "best" || !queueHasRows(driver)) {
        qFatal("The Queue does not list the selection any, ranked by best");
    }
}

} // namespace

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): a failure ends the benchmark
    const QApplication application(argc, argv);
    const std::vector<fs::path> words(argv + 1, argv + argc);
    if (words.size() == 3 && words[0] == "explore") {
        timeExploring(words[1], std::stoul(words[2]));
    } else if (words.size() == 2 && words[0] == "site") {
        timeSite(words[1]);
    } else if (words.size() >= 3 && words[0] == "import") {
        timeImport(words[1], {words.begin() + 2, words.end()});
    } else if (words.size() >= 3 && words[0] == "drop") {
        timeDrop(words[1], {words.begin() + 2, words.end()});
    } else {
        std::fputs("Usage: window_timing KIND PROJECT..., as the head of window_timing.cpp lists "
                   "them\n",
                   stderr);
        return 2;
    }
    return 0;
}
