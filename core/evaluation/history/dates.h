#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace desirepath {

/// Seconds since 1970, UTC; or, in a history of snapshots, the index of a snapshot.
using Moment = std::uint32_t;

/// A date or time as ISO 8601 writes it, or a month or year alone.
std::optional<Moment> momentOf(std::string_view text);
/// The date in a file's name: "links-2008-01-01.tsv", "enwiki-20140102-…", "2019_05", "site 2019".
std::optional<Moment> dateInName(std::string_view name);
/// "2008-01-01".
std::string dateText(Moment moment);

} // namespace desirepath
