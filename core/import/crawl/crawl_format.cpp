// A live site, read by crawling it.

#include "core/base/text.h"
#include "core/import/crawl/crawler.h"
#include "core/import/crawl/http_client.h"

namespace desirepath {
namespace {

struct NumberOption {
    const char* name;
    const char* label;
    const char* help;
    double lowest;
    double highest;

    FormatOption described() const { return {name, label, help, "N"}; }

    double valueIn(const ImportOptions& options, double otherwise) const {
        const std::string text = options.value(name);
        const double value = text.empty() ? otherwise : parseNumber(trimmed(text)).value_or(-1);
        if (value >= lowest && value <= highest) {
            return value;
        }
        throw Error("{} (--{}) must be a number from {} to {}, not \"{}\".", label, name, lowest,
                    highest, text);
    }
};

constexpr NumberOption rateOption{
    "rate", "Requests per second",
    "The most requests a second that a crawl makes (default 4; 50 on this computer itself)", 0.01,
    10'000};
constexpr NumberOption pageCountOption{
    "max-pages", "Most pages", "Stop a crawl after this many pages (default 50000)", 1, 1e7};
constexpr NumberOption pageSizeOption{"max-page-size", "Largest page in MiB",
                                      "Leave larger pages out of a crawl (default 16 MiB)", 0.01,
                                      largestPage >> 20};
constexpr NumberOption timeoutOption{"timeout", "Seconds to wait for a page",
                                     "Give up on a page after this many seconds (default 30)", 0.1,
                                     3600};

class CrawlReader : public Reader {
public:
    explicit CrawlReader(const ReadContext& context) : context_(context) {}

    void read(InputFile& file) override {
        throw Error(
            "{} is a file. To crawl a site, give its address, such as https://example.org/.",
            file.name());
    }

    void readAddress(const std::string& address) override {
        auto start = parseUrl(address);
        if (!start) {
            throw Error("\"{}\" is not a web address. Write it as https://example.org/.", address);
        }
        start->fragment.clear();
        const ImportOptions& options = context_.options;
        crawlSite({.start = *start,
                   .pace = {rateOption.valueIn(options, isLoopback(*start) ? 50 : 4),
                            timeoutOption.valueIn(options, 30)},
                   .mostPages = std::size_t(pageCountOption.valueIn(options, 50'000)),
                   .largestPage = std::size_t(pageSizeOption.valueIn(options, 16) * (1 << 20))},
                  context_);
    }

private:
    const ReadContext& context_;
};

} // namespace

InputFormat crawlFormat() {
    return {.name = "crawl",
            .label = "Live site",
            .createReader = makeReader<CrawlReader>,
            .options = {rateOption.described(), pageCountOption.described(),
                        pageSizeOption.described(), timeoutOption.described()},
            .takesAddresses = true};
}

} // namespace desirepath
