#include "core/review/database.h"

#include "core/base/hash.h"
#include "core/base/text.h"

#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>

namespace desirepath {
namespace {

constexpr int patienceMilliseconds = 5000;

/// All zero for a file that is not there.
struct stat statusOfFile(const char* file) {
    struct stat status {};
    stat(file, &status);
    return status;
}

struct stat statusOfLog(sqlite3* connection) {
    return statusOfFile(sqlite3_filename_wal(sqlite3_db_filename(connection, "main")));
}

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
    connect();
}

void Database::connect() {
    const fs::path file = fs::absolute(path_);
    const std::string uri = "file:" + percentEncoded(file.native(), "/");
    const auto has = [&](const char* ending) {
        return access((file.native() + ending).c_str(), F_OK) == 0;
    };
    const bool isWritable = access(file.parent_path().c_str(), W_OK) == 0 &&
                            (!has("") || access(file.c_str(), W_OK) == 0);
    // Even reading a WAL database makes files beside it. That fails in a read-only folder; and for
    // a read-only file they would be read-only too, and stay in the way of every later write.
    if (isWritable || (has("-wal") && has("-shm"))) {
        open(uri, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    } else if (has("-wal")) {
        // With these two, SQLite indexes the log in its own memory.
        open(uri + "?vfs=unix-none", SQLITE_OPEN_READONLY);
        execute("PRAGMA locking_mode = EXCLUSIVE");
    } else {
        open(uri + "?immutable=1", SQLITE_OPEN_READONLY);
    }
    // Below FULL, a commit in WAL mode is not synced; below EXTRA, one in any other mode is not.
    execute("PRAGMA synchronous = EXTRA; PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF");
    logInode_ = statusOfLog(connection_.get()).st_ino;
}

bool Database::isReadOnly() const {
    return sqlite3_db_readonly(connection_.get(), "main") != 0;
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

std::size_t Database::changedRows() const {
    return std::size_t(sqlite3_changes(connection_.get()));
}

std::int64_t Database::version() {
    if (!isReadOnly()) {
        return queryInteger("PRAGMA data_version");
    }
    // Such a connection may not notice what the file's owner writes, so it starts afresh.
    std::uint64_t mark = 0;
    for (const struct stat& file : {statusOfFile(path_.c_str()), statusOfLog(connection_.get())}) {
        for (const std::int64_t value : {file.st_size, file.st_mtim.tv_sec, file.st_mtim.tv_nsec}) {
            mark = hashCombine(mark, std::uint64_t(value));
        }
    }
    connect();
    return std::int64_t(mark);
}

void Database::verify() const {
    Statement result = prepare("PRAGMA integrity_check(1)");
    check(result.next() && result.text(0) == "ok" ? SQLITE_OK : SQLITE_CORRUPT);
}

void Database::useWriteAheadLog() {
    if (isReadOnly()) {
        return;
    }
    // SQLite does not wait for other connections before it changes the mode.
    constexpr int pauseMilliseconds = 10;
    const auto giveUpAt =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(patienceMilliseconds);
    for (;;) {
        try {
            return execute("PRAGMA journal_mode = WAL");
        } catch (const LockedDatabase&) {
            if (std::chrono::steady_clock::now() > giveUpAt) {
                throw;
            }
            sqlite3_sleep(pauseMilliseconds);
        }
    }
}

/// SQLite would go on writing to a file that nobody will open again. The log may have been tidied
/// away by hand; or by another program, after this one lost its locks by reading the database as
/// a plain file, such as an input.
void Database::requireFilesInPlace() {
    int moved = 0;
    sqlite3_file_control(connection_.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    const std::uint64_t log = statusOfLog(connection_.get()).st_ino;
    if (moved != 0 || (logInode_ != 0 && log != logInode_)) {
        throw Error("{} or its log was moved or replaced while it was open, so nothing was saved. "
                    "Open the project again.",
                    path_.string());
    }
    logInode_ = log;
}

void Database::requireWritable() {
    if (isReadOnly()) {
        // The user may have changed the permissions since, as she was told to.
        check(Database(path_).isReadOnly() ? SQLITE_READONLY : SQLITE_OK);
        connect();
    }
}

void Database::transact(const std::function<void()>& work) {
    requireWritable();
    execute("BEGIN IMMEDIATE");
    try {
        requireFilesInPlace();
        work();
        execute("COMMIT");
    } catch (...) {
        sqlite3_exec(connection_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

} // namespace desirepath
