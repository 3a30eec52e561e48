#include "core/import/tables/json_rows.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <simdjson.h>

namespace desirepath {
namespace {

using JsonElement = simdjson::dom::element;

bool opensListOfRecords(std::string_view text) {
    for (const std::string_view marks : {":", "[", "{["}) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        if (text.empty() || marks.find(text[0]) == marks.npos) {
            return false;
        }
        text.remove_prefix(1);
    }
    return true;
}

struct RecordEnd {
    /// npos if the text ends first.
    std::size_t offset = std::string_view::npos;
    /// It is no record, and `offset` is the start of the records that it holds.
    bool opensAnswer = false;
};

/// `depth` brackets are open at the start of the text. A line that was cut off ends its record.
RecordEnd findRecordEnd(std::string_view text, int depth, bool isOutermost) {
    bool mayBeAnswer = isOutermost;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '"') {
            const std::size_t begin = at + 1;
            for (++at; at < text.size() && text[at] != '"' && text[at] != '\n'; ++at) {
                at += text[at] == '\\' ? 1 : 0;
            }
            if (at >= text.size() || text[at] == '\n') {
                return {at < text.size() ? at : text.npos};
            }
            if (mayBeAnswer && depth == 1) {
                const std::string key = asciiLower(text.substr(begin, at - begin));
                if (isListed(key, "results records data rows events entries logs") &&
                    opensListOfRecords(text.substr(at + 1))) {
                    return {text.find('[', at) + 1, true};
                }
                mayBeAnswer = key.find("session") == key.npos && key.find("visit") == key.npos &&
                              !isListed(key, "url timestamp time event");
            }
        } else if (c == '{' || c == '[') {
            if (isOutermost && c == '{' && depth > 0 && text.substr(at - 1, 3) == "\n{\"") {
                return {at};
            }
            ++depth;
        } else if ((c == '}' || c == ']') && --depth == 0) {
            return {at + 1};
        }
    }
    return {};
}

/// Turns one record into cells.
class Flattener {
public:
    std::vector<JsonRow> rowsOf(JsonElement record) {
        add("", record, 0);
        if (!actions_) {
            return {std::move(row_)};
        }
        // The visit's cells come last, and so give way to an action's of the same name.
        const JsonRow visit = std::move(row_);
        std::vector<JsonRow> rows;
        for (const JsonElement action : *actions_) {
            row_.clear();
            add("", action, 1);
            for (std::size_t i = 0; i < visit.size(); ++i) {
                // A visit's long texts would be multiplied by its actions.
                if (i < mostSharedCells && visit[i].value.size() + visit[i].name.size() < 512) {
                    row_.push_back(visit[i]);
                }
            }
            rows.push_back(std::move(row_));
            if (rows.size() == mostActions) {
                rows.emplace_back();
                break;
            }
        }
        return rows;
    }

private:
    static constexpr int deepest = 8;
    static constexpr std::size_t mostItems = 20;
    static constexpr std::size_t longestName = 200;
    static constexpr std::size_t mostSharedCells = 200;
    static constexpr std::size_t mostActions = 2000;

    static std::string nameBelow(const std::string& name, std::string_view key) {
        return name.empty() ? std::string(key) : name + "." + std::string(key);
    }

    static bool listsActions(const std::string& name, simdjson::dom::array list) {
        return list.at(0).is_object() &&
               (isListed(asciiLower(name), "actiondetails actions hits events pageviews pages") ||
                list.at(0)["url"].is_string());
    }

    void addList(const std::string& name, simdjson::dom::array list, int depth) {
        if (depth == 1 && !actions_ && listsActions(name, list)) {
            actions_ = list;
            return;
        }
        std::size_t index = 0;
        for (const JsonElement item : list) {
            std::string_view key;
            JsonElement value;
            if (item["key"].get(key) == simdjson::SUCCESS &&
                item["value"].get(value) == simdjson::SUCCESS) {
                addTyped(nameBelow(name, key), value, depth + 1);
            } else if (list.size() == 1 && !item.is_object()) {
                add(name, item, depth + 1);
            } else if (index < mostItems) {
                add(nameBelow(name, std::to_string(index++)), item, depth + 1);
            }
        }
    }

