#include "core/import/tables/row_splitter.h"

#include "core/base/text.h"

namespace desirepath {
namespace {

/// A quotation mark that nothing closes within this distance opens no cell.
constexpr std::size_t longestQuotedCell = 1 << 20;

std::string_view withoutStraySpaces(std::string_view cell) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    cell = trimmed(cell);
    while (cell.starts_with(noBreakSpace)) {
        cell = trimmed(cell.substr(noBreakSpace.size()));
    }
    while (cell.ends_with(noBreakSpace)) {
        cell = trimmed(cell.substr(0, cell.size() - noBreakSpace.size()));
    }
    return cell;
}

class RowSplitter {
public:
    RowSplitter(std::string_view text, bool textIsWhole, TableDialect dialect)
        : text_(text), textIsWhole_(textIsWhole), dialect_(dialect) {}

    std::optional<std::size_t> split(std::vector<std::string>& cells) {
        const std::size_t start = dialect_.countFirst ? leadingCountLength(text_) : 0;
        std::size_t count = start > 0 ? 1 : 0;
        if (start > 0) {
            cells.assign(1, std::string(trimmed(text_.substr(0, start))));
        }
        for (std::size_t at = start;; ++at) {
            if (count == cells.size()) {
                cells.emplace_back();
            }
            at = readCell(at, cells[count++]);
            if (at == text_.size() && !textIsWhole_) {
                return std::nullopt;
            }
            if (at == text_.size() || text_[at] == '\n') {
                cells.resize(count);
                return std::min(at + 1, text_.size());
            }
        }
    }

private:
    bool endsCell(std::size_t at) const {
        return at == text_.size() || text_[at] == dialect_.separator || text_[at] == '\n';
    }

    std::size_t afterSpaces(std::size_t at) const {
        while (!endsCell(at) && isAsciiSpace(text_[at])) {
            ++at;
        }
        return at;
    }

    /// Returns where the cell ends.
    std::size_t readCell(std::size_t begin, std::string& cell) const {
        begin = afterSpaces(begin);
        if (dialect_.quoted && begin < text_.size() && text_[begin] == '"') {
            // Spreadsheets double a quotation mark; databases put a backslash before it.
            for (const char escape : {'"', '\\'}) {
                if (const auto end = readQuoted(begin + 1, escape, cell)) {
                    return *end;
                }
            }
        }
        std::size_t end = begin;
        while (!endsCell(end)) {
            ++end;
        }
        cell = withoutStraySpaces(text_.substr(begin, end - begin));
        return end;
    }

    std::optional<std::size_t> readQuoted(std::size_t at, char escape, std::string& cell) const {
        const std::string_view reach = text_.substr(0, at + longestQuotedCell);
        cell.clear();
        for (std::size_t quote = 0; (quote = reach.find('"', at)) != reach.npos;) {
            cell.append(text_, at, quote - at);
            at = quote + 1;
            if (endsCell(afterSpaces(at))) {
                cell = std::string(withoutStraySpaces(cell));
                return afterSpaces(at);
            }
            if (escape == '\\' && cell.ends_with(escape)) {
                cell.back() = '"';
            } else if (escape == '"' && text_[at] == escape) {
                cell += text_[at++];
            } else {
                return std::nullopt;
            }
        }
        const bool mayCloseLater = !textIsWhole_ && reach.size() == text_.size();
        return mayCloseLater ? std::optional(text_.size()) : std::nullopt;
    }

    std::string_view text_;
    bool textIsWhole_;
    TableDialect dialect_;
};

} // namespace

std::size_t leadingCountLength(std::string_view line) {
    const std::size_t digits = line.find_first_not_of(' ');
    const std::size_t end = line.find_first_not_of("0123456789", digits);
    return end != line.npos && end > digits && line[end] == ' ' ? end + 1 : 0;
}

std::optional<std::size_t> splitRow(std::string_view text, bool textIsWhole, TableDialect dialect,
                                    std::vector<std::string>& cells) {
    return RowSplitter(text, textIsWhole, dialect).split(cells);
}

} // namespace desirepath
