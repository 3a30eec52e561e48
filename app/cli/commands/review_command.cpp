#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/review/decision_merge.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"
#include "core/site/page_search.h"

namespace desirepath {
namespace {

/// A decision must not wait for a slow ranking, so unless one is named, a quick one is recorded.
Ranking rankingToRecord(const Arguments& arguments, const Candidate& candidate) {
    return rankingNamed(
        arguments.text("--rank", candidate.evidence.paths > 0 ? "frequency" : "mw"));
}

void takeSentence(const Arguments& arguments, const Site& site, const Document& source,
                  Decision& decision) {
    const std::string_view title = site.title(site.pageOfKey(decision.target));
    const Snippet sentence = markedSentence(validUtf8(arguments.text("--sentence")),
                                            validUtf8(arguments.text("--anchor", title)));
    if (!sentence.text.empty() && sentence.words().empty()) {
        throw Error("No words of the sentence are marked for the link. Put them in [brackets].");
    }
    TextRange place = placeOf(decision, source.text).value_or(TextRange{});
    if (const std::string after = validUtf8(arguments.text("--after")); !after.empty()) {
        const auto found =
            findWords({source.text}, after, {0, std::uint32_t(source.text.size())}, place);
        if (!found) {
            throw Error("{} does not have the words \"{}\". Give --after some words of the "
                        "sentence that the new one is to follow.",
                        decision.source, after);
        }
        place = {found->begin, found->begin};
    }
    setWording(decision, source.text, place, sentence);
}

void takeWording(const Arguments& arguments, const Site& site, Decision& decision,
                 Console& console) {
    const Document source = DocumentReader(site).read(site.pageOfKey(decision.source));
    if (arguments.has("--sentence")) {
        takeSentence(arguments, site, source, decision);
    }
    const std::string words = validUtf8(arguments.text("--anchor", decision.anchor));
    if (words == decision.anchor || moveLinkTo(words, decision, source)) {
        return;
    }
    if (!decision.sentence.empty()) {
        throw Error("The new sentence \"{}\" does not have the words \"{}\". Give other words, or "
                    "another --sentence; an empty one removes it.",
                    decision.sentence, words);
    }
    decision.anchor = words;
    if (!words.empty() && !source.text.empty()) {
        console.remark("Note: the source does not have those words outside its links. To add "
                       "them, give --sentence.");
    }
}

void remarkOnPair(const Miner& miner, const Candidate& pair, const Decision& decision,
                  Console& console) {
    if (miner.site().links(pair.source, pair.target)) {
        console.remark("Note: that link exists already.");
    } else if (miner.site().hasText() && miner.kindOf(pair) != CandidateKind::Mention) {
        if (decision.verdict == Verdict::Accepted && decision.anchor.empty()) {
            console.remark("Note: the source does not mention the target. Give the link's words "
                           "with --anchor, or a new sentence with --sentence.");
        }
    } else if (!miner.isCandidate(pair.source, pair.target)) {
        console.remark("Note: that pair is not a candidate.");
    }
}

void reviewPair(const Arguments& arguments, const Project& project, const Miner& miner,
                Console& console) {
    const Site& site = miner.site();
    const Verdict verdict = verdictNamed(arguments.text("ACTION")).value_or(Verdict::None);
    ReviewStore review = project.openReview();
    const std::string sourceName = arguments.text("--source");
    const std::string targetName = arguments.text("--target");
    // A decision outlives its pages, and can still be withdrawn by their keys.
    if (verdict == Verdict::None &&
        review.decisionOn(sourceName, targetName).verdict != Verdict::None) {
        review.apply({"Clear", {{sourceName, targetName}}});
        console.print(fmt::format("Cleared: {} → {}", sourceName, targetName));
        return;
    }
    const PageId source = requirePage(site, sourceName);
    const PageId target = requirePage(site, targetName);
    if (source == target) {
        throw Error("The source and the target are the same page, {}. Name two pages.",
                    site.key(source));
    }
    Candidate candidate = miner.pair(source, target);
    const DecisionBook book(site, review.decisions());
    Decision decision = decisionFor(miner, book, candidate, verdict);
    const Ranking ranking = rankingToRecord(arguments, candidate);
    ranking.create(project.rankingContext(miner), console.job())->score({&candidate, 1});
    decision.method = ranking.name;
    decision.score = candidate.score;
    decision.reviewer = validUtf8(arguments.text("--reviewer"));
    decision.reason = validUtf8(arguments.text("--reason", decision.reason));
    decision.note = validUtf8(arguments.text("--note", decision.note));
    takeWording(arguments, site, decision, console);
    review.apply({withCapitalInitial(arguments.text("ACTION")),
                  book.withOtherKeysWithdrawn(site, {decision})});
    console.noteProjectChanged();

    console.print(fmt::format(
        "{}: {} → {}", verdict == Verdict::None ? "Cleared" : withCapitalInitial(nameOf(verdict)),
        site.key(source), site.key(target)));
    if (verdict != Verdict::None) {
        remarkOnPair(miner, candidate, decision, console);
    }
}

void reviewFromFile(const Arguments& arguments, const Project& project, const Miner& miner,
                    Console& console) {
    ReviewStore review = project.openReview();
    const Merge merge = planMerge(arguments.text("--from"), miner, review.decisions(),
                                  validUtf8(arguments.text("--reviewer")), console.job());
    const bool overwrite = arguments.has("--overwrite");
    Change change{"Merge", merge.added};
    for (const Disagreement& disagreement :
         overwrite ? merge.disagreements : std::vector<Disagreement>()) {
        change.decisions.push_back(disagreement.theirs);
    }
    review.apply(change);
    console.noteProjectChanged();

    console.print(fmt::format("Saved {}; {} already agreed; {} had no verdict.",
                              counted(change.decisions.size(), "decision"), grouped(merge.agreed),
                              counted(merge.withoutVerdict, "row")));
    for (const std::string& warning : merge.warnings) {
        console.remark("Warning: " + warning);
    }
    if (merge.onUnknownPages > 0) {
        console.remark(
            fmt::format("Note: {} pages that this project lacks.",
                        counted(merge.onUnknownPages, "decision names", "decisions name")));
    }
    if (merge.disagreements.empty()) {
        return;
    }
    console.print(counted(merge.disagreements.size(), "disagreement") +
                  (overwrite ? ", now as in the file:"
                             : ", left as in the project; --overwrite takes the file's:"));
    const auto table = RowPrinter::create(
        "table", {{"source"}, {"target"}, {"project"}, {"file"}, {"reviewer"}}, console);
    const auto stand = [](const Decision& one, const Decision& other) {
        return one.verdict != other.verdict ? std::string(nameOf(one.verdict))
               : one.sentence.empty()       ? one.anchor
                                            : one.sentence;
    };
    for (const auto& [ours, theirs] : merge.disagreements) {
        table->add(
            {ours.source, ours.target, stand(ours, theirs), stand(theirs, ours), theirs.reviewer});
    }
    table->finish();
}

void runReview(const Arguments& arguments, Console& console) {
    for (const char* single : {"ACTION", "--source", "--target"}) {
        arguments.forbidTogether("--from", single);
        if (!arguments.has("--from") && !arguments.has(single)) {
            throw UsageError(
                "Give accept, reject or clear with --source and --target, or a file with --from.");
        }
    }
    for (const char* ofOnePair : {"--reason", "--note", "--anchor", "--sentence", "--rank"}) {
        arguments.forbidTogether("--from", ofOnePair);
    }
    arguments.forbidWithout("--overwrite", "--from");
    arguments.forbidWithout("--after", "--sentence");
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    (arguments.has("--from") ? reviewFromFile : reviewPair)(arguments, project, miner, console);
}

} // namespace

Command reviewCommand() {
    Parameter rank = rankParameter();
    rank.help = "The ranking whose score is recorded. Default: frequency on paths, otherwise mw";
    return {.name = "review",
            .summary = "Accept or reject a link, or take in a file of decisions",
            .examples = {"review wikispeedia accept --source Soybean --target Bean",
                         "review wikispeedia --from colleague.csv"},
            .parameters =
                {projectParameter(),
                 {.name = "ACTION",
                  .help = "What to do with the link",
                  .choices = {"accept", "reject", "clear"}},
                 {"--source", "The page that would get the link", "PAGE"},
                 {"--target", "The page it would lead to", "PAGE"},
                 {"--reviewer", "Who decided", "NAME"},
                 {"--reason", "Why it is rejected, such as \"wrong sense\"", "TEXT"},
                 {"--note", "A note to keep with the decision", "TEXT"},
                 {"--anchor", "The words that take the link", "TEXT"},
                 {"--sentence", "A sentence to add, with the link's words in [brackets]", "TEXT"},
                 {"--after", "Words of the sentence that it follows. Default: the suggested one",
                  "TEXT"},
                 rank,
                 {"--from",
                  "A table with the columns source, target and verdict, such as an export", "FILE"},
                 {.name = "--overwrite",
                  .help = "Let the file win where it disagrees with the project",
                  .arity = Arity::Flag}},
            .run = runReview};
}

} // namespace desirepath
