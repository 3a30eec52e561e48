#pragma once

#include "core/base/text.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/project/project.h"
#include "core/review/made_links.h"
#include "tests/support/checks.h"
#include "tests/support/loopback_http.h"
#include "tests/support/places.h"
#include "tests/support/shell_folder.h"

#include <QRegularExpression>
#include <QTcpServer>
#include <sys/prctl.h>

#include <csignal>

namespace desirepath {

/// A real MediaWiki or WordPress on a free loopback port, and a project "p" beside it.
class PhpSite : public ShellFolder {
public:
    /// `script` is the name of one in tests/core/edits/remote.
    explicit PhpSite(std::string_view script) {
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        port_ = probe.serverPort();
        probe.close();
        installation_.setWorkingDirectory(path().c_str());
        installation_.start((sourceFolder() / "tests/core/edits/remote" / script).c_str(),
                            {QString::number(port_)});
        if (!installation_.waitForReadyRead(120'000)) {
            throw Error("{} failed: {}", script,
                        installation_.readAllStandardError().toStdString());
        }
        serve();
    }

    ~PhpSite() {
        server_.kill();
        server_.waitForFinished();
        installation_.closeWriteChannel();
        installation_.waitForFinished();
    }

    std::string url(std::string_view path = "/") const {
        return fmt::format("http://127.0.0.1:{}{}", port_, path);
    }

    /// Starts the server if it is not running. It runs `trouble`, which is PHP, for each request.
    void serve(const std::string& trouble = {}) {
        const std::string file = write("trouble.php", trouble);
        server_.waitForFinished(0);
        if (server_.state() != QProcess::NotRunning) {
            return;
        }
        server_.setWorkingDirectory(path().c_str());
        server_.setStandardErrorFile((path() / "server.log").c_str(), QIODevice::Append);
        // It must not outlive a test that crashes.
        server_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
        server_.start("env", {qt("TROUBLE=" + file), qt(configuration()), "php", "-S",
                              QString("127.0.0.1:%1").arg(port_), "-t", "www"});
        if (!QTest::qWaitFor([&] { return askOnLoopback("GET", url("/none.txt")).status != 0; },
                             30'000)) {
            throw Error("PHP did not start: {}", readFile(path() / "server.log"));
        }
    }

    /// Runs a shell command that may use the site's own programs.
    std::string maintain(const std::string& command) const {
        return output(fmt::format("export {}; {}", configuration(), command));
    }

    /// Makes the project anew, and accepts links: each is the arguments of `review` after "accept".
    void accept(const std::string& input, const std::vector<std::string>& links) const {
        std::string script = "rm -rf p; desirepath-cli import p " + input;
        for (const std::string& link : links) {
            script += "\ndesirepath-cli review p accept " + link;
        }
        output(script);
    }

    /// `told` is both of its outputs.
    struct Applied {
        int status = 0;
        std::string told;
    };
    Applied apply(const std::string& arguments, const std::string& password) const {
        const CliResult result = run(
            fmt::format("DESIREPATH_PASSWORD='{}' desirepath-cli apply p {}", password, arguments));
        return {result.status, result.out + result.err};
    }

    std::vector<MadeLink> made() const {
        return madeLinksIn(Project(path() / "p").openReview().database());
    }

    /// Without redirects, as a visitor gets it.
    std::string visit(const std::string& path) const {
        return output(fmt::format("wget -q --no-proxy --max-redirect 0 -O - '{}'", url(path)));
    }

private:
    std::string configuration() const {
        return "MW_CONFIG_FILE=" + (path() / "LocalSettings.php").native();
    }

    std::uint16_t port_ = 0;
    QProcess installation_;
    QProcess server_;
};

inline std::string withoutTags(const std::string& html) {
    const QRegularExpression tag("<!--.*?-->|<[^>]*>",
                                 QRegularExpression::DotMatchesEverythingOption);
    return simplified(entitiesDecoded(qt(html).remove(tag).toStdString()));
}

/// "words > address" for each link that `after` has and `before` lacks.
inline QStringList linksGained(const std::string& before, const std::string& after) {
    const auto linksIn = [](const std::string& html) {
        QStringList links;
        const QRegularExpression link("<a [^>]*?href=\"([^\"]*)\"[^>]*>(.*?)</a>",
                                      QRegularExpression::DotMatchesEverythingOption);
        for (const QRegularExpressionMatch& match : link.globalMatch(qt(html))) {
            links << qt(withoutTags(match.captured(2).toStdString())) + " > " + match.captured(1);
        }
        return links;
    };
    QStringList gained = linksIn(after);
    for (const QString& link : linksIn(before)) {
        if (!gained.removeOne(link)) {
            gained << "lost: " + link;
        }
    }
    return gained;
}

} // namespace desirepath
