#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/places.h"
#include "tests/support/temp_folder.h"
#include "tests/support/text_project.h"
#include "ui/funnel/funnel_layout.h"
#include "ui/funnel/shown_funnel.h"
#include "ui/widgets/distinct_label.h"

#include <QPainterPathStroker>

#include <numeric>
#include <random>
#include <set>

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

    /// Every page has a drawn way to the target, and just those of the list look like candidates.
    static std::string untruthIn(const Miner& miner, PageId target, FunnelOptions options,
                                 Selection selection) {
        const FunnelLayout layout =
            layOutFunnel(shownFunnel(miner, target, options, selection), {716, 380});
        std::set<PageId> joined{target};
        for (std::size_t round = 0; round < layout.nodes.size(); ++round) {
            for (const PlacedEdge& placed : layout.edges) {
                if (joined.contains(placed.edge.to)) {
                    joined.insert(placed.edge.from);
                }
            }
        }
        const std::vector<Candidate> listed = miner.candidatesTo(target, selection);
        for (const PlacedNode& placed : layout.nodes) {
            const FunnelNode& node = placed.node;
            const bool isListed = std::ranges::count(listed, node.page, &Candidate::source) > 0;
            const bool isLeftOut = !isListed && miner.isCandidate(node.page, target);
            const char* fault =
                !joined.contains(node.page)                      ? "floats"
                : node.kind == NodeKind::Start                   ? ""
                : isListed != (node.kind == NodeKind::Candidate) ? "disagrees with the list"
                : isLeftOut != (node.kind == NodeKind::Early) ? "is wrongly early, or wrongly not"
                                                              : "";
            if (*fault != '\0') {
                return fmt::format("{}, on the way to {}, {}", miner.site().key(node.page),
                                   miner.site().key(target), fault);
            }
        }
        return {};
    }

    static QStringList shortened(const QStringList& titles, qsizetype letters) {
        QStringList labels;
        for (const QString& title : titles) {
            labels << distinctLabel(title, titles,
                                    [&](const QString& text) { return text.size() <= letters; });
        }
        return labels;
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

    void funnelsOfRandomSitesTellTheTruth() {
        constexpr unsigned pages = 24;
        for (unsigned seed = 0; seed < 12; ++seed) {
            std::mt19937 random(seed);
            std::string lines;
            for (unsigned page = 0; page < pages; ++page) {
                const auto named = random() % 3;
                lines += fmt::format("P{}: Of P{} and [[P{}]].\n", page, named, random() % 6);
            }
            for (int path = 0; path < 4 + 3 * int(seed); ++path) {
                lines += seed % 3 == 0 ? "visit: " : "game: ";
                const auto start = random() % pages;
                for (auto step = start + 2 + random() % 9; step > start; --step) {
                    const bool goesBack = seed % 3 == 1 && step == start + 1 && random() % 2 == 0;
                    lines += fmt::format("P{};{}", 3 + (step * step + random() % 2) % (pages - 3),
                                         goesBack ? "<;" : "");
                }
                lines += fmt::format("P{}\n", random() % 3);
            }
            const TextProject site(lines);
            for (const Selection selection : {Selection::Paths, Selection::All, Selection::Any}) {
                for (PageId pinned = 0; pinned < pages; ++pinned) {
                    const FunnelOptions options{2 + pinned % 4, 1 + pinned % 3, pinned};
                    COMPARE_TEXT(untruthIn(site.miner(), site.id(fmt::format("P{}", pinned % 3)),
                                           options, selection),
                                 "");
                }
            }
        }
    }

    void labelsKeepTheWordsThatDiffer() {
        QCOMPARE(shortened({"Model instance reference", "Model field reference", "Short"}, 12),
                 (QStringList{"…instance r…", "Model field…", "Short"}));
        QCOMPARE(
            shortened({"How to write a custom storage class", "How to write a custom tag"}, 18),
            (QStringList{"How…storage class", "How…a custom tag"}));
        QCOMPARE(shortened({"Apple pie with jam", "Apple pie with nuts", "Plum pie with jam",
                            "Plum pie with nuts"},
                           11),
                 (QStringList{"Apple…jam", "Apple…nuts", "Plum…jam", "Plum…nuts"}));
        QCOMPARE(shortened({"/blog/2015/03/beans.html", "Peas | The Allotment Diaries"}, 14),
                 (QStringList{"…03/beans.html", "Peas | The Al…"}));
        QCOMPARE(shortened({"東京都の区市町村の一覧と人口", "東京都の区市町村の一覧と面積"}, 6),
                 (QStringList{"…一覧と人口", "…一覧と面積"}));
        QCOMPARE(shortened({"🌱🌱🌱🌱"}, 4), QStringList{"🌱…"});
    }

    void titlesThatBeginAndEndAlikeGetDifferentLabels() {
        const QStringList words{"field", "form", "model", "models",
                                "query", "view", "4.2",   "4.2.1"};
        std::mt19937 random(3);
        for (int round = 0; round < 200; ++round) {
            QStringList titles;
            for (const QString& word : words) {
                titles << QString("How to write the ").repeated(qsizetype(round % 3)) + word +
                              QString(" reference guide").repeated(qsizetype(random() % 3));
            }
            const auto letters = qsizetype(10 + random() % 30);
            QStringList labels = shortened(titles, letters);
            QVERIFY(std::ranges::max(labels, {}, &QString::size).size() <= letters);
            QVERIFY2(labels.removeDuplicates() == 0, qPrintable(labels.join('|')));
        }
    }

    void theHundredBusiestTargetsOfWikispeediaAreDrawnTrueAndWithNoOverlaps() {
        SKIP_WITHOUT_SHARED_DATA();
        const TempFolder folder;
        importIntoProject(folder / "project",
                          {{sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz")},
                           {sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz")}},
                          {});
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
            COMPARE_TEXT(untruthIn(miner, target, {.perRow = defaultPagesPerRow}, Selection::Paths),
                         "");
            COMPARE_TEXT(untruthIn(miner, target, {.perRow = defaultPagesPerRow, .pinned = pinned},
                                   Selection::All),
                         "");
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
