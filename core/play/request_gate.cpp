#include "core/play/request_gate.h"

#include "core/base/text.h"
#include "core/play/http_reply.h"

#include <QTcpSocket>
#include <QTimer>

#include <span>

namespace desirepath {
namespace {

/// `head` is the request line and the headers, without the empty line after them.
void checkHead(std::string_view head) {
    const auto lines = split(head, '\n');
    const auto words = split(trimmed(lines.front()), ' ');
    if (words.size() != 3 || !words[1].starts_with('/') || !words[2].starts_with("HTTP/1.")) {
        throw Refusal(Refused::Malformed, "That is not an HTTP request.");
    }
    for (const std::string_view line : std::span(lines).subspan(1)) {
        const std::size_t colon = line.find(':');
        if (colon == line.npos) {
            throw Refusal(Refused::Malformed, "A header of the request is malformed.");
        }
        const std::string name = asciiLower(trimmed(line.substr(0, colon)));
        const std::string value = asciiLower(trimmed(line.substr(colon + 1)));
        if (name == "transfer-encoding" || (name == "content-length" && value != "0")) {
            throw Refusal(Refused::Body, "The request is too large: the game takes no body.");
        }
        if (name == "upgrade" && value == "websocket") {
            throw Refusal(Refused::Malformed, "The game has no WebSocket.");
        }
    }
}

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
        checkHead(std::string_view(bytes).substr(0, end));
    } catch (const Refusal& refusal) {
        return turnAway(socket, refusal);
    }
    addPendingConnection(socket);
    // The HTTP server has only now begun to listen to the socket.
    QMetaObject::invokeMethod(socket, &QTcpSocket::readyRead, Qt::QueuedConnection);
}

} // namespace desirepath
