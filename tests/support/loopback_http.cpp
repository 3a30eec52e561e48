#include "tests/support/loopback_http.h"

#include "core/base/text.h"

#include <QJsonDocument>
#include <QTcpSocket>
#include <QUrl>
#include <fmt/format.h>

namespace desirepath {

QJsonObject HttpAnswer::json() const {
    return QJsonDocument::fromJson(QByteArray::fromStdString(body)).object();
}

HttpAnswer exchangeOnLoopback(std::uint16_t port, const std::string& request) {
    constexpr int patienceMilliseconds = 60'000;
    QTcpSocket socket;
    socket.connectToHost(QHostAddress::LocalHost, port);
    if (!socket.waitForConnected(patienceMilliseconds)) {
        return {};
    }
    socket.write(QByteArray::fromStdString(request));
    std::string bytes;
    while (socket.waitForReadyRead(patienceMilliseconds)) {
        bytes += socket.readAll().toStdString();
        const std::size_t end = bytes.find("\r\n\r\n");
        if (end == bytes.npos) {
            continue;
        }
        const std::string head = bytes.substr(0, end);
        constexpr std::string_view length = "content-length:";
        const std::size_t size =
            std::stoul(head.substr(asciiLower(head).find(length) + length.size()));
        if (bytes.size() >= end + 4 + size) {
            return {std::stoi(head.substr(head.find(' '))), head, bytes.substr(end + 4, size)};
        }
    }
    return {};
}

std::uint16_t portOfUrl(const std::string& url) {
    return std::uint16_t(QUrl(QString::fromStdString(url)).port());
}

HttpAnswer askOnLoopback(std::string_view method, const std::string& url, const std::string& body) {
    const std::uint16_t port = portOfUrl(url);
    const std::string path = url.substr(url.find('/', url.find("//") + 2));
    return exchangeOnLoopback(
        port, fmt::format("{} {} HTTP/1.1\r\nHost: 127.0.0.1:{}\r\nContent-Length: {}\r\n\r\n{}",
                          method, path, port, body.size(), body));
}

} // namespace desirepath
