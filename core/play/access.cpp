#include "core/play/access.h"

#include "core/base/text.h"
#include "core/play/referee.h"
#include "core/play/refusal.h"

#include <QNetworkInterface>
#include <QSysInfo>
#include <QUrl>

#include <algorithm>

namespace desirepath {
namespace {

QHostAddress addressOf(const std::string& text) {
    return QHostAddress(QString::fromStdString(text));
}

QUrl urlOf(std::string_view text) {
    return {QString::fromStdString(std::string(text)), QUrl::StrictMode};
}

std::string hostIn(const QUrl& url) {
    return url.isValid() ? url.host(QUrl::EncodeUnicode).toStdString() : "";
}

/// Takes as long wherever they differ, so that timing does not give the token away.
bool startsWithSecret(std::string_view text, std::string_view secret) {
    unsigned difference = text.size() < secret.size() ? 1 : 0;
    for (std::size_t i = 0; i < std::min(text.size(), secret.size()); ++i) {
        difference |= unsigned(text[i] ^ secret[i]);
    }
    return difference == 0;
}

std::vector<std::string> addressesOnTheNetwork() {
    std::vector<std::string> found;
    for (const QNetworkInterface& card : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : card.addressEntries()) {
            if (card.flags().testFlag(QNetworkInterface::IsRunning) && !entry.ip().isLoopback() &&
                entry.ip().protocol() == QAbstractSocket::IPv4Protocol) {
                found.push_back(entry.ip().toString().toStdString());
            }
        }
    }
    return found.empty() ? std::vector<std::string>{"127.0.0.1"} : found;
}

} // namespace

Access::Access(const PlayOptions& options)
    : listen_(options.listen), host_(hostIn(urlOf("http://" + options.host))) {
    if (addressOf(listen_).isNull()) {
        throw Error("\"{}\" is not an IP address. Give one of this computer's, or 0.0.0.0 for all.",
                    listen_);
    }
    if (!options.host.empty() &&
        (host_.empty() || options.host.find_first_of(":/@?#") != std::string::npos)) {
        throw Error("\"{}\" is not a host name. Give the name alone, such as laptop.example.org.",
                    options.host);
    }
    if (!addressOf(listen_).isLoopback() || !host_.empty()) {
        root_ = "/" + unguessableToken() + "/";
    }
}

std::vector<std::string> Access::links(std::uint16_t port) const {
    const QHostAddress address = addressOf(listen_);
    std::vector<std::string> links{host_.empty() ? address.toString().toStdString() : host_};
    if (host_.empty() && (address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6)) {
        links = addressesOnTheNetwork();
    }
    for (std::string& link : links) {
        const bool isIpv6 = link.find(':') != link.npos;
        link =
            fmt::format("http://{}:{}{}", isIpv6 ? fmt::format("[{}]", link) : link, port, root_);
    }
    return links;
}

bool Access::isOurHost(const std::string& name) const {
    if (name == "localhost" || addressOf(name).isLoopback()) {
        return true;
    }
    // Another site cannot point an address at us, only a name.
    const std::string machine = asciiLower(QSysInfo::machineHostName().toStdString());
    return isShared() && !name.empty() &&
           (!addressOf(name).isNull() || name == host_ || name == machine ||
            name == machine + ".local");
}

std::string_view Access::admit(std::string_view host, std::string_view origin,
                               std::string_view path) const {
    const QUrl own = urlOf("http://" + std::string(host));
    if (!isOurHost(hostIn(own))) {
        throw Refusal(Refused::Host, "The game is not served under this host name. Use the link "
                                     "that you were given.");
    }
    if (!origin.empty() && urlOf(origin).authority() != own.authority()) {
        throw Refusal(Refused::Forbidden, "Another site's page may not use the game.");
    }
    if (!startsWithSecret(path, root_)) {
        throw Refusal(Refused::Forbidden,
                      "This link lacks the game's token, or is from an earlier round. Use the "
                      "whole link that you were given, with the slash at its end.");
    }
    return path.substr(root_.size());
}

} // namespace desirepath
