#include "core/import/crawl/http_client.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/import/crawl/robots.h"
#include "core/import/crawl/trusted_authorities.h"

#include <QDateTime>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkCookie>
#include <QNetworkReply>
#include <QSslSocket>
#include <QTimer>

namespace desirepath {
namespace {

using Outcome = HttpResponse::Outcome;

/// Retry-After holds seconds or a date.
std::optional<double> secondsToWait(const QByteArray& header) {
    if (const auto seconds = parseInteger(header.trimmed().toStdString())) {
        return double(std::max<std::int64_t>(*seconds, 0));
    }
    const QDateTime moment = QDateTime::fromString(
        QString::fromLatin1(header.trimmed()).replace("GMT", "+0000"), Qt::RFC2822Date);
    if (!moment.isValid()) {
        return std::nullopt;
    }
    return std::max(0.0, double(QDateTime::currentDateTimeUtc().msecsTo(moment)) / 1000);
}

void readHeaders(const QNetworkReply& reply, HttpResponse& response) {
    response.status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    response.contentType = asciiLower(reply.rawHeader("Content-Type").toStdString());
    response.location = reply.rawHeader("Location").toStdString();
    response.robotsTag = reply.rawHeader("X-Robots-Tag").toStdString();
    response.retryAfter = secondsToWait(reply.rawHeader("Retry-After"));
    for (const QNetworkCookie& cookie :
         reply.header(QNetworkRequest::SetCookieHeader).value<QList<QNetworkCookie>>()) {
        response.cookies[cookie.name().toStdString()] = cookie.value().toStdString();
    }
}

bool isOtherThanHtml(const HttpResponse& response) {
    const std::string& type = response.contentType;
    if (type.empty()) {
        return !response.body.empty() && response.body.find('<') > 64;
    }
    return !type.starts_with("text/html") && !type.starts_with("application/xhtml");
}

std::string userAgent() {
    return fmt::format("{}/1 (link audit bot)", crawlerName);
}

QNetworkRequest networkRequest(const WebRequest& request) {
    const std::string origin =
        toString({request.url.scheme, request.url.host, request.url.port, ""});
    QNetworkRequest result(QUrl(QString::fromStdString(origin + encodedPathAndQuery(request.url))));
    result.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                        QNetworkRequest::ManualRedirectPolicy);
    // Past 10 MB, Qt takes what packs as well as a sitemap does for an attack.
    result.setDecompressedSafetyCheckThreshold(result.decompressedSafetyCheckThreshold() +
                                               qint64(request.largestBody));
    result.setRawHeader("User-Agent", userAgent().c_str());
    result.setRawHeader("Accept", request.wantsHtml ? "text/html,*/*;q=0.5" : "*/*");
    // The same pages, whatever the language of the user's desktop.
    result.setRawHeader("Accept-Language", "*");
    for (const auto& [name, value] : request.headers) {
        result.setRawHeader(name.c_str(), value.c_str());
    }
    return result;
}

} // namespace

std::string encodedPathAndQuery(const Url& url) {
    return percentEncoded(toString({.path = url.path, .query = url.query}), "%/?:@!$&'()*+,;=[]");
}

bool isLoopback(const Url& url) {
    return url.host == "localhost" || url.host == "[::1]" ||
           QHostAddress(QString::fromStdString(url.host)).isLoopback();
}

std::string HttpResponse::problem() const {
    if (outcome == Outcome::TimedOut) {
        return "no answer in time";
    }
    return outcome == Outcome::Failed ? failure : fmt::format("HTTP status {}", status);
}

HttpClient::HttpClient(const Job& job, double timeoutSeconds)
    : job_(job),
      timeoutSeconds_(timeoutSeconds),
      network_(std::make_unique<QNetworkAccessManager>()) {}

HttpClient::~HttpClient() = default;

const QSslConfiguration& HttpClient::security() {
    if (!security_) {
        security_ = std::make_unique<QSslConfiguration>(secureConfiguration());
    }
    return *security_;
}

std::string HttpClient::separateRobotsTags(const Url& url, const std::string& merged) {
    const QUrl origin = networkRequest({url}).url();
    QSslSocket socket;
    if (url.scheme == "https") {
        socket.setSslConfiguration(security());
        socket.connectToHostEncrypted(origin.host(), quint16(origin.port(443)));
    } else {
        socket.connectToHost(origin.host(), quint16(origin.port(80)));
    }
    socket.write(fmt::format("HEAD {} HTTP/1.0\r\nHost: {}\r\nUser-Agent: {}\r\n\r\n",
                             encodedPathAndQuery(url),
                             origin.authority(QUrl::FullyEncoded).toStdString(), userAgent())
                     .c_str());
    const QDeadlineTimer deadline(qint64(timeoutSeconds_ * 1000));
    std::string answer;
    while (answer.find("\r\n\r\n") == answer.npos && answer.size() < (1 << 20) &&
           !deadline.hasExpired() && socket.state() != QAbstractSocket::UnconnectedState) {
        job_.checkpoint();
        QEventLoop pause;
        QTimer::singleShot(10, &pause, &QEventLoop::quit);
        pause.exec();
        answer += socket.bytesAvailable() > 0 ? socket.readAll().toStdString() : "";
    }
    std::vector<std::string> headers;
    for (const std::string_view line : split(answer, '\n')) {
        if (asciiLower(line).starts_with("x-robots-tag:")) {
            headers.emplace_back(trimmed(line.substr(line.find(':') + 1)));
        }
    }
    return joined(headers, ", ") == merged ? joined(headers, "\n") : merged;
}

HttpResponse HttpClient::get(const WebRequest& request) {
    HttpResponse response;
    QEventLoop loop;
    QNetworkRequest asked = networkRequest(request);
    if (request.url.scheme == "https") {
        asked.setSslConfiguration(security());
    }
    const std::unique_ptr<QNetworkReply> reply(
        request.body.empty() ? network_->get(asked)
                             : network_->post(asked, QByteArray::fromStdString(request.body)));
    constexpr qint64 pieceSize = 1 << 20;
    reply->setReadBufferSize(pieceSize);
    // For the whole answer, so that a server cannot hold on by sending a byte now and then.
    const QDeadlineTimer deadline(qint64(timeoutSeconds_ * 1000));

    const auto advance = [&] {
        readHeaders(*reply, response);
        while (response.body.size() <= request.largestBody && reply->bytesAvailable() > 0) {
            const QByteArray piece = reply->read(pieceSize);
            if (piece.isEmpty()) {
                break;
            }
            response.body.append(piece.constData(), std::size_t(piece.size()));
        }
        if (request.wantsHtml && response.status / 100 == 2 && isOtherThanHtml(response)) {
            response.outcome = Outcome::NotHtml;
        } else if (response.body.size() > request.largestBody) {
            response.outcome = Outcome::TooLarge;
        } else if (!reply->isFinished() && deadline.hasExpired()) {
            response.outcome = Outcome::TimedOut;
        }
        if (reply->isFinished() || response.outcome != Outcome::Answered ||
            job_.stopToken().stop_requested()) {
            loop.quit();
        }
    };
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, advance);
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, advance);
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, advance);
    watch.start(50);
    loop.exec();

    if (response.outcome == Outcome::Answered && response.status < 300 &&
        reply->error() != QNetworkReply::NoError) {
        response.outcome = Outcome::Failed;
        response.failure = reply->errorString().toStdString();
        response.isInsecure = reply->error() == QNetworkReply::SslHandshakeFailedError;
    }
    reply->disconnect(&loop);
    reply->abort();
    job_.checkpoint();
    return response;
}

} // namespace desirepath
