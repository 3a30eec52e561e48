#pragma once

#include "core/play/http_reply.h"
#include "core/play/referee.h"

namespace desirepath {

/// Answers a request for `path`, which lies below the game's link. Throws Refusal. There are only:
///
///     GET  the page, and its script, style and icon, which are part of the program
///     POST games?seen=LINK,LINK               starts a game
///     GET  games/ID
///     POST games/ID/click?turn=N&link=LINK
///     POST games/ID/back?turn=N
///     POST games/ID/give-up?turn=N
///     POST games/ID/decline
HttpReply answerPlayer(Referee& referee, bool isPost, std::string_view path,
                       const std::string& query);

} // namespace desirepath
