#pragma once

#include "core/base/error.h"
#include "core/base/file.h"

#include <concepts>
#include <functional>
#include <memory>
#include <optional>

struct sqlite3;
struct sqlite3_stmt;

namespace desirepath {

/// review.sqlite is not a sound database. It is left as it is; see restoreReviewBackup.
class DamagedDatabase : public Error {
public:
    using Error::Error;
};

/// Another program held the database for longer than we wait. Nothing is wrong with it.
class LockedDatabase : public Error {
public:
    using Error::Error;
};

class Database;

/// A prepared statement. Values are only ever bound, never pasted into SQL.
class Statement {
public:
    /// Starts the statement afresh with these values for its parameters.
    template <class... Values>
    Statement& with(const Values&... values) {
        reset();
        int index = 0;
        (bind(++index, values), ...);
        return *this;
    }
    /// Moves to the next row; false when there is none.
    bool next();
    void run() {
        while (next()) {
        }
    }

    std::string text(int column) const;
    std::int64_t integer(int column) const;
    /// Nothing for NULL.
    std::optional<double> number(int column) const;

private:
    friend class Database;
    Statement(const Database& database, std::string_view sql);

    void reset();
    void bind(int index, std::string_view value);
    void bind(int index, std::optional<double> value);
    void bindInteger(int index, std::int64_t value);
    template <std::integral Integer>
    void bind(int index, Integer value) {
        bindInteger(index, std::int64_t(value));
    }

    const Database& database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

/// One connection to an SQLite file, for one thread at a time. A commit that has returned
/// survives a crash or a power cut.
class Database {
public:
    /// Creates the file if need be. In a read-only place it opens for reading, and writes fail.
    explicit Database(fs::path path);

    const fs::path& path() const { return path_; }
    Statement prepare(std::string_view sql) const { return {*this, sql}; }
    /// Runs any number of statements that take no values.
    void execute(const std::string& sql);
    /// The first column of the first row.
    std::int64_t queryInteger(std::string_view sql) const;
    std::int64_t lastInsertedId() const;
    /// How many rows the last statement changed.
    std::size_t changedRows() const;
    /// Changes when another connection has committed.
    std::int64_t version();

    /// Reads the whole file, and throws DamagedDatabase unless it passes the integrity check.
    void verify() const;
    /// Turns on WAL mode, which the file keeps, unless it is read-only.
    void useWriteAheadLog();

    bool isReadOnly() const;
    /// Throws the Error that a write would, if it is still read-only.
    void requireWritable();
    /// All or nothing. Other writers wait meanwhile.
    void transact(const std::function<void()>& work);

private:
    friend class Statement;
    void connect();
    void open(const std::string& name, int flags);
    void requireFilesInPlace();
    /// Throws an Error that says what to do, unless `status` is a success.
    void check(int status) const;

    fs::path path_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
    /// Of the write-ahead log that the connection has open; 0 for none.
    std::uint64_t logInode_ = 0;
};

} // namespace desirepath
