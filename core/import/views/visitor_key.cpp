#include "core/import/views/visitor_key.h"

#include "core/storage/bytes.h"

#include <QCryptographicHash>
#include <QRandomGenerator>
#include <QStandardPaths>

#include <sys/file.h>

#include <cstdlib>

namespace desirepath {
namespace {

constexpr std::size_t secretSize = 32;

std::string randomSecret() {
    ByteWriter secret;
    while (secret.bytes().size() < secretSize) {
        secret.value(QRandomGenerator::system()->generate64());
    }
    return secret.take();
}

/// The key in `file`, which becomes `fresh` if there is none.
std::string savedSecret(const fs::path& file, const std::string& fresh) {
    const auto isSaved = [&] { return fs::exists(file) && fs::file_size(file) >= secretSize; };
    if (!isSaved()) {
        createFolder(file.parent_path());
        // Two first imports at once must end with the same key.
        const File lock = File::create(fs::path(file).concat(".lock"));
        flock(lock.descriptor(), LOCK_EX);
        if (!isSaved()) {
            File created = File::create(file);
            fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
            created.write(fresh);
            created.sync();
        }
    }
    return readFile(file);
}

} // namespace

VisitorKey::VisitorKey(Account& account) : secret_(randomSecret()) {
    try {
        secret_ = savedSecret(file(), secret_);
    } catch (const std::runtime_error&) {
        account.warn(fmt::format(
            "The key that hides visitors could not be kept in {}, so a visit that goes on in "
            "another import will be cut in two. Set DESIREPATH_KEY_FILE to a file that can be "
            "written, outside the project.",
            file().string()));
    }
}

fs::path VisitorKey::file() {
    if (const char* named = std::getenv("DESIREPATH_KEY_FILE"); named != nullptr && *named != 0) {
        return fs::absolute(named);
    }
    const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    return fs::path(data.toStdString()) / "desirepath" / "visitor-key";
}

std::uint64_t VisitorKey::tag(std::string_view visitor) const {
    QCryptographicHash hash(QCryptographicHash::Blake2b_160);
    hash.addData(QByteArrayView(secret_.data(), qsizetype(secret_.size())));
    hash.addData(QByteArrayView(visitor.data(), qsizetype(visitor.size())));
    const QByteArrayView digest = hash.resultView();
    return ByteReader({digest.data(), std::size_t(digest.size())}).value<std::uint64_t>();
}

} // namespace desirepath
