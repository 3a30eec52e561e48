#include "core/review/open_work.h"

#include "core/base/clock.h"
#include "core/review/review_store.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::string_view draftColumns =
    "source, target, note, anchor, snippet, place, sentence, section";

Decision draftIn(const Statement& row) {
    return {.source = row.text(0),
            .target = row.text(1),
            .note = row.text(2),
            .anchor = row.text(3),
            .snippet = row.text(4),
            .place = std::uint32_t(row.integer(5)),
            .sentence = row.text(6),
            .section = row.text(7)};
}

void changeDrafts(Database& database, const Change& change, Change& inverse) {
    for (const Decision& draft : change.drafts) {
        Statement removal = database.prepare(fmt::format(
            "DELETE FROM drafts WHERE source = ? AND target = ? RETURNING {}", draftColumns));
        Decision before{draft.source, draft.target};
        for (removal.with(draft.source, draft.target); removal.next();) {
            before = draftIn(removal);
        }
        if (!isBlank(draft)) {
            database
                .prepare(
                    fmt::format("INSERT INTO drafts ({}) VALUES (?,?,?,?,?,?,?,?)", draftColumns))
                .with(draft.source, draft.target, draft.note, draft.anchor, draft.snippet,
                      draft.place, draft.sentence, draft.section)
                .run();
        }
        if (before != draft) {
            inverse.drafts.push_back(std::move(before));
        }
    }
    std::ranges::reverse(inverse.drafts);
}

} // namespace

bool isBlank(const Decision& draft) {
    return draft.note.empty() && draft.anchor.empty() && draft.snippet.empty() &&
           draft.sentence.empty() && draft.section.empty();
}

OpenWork openWorkIn(const Database& database) {
    OpenWork work;
    Statement draft = database.prepare(
        fmt::format("SELECT {} FROM drafts ORDER BY target, source", draftColumns));
    while (draft.next()) {
        work.drafts.push_back(draftIn(draft));
    }
    Statement pair = database.prepare("SELECT source, target FROM later ORDER BY target, source");
    while (pair.next()) {
        work.setAside.push_back({pair.text(0), pair.text(1)});
    }
    return work;
}

void changeOpenWork(Database& database, const Change& change, Change& inverse) {
    changeDrafts(database, change, inverse);
    Statement removal = database.prepare("DELETE FROM later WHERE source = ? AND target = ?");
    for (const PairKeys& pair : change.broughtBack) {
        removal.with(pair.source, pair.target).run();
        if (database.changedRows() > 0) {
            inverse.setAside.push_back(pair);
        }
    }
    Statement insert = database.prepare("INSERT OR IGNORE INTO later VALUES (?,?,?)");
    for (const PairKeys& pair : change.setAside) {
        insert.with(pair.source, pair.target, utcNow()).run();
        if (database.changedRows() > 0) {
            inverse.broughtBack.push_back(pair);
        }
    }
}

} // namespace desirepath
