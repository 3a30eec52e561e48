#include "app/cli/account_output.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/tally_label.h"
#include "core/project/overview.h"

namespace desirepath {
namespace {

void printAccount(const Account& account, Console& console) {
    for (const Tally& tally : account.read()) {
        console.print(
            fmt::format("  read    {:>11} {}", grouped(tally.count), labelAfterCount(tally)));
    }
    for (const Tally& tally : account.skipped()) {
        const std::string example =
            tally.examples.empty() ? "" : ", such as " + shortened(tally.examples.front(), 100);
        console.print(fmt::format("  skipped {:>11} {}{}", grouped(tally.count),
                                  labelAfterCount(tally), example));
    }
    for (const std::string& note : account.notes()) {
        console.print("  " + note);
    }
    for (const std::string& warning : account.warnings()) {
        console.remark("Warning: " + warning);
    }
}

} // namespace

void printInput(const InputSummary& input, Console& console) {
    console.print(
        fmt::format("Input {}: {} ({})", input.entry.id, input.entry.location, input.formatLabel));
    printAccount(input.account, console);
}

void printAssembly(std::string_view heading, const Miner& miner, Console& console) {
    console.print(fmt::format("{}: {}", heading, sizeSummary(miner)));
    printAccount(assemblyAccountOf(miner), console);

    if (const std::string advice = adviceFor(miner); !advice.empty()) {
        console.remark(advice);
    }
}

void writeTallies(const std::vector<Tally>& tallies, JsonWriter& json) {
    json.beginObject();
    for (const Tally& tally : tallies) {
        json.field(tally.label, tally.count);
    }
    json.end();
}

void writeInputs(const std::vector<InputSummary>& inputs, JsonWriter& json) {
    json.beginArray();
    for (const InputSummary& input : inputs) {
        json.beginObject().field("id", input.entry.id).field("location", input.entry.location);
        json.field("format", input.format).field("imported_at", input.entry.importedAt);
        writeTallies(input.account.read(), json.key("read"));
        writeTallies(input.account.skipped(), json.key("skipped"));
        json.key("warnings").beginArray();
        for (const std::string& warning : input.account.warnings()) {
            json.value(warning);
        }
        json.end().key("notes").beginArray();
        for (const std::string& note : input.account.notes()) {
            json.value(note);
        }
        json.end().end();
    }
    json.end();
}

} // namespace desirepath
