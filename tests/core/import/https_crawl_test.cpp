#include "tests/support/checks.h"
#include "tests/support/nginx_server.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_part.h"

#include <QSslConfiguration>
#include <QStandardPaths>
#include <QTcpServer>

using namespace desirepath;

/// The authority is made for this test, and only this process comes to trust it.
class HttpsCrawlTest : public QObject {
    Q_OBJECT

    TempFolder keys_;
    TempFolder root_;

    bool certify(const std::string& name, const QStringList& further) const {
        QProcess openssl;
        openssl.setWorkingDirectory(keys_.path().c_str());
        openssl.start("openssl",
                      qt(fmt::format("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc "
                                     "-days 2 -subj /CN={0} -keyout {0}.key -out {0}.pem",
                                     name))
                              .split(' ') +
                          further);
        return openssl.waitForFinished() && openssl.exitCode() == 0;
    }

    /// Serves the site over HTTPS on a second port, with the certificate `name`.
    struct SecureSite {
        SecureSite(const HttpsCrawlTest& test, const std::string& name, std::string_view protocol)
            : server(
                  test.root_.path(),
                  fmt::format("listen 127.0.0.1:{0} ssl {1}; ssl_certificate {2}.pem; "
                              "ssl_certificate_key {2}.key; location = /old {{ return 301 /a; }}",
                              port, protocol, (test.keys_ / name).native())) {}

        static std::uint16_t freePort() {
            QTcpServer probe;
            probe.listen(QHostAddress::LocalHost);
            return probe.serverPort();
        }
        std::string address() const { return fmt::format("https://127.0.0.1:{}", port); }
        WebsitePart crawl() const {
            return WebsitePart(address(), {.values = {{"max-page-size", {"2"}}}});
        }

        std::uint16_t port = freePort();
        NginxServer server;
    };

private slots:
    void initTestCase() {
        SKIP_WITHOUT_NGINX();
        if (QStandardPaths::findExecutable("openssl").isEmpty()) {
            QSKIP("Install openssl to run this test");
        }
        const QStringList byAuthority{"-CA", "authority.pem", "-CAkey", "authority.key", "-addext"};
        QVERIFY(certify("authority", {}));
        QVERIFY(certify("site", byAuthority + QStringList{"subjectAltName=IP:127.0.0.1"}));
        QVERIFY(certify("other", byAuthority + QStringList{"subjectAltName=DNS:other.test"}));
        QVERIFY(certify("unvouched", {"-addext", "subjectAltName=IP:127.0.0.1"}));
        QSslConfiguration trust = QSslConfiguration::defaultConfiguration();
        QVERIFY(trust.addCaCertificates((keys_ / "authority.pem").c_str()));
        QSslConfiguration::setDefaultConfiguration(trust);

        root_.write("index.html",
                    webPage("Home", "<p>See <a href=data>data</a>, <a href=huge.html>"
                                    "much</a>, <a href=long.html>less</a>, "
                                    "<a href=gone>none</a> and <a href=old>more</a>."));
        root_.write("data", std::string(3 << 20, 'x'));
        root_.write("huge.html", "<p>" + std::string(5 << 20, 'x'));
        root_.write("long.html", "<!--" + std::string(3 << 19, 'x') + "--><p>The end");
        root_.write("a/index.html", webPage("A", "<p>Secure"));
    }

    void crawlsOverEitherProtocol() {
        for (const std::string_view protocol : {"", "http2"}) {
            SecureSite site(*this, "site", protocol);
            const WebsitePart crawled = site.crawl();
            site.server.stop();
            COMPARE_TEXT(crawled.pages(), "/ /a /long.html");
            COMPARE_TEXT(crawled.text("/long.html"), "The end");
            COMPARE_TEXT(crawled.redirects(), "/old>/a");
            COMPARE_TEXT(crawled.part().facts().address, site.address());
            QCOMPARE(crawled.skipped("addresses with no page"), 1U);
            VERIFY_CONTAINS(readFile(site.server.accessLog()),
                            protocol.empty() ? "GET /a/ HTTP/1.1" : "GET /a/ HTTP/2");
        }
    }

    void trustsWhatTheEnvironmentNames() {
        const SecureSite site(*this, "site", "");
        const ShellFolder home;
        const std::string crawl = " desirepath-cli import p --max-pages 1 " + site.address();
        home.write("certificates/a.pem", readFile(keys_ / "authority.pem"));
        VERIFY_CONTAINS(home.run(crawl).err, "SSL_CERT_FILE");
        QCOMPARE(home.run("SSL_CERT_FILE=certificates/a.pem" + crawl).status, 0);
        QCOMPARE(home.run("SSL_CERT_DIR=none:certificates" + crawl).status, 0);
    }

    void refusesACertificateThatProvesNothing() {
        for (const char* name : {"unvouched", "other"}) {
            SecureSite site(*this, name, "");
            const std::string error = errorOf([&] { site.crawl(); });
            VERIFY_CONTAINS(error, "update-ca-certificates");
            VERIFY_CONTAINS(error, "begin its address with http://");
            site.server.stop();
            COMPARE_TEXT(readFile(site.server.accessLog()), "");
        }
    }
};

QTEST_GUILESS_MAIN(HttpsCrawlTest)
#include "https_crawl_test.moc"
