#include "core/import/files/workbook.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/files/archive_reader.h"
#include "core/import/files/xml_parser.h"

#include <chrono>
#include <cmath>
#include <map>
#include <set>

namespace desirepath {
namespace {

constexpr std::size_t mostSheetColumns = 16384;
constexpr std::size_t longestSheetRow = 16 << 20;

/// One XML file of a workbook, read piece by piece.
class WorkbookXml {
public:
    using Handler = std::function<void(const XmlTag&, std::string& text)>;

    WorkbookXml(ByteStream& bytes, const std::string& name, const WorkbookVisitor& visitor,
                Handler handle)
        : bytes_(bytes), name_(name), visitor_(visitor), handle_(std::move(handle)) {}

    /// False at the end.
    bool readPiece() {
        // Small, since a few bytes may stand for a long shared text.
        std::array<char, 4096> piece{};
        const std::size_t size = bytes_.read(piece);
        visitor_.unpacked(size);
        if (const std::string fault = xml_.feed({piece.data(), size}, size == 0); !fault.empty()) {
            throw CutOff(name_, fault);
        }
        return size > 0;
    }

    void readAll() {
        while (readPiece()) {
        }
    }

private:
    void take(const XmlTag& tag) {
        // Japanese cells carry their pronunciation beside their text.
        inReading_ = tag.name == "rPh" ? tag.opens("rPh") : inReading_;
        inText_ = !inReading_ && (tag.opens("t") || tag.opens("v"));
        handle_(tag, text_);
    }

