#pragma once

#include "core/mining/rule.h"
#include "core/review/database.h"
#include "core/review/decision.h"
#include "core/review/open_work.h"
#include "core/review/settings.h"

namespace desirepath {

/// Any number of edits that are saved, and undone, as one.
struct Change {
    /// For the history, and for "Undo …": "Accept", "Add rule".
    std::string action;
    /// One with Verdict::None withdraws the pair's decision.
    std::vector<Decision> decisions;
    std::vector<Rule> addedRules;
    std::vector<Rule> removedRules;
    std::optional<Settings> settings;
    /// A blank one removes the pair's draft. DraftBook::completed fills these in for decisions.
    std::vector<Decision> drafts;
    std::vector<PairKeys> setAside;
    std::vector<PairKeys> broughtBack;
};

/// The action of a change that only keeps what is being typed. It is no step to undo.
inline constexpr std::string_view draftAction = "Draft";

/// review.sqlite: what people made. Use one per thread; several programs may share the file.
class ReviewStore {
public:
    explicit ReviewStore(const fs::path& file);

    /// Commits the change, all or nothing, and returns the change that would undo it.
    Change apply(const Change& change);

    /// By target and then source.
    std::vector<Decision> decisions() const;
    /// Has Verdict::None where nothing is decided.
    Decision decisionOn(const std::string& source, const std::string& target) const;
    /// Oldest first.
    std::vector<DecisionEvent> historyOf(const std::string& source,
                                         const std::string& target) const;
    /// In the order they were added.
    std::vector<Rule> rules() const;
    Settings settings() const;
    OpenWork openWork() const { return openWorkIn(database_); }

    /// Changes when another connection has committed.
    std::int64_t version();
    /// For the stores of ratings and games, which share the file.
    Database& database() { return database_; }

private:
    void record(const Change& change, Change& inverse);
    void changeRules(const Change& change, Change& inverse);
    void store(const Settings& settings);

    Database database_;
};

} // namespace desirepath
