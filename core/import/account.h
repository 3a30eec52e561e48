#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

struct Tally {
    std::string label;
    std::uint64_t count = 0;
    std::vector<std::string> examples;
};

/// What an import read and what it left out. It is stored in the project and shown to the user,
/// so an example must never hold a visitor's address, user agent or id.
class Account {
public:
    /// `what` is a plural noun in lower case: "pages", "lines".
    void count(std::string_view what, std::uint64_t number = 1);
    /// `reason` reads well after a number: "links from a page to itself". A few examples are kept.
    void skip(std::string_view reason, std::string_view example = {}, std::uint64_t number = 1);
    /// A whole sentence or two, with the way out.
    void warn(std::string message);
    /// A sentence on how the input was understood, such as what each column was taken for.
    void note(std::string message);
    void merge(const Account& other);

    const std::vector<Tally>& read() const { return read_; }
    const std::vector<Tally>& skipped() const { return skipped_; }
    const std::vector<std::string>& warnings() const { return warnings_; }
    const std::vector<std::string>& notes() const { return notes_; }
    std::uint64_t readCount(std::string_view what) const;
    std::uint64_t skippedCount(std::string_view reason) const;

    std::string pack() const;
    static Account unpack(std::string_view bytes);

private:
    std::vector<Tally> read_;
    std::vector<Tally> skipped_;
    std::vector<std::string> warnings_;
    std::vector<std::string> notes_;
};

} // namespace desirepath
