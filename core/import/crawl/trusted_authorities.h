#pragma once

#include <QSslConfiguration>

namespace desirepath {

/// Qt's configuration, which also trusts the certificates that SSL_CERT_FILE and SSL_CERT_DIR name.
QSslConfiguration secureConfiguration();

} // namespace desirepath
