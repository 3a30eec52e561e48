#include "core/edits/remote/wiki_api.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace desirepath {
namespace {

constexpr double wikiEditsPerMinute = 12;
/// The lag of the wiki's databases, in seconds, past which bots are asked to stand back.
constexpr const char* mostLag = "5";

/// Every page of a wiki names its api.php.
std::string apiNamedIn(const std::string& html) {
    const QRegularExpression link(R"(<link rel="EditURI"[^>]* href="([^"?]+)\?action=rsd)");
    const auto url = parseUrl(link.match(QString::fromStdString(html)).captured(1).toStdString());
    return url ? url->path : "";
}

} // namespace

std::string protectionMeant(const std::string& code) {
    return code.find("protected") == code.npos
               ? ""
               : "The page is protected, and this bot password may not edit it. Give it the grant "
                 "“Edit protected pages”, or ask an administrator.";
}

WikiApi::WikiApi(RemoteSite wiki) : client_(std::move(wiki), wikiEditsPerMinute) {}

void WikiApi::find(const Job& job) {
    const Url& named = client_.address();
    std::vector<std::string> paths;
    if (named.path.ends_with("/api.php")) {
        paths = {named.path};
    } else {
        const std::string folder = named.path.substr(0, named.path.find("/index.php"));
        paths = {apiNamedIn(client_.visit(named, job).body),
                 folder + (folder.ends_with('/') ? "api.php" : "/api.php"), "/w/api.php"};
    }
    std::erase(paths, "");
    for (const std::string& path : paths) {
        // Even a private wiki answers this.
        const QJsonValue answer = jsonOf(client_.visit(
            {.path = path, .query = "action=query&meta=tokens&type=login&format=json"}, job));
        if (answer["query"]["tokens"].isObject()) {
            path_ = path;
            return;
        }
    }
    throw client_.notFound(
        fmt::format("Found no MediaWiki at {}. Give the address of its api.php, which the wiki's "
                    "page Special:Version shows.",
                    toString(named)));
}

void WikiApi::logIn(const Job& job) {
    const auto token = [&](const std::string& type) {
        const QJsonValue answer =
            call({{"action", "query"}, {"meta", "tokens"}, {"type", type}}, job);
        return textOf(answer["query"]["tokens"][QString::fromStdString(type + "token")]);
    };
    const Credentials& credentials = client_.credentials();
    const QJsonValue login = call({{"action", "login"},
                                   {"lgname", credentials.user},
                                   {"lgpassword", credentials.password},
                                   {"lgtoken", token("login")}},
                                  job)["login"];
    if (textOf(login["result"]) != "Success") {
        const QJsonValue reason =
            login["reason"].isObject() ? login["reason"]["text"] : login["result"];
        throw Error("The wiki did not accept the password of {}: {} Use a name such as Ann@links "
                    "and its password, from the wiki's page Special:BotPasswords.",
                    credentials.user, client_.quoted(textOf(reason)));
    }
    editToken_ = token("csrf");
}

QJsonValue WikiApi::ask(const FormFields& fields, const Job& job) {
    QJsonValue answer;
    client_.patiently(job, [&] { answer = askOnce(fields, job); });
    return answer;
}

QJsonValue WikiApi::askOnce(FormFields fields, const Job& job) {
    if (path_.empty()) {
        find(job);
    }
    if (hasPassword()) {
        if (editToken_.empty()) {
            logIn(job);
        }
        // A session that has ended must not turn into edits under an IP address.
        fields["assert"] = "user";
    }
    if (fields["action"] == "edit") {
        fields["token"] = editToken_;
    }
    fields["maxlag"] = mostLag;
    return call(std::move(fields), job);
}

QJsonValue WikiApi::call(FormFields fields, const Job& job) {
    fields.insert({{"format", "json"}, {"formatversion", "2"}, {"errorformat", "plaintext"}});
    // Queries that hold no secret are GETs, which a wiki may answer from a replica.
    const bool isQuery = fields["action"] == "query";
    WebRequest request{{.path = path_}};
    (isQuery ? request.url.query : request.body) = formEncoded(fields);
    if (!isQuery) {
        request.headers["Content-Type"] = "application/x-www-form-urlencoded";
    }
    const HttpResponse response = client_.send(request, job);
    QJsonValue answer = jsonOf(response);
    if (!answer.isObject() && response.status == 200) {
        throw NotNow(NotNow::Cause::Unreachable, "has stopped answering (an answer was cut off)");
    }
    if (!answer.isObject()) {
        throw PageLeft("The wiki's server refused the request ({}).", response.problem());
    }
    if (const QJsonValue error = std::as_const(answer)["errors"][0]; error.isObject()) {
        refuse(error, response.retryAfter);
    }
    return answer;
}

void WikiApi::refuse(const QJsonValue& error, std::optional<double> retryAfter) {
    const std::string code = textOf(error["code"]);
    const std::string words = client_.quoted(textOf(error["text"]));
    if (code == "maxlag" || code == "ratelimited") {
        throw NotNow(NotNow::Cause::Busy,
                     code == "maxlag" ? "is busy, and asks bots to wait"
                                      : "limits the rate at which this account may edit",
                     retryAfter);
    }
    if (isListed(code, "assertuserfailed badtoken") || code.starts_with("internal_api_error_DB")) {
        editToken_.clear();
        throw NotNow(NotNow::Cause::Unreachable, "keeps ending the session: " + words);
    }
    if (code == "readapidenied") {
        throw Error(
            "The wiki is private. Give a bot password, from its page Special:BotPasswords.");
    }
    if (isListed(code, "blocked autoblocked readonly writeapidenied confirmemail")) {
        throw Error("The wiki takes no edits from this account now: {} The edited wikitext can be "
                    "pasted instead.",
                    words);
    }
    if (isListed(code, "editconflict pagedeleted missingtitle")) {
        throw PageLeft(std::string(editedMeanwhile));
    }
    if (const std::string protection = protectionMeant(code); !protection.empty()) {
        throw PageLeft(protection);
    }
    throw PageLeft("The wiki refused: {}{}", words,
                   code == "permissiondenied"
                       ? " The bot password needs the grant “Edit existing pages”."
                       : "");
}

} // namespace desirepath
