#pragma once

#include "core/import/files/byte_stream.h"
#include "core/import/files/text_decoder.h"

#include <any>
#include <functional>
#include <optional>

namespace desirepath {

/// The largest page that is read. Real pages stay under 10 MB.
inline constexpr std::size_t largestPage = 64 << 20;

/// Asked of a path in a folder or archive. That of a folder ends in a slash.
using PathTest = std::function<bool(std::string_view path)>;

struct FileIdentity {
    std::string name;
    std::string relativePath;
    bool isWholeInput = true;
};

struct TextStart {
    std::string text;
    bool isWhole = false;
};

/// One file of an input, already unpacked, to be read once: as bytes or as text.
class InputFile {
public:
    /// `bytes` must outlive it. For `encoding`, see TextDecoder.
    InputFile(PeekableStream& bytes, FileIdentity identity, std::string encoding = {})
        : bytes_(bytes), identity_(std::move(identity)), encoding_(std::move(encoding)) {}

    /// For messages: "site.tar.gz/docs/index.html".
    const std::string& name() const { return identity_.name; }
    /// Its place in the folder or archive, less any ending such as ".gz": "docs/index.html".
    const std::string& relativePath() const { return identity_.relativePath; }
    std::string_view fileName() const;
    /// Whether the user named this very file, not a folder or archive that holds it.
    bool isWholeInput() const { return identity_.isWholeInput; }

    /// The first 64 KiB as they are.
    std::string_view head() const { return bytes_.head(); }
    bool headIsWhole() const { return head().size() < PeekableStream::headSize; }
    /// The head as text; its last line may be cut. Empty for a binary file.
    std::string_view sample();
    /// The same for the first `size` bytes. Call it before reading, and take head() anew after it.
    TextStart longSample(std::size_t size);
    /// Where sampleTable keeps its result, which several formats ask for.
    std::any& tableMemo() { return tableMemo_; }

    /// Returns 0 only at the end. Throws CutOff where compressed data is damaged.
    std::size_t readBytes(std::span<char> into) { return bytes_.read(into); }
    /// Appends the next piece as valid UTF-8 with line feeds. False at the end.
    bool readText(std::string& text);
    /// These throw for a file of more than `limit` bytes.
    std::string readAllBytes(std::size_t limit = largestPage);
    std::string readAllText(std::size_t limit = largestPage);

    bool guessedEncoding() const { return readingText_ && decoder_->guessed(); }

private:
    void decodeHead();
    void refuseIfOver(std::size_t size, std::size_t limit) const;

    PeekableStream& bytes_;
    FileIdentity identity_;
    std::string encoding_;
    /// Decoded once, for the sample and for readText alike.
    std::string headText_;
    bool isBinary_ = false;
    std::any tableMemo_;
    std::optional<TextDecoder> decoder_;
    std::string buffer_;
    bool readingText_ = false;
    bool ended_ = false;
};

} // namespace desirepath
