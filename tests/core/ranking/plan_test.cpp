#include "core/base/text.h"
#include "core/ranking/plan.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"

#include <cmath>
#include <random>

using namespace desirepath;

namespace {

/// Alone, Alpha saves 10 × 3 clicks, Beta 10 × 2 on the same games, and Gamma 4 × 1 on others.
constexpr std::string_view overlappingSite = R"(
    Start: Nothing.
    Alpha: Of a goal, and of a prize.
    Beta: Of a goal.
    Gamma: Of a goal.
    Door: To the [[Goal]] and the [[Prize]].
    Hall: Nothing.
    Goal: Nothing.
    Prize: Nothing.
    game*10: Start;Alpha;Beta;Hall;Door;Goal
    game*4: Start;Gamma;Door;Goal
    game*7: Start;Alpha;Door;Prize
)";

std::string listed(const Plan& plan, const Site& site) {
    std::vector<std::string> links;
    for (const auto& [link, gain, total] : plan.links) {
        links.push_back(
            fmt::format("{}>{} {} {}", site.key(link.source), site.key(link.target), gain, total));
    }
    return joined(links, ", ");
}

/// Pages P0 to P4, each naming the first two without a link, and some games among them.
struct RandomGames {
    static constexpr PageId pages = 5;
    struct Game {
        std::vector<PageId> steps;
        std::uint64_t weight = 0;
    };
    std::vector<Game> games;
    std::string lines = "Q:\n";

    explicit RandomGames(unsigned seed) {
        for (PageId page = 0; page < pages; ++page) {
            lines += fmt::format("P{}: Of P0, P1 and [[Q]].\n", page);
        }
        std::mt19937 random(seed);
        while (games.size() < 8) {
            const PageId target = random() % 2;
            Game& game = games.emplace_back(Game{.weight = 1 + random() % 5});
            lines += fmt::format("game*{}: ", game.weight);
            for (const std::size_t length = 2 + random() % 5; game.steps.size() < length;) {
                const PageId page = random() % pages;
                if (page != target && (game.steps.empty() || page != game.steps.back())) {
                    game.steps.push_back(page);
                    lines += fmt::format("P{};", page);
                }
            }
            game.steps.push_back(target);
            lines += fmt::format("P{}\n", target);
        }
    }

    /// Replays each game, leaving by the first new link that it meets.
    std::uint64_t savedBy(const std::vector<Candidate>& links, std::ptrdiff_t cap = 99) const {
        std::uint64_t saved = 0;
        for (const Game& game : games) {
            const auto exit = std::ranges::find_if(game.steps, [&](PageId page) {
                return std::ranges::any_of(links, [&](const Candidate& link) {
                    return link.source == page && link.target == game.steps.back();
                });
            });
            saved += exit == game.steps.end()
                         ? 0
                         : game.weight * std::min(game.steps.end() - exit - 2, cap);
        }
        return saved;
    }

    std::uint64_t mostSaved(const std::vector<Candidate>& open, const PlanOptions& options) const {
        std::uint64_t most = 0;
        for (unsigned subset = 0; subset < 1U << open.size(); ++subset) {
            std::vector<Candidate> links;
            for (std::size_t i = 0; i < open.size(); ++i) {
                if ((subset >> i & 1) != 0) {
                    links.push_back(open[i]);
                }
            }
            most = isAllowed(links, options) ? std::max(most, savedBy(links)) : most;
        }
        return most;
    }

    static bool isAllowed(const std::vector<Candidate>& links, const PlanOptions& options) {
        return links.size() <= options.budget &&
               std::ranges::none_of(links, [&](const Candidate& link) {
                   const auto count = std::ranges::count(links, link.source, &Candidate::source);
                   return options.perSource > 0 && std::size_t(count) > options.perSource;
               });
    }
};

} // namespace

class PlanTest : public QObject {
    Q_OBJECT

private slots:
    void creditsEachPathOnce() {
        const TextProject site(overlappingSite);
        const Plan plan = planLinks(site.miner(), {}, {.selection = Selection::All});
        COMPARE_TEXT(listed(plan, site.site()),
                     "Alpha>Goal 30 30, Alpha>Prize 7 37, Gamma>Goal 4 41");
        QCOMPARE(plan.totalsOneByOne, (std::vector<std::uint64_t>{30, 30, 37, 41}));
        COMPARE_TEXT(summaryOf(plan, site.miner()), "3 links would save up to 41 clicks.");
    }

    void keepsToTheBudgetAndTheCap() {
        const TextProject site(overlappingSite);
        const auto planned = [&](std::size_t budget, std::size_t cap) {
            return listed(planLinks(site.miner(), {}, {budget, cap, Selection::All}), site.site());
        };
        COMPARE_TEXT(planned(1, 0), "Alpha>Goal 30 30");
        COMPARE_TEXT(planned(9, 1), "Alpha>Goal 30 30, Gamma>Goal 4 34");
    }

    void countsAcceptedLinksAsMade() {
        const TextProject site(overlappingSite);
        const std::vector<Label> beta{{site.id("Beta"), site.id("Goal"), true}};
        const Plan plan = planLinks(site.miner(), beta, {.selection = Selection::All});
        COMPARE_TEXT(listed(plan, site.site()),
                     "Alpha>Goal 10 10, Alpha>Prize 7 17, Gamma>Goal 4 21");
        QCOMPARE(plan.savedByAccepted, 20U);

        const std::vector<Label> alpha{{site.id("Alpha"), site.id("Prize"), true}};
        COMPARE_TEXT(listed(planLinks(site.miner(), alpha, {9, 1, Selection::All}), site.site()),
                     "Beta>Goal 20 20, Gamma>Goal 4 24");
    }

