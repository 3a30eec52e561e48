#include "core/import/crawl/trusted_authorities.h"

#include <QDir>

namespace desirepath {

QSslConfiguration secureConfiguration() {
    QFileInfoList files{QFileInfo(qEnvironmentVariable("SSL_CERT_FILE"))};
    for (const QString& folder :
         qEnvironmentVariable("SSL_CERT_DIR").split(':', Qt::SkipEmptyParts)) {
        files += QDir(folder).entryInfoList(QDir::Files);
    }
    QList<QSslCertificate> named;
    for (const QFileInfo& path : files) {
        if (QFile file(path.filePath()); path.isFile() && file.open(QIODevice::ReadOnly)) {
            named += QSslCertificate::fromDevice(&file);
        }
    }
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    if (!named.empty()) {
        // Once any is added, Qt no longer looks the system's up by itself.
        configuration.addCaCertificates(named + QSslConfiguration::systemCaCertificates());
    }
    return configuration;
}

} // namespace desirepath
