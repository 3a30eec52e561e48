#include "core/evaluation/experiment_plots.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/evaluation/findings.h"

namespace desirepath {
namespace {

using SharedExperiment = std::shared_ptr<const Experiment>;

PlotSeries seriesByRank(const Method& method, const std::vector<Estimate>& estimates,
                        std::size_t targets) {
    const std::vector<Ranking> all = rankingsInOrder();
    PlotSeries series{
        .name = method.name(),
        .look = std::size_t(std::ranges::find(all, method.ranking, &Ranking::name) - all.begin()),
        .isDashed = method.selection == Selection::All};
    for (const Estimate& estimate : estimates) {
        series.points.push_back({double(series.points.size() + 1), estimate, targets});
    }
    return series;
}

std::string labelText(const Experiment& experiment, std::optional<double> rate, double alpha) {
    if (!rate) {
        return {};
    }
    if (experiment.protocol == Protocol::Decisions) {
        return *rate > alpha ? "accepted" : "rejected";
    }
    return fmt::format("{} ({:.0f}%)", *rate > alpha ? "positive" : "negative", 100 * *rate);
}

std::string labelColumn(const Experiment& experiment) {
    return experiment.protocol == Protocol::Decisions ? "decision" : "label (link rate)";
}

std::string alphaName(const Experiment& experiment, double alpha) {
    return experiment.protocol == Protocol::Decisions ? "accepted"
                                                      : fmt::format("α = {:.3g}%", 100 * alpha);
}

void listPair(PairList& list, const Experiment& experiment, PageId source, PageId target,
              std::vector<std::string> cells) {
    if (list.admit()) {
        const Site& site = experiment.miner.site();
        list.rows.push_back(
            {std::string(site.key(source)), std::string(site.key(target)), std::move(cells)});
    }
}

Plot precisionPlot(const SharedExperiment& experiment, bool common) {
    Plot plot{.name = common ? "precision" : "precision-own",
              .label = common ? "Same targets" : "Own targets",
              .title = common ? "Precision on the same targets" : "Precision on own targets",
              .caption =
                  common ? fmt::format("The {} with {} for every method.",
                                       counted(experiment->commonTargets.size(), "target"),
                                       counted(experiment->depth, "labelled candidate"))
                         : "Each method on all the targets it can serve, so not like with like.",
              .xLabel = "Suggestions per target (k)",
              .yLabel = "Precision@k"};
    std::vector<const MethodRun*> runs;
    std::size_t mostTargets = 0;
    for (const MethodResult& result : experiment->methods) {
        const PrecisionCurve& curve = common ? result.common : result.own;
        mostTargets = std::max(mostTargets, curve.targets);
        if (curveShortfall(*experiment, curve.targets).empty()) {
            plot.series.push_back(seriesByRank(result.run.method, curve.atK, curve.targets));
            runs.push_back(&result.run);
        }
    }
    plot.shortfall = curveShortfall(*experiment, mostTargets);
    plot.pairsBehind = [experiment, runs, common](std::size_t series, std::size_t point,
                                                  const Job&) {
        const MethodRun& run = *runs.at(series);
        PairList list{{"rank", labelColumn(*experiment)}};
        for (const PageId target :
             common ? experiment->commonTargets : run.targetsWith(experiment->depth)) {
            std::size_t rank = 0;
            for (const RatedPair& pair : run.firstOf(target, point + 1)) {
                listPair(
                    list, *experiment, pair.source, target,
                    {std::to_string(++rank), labelText(*experiment, pair.rate, experiment->alpha)});
            }
        }
        return list;
    };
    return plot;
}

Plot volumePlot(const SharedExperiment& experiment, const std::optional<Method>& wanted) {
    Plot plot{.name = "volume",
              .label = "Volume",
              .title = "Precision against volume",
              .xLabel = "Labelled suggestions, best first",
              .yLabel = "Precision",
              .kind = PlotKind::ByVolume,
              .shortfall = labelShortfall(*experiment)};
    if (!plot.shortfall.empty()) {
        return plot;
    }
    const MethodResult* found =
        experiment->find(wanted.value_or(Method{Selection::Paths, "frequency"}));
    const MethodRun& run = (found != nullptr ? *found : experiment->methods.front()).run;
    plot.title += ", " + run.method.name();
    plot.caption = fmt::format("The suggestions of “{}” for all targets together, by score.",
                               run.method.name());
    if (run.labelled < leastPairs) {
        plot.shortfall =
            fmt::format("Too few labels for this curve: “{}” has {}, and it takes {}.",
                        run.method.name(), counted(run.labelled, "labelled candidate"), leastPairs);
        return plot;
    }
    for (const double alpha : experiment->alphas) {
        plot.series.push_back(
            {alphaName(*experiment, alpha), volumeCurveOf(run, alpha), plot.series.size()});
    }
    plot.pairsBehind = [experiment, &run, points = plot.series.front().points](
                           std::size_t series, std::size_t point, const Job&) {
        PairList list{{"rank", labelColumn(*experiment)}};
        for (const RatedPair& pair : std::span(run.siteWide).first(points.at(point).count)) {
            listPair(list, *experiment, pair.source, pair.target,
                     {std::to_string(list.total + 1),
                      labelText(*experiment, pair.rate, experiment->alphas.at(series))});
        }
        return list;
    };
    return plot;
}

Plot finalClickPlot(const SharedExperiment& experiment) {
    Plot plot{.name = "final-clicks",
              .label = "Final clicks",
              .title = "Final clicks",
              .caption = "Suggested links that were the last click of a path, and have been "
                         "removed since.",
              .xLabel = "Rank",
              .yLabel = "Share that were a final click"};
    std::vector<const MethodRun*> runs;
    bool anyClick = false;
    for (const MethodResult& result : experiment->methods) {
        if (!result.finalClicks.empty() && !result.own.isTooThin()) {
            plot.series.push_back(
                seriesByRank(result.run.method, result.finalClicks, result.own.targets));
            runs.push_back(&result.run);
            anyClick |= std::ranges::any_of(result.finalClicks,
                                            [](const Estimate& share) { return share.value > 0; });
        }
    }
    if (runs.empty()) {
        plot.shortfall = fmt::format("Too few targets for this curve: it takes {} with {} on their "
                                     "paths.",
                                     leastTargets, counted(experiment->depth, "candidate"));
    } else if (!anyClick) {
        plot.series.clear();
        plot.shortfall =
            "None of the top suggestions was a final click. That takes paths from a "
            "time when a link existed that is gone now, as in the standard evaluation.";
    }
    plot.pairsBehind = [experiment, runs](std::size_t series, std::size_t point, const Job&) {
        PairList list{{"final click"}};
        for (const PageId target : runs.at(series)->targetsWith(experiment->depth)) {
            const PageId source = runs[series]->firstOf(target, point + 1).back().source;
            const bool clicked = std::ranges::binary_search(
                finalClickSources(experiment->miner.paths(), target), source);
            listPair(list, *experiment, source, target, {clicked ? "yes" : "no"});
        }
        return list;
    };
    return plot;
}

struct Fraction {
    std::uint64_t part = 0;
    std::uint64_t whole = 0;
};

/// Leaves out the buckets that hold too few pages.
void addPositionSeries(Plot& plot, const PathProfile& profile, std::string name,
                       const std::function<Fraction(const StepCounts&)>& fractionOf) {
    PlotSeries series{.name = std::move(name), .look = plot.series.size()};
    for (std::size_t bucket = 0; bucket < positionBuckets; ++bucket) {
        if (const Fraction share = fractionOf(profile.buckets.at(bucket));
            share.whole >= leastPairs) {
            series.points.push_back({(double(bucket) + 0.5) / positionBuckets,
                                     {double(share.part) / double(share.whole)},
                                     share.whole});
        }
    }
    if (!series.points.empty()) {
        plot.series.push_back(std::move(series));
    }
}

Plot positionPlot(const Experiment& experiment, const std::string& name, std::string title,
                  std::string yLabel) {
    Plot plot{.name = name,
              .label = withCapitalInitial(name),
              .title = std::move(title),
              .caption = fmt::format("The {} of five clicks or more.",
                                     counted(experiment.profile.longPaths, "path")),
              .xLabel = "Relative position on the path",
              .yLabel = std::move(yLabel),
              .kind = PlotKind::ByPosition};
    if (!experiment.miner.site().hasText() || experiment.profile.paths == 0) {
        plot.shortfall = pathFinding(experiment);
    } else if (experiment.profile.longPaths < leastPairs) {
        plot.shortfall =
            fmt::format("Too few long paths: {} five clicks or more, and it takes {}.",
                        counted(experiment.profile.longPaths, "has", "have"), leastPairs);
    }
    return plot;
}

/// Lists the mentions at a point that `takes(series, pair)`.
template <class Takes>
void leadToMentions(Plot& plot, const SharedExperiment& experiment, bool byAlpha, Takes takes) {
    plot.pairsBehind = [=, all = plot.series](std::size_t series, std::size_t point,
                                              const Job& job) {
        const auto bucket = std::size_t(all.at(series).points.at(point).x * positionBuckets);
        PairList list{{"times opened", byAlpha ? labelColumn(*experiment) : "links"}};
        for (const PairOnPaths& pair : mentionsInBucket(experiment->miner, bucket, job)) {
            const bool links = experiment->miner.site().links(pair.source, pair.target);
            if (takes(series, pair, links)) {
                const std::string state =
                    !byAlpha ? (links ? "yes" : "no")
                             : labelText(*experiment,
                                         experiment->labels->rateOf(pair.source, pair.target),
                                         experiment->alphas.at(series));
                listPair(list, *experiment, pair.source, pair.target, {grouped(pair.times), state});
            }
        }
        return list;
    };
}

Plot mentionPlot(const SharedExperiment& experiment) {
    static constexpr const char* amongUnlinked = "mention, of those with no link";
    Plot plot = positionPlot(*experiment, "mentions", "Mentions along the path", "Share");
    if (!plot.shortfall.empty()) {
        return plot;
    }
    const PathProfile& profile = experiment->profile;
    addPositionSeries(plot, profile, "mention, of all pages", [](const StepCounts& counts) {
        return Fraction{counts.mentioning, counts.pages};
    });
    addPositionSeries(plot, profile, "link, of those that mention", [](const StepCounts& counts) {
        return Fraction{counts.mentioningAndLinking, counts.mentioning};
    });
    addPositionSeries(plot, profile, amongUnlinked, [](const StepCounts& counts) {
        return Fraction{counts.candidates(), counts.notLinking};
    });
    leadToMentions(plot, experiment, false,
                   [all = plot.series](std::size_t series, const PairOnPaths&, bool links) {
                       return all.at(series).name != amongUnlinked || !links;
                   });
    return plot;
}

Plot positivePlot(const SharedExperiment& experiment) {
    Plot plot = positionPlot(*experiment, "positives", "Positives along the path",
                             "Share of candidates that are positive");
    plot.shortfall = plot.shortfall.empty() ? labelShortfall(*experiment) : plot.shortfall;
    if (!plot.shortfall.empty()) {
        return plot;
    }
    for (std::size_t i = 0; i < experiment->alphas.size(); ++i) {
        addPositionSeries(plot, experiment->profile, alphaName(*experiment, experiment->alphas[i]),
                          [&](const StepCounts& counts) {
                              return Fraction{counts.positives[i], counts.labelled};
                          });
    }
    if (plot.series.empty()) {
        plot.shortfall = fmt::format(
            "Too few labels for this curve: no part of the paths has {} labelled candidates.",
            leastPairs);
    }
    leadToMentions(plot, experiment, true,
                   [labels = experiment->labels](std::size_t, const PairOnPaths& pair, bool links) {
                       return !links && labels->rateOf(pair.source, pair.target);
                   });
    return plot;
}

} // namespace

std::vector<PlotPoint> volumeCurveOf(const MethodRun& run, double alpha) {
    std::vector<PlotPoint> points;
    std::size_t taken = 0;
    std::size_t positives = 0;
    std::size_t decade = 1;
    for (const RatedPair& pair : run.siteWide) {
        positives += pair.rate > alpha ? 1 : 0;
        decade = ++taken == 10 * decade ? taken : decade;
        const bool isRound = taken == decade || taken == 2 * decade || taken == 5 * decade;
        if (taken >= leastPairs && (isRound || taken == run.siteWide.size())) {
            points.push_back({double(taken), {double(positives) / double(taken)}, taken});
        }
    }
    return points;
}

std::vector<Plot> plotsOf(const SharedExperiment& experiment,
                          const std::optional<Method>& volumeMethod) {
    if (!experiment->labels) {
        return {mentionPlot(experiment), finalClickPlot(experiment)};
    }
    std::vector plots{precisionPlot(experiment, true),
                      precisionPlot(experiment, false),
                      volumePlot(experiment, volumeMethod),
                      mentionPlot(experiment),
                      positivePlot(experiment),
                      finalClickPlot(experiment)};
    for (Plot& plot : plots) {
        plot.title += fmt::format(" ({})", nameOf(experiment->protocol));
    }
    return plots;
}

} // namespace desirepath
