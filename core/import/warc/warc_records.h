#pragma once

#include "core/import/files/input_file.h"

#include <vector>

namespace desirepath {

/// The lines "Name: value" of a WARC record or an HTTP message.
class HeaderLines {
public:
    HeaderLines() = default;
    explicit HeaderLines(std::string_view lines);

    /// `name` is in lower case.
    std::vector<std::string> all(std::string_view name) const;
    /// The first value, or empty.
    std::string operator[](std::string_view name) const;

private:
    struct Line {
        std::string name;
        std::string value;
    };
    std::vector<Line> lines_;
};

/// Streams the records of a WARC file (ISO 28500).
class WarcRecords {
public:
    explicit WarcRecords(InputFile& file) : file_(file) {}

    /// Nothing at the end. Throws CutOff if the file ends in a record or is damaged.
    std::optional<HeaderLines> next();
    /// Up to `size` further bytes of the record's block.
    std::string read(std::size_t size);

private:
    bool fill();

    InputFile& file_;
    std::string buffer_;
    std::size_t position_ = 0;
    std::uint64_t leftInBlock_ = 0;
    std::uint64_t records_ = 0;
};

struct ArchivedAnswer {
    /// 0 if it is no HTTP.
    int status = 0;
    HeaderLines headers;
    std::size_t bodyOffset = 0;
};

/// From the start of a "response" record's block.
ArchivedAnswer answerAtStartOf(std::string_view block);
/// Undoes chunks and gzip or zstd, where the archiver has not. Nothing if it stays compressed. It
/// stops just past largestPage.
std::optional<std::string> decodedBody(std::string body, const HeaderLines& headers);

} // namespace desirepath
