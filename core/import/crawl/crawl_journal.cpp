#include "core/import/crawl/crawl_journal.h"

#include "core/base/hash.h"
#include "core/storage/bytes.h"
#include "core/storage/compression.h"

namespace desirepath {

CrawlJournal::CrawlJournal(const fs::path& folder, const Url& start)
    : path_(folder /
            fmt::format("{:016x}.crawl", hashBytes(siteOf(start) + canonicalPath(start)))) {
    constexpr std::chrono::days longestPause(7);
    createFolder(folder);
    std::error_code missing;
    const auto written = fs::last_write_time(path_, missing);
    if (!missing && fs::file_time_type::clock::now() - written < longestPause) {
        readEarlier();
    }
    appended_.open(path_, std::ios::binary | (earlier_ ? std::ios::app : std::ios::trunc));
    if (!appended_) {
        throwFileError("write", path_, errno);
    }
}

void CrawlJournal::readEarlier() {
    earlier_ = File::openForReading(path_);
    const std::uint64_t size = earlier_->size();
    std::string header(sizeof(std::uint64_t) + sizeof(std::uint32_t), '\0');
    std::uint64_t end = 0;
    while (earlier_->readAt(end, header) == header.size()) {
        ByteReader reader(header);
        const auto address = reader.value<std::uint64_t>();
        const Place place{end + header.size(), reader.value<std::uint32_t>()};
        if (place.offset + place.size > size) {
            break;
        }
        places_[address] = place;
        end = place.offset + place.size;
    }
    // A crash may have left half an entry.
    std::error_code error;
    fs::resize_file(path_, end, error);
    if (error) {
        throwFileError("write", path_, error.value());
    }
}

std::optional<HttpResponse> CrawlJournal::find(const Url& url) const {
    const auto place = places_.find(hashBytes(toString(url)));
    if (place == places_.end()) {
        return std::nullopt;
    }
    std::string frame(place->second.size, '\0');
    earlier_->readAt(place->second.offset, frame);
    const auto bytes = decompressed(frame);
    if (!bytes) {
        return std::nullopt;
    }
    ByteReader reader(*bytes);
    HttpResponse response{reader.value<HttpResponse::Outcome>(), reader.value<int>()};
    for (std::string* field :
         {&response.contentType, &response.location, &response.robotsTag, &response.body}) {
        *field = reader.text();
    }
    return response;
}

void CrawlJournal::add(const Url& url, const HttpResponse& response) {
    ByteWriter fields;
    fields.value(response.outcome).value(response.status).text(response.contentType);
    fields.text(response.location).text(response.robotsTag);
    fields.text(response.outcome == HttpResponse::Outcome::Answered ? response.body : "");
    ByteWriter entry;
    entry.value(hashBytes(toString(url))).text(compressed(fields.bytes()));
    if (!(appended_ << entry.bytes() << std::flush)) {
        throwFileError("write", path_, errno);
    }
}

void CrawlJournal::remove() {
    std::error_code ignored;
    fs::remove(path_, ignored);
}

} // namespace desirepath
