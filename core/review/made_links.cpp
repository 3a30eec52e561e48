#include "core/review/made_links.h"

#include "core/base/clock.h"
#include "core/review/saving.h"

namespace desirepath {
namespace {

constexpr std::string_view madeLinkColumns =
    "source, target, anchor, markup, destination, location, original, made_at";

} // namespace

void recordMadeLinks(Database& database, const std::vector<MadeLink>& links) {
    const std::string now = utcNow();
    saveChange(database, [&] {
        Statement insert = database.prepare(
            fmt::format("INSERT INTO made_links ({}) VALUES (?,?,?,?,?,?,?,?)", madeLinkColumns));
        for (const MadeLink& link : links) {
            insert
                .with(link.source, link.target, link.anchor, link.markup, link.destination,
                      link.location, link.original, link.madeAt.empty() ? now : link.madeAt)
                .run();
        }
    });
}

std::vector<MadeLink> madeLinksIn(const Database& database) {
    std::vector<MadeLink> links;
    Statement row =
        database.prepare(fmt::format("SELECT {} FROM made_links ORDER BY id", madeLinkColumns));
    while (row.next()) {
        links.push_back({row.text(0), row.text(1), row.text(2), row.text(3), row.text(4),
                         row.text(5), row.text(6), row.text(7)});
    }
    return links;
}

} // namespace desirepath