    /// BigQuery writes {"string_value": null, "int_value": "7"}.
    void addTyped(const std::string& name, JsonElement value, int depth) {
        simdjson::dom::object typed;
        if (value.get(typed) != simdjson::SUCCESS) {
            return add(name, value, depth);
        }
        for (const auto member : typed) {
            if (!member.value.is_null()) {
                return add(name, member.value, depth);
            }
        }
    }

    void add(const std::string& name, JsonElement value, int depth) {
        if (depth > deepest || name.size() > longestName) {
            return;
        }
        simdjson::dom::object object;
        simdjson::dom::array list;
        std::string_view text;
        if (value.get(object) == simdjson::SUCCESS) {
            for (const auto member : object) {
                add(nameBelow(name, member.key), member.value, depth + 1);
            }
        } else if (value.get(list) == simdjson::SUCCESS) {
            addList(name, list, depth);
        } else if (value.get(text) != simdjson::SUCCESS) {
            row_.push_back({name, value.is_null() ? "" : simdjson::minify(value)});
        } else if (name != "properties" || !addEmbedded(text, depth)) {
            row_.push_back({name, std::string(trimmed(text))});
        }
    }

    /// Warehouses keep an event's properties as JSON inside a string.
    bool addEmbedded(std::string_view text, int depth) {
        simdjson::dom::parser parser;
        simdjson::dom::object object;
        if (parser.parse(text.data(), text.size()).get(object) != simdjson::SUCCESS) {
            return false;
        }
        for (const auto member : object) {
            add(nameBelow("properties", member.key), member.value, depth + 2);
        }
        return true;
    }

    JsonRow row_;
    std::optional<simdjson::dom::array> actions_;
};

} // namespace

bool opensJsonRecords(std::string_view text) {
    text = trimmed(text);
    return text.starts_with('{') ||
           (text.starts_with('[') && trimmed(text.substr(1)).starts_with('{'));
}

struct JsonRows::Parser : simdjson::dom::parser {};

JsonRows::JsonRows() : parser_(std::make_unique<Parser>()) {}

JsonRows::~JsonRows() = default;

std::optional<std::size_t> JsonRows::split(std::string_view text, bool textIsWhole,
                                           std::vector<JsonRow>& rows) {
    const auto atTheEnd = textIsWhole ? std::optional(text.size()) : std::nullopt;
    if (place_ == Place::AfterAnswer) {
        const std::size_t end = findRecordEnd(text, 1, false).offset;
        place_ = end == text.npos ? place_ : Place::Outside;
        return end == text.npos ? atTheEnd : end;
    }
    if (const std::size_t gap = text.find_first_not_of(" \t\n,"); gap != 0) {
        return std::min(gap, text.size());
    }
    if (text[0] == (place_ == Place::Outside ? '[' : ']')) {
        place_ = place_ == Place::Outside   ? Place::InArray
                 : place_ == Place::InArray ? Place::Outside
                                            : Place::AfterAnswer;
        return 1;
    }
    const RecordEnd end = text[0] == '{' || text[0] == '['
                              ? findRecordEnd(text, 0, place_ == Place::Outside)
                              : RecordEnd{text.find('\n')};
    if (end.opensAnswer) {
        place_ = Place::InAnswer;
        return end.offset;
    }
    const auto length = end.offset == text.npos ? atTheEnd : end.offset;
    JsonElement record;
    if (length && parser_->parse(text.data(), *length).get(record) == simdjson::SUCCESS) {
        std::ranges::move(Flattener().rowsOf(record), std::back_inserter(rows));
    } else if (length) {
        rows.emplace_back();
    }
    return length;
}

} // namespace desirepath
