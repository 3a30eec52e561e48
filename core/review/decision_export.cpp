#include "core/review/decision_export.h"

#include "core/base/unicode.h"
#include "core/review/suggestions.h"

#include <unistd.h>

#include <cerrno>

namespace desirepath {

void writeDecisionsCsv(const Site& site, std::span<const Decision> decisions,
                       const TextSink& sink) {
    const auto urlOf = [&](const std::string& key) {
        const PageId page = site.pageOfKey(key);
        return page == noPage ? site.pageKeys().urlOf(key) : site.url(page);
    };
    CsvWriter csv(sink);
    csv.textRow({"source", "target", "anchor", "snippet", "source_url", "target_url", "markup",
                 "verdict", "reason", "note", "reviewer", "decided_at", "method", "score", "paths",
                 "done"});
    for (const Decision& decision : decisions) {
        csv.text(decision.source)
            .text(decision.target)
            .text(decision.anchor)
            .text(decision.snippet);
        csv.text(urlOf(decision.source)).text(urlOf(decision.target));
        csv.text(linkMarkup(site, decision.target, decision.anchor));
        csv.text(nameOf(decision.verdict)).text(decision.reason).text(decision.note);
        csv.text(decision.reviewer).text(decision.decidedAt).text(decision.method);
        csv.number(decision.score ? fmt::format("{:.6f}", *decision.score) : "");
        csv.number(std::to_string(decision.paths)).text(isDone(site, decision) ? "yes" : "no");
        csv.endRow();
    }
    csv.flush();
}

void exportDecisions(const Site& site, std::span<const Decision> decisions, const fs::path& file) {
    const auto writeTo = [&](auto& output) {
        output.write(byteOrderMark);
        writeDecisionsCsv(site, decisions, [&](std::string_view text) { output.write(text); });
    };
    std::error_code unknown;
    const fs::file_status existing = fs::status(file, unknown);
    if (fs::exists(existing) && access(file.c_str(), W_OK) != 0) {
        throwFileError("write", file, errno);
    }
    // A pipe, a device or a symbolic link is written through, never replaced.
    if (fs::exists(existing) && !fs::is_regular_file(existing)) {
        File stream = File::create(file);
        return writeTo(stream);
    }
    AtomicFile output(fs::exists(existing) ? fs::canonical(file) : file);
    writeTo(output);
    output.commit();
}

} // namespace desirepath
