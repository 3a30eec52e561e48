#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "app/cli/wording_options.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/project/written_links.h"
#include "core/review/decision_merge.h"
#include "core/review/draft_book.h"
#include "core/review/own_links.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "core/site/page_search.h"

namespace desirepath {
namespace {

/// A decision must not wait for a slow ranking, so unless one is named, a quick one is recorded.
Ranking rankingToRecord(const Arguments& arguments, const Candidate& candidate) {
    return rankingNamed(
        arguments.text("--rank", candidate.evidence.paths > 0 ? "frequency" : "mw"));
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

/// The project's review, as one command sees and changes it.
struct OpenedReview {
    OpenedReview(const Project& project, const Miner& loaded)
        : miner(loaded),
          store(project.openReview()),
          decisions(store.decisions()),
          book(miner.site(), decisions),
          drafts(miner.site(), store.openWork()) {}

    /// With what was decided or drafted for the pair.
    Decision standingOn(const Candidate& pair, Verdict verdict) const {
        Decision decision = decisionFor(miner, book, pair, verdict);
        if (const Decision* draft = drafts.find(pair.source, pair.target);
            draft != nullptr && book.find(pair.source, pair.target) == nullptr) {
            copyDraft(*draft, decision);
        }
        return decision;
    }

    void save(Change change, Console& console) {
        change = drafts.completed(miner, book, std::move(change));
        change.decisions = book.withOtherKeysWithdrawn(miner.site(), std::move(change.decisions));
        store.apply(change);
        console.noteProjectChanged();
    }

    const Miner& miner;
    ReviewStore store;
    std::vector<Decision> decisions;
    DecisionBook book;
    DraftBook drafts;
};

Candidate pairNamed(const Miner& miner, const std::string& sourceName,
                    const std::string& targetName) {
    const PageId source = requirePage(miner.site(), sourceName);
    const PageId target = requirePage(miner.site(), targetName);
    if (source == target) {
        throw Error("The source and the target are the same page, {}. Name two pages.",
                    miner.site().key(source));
    }
    return miner.pair(source, target);
}

/// The link that --instead-of names, whose words and note `decision` takes over.
std::optional<Decision> takeOverReplaced(const Arguments& arguments, const OpenedReview& review,
                                         Decision& decision) {
    if (!arguments.has("--instead-of")) {
        return std::nullopt;
    }
    const Candidate pair = pairNamed(review.miner, decision.source, arguments.text("--instead-of"));
    if (pair.target == review.miner.site().pageOfKey(decision.target)) {
        throw Error("--instead-of names the target itself. Give it the page that was wrong.");
    }
    const Decision replaced = review.standingOn(pair, Verdict::Rejected);
    if (!replaced.anchor.empty()) {
        copyWording(replaced, decision);
    }
    decision.note = decision.note.empty() ? replaced.note : decision.note;
    return replaced;
}

void reviewPair(const Arguments& arguments, const Project& project, const Miner& miner,
                Console& console) {
    const Site& site = miner.site();
    const std::string action = arguments.text("ACTION");
    const Verdict verdict = verdictNamed(action).value_or(Verdict::None);
    OpenedReview review(project, miner);
    const std::string sourceName = arguments.text("--source");
    const std::string targetName = arguments.text("--target");
    // A decision outlives its pages, and can still be withdrawn by their keys.
    if (action == "clear" &&
        (site.pageOfKey(sourceName) == noPage || site.pageOfKey(targetName) == noPage) &&
        review.store.decisionOn(sourceName, targetName).verdict != Verdict::None) {
        review.save({"Clear", {{sourceName, targetName}}}, console);
        return console.print(fmt::format("Cleared: {} → {}", sourceName, targetName));
    }
    Candidate candidate = pairNamed(miner, sourceName, targetName);
    Decision decision = review.standingOn(candidate, verdict);
    const std::optional<Decision> replaced = takeOverReplaced(arguments, review, decision);
    const Ranking ranking = rankingToRecord(arguments, candidate);
    ranking.create(project.rankingContext(miner), console.job())->score({&candidate, 1});
    decision.method = ranking.name;
    decision.score = candidate.score;
    decision.reviewer = validUtf8(arguments.text("--reviewer"));
    decision.reason = validUtf8(arguments.text("--reason", decision.reason));
    decision.note = validUtf8(arguments.text("--note", decision.note));
    takeWordingOptions(arguments, site, decision, console);
    Change change = replaced ? ownLinkChange(site, review.decisions, decision, replaced)
                             : Change{withCapitalInitial(action), {decision}};
    if (action == "later") {
        change.drafts = {decision};
        change.setAside = {{decision.source, decision.target}};
    }
    review.save(change, console);

    for (const Decision& made : change.decisions) {
        const std::string outcome = action == "later" ? "Set aside"
                                    : verdict == Verdict::None
                                        ? "Cleared"
                                        : withCapitalInitial(nameOf(made.verdict));
        const PageId target = site.pageOfKey(made.target);
        console.print(fmt::format("{}: {} → {}{}", outcome, site.key(candidate.source),
                                  target == noPage ? made.target : site.key(target),
                                  made.section.empty() ? "" : " § " + sectionTitle(site, made)));
    }
    const WrittenLinks written = writtenLinksOf(project, site);
    if (const auto made = written.find(presentKeys(site, {decision.source, decision.target}));
        verdict != Verdict::Accepted && made != written.end() && !made->second.isMissing) {
        console.remark(fmt::format("Note: {}", madeLinkStays));
    } else if (verdict != Verdict::None) {
        remarkOnPair(miner, candidate, decision, console);
    }
}

void listOpenWork(const Arguments& arguments, const Project& project, const Miner& miner,
                  Console& console) {
    const OpenedReview review(project, miner);
    const auto table = RowPrinter::create(
        arguments.text("--format", "table"),
        {{"source"}, {"target"}, {"anchor"}, {"note"}, {"new_sentence"}, {"section"}}, console);
    for (const Label& pair :
         arguments.text("--list") == "later" ? review.drafts.setAside() : review.drafts.drafted()) {
        if (review.book.find(pair.source, pair.target) == nullptr) {
            const Decision link =
                review.standingOn(miner.pair(pair.source, pair.target), Verdict::None);
            table->add(
                {link.source, link.target, link.anchor, link.note, link.sentence, link.section});
        }
    }
    table->finish();
}

void reviewFromFile(const Arguments& arguments, const Project& project, const Miner& miner,
                    Console& console) {
    OpenedReview review(project, miner);
    const Merge merge = planMerge(arguments.text("--from"), miner, review.decisions,
                                  validUtf8(arguments.text("--reviewer")), console.job());
    const bool overwrite = arguments.has("--overwrite");
    Change change{"Merge", merge.added};
    for (const Disagreement& disagreement :
         overwrite ? merge.disagreements : std::vector<Disagreement>()) {
        change.decisions.push_back(disagreement.theirs);
    }
    review.save(change, console);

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
        return one.verdict != other.verdict     ? std::string(nameOf(one.verdict))
               : one.sentence == other.sentence ? "#" + one.section
               : one.sentence.empty()           ? one.anchor
                                                : one.sentence;
    };
    for (const auto& [ours, theirs] : merge.disagreements) {
        table->add(
            {ours.source, ours.target, stand(ours, theirs), stand(theirs, ours), theirs.reviewer});
    }
    table->finish();
}

void runReview(const Arguments& arguments, Console& console) {
    const bool isOfOnePair = !arguments.has("--from") && !arguments.has("--list");
    for (const char* needed : {"ACTION", "--source", "--target"}) {
        if (isOfOnePair && !arguments.has(needed)) {
            throw UsageError("Give accept, reject, later or clear with --source and --target, a "
                             "file with --from, or --list.");
        }
    }
    for (const char* ofOnePair :
         {"ACTION", "--source", "--target", "--reason", "--note", "--anchor", "--sentence",
          "--section", "--instead-of", "--rank"}) {
        arguments.forbidTogether("--from", ofOnePair);
        arguments.forbidTogether("--list", ofOnePair);
    }
    arguments.forbidTogether("--list", "--from");
    arguments.forbidWithout("--overwrite", "--from");
    arguments.forbidWithout("--after", "--sentence");
    arguments.forbidWithout("--format", "--list");
    if (arguments.has("--instead-of") && arguments.text("ACTION") != "accept") {
        throw UsageError("--instead-of goes with accept.");
    }
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    (isOfOnePair               ? reviewPair
     : arguments.has("--from") ? reviewFromFile
                               : listOpenWork)(arguments, project, miner, console);
}

} // namespace

Command reviewCommand() {
    Parameter rank = rankParameter();
    rank.help = "The ranking whose score is recorded. Default: frequency on paths, otherwise mw";
    return {.name = "review",
            .summary = "Accept, reject or set aside a link, or take in a file of decisions",
            .examples = {"review wikispeedia accept --source Soybean --target Bean",
                         "review wikispeedia --from colleague.csv"},
            .parameters =
                {projectParameter(),
                 {.name = "ACTION",
                  .help = "What to do with the link",
                  .choices = {"accept", "reject", "later", "clear"}},
                 {"--source", "The page that would get the link", "PAGE"},
                 {"--target", "The page it would lead to", "PAGE"},
                 {"--reviewer", "Who decided", "NAME"},
                 {"--reason", "Why it is rejected, such as \"wrong sense\"", "TEXT"},
                 {"--note", "A note to keep with the decision", "TEXT"},
                 {"--anchor", "The words that take the link", "TEXT"},
                 {"--sentence", "A sentence to add, with the link's words in [brackets]", "TEXT"},
                 {"--after", "Words of the sentence that it follows. Default: the suggested one",
                  "TEXT"},
                 {"--section", "The heading of the target that it leads to, or \"#id\"", "HEADING"},
                 {"--instead-of", "The wrong target, whose link is rejected and gives its words",
                  "PAGE"},
                 rank,
                 {"--from",
                  "A table with the columns source, target and verdict, such as an export", "FILE"},
                 {.name = "--overwrite",
                  .help = "Let the file win where it disagrees with the project",
                  .arity = Arity::Flag},
                 {.name = "--list",
                  .help = "Print the links that are set aside, or those with a draft",
                  .choices = {"later", "drafts"}},
                 formatParameter({"table", "csv", "json"})},
            .run = runReview};
}

} // namespace desirepath
