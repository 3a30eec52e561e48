#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

struct JsonCell {
    /// The keys that lead to it: "properties.$current_url".
    std::string name;
    std::string value;
};

/// Empty for a record that is no valid JSON.
using JsonRow = std::vector<JsonCell>;

/// Whether a text begins as an object or an array of objects does.
bool opensJsonRecords(std::string_view text);

/// Takes JSON apart into flat rows, a record at a time. The records may follow each other, or stand
/// in an array, which may be an answer's "results" or the like. A record that lists its own page
/// views, as a visit of Matomo's does, gives a row for each.
class JsonRows {
public:
    JsonRows();
    ~JsonRows();

    /// Appends the rows at the start of `text`, perhaps none, and returns the bytes that they took.
    /// Nothing if the record may go on past the text.
    std::optional<std::size_t> split(std::string_view text, bool textIsWhole,
                                     std::vector<JsonRow>& rows);

private:
    enum class Place { Outside, InArray, InAnswer, AfterAnswer };
    struct Parser;

    Place place_ = Place::Outside;
    std::unique_ptr<Parser> parser_;
};

} // namespace desirepath
