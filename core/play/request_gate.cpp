#include "core/play/request_gate.h"

#include "core/base/text.h"

#include <QTcpSocket>
#include <QTimer>

namespace desirepath {
namespace {

/// Closing with unread bytes would reset the connection, and the client would miss the answer.
/// So the rest is dropped as it comes, until the client closes or the time is up.
void turnAway(QTcpSocket* socket, const Refusal& refusal) {
    socket->write(QByteArray::fromStdString(wireFormOf(HttpReply::of(refusal))));
    const auto drop = [socket] { socket->skip(socket->bytesAvailable()); };
    QObject::connect(socket, &QTcpSocket::readyRead, socket, drop);
    drop();
}

} // namespace

void RequestGate::incomingConnection(qintptr descriptor) {
    auto* socket = new QTcpSocket(this);
    socket->setSocketDescriptor(descriptor);
    socket->setReadBufferSize(qint64(limits_.requestBytes));
    connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    if (*connections_ >= limits_.connections) {
        turnAway(socket, {Refused::Unavailable, "Too many connections are open. Try again."});
        return socket->disconnectFromHost();
    }
    ++*connections_;
    // The count is shared because the sockets outlive this class's members.
    connect(socket, &QObject::destroyed, [count = connections_] { --*count; });
    QTimer::singleShot(limits_.connectionTime, socket, [socket] {
        socket->abort();
        socket->deleteLater();
    });
    connect(socket, &QTcpSocket::readyRead, this, [this, socket] { inspect(socket); });
}

void RequestGate::inspect(QTcpSocket* socket) {
    const std::string bytes = socket->peek(qint64(limits_.requestBytes)).toStdString();
    const std::size_t end = bytes.find("\r\n\r\n");
    if (end == bytes.npos && bytes.size() < limits_.requestBytes) {
        return;
    }
    disconnect(socket, &QTcpSocket::readyRead, this, nullptr);
    try {
        if (end == bytes.npos) {
            throw Refusal(Refused::LongHeaders,
                          fmt::format("The request is too large: the limit is {} bytes.",
                                      grouped(limits_.requestBytes)));
        }
        const PlayerRequest request = parseRequest(std::string_view(bytes).substr(0, end + 4));
        socket->write(
            QByteArray::fromStdString(wireFormOf(answer_(request), request.method != "HEAD")));
        socket->disconnectFromHost();
    } catch (const Refusal& refusal) {
        turnAway(socket, refusal);
    }
}

} // namespace desirepath
