#include "core/base/file.h"

#include "core/base/drafts.h"
#include "core/base/error.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>

namespace desirepath {
namespace {

std::string_view wayOutOf(int error) {
    switch (error) {
    case ENOENT:
    case ENOTDIR:
        return "Check the spelling of the path.";
    case EACCES:
    case EPERM:
    case EROFS:
        return "Change its permissions, or choose another place.";
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return "Free some space on that disk and try again.";
    case EISDIR:
        return "Name a file, not a folder.";
    default:
        return "Check the disk and try again.";
    }
}

template <class Call>
auto retryIfInterrupted(Call call) {
    auto result = call();
    while (result < 0 && errno == EINTR) {
        result = call();
    }
    return result;
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

fs::path draftNameIn(const fs::path& folder) {
    std::random_device random;
    return folder / fmt::format(".desirepath-{:08x}{:08x}.draft", random(), random());
}

bool isDraft(const fs::path& path) {
    return path.extension() == ".draft" && path.filename().native().starts_with(".desirepath-");
}

/// A draft's writer holds this lock, and loses it when it dies. False if another has it.
/// It covers the first byte only, so as not to meet the locks that SQLite takes on a backup.
bool claimDraft(int descriptor, int command) {
    struct flock firstByte {};
    firstByte.l_type = F_WRLCK;
    firstByte.l_len = 1;
    return retryIfInterrupted([&] { return fcntl(descriptor, command, &firstByte); }) == 0;
}

File createDraft(const fs::path& draft, const fs::path& path) {
    if (access(folderOf(path).c_str(), W_OK) != 0) {
        throwFileError("write", path, errno);
    }
    constexpr std::size_t smallFolder = 1000;
    removeAbandonedDrafts(folderOf(path), smallFolder);
    for (;;) {
        File file = File::create(draft);
        // Another program may take it for abandoned in the moment before it is claimed.
        if (!claimDraft(file.descriptor(), F_OFD_SETLKW) || access(draft.c_str(), F_OK) == 0) {
            return file;
        }
    }
}

} // namespace

void removeAbandonedDrafts(const fs::path& folder, std::size_t mostEntries) {
    std::error_code unreadable;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
        if (mostEntries-- == 0) {
            return;
        }
        const char* name = entry.path().c_str();
        const int draft = isDraft(entry) ? open(name, O_RDWR | O_NOFOLLOW | O_CLOEXEC) : -1;
        if (draft < 0) {
            continue;
        }
        if (claimDraft(draft, F_OFD_SETLK)) {
            unlink((entry.path().native() + "-journal").c_str());
            unlink(name);
        }
        close(draft);
    }
}

void throwFileError(std::string_view action, const fs::path& path, int error) {
    // The name of a draft means nothing to the user.
    throw Error("Cannot {} {}: {}. {}", action,
                isDraft(path) ? "a file in " + folderOf(path).string() : path.string(),
                std::generic_category().message(error), wayOutOf(error));
}

File File::openForReading(const fs::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        throwFileError("read", path, errno);
    }
    return {descriptor, path};
}

File File::create(const fs::path& path) {
    const int descriptor = open(path.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        throwFileError("write", path, errno);
    }
    return {descriptor, path};
}

File File::temporary(const fs::path& folder) {
    const fs::path name = draftNameIn(folder);
    File file = createDraft(name, folder / "");
    unlink(name.c_str());
    file.path_ = folder;
    return file;
}

File File::standardInput() {
    return {fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "standard input"};
}

File::File(File&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)), path_(std::move(other.path_)) {}

File& File::operator=(File&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    std::swap(path_, other.path_);
    return *this;
}

File::~File() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

std::size_t File::read(std::span<char> into) {
    const auto got =
        retryIfInterrupted([&] { return ::read(descriptor_, into.data(), into.size()); });
    if (got < 0) {
        throwFileError("read", path_, errno);
    }
    return std::size_t(got);
}

std::size_t File::readAt(std::uint64_t offset, std::span<char> into) const {
    std::size_t filled = 0;
    while (filled < into.size()) {
        const auto got = retryIfInterrupted([&] {
            return pread(descriptor_, &into[filled], into.size() - filled, off_t(offset + filled));
        });
        if (got < 0) {
            throwFileError("read", path_, errno);
        }
        if (got == 0) {
            break;
        }
        filled += std::size_t(got);
    }
    return filled;
}

void File::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const auto written =
            retryIfInterrupted([&] { return ::write(descriptor_, bytes.data(), bytes.size()); });
        if (written < 0) {
            throwFileError("write", path_, errno);
        }
        bytes.remove_prefix(std::size_t(written));
    }
}

void File::sync() {
    // Some file systems cannot sync a folder, and say so with EINVAL.
    if (fsync(descriptor_) != 0 && errno != EINVAL) {
        throwFileError("write", path_, errno);
    }
}

bool File::tryLock() {
    if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) {
        return true;
    }
    if (errno != EWOULDBLOCK) {
        throwFileError("lock", path_, errno);
    }
    return false;
}

std::uint64_t File::size() const {
    struct stat status {};
    return fstat(descriptor_, &status) == 0 ? std::uint64_t(status.st_size) : 0;
}

AtomicFile::AtomicFile(fs::path path)
    : path_(std::move(path)),
      draftPath_(draftNameIn(folderOf(path_))),
      draft_(createDraft(draftPath_, path_)) {}

AtomicFile::~AtomicFile() {
    unlink(draftPath_.c_str());
}

void AtomicFile::commit() {
    draft_.sync();
    commitWithoutSync();
    File::openForReading(folderOf(path_)).sync();
}

void AtomicFile::commitWithoutSync() {
    // A private file stays private when it is replaced.
    if (struct stat replaced{}; stat(path_.c_str(), &replaced) == 0) {
        fchmod(draft_.descriptor(), replaced.st_mode & ACCESSPERMS);
    }
    if (rename(draftPath_.c_str(), path_.c_str()) != 0) {
        throwFileError("write", path_, errno);
    }
}

std::string readFile(const fs::path& path) {
    File file = File::openForReading(path);
    std::string bytes;
    std::array<char, 1 << 16> buffer{};
    while (const std::size_t got = file.read(buffer)) {
        bytes.append(buffer.data(), got);
    }
    return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

void createFolder(const fs::path& path) {
    std::error_code error;
    fs::create_directories(path, error);
    if (error) {
        throwFileError("create the folder", path, error.value());
    }
}

} // namespace desirepath
