#include "core/review/decision_export.h"

#include "core/base/output_file.h"
#include "core/base/unicode.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"

namespace desirepath {

void writeDecisionsCsv(const Site& site, std::span<const Decision> decisions,
                       const TextSink& sink) {
    CsvWriter csv(sink);
    csv.textRow({"source",     "target",       "anchor",       "snippet",
                 "source_url", "target_url",   "markup",       "verdict",
                 "reason",     "note",         "reviewer",     "decided_at",
                 "method",     "score",        "paths",        "done",
                 "placement",  "new_sentence", "insert_after", "new_sentence_markup",
                 "section",    "section_title"});
    for (const Decision& decision : decisions) {
        csv.text(decision.source)
            .text(decision.target)
            .text(decision.anchor)
            .text(decision.snippet);
        csv.text(site.urlOfKey(decision.source)).text(targetUrlOf(site, decision));
        csv.text(linkMarkup(site, decision));
        csv.text(nameOf(decision.verdict)).text(decision.reason).text(decision.note);
        csv.text(decision.reviewer).text(decision.decidedAt).text(decision.method);
        csv.number(decision.score ? fmt::format("{:.6f}", *decision.score) : "");
        csv.number(std::to_string(decision.paths)).text(isDone(site, decision) ? "yes" : "no");
        csv.text(nameOf(placementOf(decision))).text(decision.sentence);
        csv.text(decision.sentence.empty() ? "" : decision.snippet);
        csv.text(sentenceMarkup(site, decision));
        csv.text(decision.section).text(sectionOf(site, decision).value_or(Section{}).title);
        csv.endRow();
    }
    csv.flush();
}

void exportDecisions(const Site& site, std::span<const Decision> decisions, const fs::path& file) {
    writeOutputFile(file, [&](const TextSink& sink) {
        sink(byteOrderMark);
        writeDecisionsCsv(site, decisions, sink);
    });
}

} // namespace desirepath
