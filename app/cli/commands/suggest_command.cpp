#include "app/cli/ranking_choice.h"
#include "app/cli/suggestion_columns.h"
#include "core/ranking/site_wide.h"
#include "core/ranking/spread.h"
#include "core/site/page_search.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Prints in large batches, because snippets are cheap only when a source is unpacked once for
/// many.
class SuggestionPrinter {
public:
    SuggestionPrinter(const Miner& miner, const Ranker& ranker, DecisionBook decisions,
                      std::vector<SuggestionColumn> columns, std::string_view format,
                      Console& console)
        : miner_(miner),
          ranker_(ranker),
          decisions_(std::move(decisions)),
          columns_(std::move(columns)),
          needsSnippets_(std::ranges::any_of(columns_, &SuggestionColumn::needsSnippet)) {
        std::vector<OutputColumn> outputs;
        outputs.reserve(columns_.size());
        for (const SuggestionColumn& column : columns_) {
            outputs.push_back(column.output);
        }
        printer_ = RowPrinter::create(format, outputs, console);
    }

    void add(std::span<const Candidate> ranked, std::size_t top) {
        for (std::size_t i = 0; i < std::min(top, ranked.size()); ++i) {
            held_.push_back(ranked[i]);
            ranks_.push_back(i + 1);
        }
        if (!needsSnippets_ || held_.size() >= 50'000) {
            printHeld();
        }
    }

    /// Returns the number of rows.
    std::size_t finish() {
        printHeld();
        printer_->finish();
        return printed_;
    }

private:
    void printHeld() {
        const auto snippets =
            needsSnippets_ ? snippetsFor(miner_, held_) : std::vector<Snippet>(held_.size());
        std::vector<std::string> cells(columns_.size());
        for (std::size_t row = 0; row < held_.size(); ++row) {
            for (std::size_t i = 0; i < columns_.size(); ++i) {
                cells[i] = columns_[i].cell(
                    {miner_, ranker_, decisions_, held_[row], ranks_[row], snippets[row]});
            }
            printer_->add(cells);
        }
        printed_ += held_.size();
        held_.clear();
        ranks_.clear();
    }

    const Miner& miner_;
    const Ranker& ranker_;
    DecisionBook decisions_;
    std::vector<SuggestionColumn> columns_;
    bool needsSnippets_;
    std::unique_ptr<RowPrinter> printer_;
    std::vector<Candidate> held_;
    std::vector<std::size_t> ranks_;
    std::size_t printed_ = 0;
};

/// Equal scores stay in the order of the targets.
std::vector<Candidate> bestOfSite(const Miner& miner, const Ranker& ranker, Selection selection,
                                  std::size_t top, const Job& job) {
    // Spreading brings up pairs from further down.
    const bool spreads = selection == Selection::Any;
    const std::size_t most = spreads && top < SIZE_MAX / 100 ? 10 * top + 10'000 : top;
    std::vector<Candidate> best;
    const auto keepBest = [&] {
        std::ranges::stable_sort(best, std::greater(), &Candidate::score);
        best.resize(std::min(best.size(), most));
    };
    rankEveryTarget(miner, ranker, selection, job, [&](std::span<const Candidate> ranked) {
        best.insert(best.end(), ranked.begin(), ranked.end());
        if (best.size() / 2 > most) {
            keepBest();
        }
    });
    keepBest();
    if (spreads) {
        spreadOverPages(best);
    }
    return best;
}

std::string whyNoCandidates(Selection selection) {
    if (selection == Selection::Any) {
        return "No candidates: every page that has a reason to link does so already.";
    }
    return selection == Selection::Paths
               ? "No candidates lie on the paths. With --select all, every unlinked mention is "
                 "one. --select any adds links that need new words."
               : "No candidates: there is no unlinked mention. --select any adds links that need "
                 "new words. If your pages have other words for a target, name them with `rules "
                 "PROJECT add-anchor`.";
}

void runSuggest(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--target", "--source");
    for (const char* page : {"--target", "--source"}) {
        arguments.forbidTogether("--overall", page);
    }
    const std::size_t top = arguments.count("--top").value_or(SIZE_MAX);
    const std::string format = arguments.text("--format", "table");
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const Selection selection = chosenSelection(arguments, miner, console);
    auto columns = suggestionColumns(
        arguments.text("--columns", defaultSuggestionColumns(miner, format == "table", selection)));
    const bool onePage = arguments.has("--target") || arguments.has("--source");
    const PageId page =
        onePage ? requirePage(miner.site(), arguments.text("--target", arguments.text("--source")))
                : noPage;

    miner.prepare(selection, console.job());
    const auto ranker = chosenRanking(arguments, miner, selection)
                            .create(project.rankingContext(miner), console.job());
    if (!ranker->note().empty()) {
        console.remark(ranker->note());
    }
    SuggestionPrinter printer(miner, *ranker,
                              DecisionBook(miner.site(), project.openReview().decisions()),
                              std::move(columns), format, console);
    if (onePage) {
        auto candidates = arguments.has("--target") ? miner.candidatesTo(page, selection)
                                                    : miner.candidatesFrom(page, selection);
        rank(*ranker, candidates);
        printer.add(candidates, top);
    } else if (arguments.has("--overall")) {
        printer.add(bestOfSite(miner, *ranker, selection, top, console.job()), top);
    } else {
        rankEveryTarget(miner, *ranker, selection, console.job(),
                        [&](std::span<const Candidate> ranked) { printer.add(ranked, top); });
    }
    if (printer.finish() == 0) {
        console.remark(whyNoCandidates(selection));
    }
}

} // namespace

Command suggestCommand() {
    return {
        .name = "suggest",
        .summary = "List the links that are missing, best first for each target",
        .examples = {"suggest wikispeedia --target Bean --top 5",
                     "suggest wikispeedia --overall --top 30",
                     "suggest wikispeedia --select all --rank mw --format csv --columns "
                     "target,source,score"},
        .parameters = {projectParameter(),
                       {"--target", "Only links missing to this page", "PAGE"},
                       {"--source", "Only links missing from this page", "PAGE"},
                       selectParameter(),
                       rankParameter(),
                       {"--top", "At most this many for each target, or for the one source", "K"},
                       {.name = "--overall",
                        .help = "One list for the whole site, in which --top counts once",
                        .arity = Arity::Flag},
                       {"--columns", "Any of: " + allSuggestionColumns(), "A,B,…"},
                       formatParameter({"table", "csv", "json"})},
        .run = runSuggest};
}

} // namespace desirepath
