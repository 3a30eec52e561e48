#include "core/play/game_routes.h"

#include "core/base/text.h"
#include "core/base/url.h"
#include "core/play/game_json.h"

#include <QFile>

#include <array>

namespace desirepath {
namespace {

struct BuiltInFile {
    std::string_view path;
    const char* resource;
    std::string_view type;
};

constexpr std::array builtInFiles{
    BuiltInFile{"", ":/game/index.html", "text/html; charset=utf-8"},
    BuiltInFile{"game.js", ":/game/game.js", "text/javascript; charset=utf-8"},
    BuiltInFile{"screens.js", ":/game/screens.js", "text/javascript; charset=utf-8"},
    BuiltInFile{"game.css", ":/game/game.css", "text/css; charset=utf-8"},
    BuiltInFile{"icon.svg", ":/game/icon.svg", "image/svg+xml"}};

Refusal nothingHere() {
    return {Refused::Unknown, "There is nothing at this address."};
}

HttpReply builtInFile(std::string_view path) {
    for (const BuiltInFile& known : builtInFiles) {
        if (QFile file(known.resource); known.path == path && file.open(QIODevice::ReadOnly)) {
            return {.type = known.type, .body = file.readAll().toStdString()};
        }
    }
    throw nothingHere();
}

std::uint32_t numberIn(const std::string& query, std::string_view name) {
    const auto number = parseInteger(queryValue({.query = query}, name).value_or(""));
    if (!number || *number < 0 || *number >= noId) {
        throw Refusal(Refused::Malformed, fmt::format("The request needs a number \"{}\".", name));
    }
    return std::uint32_t(*number);
}

std::vector<PageId> seenTargetsIn(const std::string& query) {
    constexpr std::size_t most = 50;
    const std::string list = queryValue({.query = query}, "seen").value_or("");
    std::vector<PageId> seen;
    for (const std::string_view item : split(list, ',')) {
        if (const auto number = parseInteger(item); number && seen.size() < most) {
            seen.push_back(PageId(*number));
        }
    }
    return seen;
}

std::string makeMove(Referee& referee, const std::string& id, std::string_view move,
                     const std::string& query) {
    if (move == "click") {
        return gameJson(referee.click(id, numberIn(query, "turn"), numberIn(query, "link")));
    }
    if (move == "back") {
        return gameJson(referee.back(id, numberIn(query, "turn")));
    }
    if (move == "give-up") {
        return gameJson(referee.giveUp(id, numberIn(query, "turn")));
    }
    if (move == "decline") {
        referee.decline(id);
        return "{}";
    }
    throw nothingHere();
}

} // namespace

HttpReply answerPlayer(Referee& referee, bool isPost, std::string_view path,
                       const std::string& query) {
    const auto parts = split(path, '/');
    const std::size_t depth = parts.front() == "games" ? parts.size() : 0;
    if (!isPost) {
        return depth == 2 ? HttpReply{.body = gameJson(referee.game(std::string(parts[1])))}
                          : builtInFile(path);
    }
    if (depth == 1) {
        return {.body = gameJson(referee.start(seenTargetsIn(query)))};
    }
    if (depth == 3) {
        return {.body = makeMove(referee, std::string(parts[1]), parts[2], query)};
    }
    throw nothingHere();
}

} // namespace desirepath
