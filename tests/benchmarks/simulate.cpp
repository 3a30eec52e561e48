// Writes large simulated inputs to standard output, the same on every run:
//
//     simulate wiki PAGES          a MediaWiki dump: 2 KB of text and 25 links a page
//     simulate paths PAGES COUNT   games on that wiki, as a path table
//     simulate log LINES           an access log in the combined format
//
// These have one thing far larger than the rest, which shows up work that grows with its square:
//
//     simulate hub-wiki LINKS      a wiki where so many pages link to Hub, and as many mention it
//     simulate hub-paths LINKS     ten different games to Hub for each of those links
//     simulate hub-log VISITS      visits that all end in a search for one page
//     simulate one-visitor VIEWS   a log of one visitor who never rests

#include "core/base/hash.h"
#include "core/base/text.h"

#include <fmt/format.h>

#include <cmath>
#include <cstdio>
#include <utility>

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

void writeDumpHead() {
    fmt::print("<mediawiki xmlns=\"http://www.mediawiki.org/xml/export-0.11/\" xml:lang=\"en\">\n"
               "<siteinfo><sitename>Simulated</sitename><case>first-letter</case></siteinfo>\n");
}

void writePage(std::string_view title, std::string_view text) {
    fmt::print("<page><title>{}</title><ns>0</ns><revision><timestamp>2020-01-01T00:00:00Z"
               "</timestamp><text>{}</text></revision></page>\n",
               title, text);
}

void writeWiki(const SimulatedWiki& wiki) {
    writeDumpHead();
    for (std::uint64_t page = 0; page < wiki.pageCount(); ++page) {
        writePage(wiki.title(page), wiki.text(page));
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

struct Request {
    std::uint64_t visitor = 0;
    std::uint64_t second = 0;
    std::string path;
    std::string referrer;
    std::uint64_t bytes = 1000;
};

std::string docsPath(std::uint64_t page) {
    return "/docs/" + syllablesOf(page) + ".html";
}

/// One visitor in ten is a crawler.
void writeRequest(const Request& request) {
    const auto& [visitor, second, path, referrer, bytes] = request;
    const std::string agent =
        visitor % 10 == 0
            ? "Mozilla/5.0 (compatible; Googlebot/2.1)"
            : fmt::format("Mozilla/5.0 (X11; Linux x86_64; rv:{0}.0) Gecko/20100101 Firefox/{0}.0",
                          100 + visitor % 40);
    fmt::print("2001:db8:{:x}:{:x}::1 - - [{:02}/Jan/{}:{:02}:{:02}:{:02} +0000] "
               "\"GET {} HTTP/1.1\" 200 {} \"{}\" \"{}\"\n",
               visitor >> 16, visitor & 0xFFFF, second / 86400 % 31 + 1, 2020 + second / 86400 / 31,
               second / 3600 % 24, second / 60 % 60, second % 60, path, bytes,
               referrer.empty() ? "-" : "https://example.org" + referrer, agent);
}

/// Visits of up to eight views, each with up to two assets.
void writeLog(std::uint64_t lines) {
    const SimulatedWiki site(20'000);
    Draws draws(3);
    for (std::uint64_t written = 0, visit = 0; written < lines; ++visit) {
        Request request{.visitor = draws.below(lines / 20 + 1), .second = visit * 4};
        const auto get = [&](std::string path) {
            request.path = std::move(path);
            request.bytes = 500 + draws.below(9000);
            if (written++ < lines) {
                writeRequest(request);
            }
        };
        std::uint64_t page = draws.heavyTailed(site.pageCount());
        for (auto views = 1 + draws.below(8); views > 0; --views) {
            get(docsPath(page));
            request.referrer = docsPath(page);
            for (auto assets = draws.below(3); assets > 0; --assets) {
                get("/static/" + syllablesOf(draws.heavyTailed(500)) + ".png");
            }
            request.second += 5 + draws.below(90);
            page = site.click(page, draws);
        }
    }
}

/// Even pages link to Hub and odd ones mention it. Hub, in turn, names them all.
void writeHubWiki(std::uint64_t links) {
    const SimulatedWiki wiki(2 * links);
    std::string hub = "The hub leads to";
    writeDumpHead();
    for (std::uint64_t page = 0; page < wiki.pageCount(); ++page) {
        const bool isLinked = page % 2 == 0;
        writePage(wiki.title(page),
                  fmt::format("This page, like [[{}]], lies near the {} of it all.",
                              wiki.title(wiki.link(page, 0)), isLinked ? "[[hub]]" : "hub"));
        hub += isLinked ? " [[" + wiki.title(page) + "]]," : " " + wiki.title(page) + ",";
    }
    writePage("Hub", hub + " and more.");
    fmt::print("</mediawiki>\n");
}

void writeHubPaths(std::uint64_t links) {
    Draws draws(4);
    const auto page = [&](std::uint64_t parity) {
        return SimulatedWiki::title(2 * draws.below(links) + parity) + ";";
    };
    fmt::print("path\n");
    for (std::uint64_t game = 0; game < 10 * links; ++game) {
        std::string line;
        for (const std::uint64_t parity : {0, 1, 0, 1, 0}) {
            line += page(parity);
        }
        fmt::print("{}Hub\n", line);
    }
}

void writeHubLog(std::uint64_t visits) {
    Draws draws(5);
    for (std::uint64_t visit = 0; visit < visits; ++visit) {
        Request request{.visitor = 10 * visit + 1, .second = visit};
        for (std::string path :
             {docsPath(draws.below(visits / 10 + 1)),
              "/search?q=" + syllablesOf(draws.heavyTailed(1000)), std::string("/hub.html")}) {
            request.referrer = std::exchange(request.path, std::move(path));
            request.second += 10;
            writeRequest(request);
        }
    }
}

void writeOneVisitor(std::uint64_t views) {
    const SimulatedWiki site(20'000);
    Draws draws(6);
    Request request{.visitor = 1};
    for (std::uint64_t view = 0, page = 0; view < views; ++view, page = site.click(page, draws)) {
        request.referrer = std::exchange(request.path, docsPath(page));
        request.second += 5;
        writeRequest(request);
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
    } else if (kind == "hub-wiki") {
        writeHubWiki(number(1));
    } else if (kind == "hub-paths") {
        writeHubPaths(number(1));
    } else if (kind == "hub-log") {
        writeHubLog(number(1));
    } else if (kind == "one-visitor") {
        writeOneVisitor(number(1));
    } else {
        std::fputs("Usage: simulate KIND NUMBER..., as the head of simulate.cpp lists them\n",
                   stderr);
        return 2;
    }
    return 0;
}
