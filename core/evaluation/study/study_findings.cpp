#include "core/evaluation/study/study_findings.h"

#include "core/base/text.h"
#include "core/evaluation/evaluation_json.h"
#include "core/evaluation/findings.h"

#include <cmath>

namespace desirepath {
namespace {

using SharedReport = std::shared_ptr<const StudyReport>;
constexpr std::size_t voteBins = 5;

std::string precisionShortfall(const StudyReport& report) {
    if (!report.precision[0].isTooThin()) {
        return {};
    }
    return fmt::format("Too few ratings for a precision curve: {} of {} fully rated, and it takes "
                       "{}.",
                       grouped(report.ratedTargets.size()),
                       counted(report.study.targetCount(), "target is", "targets are"),
                       leastTargets);
}

std::string precisionFinding(const StudyReport& report) {
    if (report.precision[0].isTooThin()) {
        return precisionShortfall(report);
    }
    const bool isSure = report.lead.low > 0 || report.lead.high < 0;
    return fmt::format(
        "By majority on {}, “{}” has an area of {} and “{}” of {}. The difference {}.",
        counted(report.ratedTargets.size(), "target"), report.study.methods[0].name(),
        estimateText(report.precision[0].area), report.study.methods[1].name(),
        estimateText(report.precision[1].area), isSure ? "is beyond chance" : "could be chance");
}

std::string agreementFinding(const StudyReport& report) {
    if (report.sharedItems < leastPairs) {
        return fmt::format("Too few ratings to measure agreement: {} two raters or more, and it "
                           "takes {}.",
                           counted(report.sharedItems, "question has", "questions have"),
                           leastPairs);
    }
    return fmt::format("Two raters agree {} of the time, on {}{}.", shareText(report.agreement),
                       counted(report.sharedItems, "question"),
                       std::isnan(report.krippendorffAlpha)
                           ? ""
                           : fmt::format(" (Krippendorff’s α {:.2f}, where 0 is chance)",
                                         report.krippendorffAlpha));
}

std::size_t binOf(const Votes& votes) {
    return std::min(votes.yes * voteBins / votes.all, voteBins - 1);
}

bool isRatedNegative(const StudyReport& report, std::size_t item) {
    return report.votes[item].all > 0 && report.linkRates[item].value_or(2) <= report.alpha;
}

Plot ratedPrecisionPlot(const SharedReport& report) {
    Plot plot{.name = "study-precision",
              .label = "Precision",
              .title = "Precision by majority",
              .caption = fmt::format("{}, {}.", counted(report->ratedTargets.size(), "target"),
                                     counted(report->raters.size(), "rater")),
              .xLabel = "Suggestions per target (k)",
              .yLabel = "Precision@k",
              .shortfall = precisionShortfall(*report)};
    for (std::size_t method = 0; plot.shortfall.empty() && method < 2; ++method) {
        PlotSeries& series = plot.series.emplace_back(
            PlotSeries{.name = report->study.methods.at(method).name(),
                       .look = method,
                       .isDashed = report->study.methods.at(method).selection == Selection::All});
        for (const Estimate& estimate : report->precision.at(method).atK) {
            series.points.push_back(
                {double(series.points.size() + 1), estimate, report->ratedTargets.size()});
        }
    }
    plot.pairsBehind = [report](std::size_t series, std::size_t point, const Job&) {
        PairList list{{"rank", "said yes"}};
        for (std::size_t i = 0; i < report->votes.size(); ++i) {
            const StudyItem& item = report->study.items[i];
            const std::size_t rank = item.ranks.at(series);
            if (rank > 0 && rank <= point + 1 &&
                std::ranges::count(report->ratedTargets, item.target) > 0 && list.admit()) {
                list.rows.push_back({item.source,
                                     item.target,
                                     {std::to_string(rank), votesText(report->votes[i])}});
            }
        }
        return list;
    };
    return plot;
}

Plot falseNegativePlot(const SharedReport& report) {
    Plot plot{.name = "study-false-negatives",
              .label = "False negatives",
              .title = "False negatives of the history",
              .caption = "Suggestions that the link rates call negative, by how raters saw them.",
              .xLabel = "Share of raters who said yes",
              .yLabel = "Suggestions",
              .kind = PlotKind::Histogram};
    if (report->linkRates.empty()) {
        plot.shortfall = "Give a history of the site's links to compare the ratings with.";
        return plot;
    }
    if (report->historyNegatives.all < leastPairs) {
        plot.shortfall = fmt::format(
            "Too few labels for this chart: the history calls {} negative, and it takes {}.",
            counted(report->historyNegatives.all, "rated suggestion"), leastPairs);
        return plot;
    }
    std::array<std::size_t, voteBins> counts{};
    for (std::size_t i = 0; i < report->votes.size(); ++i) {
        if (isRatedNegative(*report, i)) {
            ++counts.at(binOf(report->votes[i]));
        }
    }
    PlotSeries& series = plot.series.emplace_back(PlotSeries{"negative by link rate"});
    for (const std::size_t count : counts) {
        series.points.push_back(
            {(double(series.points.size()) + 0.5) / voteBins, {double(count)}, count});
    }
    plot.pairsBehind = [report](std::size_t, std::size_t bin, const Job&) {
        PairList list{{"said yes", "link rate"}};
        for (std::size_t i = 0; i < report->votes.size(); ++i) {
            if (isRatedNegative(*report, i) && binOf(report->votes[i]) == bin && list.admit()) {
                list.rows.push_back(
                    {report->study.items[i].source,
                     report->study.items[i].target,
                     {votesText(report->votes[i]), shareText(*report->linkRates[i])}});
            }
        }
        return list;
    };
    return plot;
}

void writeVotes(JsonWriter& json, std::string_view name, const Votes& votes) {
    json.key(name).beginObject().field("yes", votes.yes).field("of", votes.all).end();
}

} // namespace

std::string summaryOf(const Study& study) {
    return fmt::format("Study {}: {} against {} · {} · {} · seed {}", study.id,
                       study.methods[0].name(), study.methods[1].name(),
                       counted(study.targetCount(), "target"),
                       counted(study.items.size(), "question"), study.seed);
}

std::string votesText(const Votes& votes) {
    return votes.all == 0 ? "–"
                          : fmt::format("{} of {} ({:.0f}%)", grouped(votes.yes),
                                        grouped(votes.all), 100 * votes.share());
}

std::vector<std::string> findingsOf(const StudyReport& report) {
    if (report.raters.empty()) {
        return {"Nobody has rated this study yet."};
    }
    std::vector<std::string> findings{precisionFinding(report), agreementFinding(report)};
    if (report.raters.size() < 3) {
        findings[0] += fmt::format(" With {}, a majority means little: ask three or more.",
                                   counted(report.raters.size(), "rater"));
    }
    if (report.linkedControls.all > 0 && report.randomControls.all > 0) {
        findings.push_back(
            fmt::format("Of the controls, a majority wanted {} existing links and {} random ones.",
                        votesText(report.linkedControls), votesText(report.randomControls)));
    }
    if (report.historyNegatives.all > 0) {
        findings.push_back(fmt::format(
            "A majority wanted {} suggestions that the link rates call negative{}.",
            votesText(report.historyNegatives),
            report.historyPositives.all == 0 ? ""
                                             : fmt::format(", and {} that they call positive",
                                                           votesText(report.historyPositives))));
    }
    return findings;
}

std::vector<Plot> plotsOf(const SharedReport& report) {
    return {ratedPrecisionPlot(report), falseNegativePlot(report)};
}

void writeStudyJson(const StudyReport& report, const TextSink& sink) {
    const Study& study = report.study;
    JsonWriter json(sink);
    json.beginObject().field("study", study.id).field("seed", study.seed);
    json.field("questions", study.items.size()).key("methods").beginArray();
    for (std::size_t i = 0; i < study.methods.size(); ++i) {
        json.beginObject().field("select", nameOf(study.methods.at(i).selection));
        json.field("rank", study.methods.at(i).ranking);
        writeCurveFields(json, report.precision.at(i), report.precision.at(i).isTooThin());
        json.end();
    }
    json.end().field("area_difference", report.lead.value).key("area_difference_interval");
    writeInterval(json, report.lead);
    json.field("shared_questions", report.sharedItems).field("agreement", report.agreement);
    json.field("krippendorff_alpha", report.krippendorffAlpha);
    writeVotes(json, "linked_controls", report.linkedControls);
    writeVotes(json, "random_controls", report.randomControls);
    if (!report.linkRates.empty()) {
        writeVotes(json, "history_negatives", report.historyNegatives);
        writeVotes(json, "history_positives", report.historyPositives);
    }
    json.key("raters").beginArray();
    for (const RaterReport& rater : report.raters) {
        json.beginObject().field("name", rater.name).field("answered", rater.answered);
        writeVotes(json, "suggestions", rater.onSuggestions);
        writeVotes(json, "linked_controls", rater.onLinked);
        writeVotes(json, "random_controls", rater.onRandom);
        json.field("agreement_with_others", rater.withOthers.share()).end();
    }
    json.end().key("findings").beginArray();
    for (const std::string& finding : findingsOf(report)) {
        json.value(finding);
    }
    json.end().end();
}

} // namespace desirepath
