#include "core/import/account.h"

#include "core/base/unicode.h"
#include "core/storage/bytes.h"

#include <algorithm>

namespace desirepath {
namespace {

Tally& tallyFor(std::vector<Tally>& tallies, std::string_view label) {
    const auto found = std::ranges::find(tallies, label, &Tally::label);
    return found != tallies.end() ? *found : tallies.emplace_back(Tally{std::string(label)});
}

std::uint64_t countIn(const std::vector<Tally>& tallies, std::string_view label) {
    const auto found = std::ranges::find(tallies, label, &Tally::label);
    return found == tallies.end() ? 0 : found->count;
}

void addExample(Tally& tally, std::string_view example) {
    constexpr std::size_t mostExamples = 3;
    constexpr std::size_t longestExample = 200;
    if (example.empty() || tally.examples.size() >= mostExamples) {
        return;
    }
    std::string text = validUtf8(shortened(example, longestExample));
    if (std::ranges::count(tally.examples, text) == 0) {
        tally.examples.push_back(std::move(text));
    }
}

} // namespace

void Account::count(std::string_view what, std::uint64_t number) {
    tallyFor(read_, what).count += number;
}

void Account::skip(std::string_view reason, std::string_view example, std::uint64_t number) {
    if (number > 0) {
        Tally& tally = tallyFor(skipped_, reason);
        tally.count += number;
        addExample(tally, example);
    }
}

void Account::warn(std::string message) {
    constexpr std::size_t mostWarnings = 20;
    if (std::ranges::count(warnings_, message) > 0) {
        return;
    }
    if (warnings_.size() < mostWarnings) {
        warnings_.push_back(validUtf8(std::move(message)));
    } else {
        skip("further warnings", message);
    }
}

void Account::note(std::string message) {
    constexpr std::size_t mostNotes = 40;
    if (notes_.size() < mostNotes && std::ranges::count(notes_, message) == 0) {
        notes_.push_back(validUtf8(std::move(message)));
    }
}

void Account::merge(const Account& other) {
    for (const Tally& tally : other.read_) {
        count(tally.label, tally.count);
    }
    for (const Tally& tally : other.skipped_) {
        skip(tally.label, {}, tally.count);
        for (const std::string& example : tally.examples) {
            addExample(tallyFor(skipped_, tally.label), example);
        }
    }
    for (const std::string& warning : other.warnings_) {
        warn(warning);
    }
    for (const std::string& message : other.notes_) {
        note(message);
    }
}

std::uint64_t Account::readCount(std::string_view what) const {
    return countIn(read_, what);
}

std::uint64_t Account::skippedCount(std::string_view reason) const {
    return countIn(skipped_, reason);
}

std::string Account::pack() const {
    ByteWriter writer;
    for (const auto* tallies : {&read_, &skipped_}) {
        writer.value(std::uint32_t(tallies->size()));
        for (const Tally& tally : *tallies) {
            writer.text(tally.label).value(tally.count).texts(tally.examples);
        }
    }
    writer.texts(warnings_);
    return (notes_.empty() ? writer : writer.texts(notes_)).take();
}

Account Account::unpack(std::string_view bytes) {
    Account account;
    ByteReader reader(bytes);
    for (auto* tallies : {&account.read_, &account.skipped_}) {
        for (auto left = reader.value<std::uint32_t>(); left > 0; --left) {
            tallies->push_back(
                {std::string(reader.text()), reader.value<std::uint64_t>(), reader.texts()});
        }
    }
    account.warnings_ = reader.texts();
    if (!reader.atEnd()) {
        account.notes_ = reader.texts();
    }
    return account;
}

} // namespace desirepath
