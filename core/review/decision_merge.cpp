#include "core/review/decision_merge.h"

#include "core/base/csv_writer.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/files/input_walker.h"
#include "core/import/tables/page_cells.h"
#include "core/import/tables/table_reader.h"
#include "core/import/views/timestamps.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/review/typed_number.h"
#include "core/review/wording.h"
#include "core/site/document_reader.h"
#include "core/site/page_search.h"

#include <fmt/chrono.h>

#include <algorithm>

namespace desirepath {
namespace {

/// Decisions are ordered by this text, and a spreadsheet may have respelled it. A date with two
/// readings, such as 5/6/2015, stays as it is.
std::string asUtcTime(const std::string& text) {
    const auto moment = readTime(text).in(DateOrder::Unknown);
    return moment ? fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time_t(*moment / 1000)))
                  : text;
}

class DecisionRows {
public:
    DecisionRows(InputFile& file, const Miner& miner, Account& account)
        : table_(file), miner_(miner), account_(account) {
        for (const char* needed : {"source", "target", "verdict"}) {
            if (!table_.column({needed})) {
                throw Error("{} has no column \"{}\". It needs a header with source, target and "
                            "verdict; found: {}.",
                            file.name(), needed, joined(table_.header(), ", "));
            }
        }
    }

    bool next() { return table_.next(cells_); }
    bool hasVerdict() const { return !cell("verdict").empty(); }

    Decision decision() const {
        try {
            return parsed();
        } catch (const DamagedFile&) {
            throw;
        } catch (const Error& error) {
            throw Error("{}: {} Nothing was saved.", table_.place(), error.what());
        }
    }

private:
    std::string cell(std::string_view name) const {
        const auto column = table_.column({name});
        return column ? std::string(withoutFormulaGuard(cells_[*column])) : std::string();
    }

    /// The verdict matters more than these, so a slip in one does not stop the merge.
    template <class Number>
    std::optional<Number> numberIn(std::string_view name,
                                   std::optional<Number> (*parse)(std::string_view)) const {
        const auto number = parse(cell(name));
        if (!number && !cell(name).empty()) {
            account_.skip(fmt::format("cells in the column {} that are no number", name),
                          fmt::format("\"{}\" in {}", shortened(cell(name), 40), table_.place()));
        }
        return number;
    }

    void takeWording(Decision& decision, PageId source) const {
        const Decision offered = decision;
        const Snippet sentence = markedSentence(cell("new_sentence"), cell("anchor"));
        const bool isNew = !sentence.text.empty();
        const std::string snippet =
            isNew && !cell("insert_after").empty() ? cell("insert_after") : cell("snippet");
        decision.snippet = snippet.empty() ? decision.snippet : snippet;
        decision.sentence = withBrackets(sentence);
        if (isNew) {
            decision.anchor = sentence.words();
        } else if (!cell("anchor").empty() || decision.snippet != offered.snippet) {
            decision.anchor = cell("anchor");
        }
        if (decision == offered || source == noPage) {
            return;
        }
        // A table does not say at which byte the words stand.
        const Document document = DocumentReader(miner_.site()).read(source);
        if (const auto place = placeOf(decision, document.text)) {
            decision.place = place->begin;
        } else if (!isNew && snippet.empty()) {
            moveLinkTo(cell("anchor"), decision, document);
        }
    }

    /// A typed list may give the heading's words, or an address with its "#".
    std::string sectionIn(PageId target) const {
        const Site& site = miner_.site();
        std::string name = cell("section");
        if (const std::size_t mark = cell("target").find('#');
            name.empty() && mark != name.npos && target != noPage &&
            site.key(target).find('#') == name.npos) {
            name = cell("target").substr(mark + 1);
        }
        if (name.empty() || target == noPage) {
            return asFragment(site, name);
        }
        const auto section = sectionNamed(site, target, name);
        if (!section && sectionsAreKnown(site, target)) {
            account_.warn(fmt::format("{}: {} has no heading \"{}\". Check where the link leads.",
                                      table_.place(), site.key(target), shortened(name, 80)));
        }
        return section ? section->fragment : asFragment(site, name);
    }

    Decision parsed() const {
        const auto verdict = verdictNamed(cell("verdict"));
        if (!verdict) {
            throw Error("\"{}\" is not a verdict. Write accepted, rejected or clear.",
                        cell("verdict"));
        }
        // An export's pages were real once; in a typed list an unknown page is a slip.
        const bool exported =
            !cell("decided_at").empty() && !cell("source").empty() && !cell("target").empty();
        const auto find = exported ? findPage : requirePage;
        const PageId source = find(miner_.site(), cell("source"));
        const PageId target = find(miner_.site(), cell("target"));
        Decision decision{composed(cell("source")), composed(cell("target")), *verdict};
        if (source != noPage && target != noPage) {
            if (source == target) {
                throw Error("The source and the target are the same page.");
            }
            decision = decisionFor(miner_, {}, miner_.pair(source, target), *verdict);
        }
        const auto take = [&](std::string& field, std::string_view name) {
            field = cell(name).empty() ? field : cell(name);
        };
        take(decision.reason, "reason");
        take(decision.note, "note");
        take(decision.reviewer, "reviewer");
        takeWording(decision, source);
        decision.section = sectionIn(target);
        take(decision.method, "method");
        take(decision.decidedAt, "decided_at");
        decision.decidedAt = asUtcTime(decision.decidedAt);
        decision.score = numberIn("score", typedNumber);
        decision.paths = numberIn("paths", parseCount).value_or(decision.paths);
        return decision;
    }

