#pragma once

#include "core/play/play_options.h"

#include <QTcpServer>

namespace desirepath {

/// Qt HttpServer 6.4 limits neither the size of a request, nor its time, nor the connections.
/// This server does, and passes a connection on only once it holds one whole, small request.
class RequestGate : public QTcpServer {
public:
    explicit RequestGate(const PlayLimits& limits) : limits_(limits) {}

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    void inspect(QTcpSocket* socket);

    PlayLimits limits_;
    std::shared_ptr<std::size_t> connections_ = std::make_shared<std::size_t>(0);
};

} // namespace desirepath
