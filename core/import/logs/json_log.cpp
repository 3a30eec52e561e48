#include "core/import/logs/json_log.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/import/logs/field_names.h"

#include <fmt/core.h>
#include <simdjson.h>

namespace desirepath {

struct JsonLog::State {
    simdjson::dom::parser parser;
    HashIndex fieldsByKey;
    std::array<std::string, std::size_t(Field::Destination) + 1> numbers;

    Field fieldOf(std::string_view key) {
        const std::uint64_t hash = hashBytes(key);
        const std::uint32_t known = fieldsByKey.find(hash);
        return Field(known != HashIndex::absent
                         ? known
                         : fieldsByKey.insert(hash, std::uint32_t(fieldNamed(key))));
    }

    /// Of several keys for one field the first wins, unless a later one is known to say more.
    void take(Field field, std::string_view key, simdjson::dom::element value, Request& request) {
        const bool saysMore = key == "client_ip" || key == "request_uri";
        if (field == Field::Ignored || (!request[field].empty() && !saysMore)) {
            return;
        }
        simdjson::dom::element first;
        if (value.is_array() && value.at(0).get(first) == simdjson::SUCCESS) {
            value = first;
        }
        std::string_view text;
        double number = 0;
        if (value.get(text) != simdjson::SUCCESS && value.get(number) == simdjson::SUCCESS) {
            text = numbers[std::size_t(field)] =
                fmt::format("{:.{}f}", number, value.is_double() ? 3 : 0);
        }
        request.set(field, text);
    }

    void walk(simdjson::dom::object object, Request& request) {
        for (const auto [key, value] : object) {
            simdjson::dom::object inner;
            simdjson::dom::element type;
            if (value.get(inner) != simdjson::SUCCESS) {
                take(fieldOf(key), key, value, request);
            } else if (key == "resp_headers") {
                if (inner["Content-Type"].get(type) == simdjson::SUCCESS) {
                    take(Field::ContentType, key, type, request);
                }
            } else if (!key.starts_with("upstream")) {
                // Caddy lists only the headers that were sent.
                if (key == "headers" && !request.has(Field::Referrer)) {
                    request.set(Field::Referrer, {});
                }
                walk(inner, request);
            }
        }
    }
};

JsonLog::JsonLog() : state_(std::make_unique<State>()) {}

JsonLog::~JsonLog() = default;

bool JsonLog::read(std::string_view line, Request& request) {
    simdjson::dom::object object;
    if (state_->parser.parse(line.data(), line.size()).get(object) != simdjson::SUCCESS) {
        return false;
    }
    state_->walk(object, request);
    return true;
}

} // namespace desirepath
