#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/places.h"
#include "tests/support/temp_folder.h"
#include "ui/funnel/funnel_layout.h"
#include "ui/funnel/shown_funnel.h"

#include <QPainterPathStroker>

#include <numeric>
#include <random>

using namespace desirepath;

class FunnelLayoutTest : public QObject {
    Q_OBJECT

    /// Checks the drawn shapes themselves, each line at its full width.
    static std::string faultIn(const FunnelLayout& layout) {
        const auto nodeUnder = [&](const QPainterPath& line, qreal width, PageId from, PageId to) {
            QPainterPathStroker stroker;
            stroker.setWidth(width);
            stroker.setCapStyle(Qt::FlatCap);
            stroker.setJoinStyle(Qt::RoundJoin);
            const QPainterPath shape = stroker.createStroke(line);
            return std::ranges::any_of(layout.nodes, [&](const PlacedNode& placed) {
                return placed.node.page != from && placed.node.page != to &&
                       shape.intersects(placed.box);
            });
        };
        for (const PlacedNode& node : layout.nodes) {
            for (const PlacedNode& other : layout.nodes) {
                if (&node != &other && node.box.intersects(other.box)) {
                    return fmt::format("nodes {} and {} overlap", node.node.page, other.node.page);
                }
            }
            if (node.layer > 0 && nodeUnder(layout.shortcutFrom(node), 2.2, node.node.page,
                                            layout.nodes[0].node.page)) {
                return fmt::format("the suggested link from {} crosses a node", node.node.page);
            }
        }
        for (const PlacedEdge& placed : layout.edges) {
            if (nodeUnder(placed.line, placed.width, placed.edge.from, placed.edge.to)) {
                return fmt::format("the edge from {} to {} crosses a node", placed.edge.from,
                                   placed.edge.to);
            }
        }
        return {};
    }

    static std::vector<PageId> readingOrder(FunnelLayout layout, PageId leftOut) {
        std::ranges::sort(layout.nodes, {}, [](const PlacedNode& placed) {
            return 1e5 * double(placed.layer) + placed.box.x();
        });
        std::vector<PageId> pages;
        for (const PlacedNode& placed : layout.nodes) {
            if (placed.node.page != leftOut) {
                pages.push_back(placed.node.page);
            }
        }
        return pages;
    }

private slots:
    void edgesThatNeedNotCrossDoNot() {
        // In the order of their paths, 1 stands left of 2 and 3 left of 4, and the edges would
        // cross.
        const Funnel funnel{.target = 0,
                            .paths = 10,
                            .nodes = {{0, 10, 1, 0},
                                      {1, 6, 0.6, 1},
                                      {2, 4, 0.4, 1},
                                      {3, 4, 0.4, 2},
                                      {4, 3, 0.3, 2}},
                            .edges = {{1, 0, 6}, {2, 0, 4}, {3, 2, 4}, {4, 1, 3}}};
        const FunnelLayout layout = layOutFunnel(funnel, {700, 400});
        const auto x = [&](PageId page) { return layout.find(page)->box.x(); };
        QCOMPARE(x(1) < x(2), x(4) < x(3));
        QCOMPARE(layout.edges.size(), 4U);
        QVERIFY(layout.edges[0].width > layout.edges[1].width);
    }

    void randomFunnelsHaveNoOverlaps() {
        std::mt19937 random(7);
        for (int round = 0; round < 100; ++round) {
            Funnel funnel{.target = 0, .paths = 1 + random() % 1000, .nodes = {{0}}};
            for (std::size_t row = 1; row <= 5; ++row) {
                for (auto left = random() % 6; left > 0; --left) {
                    funnel.nodes.push_back({PageId(funnel.nodes.size()), 1, 0, row});
                }
            }
            for (const FunnelNode& from : funnel.nodes) {
                for (const FunnelNode& to : funnel.nodes) {
                    if (from.page != to.page && random() % 5 == 0) {
                        funnel.edges.push_back(
                            {from.page, to.page, 1 + funnel.paths / (1 + random() % 30)});
                    }
                }
            }
            std::ranges::stable_sort(funnel.edges, std::greater(), &FunnelEdge::paths);
            COMPARE_TEXT(faultIn(layOutFunnel(
                             funnel, {qreal(300 + random() % 1000), qreal(200 + random() % 700)})),
                         "");
        }
    }

    void theHundredBusiestTargetsOfWikispeediaHaveNoOverlaps() {
        SKIP_WITHOUT_SHARED_DATA();
        const TempFolder folder;
        importIntoProject(folder / "project",
                          {{sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz")}}, {});
        const Miner miner = Project(folder / "project").load();
        std::vector<PageId> targets(miner.site().pageCount());
        std::iota(targets.begin(), targets.end(), 0);
        std::ranges::stable_sort(targets, std::greater(),
                                 [&](PageId page) { return miner.paths().countTo(page); });
        for (const PageId target : std::span(targets).first(100)) {
            const Funnel funnel = shownFunnel(miner, target, {.perRow = defaultPagesPerRow});
            QVERIFY(funnel.nodes.size() > 5);
            // Showing one more page must not shuffle the others.
            const PageId pinned = funnelOf(miner, target).nodes.back().page;
            const Funnel withGuest =
                shownFunnel(miner, target, {.perRow = defaultPagesPerRow, .pinned = pinned});
            const FunnelLayout widened = layOutFunnel(withGuest, {716, 380});
            COMPARE_TEXT(faultIn(widened), "");
            QCOMPARE(readingOrder(widened, withGuest.guest),
                     readingOrder(layOutFunnel(funnel, {716, 380}), noPage));
            for (const QSizeF room : {QSizeF(716, 380), QSizeF(1200, 700)}) {
                COMPARE_TEXT(faultIn(layOutFunnel(funnel, room)), "");
            }
        }
    }
};

QTEST_GUILESS_MAIN(FunnelLayoutTest)
#include "funnel_layout_test.moc"
