#include "core/review/review_store.h"

#include "core/base/clock.h"
#include "core/review/saving.h"
#include "core/review/schema.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::string_view decisionColumns = "source, target, verdict, reason, note, reviewer, "
                                             "anchor, snippet, place, method, score, paths, "
                                             "decided_at, sentence, section, action, recorded_at";

DecisionEvent eventIn(const Statement& row) {
    return {{row.text(0), row.text(1), verdictNamed(row.text(2)).value_or(Verdict::None),
             row.text(3), row.text(4), row.text(5), row.text(6), row.text(7),
             std::uint32_t(row.integer(8)), row.text(9), row.number(10),
             std::uint64_t(row.integer(11)), row.text(12), row.text(13), row.text(14)},
            row.text(15),
            row.text(16)};
}

} // namespace

ReviewStore::ReviewStore(const fs::path& file) : database_(file) {
    migrate(database_);
}

std::int64_t ReviewStore::version() {
    const bool connectsAnew = database_.isReadOnly();
    const std::int64_t version = database_.version();
    if (connectsAnew) {
        migrate(database_);
    }
    return version;
}

Change ReviewStore::apply(const Change& change) {
    Change inverse{change.action};
    saveChange(database_, [&] {
        record(change, inverse);
        changeRules(change, inverse);
        changeOpenWork(database_, change, inverse);
        if (change.settings) {
            inverse.settings = settings();
            store(*change.settings);
        }
    });
    return inverse;
}

void ReviewStore::record(const Change& change, Change& inverse) {
    const std::string now = utcNow();
    Statement insert = database_.prepare(
        fmt::format("INSERT INTO decision_history ({}) VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)",
                    decisionColumns));
    for (const Decision& made : change.decisions) {
        Decision before = decisionOn(made.source, made.target);
        if (before == made || (before.verdict == Verdict::None && made.verdict == Verdict::None)) {
            continue;
        }
        insert
            .with(made.source, made.target, nameOf(made.verdict), made.reason, made.note,
                  made.reviewer, made.anchor, made.snippet, made.place, made.method, made.score,
                  made.paths, made.decidedAt.empty() ? now : made.decidedAt, made.sentence,
                  made.section, change.action, now)
            .run();
        inverse.decisions.push_back(std::move(before));
    }
    std::ranges::reverse(inverse.decisions);
}

void ReviewStore::changeRules(const Change& change, Change& inverse) {
    const auto exists = [&](const Rule& rule) { return std::ranges::count(rules(), rule) > 0; };
    for (const Rule& rule : change.removedRules) {
        if (exists(rule)) {
            database_
                .prepare("UPDATE rules SET removed_at = ? "
                         "WHERE kind = ? AND value = ? AND target = ? AND removed_at IS NULL")
                .with(utcNow(), nameOf(rule.kind), rule.value, rule.target)
                .run();
            inverse.addedRules.push_back(rule);
        }
    }
    for (const Rule& rule : change.addedRules) {
        if (!exists(rule)) {
            database_.prepare("INSERT INTO rules (kind, value, target, added_at) VALUES (?,?,?,?)")
                .with(nameOf(rule.kind), rule.value, rule.target, utcNow())
                .run();
            inverse.removedRules.push_back(rule);
        }
    }
}

void ReviewStore::store(const Settings& settings) {
    database_.execute("DELETE FROM settings");
    for (const Setting& setting : allSettings()) {
        if (settings[setting.name] != setting.initial) {
            database_.prepare("INSERT INTO settings VALUES (?, ?)")
                .with(setting.name, std::optional(settings[setting.name]))
                .run();
        }
    }
}

std::vector<Decision> ReviewStore::decisions() const {
    std::vector<Decision> decisions;
    Statement query = database_.prepare(
        fmt::format("SELECT {} FROM decisions ORDER BY target, source", decisionColumns));
    while (query.next()) {
        decisions.push_back(eventIn(query).decision);
    }
    return decisions;
}

Decision ReviewStore::decisionOn(const std::string& source, const std::string& target) const {
    const auto history = historyOf(source, target);
    const bool decided = !history.empty() && history.back().decision.verdict != Verdict::None;
    return decided ? history.back().decision : Decision{source, target};
}

std::vector<DecisionEvent> ReviewStore::historyOf(const std::string& source,
                                                  const std::string& target) const {
    std::vector<DecisionEvent> events;
    Statement query = database_.prepare(
        fmt::format("SELECT {} FROM decision_history WHERE target = ? AND source = ? ORDER BY id",
                    decisionColumns));
    for (query.with(target, source); query.next();) {
        events.push_back(eventIn(query));
    }
    return events;
}

std::vector<Rule> ReviewStore::rules() const {
    std::vector<Rule> rules;
    Statement query = database_.prepare(
        "SELECT kind, value, target FROM rules WHERE removed_at IS NULL ORDER BY id");
    while (query.next()) {
        if (const auto kind = ruleKindNamed(query.text(0))) {
            rules.push_back({*kind, query.text(1), query.text(2)});
        }
    }
    return rules;
}

Settings ReviewStore::settings() const {
    Settings settings;
    Statement query = database_.prepare("SELECT name, value FROM settings");
    while (query.next()) {
        settings.set(query.text(0), query.number(1).value_or(0));
    }
    return settings;
}

} // namespace desirepath
