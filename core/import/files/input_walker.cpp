#include "core/import/files/input_walker.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/files/archive_reader.h"
#include "core/import/files/decompression.h"
#include "core/import/files/workbook.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr int deepestPacking = 6;
// Full-history dumps, the most repetitive real input, expand some 400-fold.
constexpr std::uint64_t largestExpansion = 1000;
constexpr std::uint64_t expansionAlwaysAllowed = 256 << 20;

class CallbackStream : public ByteStream {
public:
    explicit CallbackStream(std::function<std::size_t(std::span<char>)> pull)
        : pull_(std::move(pull)) {}
    std::size_t read(std::span<char> into) override { return pull_(into); }

private:
    std::function<std::size_t(std::span<char>)> pull_;
};

struct Member {
    std::string name;
    std::string relativePath;
    int depth = 0;
    /// Set while the bytes are those of a file on disk.
    fs::path onDisk;
    /// Whether it is the whole input, not one file among others.
    bool isInput = false;
};

/// Version control, editor and macOS leftovers.
bool isHidden(std::string_view path) {
    return std::ranges::any_of(split(path, '/'), [](std::string_view part) {
        return part == "__MACOSX" || (part.starts_with('.') && part != "." && part != "..");
    });
}

std::string withoutPackingEnding(std::string path) {
    for (const std::string_view ending : {".gz", ".bz2", ".xz", ".zst", ".zstd"}) {
        if (path.ends_with(ending)) {
            path.resize(path.size() - ending.size());
        }
    }
    return path;
}

bool isSeekingArchive(std::string_view head) {
    return head.starts_with("PK\3\4") || head.starts_with("PK\5\6") ||
           head.starts_with("7z\xBC\xAF\x27\x1C");
}

bool isTar(std::string_view head) {
    return head.size() >= 512 && head.substr(257, 5) == "ustar" &&
           head.substr(0, 512).find('\0') != head.npos;
}

/// Office documents and e-books are zip files too.
bool isDocument(std::string_view head) {
    const std::string_view firstEntry = head.substr(std::min<std::size_t>(30, head.size()), 32);
    return head.starts_with("PK") &&
           std::ranges::any_of(
               std::array{"[Content_Types]", "mimetype", "_rels/", "docProps/", "xl/"},
               [&](const char* name) { return firstEntry.starts_with(name); });
}

class InputWalker {
public:
    InputWalker(const WalkOptions& options, Account& account, const Job& job,
                const std::function<void(InputFile&)>& visit)
        : options_(options), account_(account), job_(job), visit_(visit) {}

    void walk(const std::string& location) {
        const fs::path path = location;
        const std::string name = validUtf8(location);
        const std::string shortName =
            validUtf8((path.has_filename() ? path : path.parent_path()).filename());
        stage_ = "Reading " + (location == "-" ? "standard input" : shortName);
        std::error_code error;
        if (location == "-") {
            walkFile(File::standardInput(), {"standard input", "", 0, {}, true});
        } else if (fs::is_directory(path, error)) {
            walkFolder(path);
        } else {
            File file = File::openForReading(path);
            total_ = file.size();
            walkFile(std::move(file), {name, shortName, 0, total_ > 0 ? path : fs::path(), true});
        }
    }

private:
    bool isPassedOver(const std::string& path) const {
        return options_.passesOver && options_.passesOver(validUtf8(path));
    }

    void listFiles(const fs::path& folder, std::vector<std::string>& files) {
        std::error_code error;
        if (fs::equivalent(folder, options_.ignored, error)) {
            return;
        }
        fs::directory_iterator entries(folder, error);
        for (; !error && entries != fs::directory_iterator(); entries.increment(error)) {
            job_.checkpoint();
            std::error_code unknown;
            const fs::directory_entry& entry = *entries;
            if (options_.passesOver && isPassedOver(entry.path().native().substr(rootLength_) +
                                                    (entry.is_directory(unknown) ? "/" : ""))) {
                continue;
            }
            if (isHidden(entry.path().filename().native())) {
                account_.skip("hidden files and folders", entry.path().native());
            } else if (entry.is_regular_file(unknown)) {
                files.push_back(entry.path());
                total_ += entry.file_size(unknown);
            } else if (entry.is_directory(unknown) && !entry.is_symlink(unknown)) {
                listFiles(entry.path(), files);
            } else {
                account_.skip("links to folders, broken links and devices", entry.path().native());
            }
        }
        if (error) {
            throwFileError("read the folder", folder, error.value());
        }
    }