    TableReader table_;
    const Miner& miner_;
    Account& account_;
    std::vector<std::string> cells_;
};

/// Where the file has a pair twice, its last word holds.
std::map<PairKeys, Decision> decisionsInFile(const std::string& file, const Miner& miner,
                                             Merge& merge, const Job& job) {
    std::map<PairKeys, Decision> theirs;
    bool anyTable = false;
    Account account;
    walkInput(file, {}, account, job, [&](InputFile& input) {
        if (input.head().empty()) {
            return;
        }
        anyTable = true;
        for (DecisionRows rows(input, miner, account); rows.next();) {
            if (rows.hasVerdict()) {
                const Decision decision = rows.decision();
                theirs[presentKeys(miner.site(), {decision.source, decision.target})] = decision;
            } else {
                ++merge.withoutVerdict;
            }
        }
        if (input.guessedEncoding()) {
            merge.warnings.push_back(fmt::format(
                "{} is not UTF-8, and was read as Windows-1252. Check the letters of its notes.",
                input.name()));
        }
    });
    if (!anyTable) {
        throw Error("{} is empty. It needs a header with source, target and verdict.", file);
    }
    std::ranges::copy(account.warnings(), std::back_inserter(merge.warnings));
    for (const Tally& tally : account.skipped()) {
        merge.warnings.push_back(
            fmt::format("Left out {} ({}){}.", tally.label, grouped(tally.count),
                        tally.examples.empty() ? "" : ", such as " + tally.examples.front()));
    }
    return theirs;
}

bool hasWording(const Decision& decision) {
    return !decision.anchor.empty() || !decision.sentence.empty();
}

/// Ours, with the note, the wording and the section of theirs where it has none.
Decision completed(Decision ours, const Decision& theirs) {
    ours.note = ours.note.empty() ? theirs.note : ours.note;
    ours.section = ours.section.empty() ? theirs.section : ours.section;
    if (!hasWording(ours) && hasWording(theirs)) {
        copyWording(theirs, ours);
    }
    return ours;
}

/// A sentence that someone wrote is never passed over in silence.
bool disagree(const Decision& ours, const Decision& theirs) {
    return ours.verdict != theirs.verdict ||
           (!ours.section.empty() && !theirs.section.empty() && ours.section != theirs.section) ||
           (hasWording(ours) && !theirs.sentence.empty() && theirs.sentence != ours.sentence);
}

} // namespace

Merge planMerge(const std::string& file, const Miner& miner, const std::vector<Decision>& current,
                const std::string& defaultReviewer, const Job& job) {
    const Site& site = miner.site();
    std::map<PairKeys, const Decision*> ours;
    for (const Decision& decision : current) {
        const Decision*& latest = ours[presentKeys(site, {decision.source, decision.target})];
        latest = latest == nullptr || latest->decidedAt <= decision.decidedAt ? &decision : latest;
    }
    Merge merge;
    for (auto& [keys, decision] : decisionsInFile(file, miner, merge, job)) {
        decision.reviewer = decision.reviewer.empty() ? defaultReviewer : decision.reviewer;
        const Decision* own = ours.contains(keys) ? ours[keys] : nullptr;
        if (own != nullptr) {
            decision.source = own->source;
            decision.target = own->target;
        }
        if (own == nullptr && decision.verdict == Verdict::None) {
            ++merge.agreed;
        } else if (own != nullptr && !disagree(*own, decision)) {
            ++merge.agreed;
            if (Decision both = completed(*own, decision); both != *own) {
                merge.added.push_back(std::move(both));
            }
        } else if (own != nullptr && decision.verdict != Verdict::None) {
            if (decision.sentence.empty() && !own->sentence.empty()) {
                copyWording(*own, decision);
            }
            decision.section = decision.section.empty() ? own->section : decision.section;
            merge.disagreements.push_back({*own, decision});
        } else {
            const bool known =
                site.pageOfKey(keys.source) != noPage && site.pageOfKey(keys.target) != noPage;
            merge.onUnknownPages += known ? 0 : 1;
            merge.added.push_back(decision);
        }
    }
    merge.added = DecisionBook(site, current).withOtherKeysWithdrawn(site, std::move(merge.added));
    return merge;
}

} // namespace desirepath
