#include "app/cli/row_printer.h"

#include "core/base/json_writer.h"
#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <cwchar>

namespace desirepath {
namespace {

using Cells = std::vector<std::string>;

class CsvPrinter : public RowPrinter {
public:
    CsvPrinter(std::vector<OutputColumn> columns, Console& console)
        : columns_(std::move(columns)), csv_(console.sink()) {
        for (const OutputColumn& column : columns_) {
            csv_.text(column.name);
        }
        csv_.endRow();
    }
    void add(const Cells& cells) override {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            columns_[i].isNumber ? csv_.number(cells[i]) : csv_.text(cells[i]);
        }
        csv_.endRow();
    }
    void finish() override { csv_.flush(); }

private:
    std::vector<OutputColumn> columns_;
    CsvWriter csv_;
};

class JsonPrinter : public RowPrinter {
public:
    JsonPrinter(std::vector<OutputColumn> columns, Console& console)
        : columns_(std::move(columns)), json_(console.sink()) {
        json_.beginArray();
    }
    void add(const Cells& cells) override {
        json_.beginObject();
        for (std::size_t i = 0; i < cells.size(); ++i) {
            json_.key(columns_[i].name);
            columns_[i].isNumber ? json_.literal(cells[i].empty() ? "null" : cells[i])
                                 : json_.value(cells[i]);
        }
        json_.end();
    }
    void finish() override { json_.end(); }

private:
    std::vector<OutputColumn> columns_;
    JsonWriter json_;
};

std::size_t widthOfCharacter(char32_t c) {
    const int width = c < 0x300 ? 1 : wcwidth(wchar_t(c));
    return width < 0 ? 1 : std::size_t(width);
}

std::size_t widthOfText(std::string_view text) {
    std::size_t width = 0;
    for (std::size_t at = 0; at < text.size();) {
        width += widthOfCharacter(nextCharacter(text, at));
    }
    return width;
}

std::string cutToWidth(const std::string& text, std::size_t width) {
    if (widthOfText(text) <= width) {
        return text;
    }
    std::size_t end = 0;
    for (std::size_t at = 0, used = 0;
         (used += widthOfCharacter(nextCharacter(text, at))) < width;) {
        end = at;
    }
    return text.substr(0, end) + "…";
}

/// The first rows set the widths, so that a long listing still streams. On a terminal, lines are
/// cut to fit; in a pipe nothing is.
class TablePrinter : public RowPrinter {
public:
    TablePrinter(std::vector<OutputColumn> columns, Console& console)
        : columns_(std::move(columns)), console_(console), widths_(columns_.size()) {
        Cells header;
        for (const OutputColumn& column : columns_) {
            header.push_back(column.name);
        }
        held_.push_back(header);
    }
    void add(const Cells& cells) override {
        constexpr std::size_t rowsThatSetWidths = 2000;
        held_.push_back(cells);
        if (held_.size() >= rowsThatSetWidths) {
            printHeld();
        }
    }
    void finish() override { printHeld(); }

private:
    void printHeld() {
        constexpr std::size_t widestPadding = 44;
        for (std::size_t row = 0; !widthsAreSet_ && row < held_.size(); ++row) {
            for (std::size_t i = 0; i < columns_.size(); ++i) {
                widths_[i] =
                    std::max(widths_[i], std::min(widthOfText(held_[row][i]), widestPadding));
            }
        }
        widthsAreSet_ = true;
        const std::size_t terminal = Console::width();
        for (const Cells& cells : std::exchange(held_, {})) {
            std::string line;
            for (std::size_t i = 0; i < cells.size(); ++i) {
                const std::string cell = replaced(cells[i], "\n", " ");
                const std::string padding(widths_[i] - std::min(widths_[i], widthOfText(cell)),
                                          ' ');
                line += (columns_[i].isNumber ? padding + cell : cell + padding) + "  ";
            }
            line.erase(line.find_last_not_of(' ') + 1);
            console_.print(terminal > 0 ? cutToWidth(line, terminal) : line);
        }
    }

    std::vector<OutputColumn> columns_;
    Console& console_;
    std::vector<std::size_t> widths_;
    bool widthsAreSet_ = false;
    std::vector<Cells> held_;
};

} // namespace

std::unique_ptr<RowPrinter>
RowPrinter::create(std::string_view format, std::vector<OutputColumn> columns, Console& console) {
    if (format == "csv") {
        return std::make_unique<CsvPrinter>(std::move(columns), console);
    }
    if (format == "json") {
        return std::make_unique<JsonPrinter>(std::move(columns), console);
    }
    return std::make_unique<TablePrinter>(std::move(columns), console);
}

} // namespace desirepath
