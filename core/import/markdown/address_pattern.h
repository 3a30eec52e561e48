#pragma once

#include <map>
#include <string>
#include <string_view>

namespace desirepath {

/// What each ":name" of a pattern such as "/:year/:slug/" stands for.
using AddressParts = std::map<std::string, std::string, std::less<>>;

struct FilledPattern {
    /// Begins with a slash, and is not percent-encoded.
    std::string address;
    /// A ":name" that has no value, if there is one.
    std::string unknown;
};

FilledPattern fillPattern(std::string_view pattern, const AddressParts& parts);

/// The parts of a date that begins "2024-03-01", by Hugo's and Jekyll's names; none for other text.
AddressParts partsOfDate(std::string_view date);
/// The day that "2024-03-01 23:00:00 -0500" is in a zone such as "Europe/Oslo". The date itself if
/// it has no offset, or the zone is not known.
std::string dayInZone(const std::string& date, const std::string& zone);
bool isKnownZone(const std::string& zone);
/// Whether a date that begins "2024-03-01" is after today.
bool isInFuture(std::string_view date);

/// Keeps letters, digits and the characters in `kept`. A run of others becomes one hyphen if it
/// holds one of `separators`, or if that is empty.
std::string slugOf(std::string_view text, std::string_view kept, std::string_view separators = {});
std::string inLowerCase(std::string_view text);

} // namespace desirepath