    void walkFolder(const fs::path& folder) {
        job_.report(stage_);
        std::vector<std::string> files;
        rootLength_ = (folder / "").native().size();
        listFiles(folder, files);
        std::ranges::sort(files);
        for (const std::string& path : files) {
            const std::uint64_t visitedBefore = visited_;
            try {
                walkFile(File::openForReading(path),
                         {validUtf8(path), validUtf8(path.substr(rootLength_)), 0, path});
            } catch (const Error& error) {
                // One locked or broken download must not keep a whole site out.
                if (visited_ > visitedBefore) {
                    throw;
                }
                account_.skip("files that could not be opened", path);
                account_.warn(error.what());
            }
        }
    }

    void walkFile(File file, const Member& member) {
        doneBefore_ = done_;
        packedSize_ = file.size();
        unpacked_ = {};
        CallbackStream stream([&](std::span<char> into) {
            const std::size_t got = file.read(into);
            done_ += got;
            packedSize_ = std::max(packedSize_, done_ - doneBefore_);
            job_.report(stage_, done_, total_);
            return got;
        });
        walkStream(stream, member);
        done_ = doneBefore_ + packedSize_;
    }

    void walkStream(ByteStream& source, Member member) {
        if (member.depth > deepestPacking) {
            throw Error(
                "{} is packed more than {} layers deep. Unpack it and import what it holds.",
                member.name, deepestPacking);
        }
        PeekableStream stream(source);
        if (const auto unpacked = openDecompressed(stream, member.name)) {
            member.relativePath = withoutPackingEnding(member.relativePath);
            member.onDisk.clear();
            walkUnpacked(*unpacked, std::move(member));
        } else if (isDocument(stream.head())) {
            walkDocument(stream, member);
        } else if (isSeekingArchive(stream.head())) {
            walkSeekingArchive(stream, member);
        } else if (isTar(stream.head())) {
            member.onDisk.clear();
            ArchiveReader archive(stream, ArchiveReader::Kind::Archive, member.name);
            walkArchive(archive, member);
            // The checksum of a compressed archive comes after its last entry.
            for (std::array<char, 4096> rest{}; stream.read(rest) > 0;) {
            }
        } else {
            if (stream.head().size() < 512) {
                stream.throwIfCutOff();
            }
            InputFile file(stream, {member.name, member.relativePath, member.isInput},
                           options_.encoding);
            ++visited_;
            visit_(file);
        }
    }

    File seekable(ByteStream& stream, const Member& member) const {
        if (!member.onDisk.empty()) {
            return File::openForReading(member.onDisk);
        }
        File copy = File::temporary(options_.scratchFolder.empty() ? fs::temp_directory_path()
                                                                   : options_.scratchFolder);
        std::vector<char> piece(PeekableStream::headSize);
        while (const std::size_t got = stream.read(piece)) {
            copy.write({piece.data(), got});
        }
        return copy;
    }

    void walkSeekingArchive(ByteStream& stream, const Member& member) {
        const File file = seekable(stream, member);
        ArchiveReader archive(file, member.name);
        walkArchive(archive, member);
    }

