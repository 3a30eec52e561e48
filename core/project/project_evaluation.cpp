#include "core/project/project_evaluation.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/evaluation/history/history_reader.h"
#include "core/evaluation/history/relinked_site.h"
#include "core/project/corpus_builder.h"
#include "core/review/decision_book.h"

namespace desirepath {
namespace {

/// The first moment after the project's own copy; nothing if that copy is the latest.
std::optional<Moment> momentAfterProject(const Site& site, const LinkHistory& history) {
    if (hasSameLinks(site, history.linksAt(site, history.end))) {
        return std::nullopt;
    }
    return history.isOfEdits() ? history.momentMostLike(site) : history.begin;
}

/// The first moment of the history that is later than a date.
Moment momentAfterDate(const LinkHistory& history, Moment date) {
    if (history.isOfEdits()) {
        return date + 1;
    }
    Moment earlier = 0;
    for (const Snapshot& snapshot : history.snapshots) {
        if (!snapshot.date) {
            throw Error("{} has no date in its name, so it cannot be placed before or after {}. "
                        "Name it like links-2024-01-31.",
                        snapshot.name, dateText(date));
        }
        earlier += *snapshot.date <= date ? 1 : 0;
    }
    return earlier;
}

class ProjectEvaluation {
public:
    ProjectEvaluation(const Project& project, const Miner& miner, const EvaluationOptions& options,
                      const Job& job)
        : project_(project),
          site_(miner.site()),
          options_(options),
          job_(job),
          review_(project.openReview()),
          context_(project.rankingContext(miner)) {}

    void holdAgainst(const LinkHistory& history) {
        result_.history = history.summary();
        result_.account = history.account;
        if (history.sourceCount() == 0) {
            result_.notes.emplace_back("The history holds none of the project's pages. Check that "
                                       "it is from the same site.");
        }
        options_.seen ? runAsSeenOn(*options_.seen, history) : runOnLaterLinks(history);
        run(Protocol::Standard,
            "Candidates come from the latest links, and link rates from the whole history.",
            contextWith(history.linksAt(site_, history.end), Protocol::Standard),
            history.ratesFrom(history.begin));
    }

    void holdAgainstDecisions() {
        const std::vector<Label> decisions = DecisionBook(site_, review_.decisions()).labels();
        if (!decisions.empty()) {
            run(Protocol::Decisions,
                fmt::format("The labels are your {}. No ranking has learned from them here, but "
                            "they favour the ranking that you reviewed in.",
                            counted(decisions.size(), "decision")),
                context_, labelsFromDecisions(site_, decisions));
        }
    }

    Evaluation finish() {
        if (result_.experiments.empty()) {
            run(Protocol::PathsOnly, "What the paths show, with no labels.", context_, {});
        }
        return std::move(result_);
    }

private:
    void runOnLaterLinks(const LinkHistory& history) {
        const auto later = momentAfterProject(site_, history);
        if (!later) {
            result_.notes.emplace_back(
                "The history ends with the project's own links. For the stricter evaluation, give "
                "the date of the site that the visitors saw.");
            return;
        }
        run(Protocol::Stricter,
            history.isOfEdits()
                ? fmt::format("Candidates come from the project, whose links best match those of "
                              "{}, and link rates from the time since.",
                              dateText(*later))
                : "Candidates come from the project, and link rates from the snapshots, all taken "
                  "to be later.",
            context_, history.ratesFrom(*later));
    }

    void runAsSeenOn(Moment date, const LinkHistory& history) {
        const Moment later = momentAfterDate(history, date);
        if (later >= history.end) {
            throw Error("The history ({}) has nothing after {}. Give an earlier date.",
                        history.summary(), dateText(date));
        }
        run(Protocol::Stricter,
            fmt::format("Candidates come from the links of {}, and link rates from later dates.",
                        dateText(date)),
            later <= history.begin
                ? context_
                : contextWith(history.linksAt(site_, later - 1), Protocol::Stricter),
            history.ratesFrom(later));
    }

    void run(Protocol protocol, std::string description, const RankingContext& context,
             std::optional<PairLabels> labels) {
        const ExperimentSetup setup{protocol,
                                    std::move(description),
                                    context,
                                    labels ? std::make_shared<const PairLabels>(std::move(*labels))
                                           : nullptr,
                                    options_.alpha.value_or(review_.settings()["link-rate"]),
                                    options_.depth};
        result_.experiments.push_back(
            std::make_shared<const Experiment>(runExperiment(setup, job_)));
    }

    /// The project's pages, text and paths with other links. Mentions and rankings are worked out
    /// afresh, so that none of them knows the links of the wrong date.
    RankingContext contextWith(const RowTable<PageId>& links, Protocol protocol) const {
        if (hasSameLinks(site_, links)) {
            return context_;
        }
        RankingContext context = context_;
        context.cache = Cache(project_.cache().folder() / nameOf(protocol));
        const std::uint64_t key =
            hashBytes(bytesOf<PageId>(links.values),
                      hashBytes(bytesOf<std::uint64_t>(links.offsets), site_.fingerprint()));
        context.cache.fetch("relinked", key, [&](const fs::path& path) {
            writeRelinkedSite(site_, links, path, job_);
        });
        const CorpusRecipe recipe{{Part(context.cache.pathOf("relinked", key))},
                                  site_.facts().address,
                                  review_.settings(),
                                  review_.rules()};
        Corpus corpus = buildCorpus(recipe, context.cache, job_);
        if (corpus.site.pageCount() != site_.pageCount() || !hasSameLinks(corpus.site, links)) {
            throw Error("The project's pages could not be given the links of another date.");
        }
        corpus.paths = context_.miner.paths();
        context.miner = Miner(std::make_shared<const Corpus>(std::move(corpus)),
                              context_.miner.settings(), recipe.rules);
        return context;
    }

    const Project& project_;
    const Site& site_;
    const EvaluationOptions& options_;
    const Job& job_;
    ReviewStore review_;
    RankingContext context_;
    Evaluation result_;
};

} // namespace

LinkHistory readHistoryFor(const Project& project, const Miner& miner,
                           const std::vector<std::string>& locations, const Job& job) {
    return readLinkHistory(miner.site(), locations, project.cache().folder(), job);
}

PairLabels ratesForSuggestions(const Site& site, const LinkHistory& history) {
    return history.ratesFrom(momentAfterProject(site, history).value_or(history.begin));
}

Evaluation evaluateProject(const Project& project, const Miner& miner, const LinkHistory* history,
                           const EvaluationOptions& options, const Job& job) {
    ProjectEvaluation evaluation(project, miner, options, job);
    if (history != nullptr) {
        evaluation.holdAgainst(*history);
    }
    evaluation.holdAgainstDecisions();
    return evaluation.finish();
}

} // namespace desirepath
