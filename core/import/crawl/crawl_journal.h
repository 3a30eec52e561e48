#pragma once

#include "core/base/file.h"
#include "core/import/crawl/http_client.h"

#include <fstream>
#include <unordered_map>

namespace desirepath {

/// The answers that a crawl has had so far. A crawl that was stopped starts over and takes them
/// from here, so it resumes with no other state, and ends as an unbroken one would.
class CrawlJournal {
public:
    /// Takes up the journal of an earlier crawl from `start`, unless that is over a week old.
    CrawlJournal(const fs::path& folder, const Url& start);

    std::optional<HttpResponse> find(const Url& url) const;
    void add(const Url& url, const HttpResponse& response);
    void remove();

private:
    struct Place {
        std::uint64_t offset = 0;
        std::uint32_t size = 0;
    };

    void readEarlier();

    fs::path path_;
    std::optional<File> earlier_;
    /// By the hash of the address.
    std::unordered_map<std::uint64_t, Place> places_;
    std::ofstream appended_;
};

} // namespace desirepath
