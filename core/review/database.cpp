#include "core/review/database.h"

#include "core/base/text.h"

#include <sqlite3.h>
#include <unistd.h>

#include <cerrno>

namespace desirepath {
namespace {

constexpr int patienceMilliseconds = 5000;

} // namespace

Statement::Statement(const Database& database, std::string_view sql)
    : database_(database), statement_(nullptr, sqlite3_finalize) {
    sqlite3_stmt* prepared = nullptr;
    database.check(sqlite3_prepare_v2(database.connection_.get(), sql.data(), int(sql.size()),
                                      &prepared, nullptr));
    statement_.reset(prepared);
}

void Statement::reset() {
    sqlite3_reset(statement_.get());
}

void Statement::bind(int index, std::string_view value) {
    database_.check(sqlite3_bind_text64(statement_.get(), index, value.empty() ? "" : value.data(),
                                        value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int index, std::optional<double> value) {
    database_.check(value ? sqlite3_bind_double(statement_.get(), index, *value)
                          : sqlite3_bind_null(statement_.get(), index));
}

void Statement::bindInteger(int index, std::int64_t value) {
    database_.check(sqlite3_bind_int64(statement_.get(), index, value));
}

bool Statement::next() {
    const int status = sqlite3_step(statement_.get());
    database_.check(status);
    return status == SQLITE_ROW;
}

std::string Statement::text(int column) const {
    const auto* bytes =
        reinterpret_cast<const char*>(sqlite3_column_text(statement_.get(), column));
    return bytes == nullptr
               ? std::string()
               : std::string(bytes, std::size_t(sqlite3_column_bytes(statement_.get(), column)));
}

std::int64_t Statement::integer(int column) const {
    return sqlite3_column_int64(statement_.get(), column);
}

std::optional<double> Statement::number(int column) const {
    if (sqlite3_column_type(statement_.get(), column) == SQLITE_NULL) {
        return std::nullopt;
    }
    return sqlite3_column_double(statement_.get(), column);
}

Database::Database(fs::path path) : path_(std::move(path)), connection_(nullptr, sqlite3_close_v2) {
    const std::string uri = "file:" + percentEncoded(fs::absolute(path_).native(), "/");
    const bool folderIsWritable = access(fs::absolute(path_).parent_path().c_str(), W_OK) == 0;
    if (folderIsWritable || fs::exists(path_.native() + "-wal")) {
        open(uri, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    } else {
        // Even reading a WAL database needs files beside it, unless it is declared unchanging.
        open(uri + "?immutable=1", SQLITE_OPEN_READONLY);
    }
    // In WAL mode only FULL syncs at every commit.
    execute("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF");
}

void Database::open(const std::string& name, int flags) {
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(name.c_str(), &opened, flags | SQLITE_OPEN_URI, nullptr);
    connection_.reset(opened);
    check(status);
    sqlite3_busy_timeout(opened, patienceMilliseconds);
}

void Database::check(int status) const {
    const std::string file = path_.string();
    switch (status) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return;
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        throw LockedDatabase(
            "{} is locked by another program, so nothing was saved. Close that program, or "
            "end its transaction, and try again.",
            file);
    case SQLITE_FULL:
        throwFileError("save to", path_, ENOSPC);
    case SQLITE_READONLY:
    case SQLITE_PERM:
    case SQLITE_CANTOPEN:
        throw Error("Cannot save to {}: it or its folder is read-only. Change the permissions, or "
                    "copy the project to a place you can write to.",
                    file);
    case SQLITE_IOERR: {
        const int cause = sqlite3_system_errno(connection_.get());
        if (cause != 0) {
            throwFileError("use", path_, cause);
        }
        // SQLite forgets the cause of a failed commit, which is most often a quota.
        throw Error("Cannot save to {}: the disk refused it. Free some space, or check the disk, "
                    "and try again.",
                    file);
    }
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        throw DamagedDatabase("{} is damaged ({}). It is left as it is. To go back to the latest "
                              "backup, run: desirepath-cli restore {}",
                              file, sqlite3_errstr(status), path_.parent_path().string());
    default:
        throw Error("Cannot use {}: {}.", file, sqlite3_errmsg(connection_.get()));
    }
}

void Database::execute(const std::string& sql) {
    check(sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::int64_t Database::queryInteger(std::string_view sql) const {
    Statement query = prepare(sql);
    return query.next() ? query.integer(0) : 0;
}

std::int64_t Database::lastInsertedId() const {
    return sqlite3_last_insert_rowid(connection_.get());
}

void Database::transact(const std::function<void()>& work) {
    execute("BEGIN IMMEDIATE");
    try {
        // SQLite would go on writing to a file that nobody will open again.
        int moved = 0;
        sqlite3_file_control(connection_.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
        if (moved != 0) {
            throw Error("{} was moved or replaced while it was open, so nothing was saved. Open "
                        "the project again.",
                        path_.string());
        }
        work();
        execute("COMMIT");
    } catch (...) {
        sqlite3_exec(connection_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

} // namespace desirepath
