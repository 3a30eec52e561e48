#include "core/import/tables/ambiguous_table.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {
namespace {

std::string messageFor(const TablePreview& preview) {
    std::vector<std::string> flags;
    std::string columns;
    for (const TableQuestion& question : preview.questions) {
        const std::string flag =
            fmt::format("--{} {}", question.option,
                        question.asksForColumn ? "COLUMN" : joined(question.choices, "|"));
        flags.push_back(question.required ? flag : "[" + flag + "]");
        if (question.asksForColumn) {
            columns = fmt::format(" Give a column by name or number; they are: {}.",
                                  shortened(joined(question.choices, ", "), 400));
        }
    }
    return fmt::format("{}: {} Import it again with {}.{}", preview.file, preview.reason,
                       joined(flags, " "), columns);
}

std::shared_ptr<const TablePreview> previewOf(InputFile& file, std::string reason,
                                              std::vector<TableQuestion> questions) {
    constexpr std::size_t shownRows = 20;
    const TableSample& table = sampleTable(file);
    TablePreview preview{file.name(), std::move(reason), table.header, table.rows,
                         std::move(questions)};
    preview.rows.resize(std::min(preview.rows.size(), shownRows));
    return std::make_shared<const TablePreview>(std::move(preview));
}

} // namespace

AmbiguousTable::AmbiguousTable(InputFile& file, std::string reason,
                               std::vector<TableQuestion> questions)
    : AmbiguousTable(previewOf(file, std::move(reason), std::move(questions))) {}

AmbiguousTable::AmbiguousTable(std::shared_ptr<const TablePreview> preview)
    : Error(messageFor(*preview)), preview_(std::move(preview)) {}

} // namespace desirepath
