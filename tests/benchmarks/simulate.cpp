// Writes large simulated inputs to standard output, the same on every run:
//
//     simulate wiki PAGES          a MediaWiki dump: 2 KB of text and 25 links a page
//     simulate paths PAGES COUNT   games on that wiki, as a path table
//     simulate log LINES           an access log in the combined format

#include "core/base/hash.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <cmath>
#include <cstdio>

using namespace desirepath;

namespace {

class Draws {
public:
    explicit Draws(std::uint64_t seed) : state_(hashCombine(1, seed)) {}

    std::uint64_t below(std::uint64_t limit) {
        state_ = hashCombine(state_, 1);
        return (state_ >> 8) % limit;
    }
    /// Zipf's law: rank r is drawn in proportion to 1 / (r + 10).
    std::uint64_t heavyTailed(std::uint64_t limit) {
        const double uniform = double(below(1ULL << 40)) / double(1ULL << 40);
        return std::uint64_t(10 * std::pow(double(limit) / 10 + 1, uniform) - 10) % limit;
    }

private:
    std::uint64_t state_;
};

std::string syllablesOf(std::uint64_t number) {
    std::string word;
    do {
        word += "bcdfghklmnprstvz"[number % 16];
        word += "aeiou"[number / 16 % 5];
        number /= 80;
    } while (number > 0);
    return word;
}

/// Half of a page's links go to popular pages and half to its own topic, the pages near it.
class SimulatedWiki {
public:
    static constexpr std::uint64_t linksPerPage = 26; // one in 26 repeats another

    explicit SimulatedWiki(std::uint64_t pages) : pages_(pages) {}

    static std::string title(std::uint64_t page) {
        std::string name = syllablesOf(page % 5000 + 80) + "n" +
                           (page < 5000 ? "" : " " + syllablesOf(page / 5000) + "r");
        name[0] = char(name[0] - 'a' + 'A');
        return name;
    }

    std::uint64_t pageCount() const { return pages_; }
    std::uint64_t link(std::uint64_t page, std::uint64_t index) const {
        Draws draws(page * linksPerPage + index);
        return index % 2 == 0 ? draws.heavyTailed(pages_)
                              : (page / 500 * 500 + draws.below(500)) % pages_;
    }
    std::uint64_t click(std::uint64_t page, Draws& draws) const {
        return link(page, draws.heavyTailed(linksPerPage));
    }

    /// Its unlinked mentions are of pages two clicks away.
    std::string text(std::uint64_t page) const {
        Draws draws(~page);
        std::string text = "'''" + title(page) + "'''";
        for (std::uint64_t index = 0; index < linksPerPage; ++index) {
            for (int word = 0; word < 13; ++word) {
                text += " " + syllablesOf(draws.heavyTailed(100'000));
            }
            text += " [[" + title(link(page, index)) + "]]";
            text += index % 3 == 0 ? " o " + title(click(click(page, draws), draws)) : "";
            text += index % 8 == 7 ? ".\n\nA" : index % 2 == 1 ? ". A" : ",";
        }
        return text + fmt::format(" e.\n[[Category:Topic {}]]", page / 500);
    }

private:
    std::uint64_t pages_;
};

void writeWiki(const SimulatedWiki& wiki) {
    fmt::print("<mediawiki xmlns=\"http://www.mediawiki.org/xml/export-0.11/\" xml:lang=\"en\">\n"
               "<siteinfo><sitename>Simulated</sitename><case>first-letter</case></siteinfo>\n");
    for (std::uint64_t page = 0; page < wiki.pageCount(); ++page) {
        fmt::print(
            "<page><title>{}</title><ns>0</ns><id>{}</id><revision><timestamp>2020-01-01T00:00:00Z"
            "</timestamp><text>{}</text></revision></page>\n",
            wiki.title(page), page + 1, wiki.text(page));
    }
    fmt::print("</mediawiki>\n");
}

void writePaths(const SimulatedWiki& wiki, std::uint64_t count) {
    Draws draws(2);
    fmt::print("path\n");
    for (std::uint64_t game = 0; game < count; ++game) {
        std::uint64_t page = draws.below(wiki.pageCount());
        std::string line = wiki.title(page);
        for (auto clicks = 3 + draws.below(5); clicks > 0; --clicks) {
            page = wiki.click(page, draws);
            line += ";" + wiki.title(page);
        }
        fmt::print("{}\n", line);
    }
}

/// Visits of up to eight views, each with up to two assets; one visitor in ten is a crawler.
void writeLog(std::uint64_t lines) {
    const SimulatedWiki site(20'000);
    const auto pathOf = [](std::uint64_t page) { return "/docs/" + syllablesOf(page) + ".html"; };
    Draws draws(3);
    for (std::uint64_t written = 0, visit = 0; written < lines; ++visit) {
        const std::uint64_t visitor = draws.below(lines / 20 + 1);
        const std::string agent =
            visitor % 10 == 0
                ? "Mozilla/5.0 (compatible; Googlebot/2.1)"
                : fmt::format(
                      "Mozilla/5.0 (X11; Linux x86_64; rv:{0}.0) Gecko/20100101 Firefox/{0}.0",
                      100 + visitor % 40);
        std::uint64_t second = visit * 4;
        const auto request = [&](const std::string& path, const std::string& referrer) {
            if (written++ < lines) {
                fmt::print("2001:db8:{:x}:{:x}::1 - - [{:02}/Jan/2024:{:02}:{:02}:{:02} +0000] "
                           "\"GET {} HTTP/1.1\" 200 {} \"{}\" \"{}\"\n",
                           visitor >> 16, visitor & 0xFFFF, second / 86400 % 31 + 1,
                           second / 3600 % 24, second / 60 % 60, second % 60, path,
                           500 + draws.below(9000), referrer, agent);
            }
        };
        std::string referrer = "-";
        std::uint64_t page = draws.heavyTailed(site.pageCount());
        for (auto views = 1 + draws.below(8); views > 0; --views) {
            request(pathOf(page), referrer);
            referrer = "https://example.org" + pathOf(page);
            for (auto assets = draws.below(3); assets > 0; --assets) {
                request("/static/" + syllablesOf(draws.heavyTailed(500)) + ".png", referrer);
            }
            second += 5 + draws.below(90);
            page = site.click(page, draws);
        }
    }
}

} // namespace

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only a failed write
    const std::vector<std::string_view> words(argv + 1, argv + argc);
    const auto number = [&](std::size_t index) {
        return std::uint64_t(std::max<std::int64_t>(
            index < words.size() ? parseInteger(words[index]).value_or(0) : 0, 0));
    };
    const std::string_view kind = number(1) > 0 ? words[0] : "";
    if (kind == "wiki") {
        writeWiki(SimulatedWiki(number(1)));
    } else if (kind == "paths") {
        writePaths(SimulatedWiki(number(1)), number(2));
    } else if (kind == "log") {
        writeLog(number(1));
    } else {
        std::fputs("Usage: simulate wiki PAGES | paths PAGES COUNT | log LINES\n", stderr);
        return 2;
    }
    return 0;
}
