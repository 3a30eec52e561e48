#include "core/edits/remote/wordpress_api.h"

#include "core/base/text.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QJsonObject>

namespace desirepath {
namespace {

constexpr double wordpressEditsPerMinute = 60;
constexpr std::string_view whereToGetPassword = "Use an application password, from Users, Profile "
                                                "in WordPress, and not the one for logging in.";

} // namespace

WordPressApi::WordPressApi(RemoteSite wordpress)
    : client_(std::move(wordpress), wordpressEditsPerMinute) {}

Url WordPressApi::urlOf(const std::string& route, FormFields query) const {
    // Caches that ignore a request's headers do heed its address.
    query["_"] = std::to_string(QDateTime::currentMSecsSinceEpoch());
    if (path_.ends_with("/wp-json")) {
        return {.path = path_ + route, .query = formEncoded(query)};
    }
    query["rest_route"] = route;
    return {.path = path_, .query = formEncoded(query)};
}

void WordPressApi::find(const Job& job) {
    std::string folder = client_.address().path;
    for (const std::string_view inner : {"/wp-admin", "/wp-json", "/wp-login.php", "/index.php"}) {
        folder.resize(std::min(folder.find(inner), folder.size()));
    }
    folder += folder.ends_with('/') ? "" : "/";
    // The first works with any kind of permalinks, unless a plugin or the server is in its way.
    for (const std::string& path : {folder, folder + "wp-json", folder + "index.php"}) {
        path_ = path;
        const QJsonValue index =
            jsonOf(client_.visit(urlOf("/", {{"_fields", "namespaces"}}), job));
        // A site may keep its API from visitors, and say so in the API's way.
        if (index["namespaces"].isArray() || index["code"].isString()) {
            return;
        }
    }
    throw client_.notFound(
        fmt::format("Found no REST API of WordPress at {}. Give the address of "
                    "the site's front page, and check that no plugin turns the API off.",
                    toString(client_.address())));
}

void WordPressApi::connect(const Job& job) {
    if (!home_.host.empty()) {
        return;
    }
    if (client_.credentials().password.empty()) {
        throw Error("WordPress shows a post's source only with a password. {}", whereToGetPassword);
    }
    try {
        find(job);
        get("/wp/v2/users/me", {{"_fields", "id"}}, job);
        const Url home = parseUrl(textOf(get("/", {{"_fields", "home"}}, job)["home"]))
                             .value_or(client_.address());
        home_ = {home.scheme, home.host, home.port,
                 home.path + (home.path.ends_with('/') ? "" : "/")};
    } catch (const PageLeft& refusal) {
        throw Error(refusal.what());
    }
}

QJsonValue WordPressApi::get(const std::string& route, const FormFields& query, const Job& job) {
    QJsonValue answer;
    client_.patiently(job, [&] { answer = getOnce(route, query, job); });
    return answer;
}

QJsonValue WordPressApi::getOnce(const std::string& route, const FormFields& query,
                                 const Job& job) {
    return call({urlOf(route, query)}, job);
}

QJsonValue WordPressApi::saveContent(const std::string& route, const std::string& content) {
    const QJsonDocument change(QJsonObject{{"content", QString::fromStdString(content)}});
    return call({.url = urlOf(route, {}),
                 .headers = {{"Content-Type", "application/json"}},
                 .body = change.toJson(QJsonDocument::Compact).toStdString()},
                Job());
}

QJsonValue WordPressApi::call(WebRequest request, const Job& job) {
    const Credentials& credentials = client_.credentials();
    request.headers["Authorization"] =
        "Basic " + QByteArray::fromStdString(credentials.user + ":" + credentials.password)
                       .toBase64()
                       .toStdString();
    const HttpResponse response = client_.send(request, job);
    QJsonValue answer = jsonOf(response);
    if (response.status / 100 == 2 && answer.isUndefined()) {
        throw NotNow(NotNow::Cause::Unreachable, "has stopped answering (an answer was cut off)");
    }
    if (response.status / 100 == 2) {
        return answer;
    }
    if (response.status == 404 && request.body.empty()) {
        return QJsonValue::Undefined;
    }
    const std::string code = textOf(std::as_const(answer)["code"]);
    if (response.status == 401) {
        throw Error("WordPress did not accept the password of {}. {}{}", credentials.user,
                    whereToGetPassword,
                    code == "incorrect_password"
                        ? ""
                        : " If it is right, check the user name, that no plugin turns application "
                          "passwords off, and that the server passes on the Authorization header.");
    }
    if (code == "rest_forbidden_context" || code == "rest_cannot_edit") {
        throw PageLeft("The account {} may not edit this page. Use an editor's.", credentials.user);
    }
    throw PageLeft("WordPress refused ({}){}", response.problem(),
                   code.empty() ? ". A firewall or a plugin may be in the way."
                                : ": " + client_.quoted(textOf(std::as_const(answer)["message"])));
}

} // namespace desirepath