    void walkDocument(ByteStream& stream, const Member& member) {
        const File file = seekable(stream, member);
        const WorkbookVisitor visitor{
            [&](std::size_t size) { countUnpacked(member, size); },
            [&](const std::string& sheet, ByteStream& cells) {
                PeekableStream text(cells);
                text.throwIfCutOff();
                InputFile table(text, {fmt::format("{}, sheet \"{}\"", member.name, sheet),
                                       member.relativePath + ".tsv", member.isInput});
                ++visited_;
                visit_(table);
            },
            [&](const std::string& sheet) { account_.skip("hidden sheets", sheet); }};
        const std::uint64_t visitedBefore = visited_;
        try {
            if (readWorkbook(file, member.name, visitor)) {
                return;
            }
        } catch (const Error& error) {
            if (visited_ > visitedBefore) {
                throw;
            }
            // One broken download must not keep a whole site out.
            if (member.isInput) {
                throw Error("{} Save the table as CSV if that does not help.", error.what());
            }
        }
        if (member.isInput) {
            throw Error(
                "{} is an office document, and of those only .xlsx workbooks are read. Save "
                "the table as CSV or .xlsx, and import that.",
                member.name);
        }
        account_.skip("workbooks and office documents", member.name);
    }

    void countUnpacked(const Member& member, std::size_t size) {
        job_.checkpoint();
        std::uint64_t& total = unpacked_.at(std::size_t(member.depth));
        total += size;
        if (total > std::max(expansionAlwaysAllowed, largestExpansion * packedSize_)) {
            throw Error("{} expands to more than {} times its size, the limit. If it is what you "
                        "expect, unpack it and import the result.",
                        member.name, grouped(largestExpansion));
        }
    }

    void walkUnpacked(ByteStream& unpacked, Member member) {
        CallbackStream guarded([&, packed = member](std::span<char> into) {
            const std::size_t got = unpacked.read(into);
            countUnpacked(packed, got);
            return got;
        });
        ++member.depth;
        walkStream(guarded, std::move(member));
    }

    void walkArchive(ArchiveReader& archive, const Member& member) {
        // The entries of an archive inside a folder stand where the archive does.
        const std::string base =
            member.isInput ? "" : member.relativePath.substr(0, member.relativePath.rfind('/') + 1);
        // An archive on disk reads its file by itself, so its progress is reported here.
        CallbackStream entryBytes([&](std::span<char> into) {
            if (!member.onDisk.empty()) {
                job_.report(stage_, doneBefore_ + std::min(archive.packedPosition(), packedSize_),
                            total_);
            }
            return archive.read(into);
        });
        while (const auto entry = archive.nextEntry()) {
            job_.checkpoint();
            const std::string path = fs::path("/" + entry->path).lexically_normal().relative_path();
            const std::string name = path.empty() ? member.name : member.name + "/" + path;
            if (entry->isFolder || isPassedOver(base + path)) {
                continue;
            }
            if (!entry->isFile) {
                account_.skip("links and devices in archives", name);
            } else if (isHidden(path)) {
                account_.skip("hidden files and folders", name);
            } else {
                walkUnpacked(entryBytes, {name, base + path, member.depth});
            }
        }
    }

    const WalkOptions& options_;
    Account& account_;
    const Job& job_;
    const std::function<void(InputFile&)>& visit_;
    std::string stage_;
    std::size_t rootLength_ = 0;
    std::uint64_t done_ = 0;
    std::uint64_t total_ = 0;
    std::uint64_t visited_ = 0;
    /// Of the files before the one on disk that is being read.
    std::uint64_t doneBefore_ = 0;
    /// Of the file on disk that is being read, and what each layer of it has unpacked to.
    std::uint64_t packedSize_ = 0;
    std::array<std::uint64_t, deepestPacking + 1> unpacked_{};
};

} // namespace

void walkInput(const std::string& location, const WalkOptions& options, Account& account,
               const Job& job, const std::function<void(InputFile&)>& visit) {
    InputWalker(options, account, job, visit).walk(location);
}

void warnIfEncodingWasGuessed(const InputFile& file, Account& account) {
    if (file.guessedEncoding()) {
        account.warn(
            fmt::format("{} is not UTF-8, and was read as Windows-1252. If its letters come out "
                        "wrong, import it again and name its encoding (--encoding).",
                        file.name()));
    }
}

} // namespace desirepath
