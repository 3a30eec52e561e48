#include "core/import/tables/column_choice.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

namespace desirepath {
namespace {

/// A column's name, or its number where the name would not single it out.
std::vector<std::string> columnChoices(const TableSample& table) {
    std::vector<std::string> choices;
    for (const std::string& name : table.header) {
        const bool isClear = !columnKey(name).empty() && name != noColumn && !parseInteger(name) &&
                             table.column({name}) == choices.size();
        choices.push_back(isClear ? name : std::to_string(choices.size() + 1));
    }
    return choices;
}

} // namespace

ColumnIndex chosenColumn(InputFile& file, const ImportOptions& options, const std::string& option,
                         ColumnIndex guess) {
    const std::string answer = options.value(option);
    if (answer.empty() || answer == noColumn) {
        return answer.empty() ? guess : std::nullopt;
    }
    const TableSample& table = sampleTable(file);
    const auto number = parseInteger(answer);
    if (number && *number >= 1 && std::size_t(*number) <= table.header.size()) {
        return std::size_t(*number - 1);
    }
    if (const ColumnIndex named = table.column({answer})) {
        return named;
    }
    throw Error("{} has no column \"{}\" (--{}). Its columns are: {}.", file.name(), answer, option,
                shortened(joined(columnChoices(table), ", "), 400));
}

TableQuestion columnQuestion(const TableSample& table, std::string option, std::string label,
                             ColumnIndex guess, bool required) {
    TableQuestion question{
        std::move(option), std::move(label), columnChoices(table), {}, required, true};
    if (guess && *guess < question.choices.size()) {
        question.guess = question.choices[*guess];
    }
    return question;
}

} // namespace desirepath
