#pragma once

#include "core/play/http_reply.h"
#include "core/play/play_options.h"
#include "core/play/player_request.h"

#include <QTcpServer>

namespace desirepath {

/// Answers one request on each connection. It limits the size of the request, its time and the
/// number of connections, and passes on only a request that is whole and well formed.
class RequestGate : public QTcpServer {
public:
    using Answerer = std::function<HttpReply(const PlayerRequest&)>;

    RequestGate(const PlayLimits& limits, Answerer answer)
        : limits_(limits), answer_(std::move(answer)) {}

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    void inspect(QTcpSocket* socket);

    PlayLimits limits_;
    Answerer answer_;
    std::shared_ptr<std::size_t> connections_ = std::make_shared<std::size_t>(0);
};

} // namespace desirepath
