#include "core/import/warc/warc_records.h"

#include "core/base/text.h"
#include "core/import/files/decompression.h"

#include <charconv>

namespace desirepath {
namespace {

constexpr std::size_t longestHeaders = 1 << 20;

/// Past the empty line that ends them.
std::size_t endOfHeaders(std::string_view text) {
    for (std::size_t at = text.find('\n'); at != text.npos; at = text.find('\n', at + 1)) {
        if (text.substr(at).starts_with("\n\n") || text.substr(at).starts_with("\n\r\n")) {
            return text.find('\n', at + 1) + 1;
        }
    }
    return text.npos;
}

/// Nothing if it does not begin with a chunk.
std::optional<std::string> withoutChunks(std::string_view body) {
    std::optional<std::string> joined;
    while (body.find('\n') != body.npos) {
        std::size_t size = 0;
        const auto [after, error] =
            std::from_chars(body.data(), body.data() + body.size(), size, 16);
        if (error != std::errc() || std::string_view("\r\n; ").find(*after) == body.npos) {
            break;
        }
        body.remove_prefix(body.find('\n') + 1);
        (joined ? *joined : joined.emplace()).append(body.substr(0, size));
        body.remove_prefix(std::min(body.find_first_not_of("\r\n", size), body.size()));
    }
    return joined;
}

} // namespace

HeaderLines::HeaderLines(std::string_view lines) {
    for (const std::string_view line : split(lines, '\n')) {
        if (const std::size_t colon = line.find(':'); colon != line.npos) {
            lines_.push_back(
                {asciiLower(line.substr(0, colon)), std::string(trimmed(line.substr(colon + 1)))});
        }
    }
}

std::vector<std::string> HeaderLines::all(std::string_view name) const {
    std::vector<std::string> values;
    for (const Line& line : lines_) {
        if (line.name == name) {
            values.push_back(line.value);
        }
    }
    return values;
}

std::string HeaderLines::operator[](std::string_view name) const {
    const auto values = all(name);
    return values.empty() ? "" : values.front();
}

bool WarcRecords::fill() {
    buffer_.erase(0, std::exchange(position_, 0));
    const std::size_t before = buffer_.size();
    buffer_.resize(before + PeekableStream::headSize);
    buffer_.resize(before + file_.readBytes(std::span(buffer_).subspan(before)));
    return buffer_.size() > before;
}

std::string WarcRecords::read(std::size_t size) {
    std::string bytes;
    while (bytes.size() < size && leftInBlock_ > 0) {
        if (position_ == buffer_.size() && !fill()) {
            throw CutOff(file_.name(), fmt::format("it ends inside record {}", grouped(records_)));
        }
        const auto count = std::min<std::uint64_t>(
            {size - bytes.size(), leftInBlock_, buffer_.size() - position_});
        bytes.append(buffer_, position_, count);
        position_ += count;
        leftInBlock_ -= count;
    }
    return bytes;
}

std::optional<HeaderLines> WarcRecords::next() {
    while (!read(PeekableStream::headSize).empty()) {
    }
    ++records_;
    std::string_view rest;
    do {
        position_ = std::min(buffer_.find_first_not_of("\r\n", position_), buffer_.size());
        rest = std::string_view(buffer_).substr(position_);
    } while (endOfHeaders(rest) == rest.npos && rest.size() < longestHeaders && fill());
    rest = std::string_view(buffer_).substr(position_);
    if (rest.empty()) {
        return std::nullopt;
    }
    const std::size_t end = endOfHeaders(rest);
    const HeaderLines headers(rest.substr(0, end));
    const std::int64_t length = parseInteger(headers["content-length"]).value_or(-1);
    if (!rest.starts_with("WARC/") || end == rest.npos || length < 0) {
        throw CutOff(file_.name(), fmt::format("record {} has no whole header", grouped(records_)));
    }
    position_ += end;
    leftInBlock_ = std::uint64_t(length);
    return headers;
}

ArchivedAnswer answerAtStartOf(std::string_view block) {
    const std::size_t end = endOfHeaders(block);
    if (!block.starts_with("HTTP/") || end == block.npos) {
        return {};
    }
    return {int(parseInteger(block.substr(block.find(' ') + 1, 3)).value_or(0)),
            HeaderLines(block.substr(0, end)), end};
}

std::optional<std::string> decodedBody(std::string body, const HeaderLines& headers) {
    if (asciiLower(headers["transfer-encoding"]).find("chunked") != body.npos) {
        body = withoutChunks(body).value_or(body);
    }
    const std::string encoding = asciiLower(headers["content-encoding"]);
    // Browsers' archives keep the header, though they hold the body as it was unpacked.
    if (encoding.empty() || encoding == "identity" || body.empty() ||
        trimmed(std::string_view(body).substr(body.starts_with("\xEF\xBB\xBF") ? 3 : 0))
            .starts_with('<')) {
        return body;
    }
    MemoryStream packed(std::move(body));
    PeekableStream source(packed);
    try {
        const auto unpacked = openDecompressed(source, {});
        std::string page;
        std::string piece(PeekableStream::headSize, '\0');
        for (std::size_t got = 1; unpacked && got > 0 && page.size() <= largestPage;) {
            got = unpacked->read(piece);
            page.append(piece, 0, got);
        }
        return unpacked ? std::optional(page) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace desirepath