    ByteStream& bytes_;
    const std::string& name_;
    const WorkbookVisitor& visitor_;
    Handler handle_;
    XmlParser xml_{nullptr,
                   [this](const XmlTag& tag) {
                       take({withoutXmlPrefix(tag.name), tag.attributes});
                   },
                   [this](std::string_view text) { text_.append(inText_ ? text : ""); }};
    std::string text_;
    bool inText_ = false;
    bool inReading_ = false;
};

bool isDateFormat(std::string_view code) {
    char closing = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const char c = code[at];
        if (closing != 0) {
            closing = c == closing ? '\0' : closing;
        } else if (c == '"' || c == '[') {
            closing = c == '[' ? ']' : c;
        } else if (c == '\\' || c == '_' || c == '*') {
            ++at;
        } else if (std::string_view("dyhDYH").find(c) != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

/// What the sheets of a workbook share.
struct WorkbookIndex {
    struct Sheet {
        std::string name;
        bool isHidden = false;
    };

    /// By the id of their relationship, which `idsByPath` gives.
    std::map<std::string, Sheet> sheets;
    std::map<std::string, std::string> idsByPath;
    std::vector<std::string> texts;
    std::set<std::string, std::less<>> dateFormats{"14", "15", "16", "17", "18", "19",
                                                   "20", "21", "22", "27", "30", "31",
                                                   "36", "45", "46", "47", "57"};
    std::vector<bool> isDateStyle;
    bool inCellStyles = false;
    bool countsFrom1904 = false;

    void take(const XmlTag& tag, std::string& text) {
        if (tag.closes("si")) {
            texts.push_back(std::exchange(text, {}));
        } else if (tag.opens("sheet")) {
            sheets[std::string(tag["id"])] = {std::string(tag["name"]),
                                              tag["state"].ends_with("idden")};
        } else if (tag.opens("Relationship") && tag["Type"].ends_with("/worksheet")) {
            const fs::path path = (fs::path("/xl") / tag["Target"]).lexically_normal();
            idsByPath[path.relative_path()] = tag["Id"];
        } else if (tag.opens("workbookPr")) {
            countsFrom1904 |= tag["date1904"] == "1" || tag["date1904"] == "true";
        } else if (tag.opens("numFmt") && isDateFormat(tag["formatCode"])) {
            dateFormats.emplace(tag["numFmtId"]);
        } else if (tag.name == "cellXfs") {
            inCellStyles = tag.opens("cellXfs");
        } else if (tag.opens("xf") && inCellStyles) {
            isDateStyle.push_back(dateFormats.contains(tag["numFmtId"]));
        }
    }
};

std::string isoTimeOf(double serial, bool countsFrom1904) {
    using namespace std::chrono;
    const milliseconds sinceStart(std::llround(serial * 86'400'000));
    const auto whole = floor<days>(sinceStart);
    const hh_mm_ss clock(sinceStart - whole);
    std::string time =
        fmt::format("{:02}:{:02}:{:02}.{:03}", clock.hours().count(), clock.minutes().count(),
                    clock.seconds().count(), clock.subseconds().count());
    if (serial < 1) {
        return time;
    }
    const year_month_day date(sys_days(countsFrom1904 ? 1904y / 1 / 1 : 1899y / 12 / 30) + whole);
    return fmt::format("{}-{:02}-{:02}{}", int(date.year()), unsigned(date.month()),
                       unsigned(date.day()), sinceStart == whole ? "" : " " + time);
}

class SheetStream : public ByteStream {
public:
    SheetStream(ByteStream& bytes, const std::string& name, const WorkbookIndex& index,
                const WorkbookVisitor& visitor)
        : name_(name),
          index_(index),
          visitor_(visitor),
          xml_(bytes, name, visitor,
               [this](const XmlTag& tag, std::string& text) { take(tag, text); }) {}

    std::size_t read(std::span<char> into) override {
        while (position_ == lines_.size() && !ended_) {
            lines_.clear();
            position_ = 0;
            ended_ = !xml_.readPiece();
        }
        const std::size_t size = lines_.copy(into.data(), into.size(), position_);
        position_ += size;
        return size;
    }

private:
    void take(const XmlTag& tag, std::string& text) {
        if (tag.opens("row")) {
            constexpr std::int64_t mostRows = 1 << 20;
            rowNumber_ =
                std::max(rowNumber_ + 1, std::min(parseInteger(tag["r"]).value_or(0), mostRows));
            columns_ = 0;
            row_.clear();
        } else if (tag.opens("c")) {
            startCell(tag);
            text.clear();
        } else if (tag.closes("c")) {
            const std::string cell = valueOf(text);
            const bool needsQuotes = cell.find_first_of("\t\n\"") != cell.npos;
            row_ += needsQuotes ? '"' + replaced(cell, "\"", "\"\"") + '"' : cell;
            if (row_.size() > longestSheetRow) {
                throw Error("{}, row {}: the row is longer than 16 MiB, the limit. Leave out its "
                            "longest cells.",
                            name_, rowNumber_);
            }
        } else if (tag.closes("row") && row_.find_first_not_of('\t') != row_.npos) {
            endRow();
        }
    }

    void startCell(const XmlTag& tag) {
        std::size_t column = 0;
        for (const char letter : tag["r"].substr(0, 3)) {
            column = isAsciiUpper(letter) ? 26 * column + std::size_t(letter - 'A' + 1) : column;
        }
        column = std::max(columns_ + 1, std::min(column, mostSheetColumns));
        row_.append(column - std::max<std::size_t>(columns_, 1), '\t');
        columns_ = column;
        type_ = tag["t"];
        const auto style = std::size_t(parseInteger(tag["s"]).value_or(0));
        isDate_ = style < index_.isDateStyle.size() && index_.isDateStyle[style];
    }

    std::string valueOf(const std::string& text) const {
        if (type_ == "s" && !text.empty()) {
            const auto shared = std::size_t(parseInteger(text).value_or(-1));
            if (shared >= index_.texts.size()) {
                throw CutOff(name_, "a cell's text is missing");
            }
            return replaced(index_.texts[shared], "_x000D_", "");
        }
        if (type_ == "b") {
            return text == "1" ? "true" : "false";
        }
        const auto serial =
            isDate_ && (type_.empty() || type_ == "n") ? parseNumber(text) : std::nullopt;
        return serial && *serial >= 0 && *serial < 1e6 ? isoTimeOf(*serial, index_.countsFrom1904)
                                                       : text;
    }

    /// Rows keep their numbers as lines, and are as wide as those above them.
    void endRow() {
        const std::size_t before = lines_.size();
        lines_.append(rowsWritten_ == 0 ? byteOrderMark : "");
        lines_.append(std::size_t(std::max<std::int64_t>(rowNumber_ - rowsWritten_ - 1, 0)), '\n');
        width_ = std::max(width_, columns_);
        lines_.append(row_).append(width_ - columns_, '\t').append("\n");
        rowsWritten_ = rowNumber_;
        row_.clear();
        visitor_.unpacked(lines_.size() - before);
    }

    const std::string& name_;
    const WorkbookIndex& index_;
    const WorkbookVisitor& visitor_;
    WorkbookXml xml_;
    std::string lines_;
    std::size_t position_ = 0;
    bool ended_ = false;
    std::string row_;
    std::int64_t rowNumber_ = 0;
    std::int64_t rowsWritten_ = 0;
    std::size_t columns_ = 0;
    std::size_t width_ = 0;
    std::string type_;
    bool isDate_ = false;
};

WorkbookIndex indexOfWorkbook(const File& file, const std::string& name,
                              const WorkbookVisitor& visitor) {
    WorkbookIndex index;
    ArchiveReader archive(file, name);
    while (const auto entry = archive.nextEntry()) {
        const std::string path = asciiLower(entry->path);
        if (path == "xl/workbook.xml" || path == "xl/_rels/workbook.xml.rels" ||
            path == "xl/sharedstrings.xml" || path == "xl/styles.xml") {
            WorkbookXml(archive, name, visitor, [&](const XmlTag& tag, std::string& text) {
                index.take(tag, text);
            }).readAll();
        }
    }
    return index;
}

} // namespace

bool readWorkbook(const File& file, const std::string& name, const WorkbookVisitor& visitor) {
    const WorkbookIndex index = indexOfWorkbook(file, name, visitor);
    ArchiveReader archive(file, name);
    while (const auto entry = archive.nextEntry()) {
        const auto id = index.idsByPath.find(entry->path);
        const auto sheet =
            id == index.idsByPath.end() ? index.sheets.end() : index.sheets.find(id->second);
        if (sheet != index.sheets.end() && sheet->second.isHidden) {
            visitor.hiddenSheet(sheet->second.name);
        } else if (sheet != index.sheets.end()) {
            SheetStream cells(archive, name, index, visitor);
            visitor.sheet(sheet->second.name, cells);
        }
    }
    return !index.sheets.empty();
}

} // namespace desirepath
