#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace desirepath {

namespace fs = std::filesystem;

/// An open file. Every failure is an Error that names the file, the cause and the way out.
class File {
public:
    static File openForReading(const fs::path& path);
    static File create(const fs::path& path);
    /// A nameless file in `folder` that vanishes when closed, even after a crash.
    static File temporary(const fs::path& folder);
    static File standardInput();

    File(File&& other) noexcept;
    File& operator=(File&& other) noexcept;
    ~File();

    /// Returns 0 only at the end of the file.
    std::size_t read(std::span<char> into);
    /// Fills `into`, or as much of it as the file holds. Safe from any thread.
    std::size_t readAt(std::uint64_t offset, std::span<char> into) const;
    void write(std::string_view bytes);
    void sync();
    /// Takes an exclusive advisory lock, held until the file is closed. False if another has it.
    bool tryLock();

    std::uint64_t size() const;
    int descriptor() const { return descriptor_; }
    const fs::path& path() const { return path_; }

private:
    File(int descriptor, fs::path path) : descriptor_(descriptor), path_(std::move(path)) {}

    int descriptor_;
    fs::path path_;
};

/// A file that appears whole, on commit(), or not at all.
class AtomicFile {
public:
    explicit AtomicFile(fs::path path);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    void write(std::string_view bytes) { draft_.write(bytes); }
    /// For a library that writes the file itself.
    const fs::path& draftPath() const { return draftPath_; }
    /// Returns once the file would survive a power cut.
    void commit();
    /// For files that carry checksums and can be rebuilt.
    void commitWithoutSync();

private:
    fs::path path_;
    fs::path draftPath_;
    File draft_;
};

std::string readFile(const fs::path& path);
void writeFile(const fs::path& path, std::string_view bytes);
void createFolder(const fs::path& path);
/// Throws "Cannot ACTION PATH: CAUSE. WAY OUT" for an errno value.
[[noreturn]] void throwFileError(std::string_view action, const fs::path& path, int error);

} // namespace desirepath
