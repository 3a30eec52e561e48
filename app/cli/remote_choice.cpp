#include "app/cli/remote_choice.h"

#include "app/cli/terminal_prompt.h"
#include "core/base/text.h"
#include "core/edits/remote/mediawiki_destination.h"
#include "core/edits/remote/paste_files.h"
#include "core/edits/remote/wordpress_destination.h"

#include <QtGlobal>

namespace desirepath {
namespace {

Credentials credentialsFor(const std::string& address, const Arguments& arguments,
                           Console& console) {
    if (const std::string why = whyNoPasswordFor(address); !why.empty()) {
        throw Error(why);
    }
    const bool isWiki = arguments.has("--wiki");
    Credentials credentials{arguments.text("--user", qgetenv("DESIREPATH_USER").toStdString()),
                            qgetenv("DESIREPATH_PASSWORD").toStdString()};
    if (credentials.user.empty()) {
        credentials.user = askAtTerminal(
            isWiki ? "Bot name, such as Ann@links: " : "User name: ", Echo::On, console.job());
    }
    if (credentials.password.empty() && !credentials.user.empty()) {
        credentials.password = askAtTerminal(
            fmt::format("{} password for {}: ", isWiki ? "Bot" : "Application", address), Echo::Off,
            console.job());
    }
    if (credentials.user.empty() || credentials.password.empty()) {
        throw Error("{} Give the name with --user, and the password at the prompt or in "
                    "DESIREPATH_PASSWORD.",
                    isWiki ? "This needs a bot password, from the wiki's page "
                             "Special:BotPasswords; --paste needs none."
                           : "WordPress needs an application password, from Users, Profile.");
    }
    return credentials;
}

} // namespace

std::vector<Parameter> remoteParameters() {
    return {{"--wiki", "A MediaWiki, by the address of any of its pages or of its api.php", "URL"},
            {"--wordpress", "A WordPress site, by the address of its front page", "URL"},
            {"--user",
             "The account there. Its bot or application password is asked for, or read from "
             "DESIREPATH_PASSWORD",
             "NAME"},
            {"--rate", "The most edits a minute. Default: 12 on a wiki, 60 in WordPress", "N"},
            {"--summary", "What a wiki's history says of each edit, before its targets", "TEXT"},
            {"--paste", "Write a wiki's edited pages into this folder, to paste by hand", "DIR"}};
}

void checkRemoteArguments(const Arguments& arguments) {
    arguments.forbidTogether("--wiki", "--wordpress");
    for (const char* option : {"--wiki", "--wordpress", "--user", "--rate"}) {
        arguments.forbidTogether("--folder", option);
    }
    arguments.forbidWithout("--paste", "--wiki");
    arguments.forbidWithout("--summary", "--wiki");
    arguments.forbidTogether("--paste", "--write");
}

std::unique_ptr<Destination> chosenRemote(const Arguments& arguments, const Site& site,
                                          Console& console) {
    const bool isWiki = arguments.has("--wiki");
    RemoteSite remote{.address = arguments.text(isWiki ? "--wiki" : "--wordpress"),
                      .editsPerMinute = arguments.count("--rate", 1, 6000),
                      .summary = validUtf8(arguments.text("--summary"))};
    if (!isWiki || arguments.has("--write") || arguments.has("--user") ||
        !qEnvironmentVariableIsEmpty("DESIREPATH_USER")) {
        remote.credentials = credentialsFor(remote.address, arguments, console);
    }
    return isWiki ? mediawikiDestination(site, std::move(remote))
                  : wordpressDestination(site, std::move(remote));
}

void writeTextsToPaste(const Arguments& arguments, const Site& site, const LinkRun& run,
                       Console& console) {
    const std::vector<fs::path> files = writePasteFiles(run.pages, arguments.text("--paste"));
    for (std::size_t i = 0; i < files.size(); ++i) {
        const std::string editor = site.pageKeys().editUrlOf(run.pages[i].location);
        console.print(fmt::format("{} → {}", files[i].string(),
                                  editor.empty() ? run.pages[i].location : editor));
    }
}

} // namespace desirepath