    void leavesOutRejectedLinks() {
        const TextProject site(overlappingSite);
        const std::vector<Label> alpha{{site.id("Alpha"), site.id("Goal"), false}};
        COMPARE_TEXT(listed(planLinks(site.miner(), alpha, {9, 0, Selection::All}), site.site()),
                     "Beta>Goal 20 20, Alpha>Prize 7 27, Gamma>Goal 4 31");
    }

    void countsOnlyTheLastClicksOfAVisit() {
        const TextProject site("A:\nB:\nC:\nD:\nE:\nF:\nG:\nH:\nvisit*2: A;B;C;D;E;F;G;H");
        COMPARE_TEXT(listed(planLinks(site.miner(), {}, {}), site.site()), "C>H 8 8");
    }

    void saysWhyItIsEmpty() {
        const TextProject site("Alpha: Of a goal.\nGoal: Nothing.");
        const Plan plan = planLinks(site.miner(), {}, {});
        QVERIFY(plan.links.empty());
        VERIFY_CONTAINS(summaryOf(plan, site.miner()), "needs paths");
    }

    void worthPrefersWhatIsWantedAndDistrustsOneLongPath() {
        const TextProject site(
            std::string(overlappingSite) +
            "Lost: Of a prize.\n"
            "game: Start;Lost;Hall;Start;Hall;Start;Hall;Start;Hall;Start;Hall;Door;Prize");
        const PlanOptions options{.selection = Selection::All};
        COMPARE_TEXT(listed(planLinks(site.miner(), {}, options), site.site()),
                     "Alpha>Goal 30 30, Lost>Prize 10 40, Alpha>Prize 7 47, Gamma>Goal 4 51");
        const auto doubtsAlpha = rankerFrom(
            [&](const Candidate& link) { return link.source == site.id("Alpha") ? 0.5 : 1.0; });
        // Worth: 20, then 4, then 3 for the capped path, then a quarter of 10 and of 7.
        const Plan plan = planByWorth(site.miner(), *doubtsAlpha, {}, options);
        COMPARE_TEXT(listed(plan, site.site()), "Beta>Goal 20 20, Gamma>Goal 4 24, Lost>Prize 10 "
                                                "34, Alpha>Goal 10 44, Alpha>Prize 7 51");
        QCOMPARE(plan.links[2].candidate.score, 3.0);
        QCOMPARE(plan.links[3].candidate.score, 2.5);
        QCOMPARE(plan.rankerScores, (std::vector{1.0, 1.0, 1.0, 0.5, 0.5}));
    }

    void eachLinkOfAPlanByWorthIsTheWorthiestLeft() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const RandomGames games(seed);
            const TextProject site(games.lines);
            const auto scoreOf = [seed](const Candidate& link) {
                return (1 + (seed + 3 * link.source + 5 * link.target) % 8) / 8.0;
            };
            std::vector<Candidate> chosen;
            const auto worthOf = [&](const Candidate& link) {
                std::vector<Candidate> with = chosen;
                with.push_back(link);
                return scoreOf(link) * scoreOf(link) *
                       double(games.savedBy(with, 3) - games.savedBy(chosen, 3));
            };
            const auto mostWorthLeft = [&] {
                double most = 0;
                for (const PageId target : {0, 1}) {
                    for (const Candidate& rival :
                         site.miner().candidatesTo(target, Selection::All)) {
                        most = std::max(most, worthOf(rival));
                    }
                }
                return most;
            };
            for (const PlannedLink& link :
                 planByWorth(site.miner(), *rankerFrom(scoreOf), {}, {.selection = Selection::All})
                     .links) {
                QCOMPARE(link.candidate.score, worthOf(link.candidate));
                QCOMPARE(link.candidate.score, mostWorthLeft());
                chosen.push_back(link.candidate);
                QCOMPARE(link.total, games.savedBy(chosen));
            }
            QCOMPARE(mostWorthLeft(), 0.0);
        }
    }

    void agreesWithExhaustiveSearch() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const RandomGames games(seed);
            const TextProject site(games.lines);
            std::vector<Candidate> open = site.miner().candidatesTo(0, Selection::All);
            std::ranges::copy(site.miner().candidatesTo(1, Selection::All),
                              std::back_inserter(open));
            const PlanOptions options{1 + seed % 4, seed / 4 % 2, Selection::All};
            const Plan plan = planLinks(site.miner(), {}, options);

            std::vector<Candidate> chosen;
            for (const PlannedLink& link : plan.links) {
                for (const Candidate& rival : open) {
                    std::vector<Candidate> instead = chosen;
                    instead.push_back(rival);
                    QVERIFY(!RandomGames::isAllowed(instead, options) ||
                            games.savedBy(instead) <= link.total);
                }
                chosen.push_back(link.candidate);
                QCOMPARE(link.total, games.savedBy(chosen));
            }
            QVERIFY(RandomGames::isAllowed(chosen, options));
            QCOMPARE(clicksSavedTogether(site.miner(), chosen), plan.clicksSaved());
            const double bound = options.perSource == 0 ? 1 - std::exp(-1.0) : 0.5;
            const std::uint64_t most = games.mostSaved(open, options);
            QVERIFY(most > 0 && plan.clicksSaved() <= most);
            QVERIFY(double(plan.clicksSaved()) >= bound * double(most));
        }
    }
};

QTEST_GUILESS_MAIN(PlanTest)
#include "plan_test.moc"
