#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace desirepath {

enum class Verdict { None, Accepted, Rejected };

/// "accepted", "rejected", or empty.
std::string_view nameOf(Verdict verdict);
/// Also takes what people type in a spreadsheet: "Accept", "yes", "no", "clear".
std::optional<Verdict> verdictNamed(std::string_view name);

/// The analyst's word on one link. Pages are named by key, so it outlives every import.
struct Decision {
    std::string source;
    std::string target;
    Verdict verdict = Verdict::None;
    /// Why it was rejected, such as "wrong sense".
    std::string reason;
    std::string note;
    std::string reviewer;
    /// The words that take the link, their sentence, and their byte offset in the source's text.
    std::string anchor;
    std::string snippet;
    std::uint32_t place = 0;
    /// The ranking, score and path count at that moment.
    std::string method;
    std::optional<double> score;
    std::uint64_t paths = 0;
    std::string decidedAt;
    /// A sentence to add after `snippet`, with the anchor in [brackets]. Empty where the link goes
    /// on words that the source has.
    std::string sentence;
    /// The heading of the target that the link leads to, as its address has it after "#".
    std::string section;

    bool operator==(const Decision&) const = default;
};

struct PairKeys {
    std::string source;
    std::string target;

    auto operator<=>(const PairKeys&) const = default;
};

/// One row of a pair's history.
struct DecisionEvent {
    Decision decision;
    /// What brought it about: "Accept", "Undo", "Merge".
    std::string action;
    std::string recordedAt;
};

} // namespace desirepath
