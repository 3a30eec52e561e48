#include "core/import/logs/json_log.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/base/text.h"
#include "core/import/logs/field_names.h"

#include <fmt/format.h>
#include <simdjson.h>

namespace desirepath {

struct JsonLog::State {
    simdjson::dom::parser parser;
    HashIndex fieldsByKey;
    std::array<std::string, fieldCount> buffers;
    std::string wrappedLine;

    /// nginx without escape=json, and Apache always, write "\xC3", which JSON does not allow.
    bool parse(std::string_view line, simdjson::dom::object& object) {
        const auto parses = [&](std::string_view text) {
            return parser.parse(text.data(), text.size()).get(object) == simdjson::SUCCESS;
        };
        return parses(line) ||
               (line.find("\\x") != line.npos && parses(replaced(line, "\\x", "%")));
    }

    Field fieldOf(std::string_view key) {
        const std::uint64_t hash = hashBytes(key);
        const std::uint32_t known = fieldsByKey.find(hash);
        return Field(known != HashIndex::absent
                         ? known
                         : fieldsByKey.insert(hash, std::uint32_t(fieldNamed(key))));
    }

    /// Of several keys for one field the first wins, unless a later one is known to say more.
    void take(Field field, std::string_view key, simdjson::dom::element value,
              LoggedRequest& request) {
        // A record may have a status of its own, such as "info", beside the response's.
        const bool saysMore = key == "client_ip" || key == "request_uri" ||
                              key == "x-host-header" || key == "ClientRequestURI" ||
                              key == "originalRequestUriWithArgs" ||
                              (field == Field::Status && !statusIn(request[field]));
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
            text = buffers[std::size_t(field)] = fmt::format(
                "{:.{}f}", number, value.type() == simdjson::dom::element_type::DOUBLE ? 3 : 0);
        } else if (key.starts_with("cs") && text.find("%25") != text.npos) {
            // CloudFront writes the "%" of a URL as "%25".
            text = buffers[std::size_t(field)] = replaced(text, "%25", "%");
        }
        request.set(field, text);
    }

    void walk(simdjson::dom::object object, LoggedRequest& request) {
        // What Vercel's proxy saw comes before what its function was handed.
        if (simdjson::dom::object proxy; object["proxy"].get(proxy) == simdjson::SUCCESS) {
            walk(proxy, request);
        }
        for (const auto [key, value] : object) {
            simdjson::dom::object inner;
            simdjson::dom::element type;
            if (value.get(inner) != simdjson::SUCCESS) {
                take(fieldOf(key), key, value, request);
            } else if (key == "res" || key == "response") {
                for (const char* name : {"status", "statusCode", "status_code", "code"}) {
                    if (inner[name].get(type) == simdjson::SUCCESS) {
                        take(Field::Status, name, type, request);
                    }
                }
            } else if (key == "resp_headers") {
                if (inner["Content-Type"].get(type) == simdjson::SUCCESS) {
                    take(Field::ContentType, key, type, request);
                }
            } else if (!key.starts_with("upstream") && key != "proxy") {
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

std::string_view JsonLog::unwrapped(std::string_view line) {
    simdjson::dom::object record;
    std::string_view inner;
    if (!line.starts_with(R"({"log":")") || !state_->parse(line, record) ||
        record["log"].get(inner) != simdjson::SUCCESS) {
        return line;
    }
    return state_->wrappedLine = trimmed(inner);
}

bool JsonLog::read(std::string_view line, LoggedRequest& request) {
    simdjson::dom::object object;
    if (!state_->parse(line, object)) {
        return false;
    }
    state_->walk(object, request);
    return true;
}

} // namespace desirepath
