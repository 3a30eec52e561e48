#include "core/evaluation/evaluation_json.h"

#include "core/evaluation/experiment_plots.h"
#include "core/evaluation/findings.h"

#include <cmath>

namespace desirepath {
namespace {

void writeValues(JsonWriter& json, std::string_view name, const std::vector<Estimate>& estimates) {
    json.key(name).beginArray();
    for (const Estimate& estimate : estimates) {
        json.value(estimate.value);
    }
    json.end();
}

void beginMethod(JsonWriter& json, const Experiment& experiment, const Method& method,
                 const PrecisionCurve& curve) {
    json.beginObject().field("select", nameOf(method.selection)).field("rank", method.ranking);
    writeCurveFields(json, curve, !curveShortfall(experiment, curve.targets).empty());
}

void writeVolume(JsonWriter& json, const Experiment& experiment, const MethodRun& run) {
    json.key("volume").beginArray();
    for (const double alpha : experiment.alphas) {
        json.beginObject().field("alpha", alpha).key("precision_of_top").beginObject();
        for (const PlotPoint& point : volumeCurveOf(run, alpha)) {
            json.field(std::to_string(point.count), point.y.value);
        }
        json.end().end();
    }
    json.end();
}

void writeMethods(JsonWriter& json, const Experiment& experiment) {
    const std::span results(experiment.methods.data(),
                            experiment.labels ? experiment.methods.size() : 0);
    json.key("methods").beginArray();
    for (const MethodResult& result : results) {
        beginMethod(json, experiment, result.run.method, result.own);
        json.field("positive_share", result.positiveShare()).field("pairs", result.run.pairs);
        json.field("labelled", result.run.labelled).field("positives", result.run.positives);
        writeVolume(json, experiment, result.run);
        json.end();
    }
    json.end().key("common_targets").beginArray();
    for (const MethodResult& result : results) {
        beginMethod(json, experiment, result.run.method, result.common);
        json.field("behind_leader", result.behindLeader.value).key("behind_leader_interval");
        writeInterval(json, result.behindLeader);
        json.end();
    }
    json.end();
}

void writeStepCounts(JsonWriter& json, const StepCounts& counts) {
    json.field("pages", counts.pages).field("mentioning", counts.mentioning);
    json.field("mentioning_and_linking", counts.mentioningAndLinking);
    json.field("not_linking", counts.notLinking).field("labelled", counts.labelled);
    json.key("positive_share_by_alpha").beginArray();
    for (const std::uint64_t positives : counts.positives) {
        json.value(shareOf(double(positives), double(counts.labelled)));
    }
    json.end();
}

void writePathFindings(JsonWriter& json, const Experiment& experiment) {
    const PathProfile& profile = experiment.profile;
    const auto mentioning = double(profile.sources.mentioning);
    json.key("along_paths").beginObject().field("paths", profile.paths);
    json.field("mentioning_per_path", shareOf(mentioning, double(profile.paths)));
    json.field("linking_share", shareOf(double(profile.sources.mentioningAndLinking), mentioning));
    json.field("long_paths", profile.longPaths).key("positions").beginArray();
    for (std::size_t bucket = 0; bucket < positionBuckets; ++bucket) {
        json.beginObject().field("from", double(bucket) / positionBuckets);
        json.field("to", double(bucket + 1) / positionBuckets);
        writeStepCounts(json, profile.buckets.at(bucket));
        json.end();
    }
    json.end().end().key("final_clicks").beginArray();
    for (const MethodResult& result : experiment.methods) {
        if (!result.finalClicks.empty()) {
            json.beginObject().field("select", nameOf(result.run.method.selection));
            json.field("rank", result.run.method.ranking).field("targets", result.own.targets);
            writeValues(json, "share_at_rank", result.finalClicks);
            json.end();
        }
    }
    json.end();
}

void writeExperiment(JsonWriter& json, const Experiment& experiment) {
    json.field("protocol", nameOf(experiment.protocol));
    json.field("description", experiment.description).field("verdict", verdictOf(experiment));
    json.field("k", experiment.depth).field("alpha", experiment.alpha).key("alphas").beginArray();
    for (const double alpha : experiment.alphas) {
        json.value(alpha);
    }
    json.end();
    writeMethods(json, experiment);
    writePathFindings(json, experiment);
}

} // namespace

void writeInterval(JsonWriter& json, const Estimate& estimate) {
    if (std::isnan(estimate.low)) {
        json.literal("null");
    } else {
        json.beginArray().value(estimate.low).value(estimate.high).end();
    }
}

void writeCurveFields(JsonWriter& json, const PrecisionCurve& curve, bool isTooThin) {
    json.field("targets", curve.targets).field("too_few_labels", isTooThin);
    writeValues(json, "precision_at_k", curve.atK);
    json.field("area", curve.area.value).key("area_interval");
    writeInterval(json, isTooThin ? Estimate() : curve.area);
}

void writeEvaluationJson(const Evaluation& evaluation, const TextSink& sink) {
    JsonWriter json(sink);
    json.beginObject().field("history", evaluation.history);
    writeExperiment(json, *evaluation.experiments.front());
    for (const auto& experiment : std::span(evaluation.experiments).subspan(1)) {
        json.key(nameOf(experiment->protocol)).beginObject();
        writeExperiment(json, *experiment);
        json.end();
    }
    json.key("skipped").beginObject();
    for (const Tally& tally : evaluation.account.skipped()) {
        json.field(tally.label, tally.count);
    }
    json.end().key("notes").beginArray();
    for (const std::string& warning : evaluation.account.warnings()) {
        json.value(warning);
    }
    for (const std::string& note : evaluation.notes) {
        json.value(note);
    }
    json.end().end();
}

} // namespace desirepath
