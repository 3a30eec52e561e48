#pragma once

#include <QJsonObject>

#include <string>

namespace desirepath {

struct HttpAnswer {
    /// 0 if no whole answer came.
    int status = 0;
    std::string head;
    std::string body;

    QJsonObject json() const;
};

/// Sends these bytes to a port on 127.0.0.1, and waits for one answer. Safe from any thread.
HttpAnswer exchangeOnLoopback(std::uint16_t port, const std::string& request);

/// A well-formed request. Only the port and the path of `url` are used.
HttpAnswer askOnLoopback(std::string_view method, const std::string& url,
                         const std::string& body = {});

std::uint16_t portOfUrl(const std::string& url);

} // namespace desirepath
