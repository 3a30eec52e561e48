#pragma once

#include "core/base/text.h"
#include "tests/support/observed_visits.h"
#include "tests/support/workbook_file.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <random>

namespace desirepath {

using Counts = std::map<std::string, std::uint64_t>;

/// Writes one set of random visits in many forms, each time spelled anew.
class VisitWriter {
public:
    explicit VisitWriter(unsigned seed) : random_(seed) {
        for (int visitor = 1; visitor <= 30; ++visitor) {
            std::vector<std::string> pages{"/", "/a", "/b", "/c", "/d/e", "/f", "/g"};
            std::ranges::shuffle(pages, random_);
            pages.resize(2 + random_() % 4);
            ++paths[joined(pages, " ")];
            for (std::size_t i = 0; i < pages.size(); ++i) {
                const std::string from = i == 0 ? "" : pages[i - 1];
                views_.push_back({fmt::format("192.0.2.{}", visitor), visitor * 7 + int(i) * 20,
                                  pages[i], from});
                ++pairs_[{from, pages[i]}];
                if (i > 0) {
                    ++clicks[from + " " + pages[i]];
                }
            }
        }
    }

    std::string log() {
        const std::string line = pick(
            {R"({ip} - - [{clf}] "GET {url} HTTP/1.1" {status} 5 "{ref}" "{ua}")",
             R"(example.org {ip} [{clf}] GET "{url}" HTTP/2.0 {status} "{ref}" "{ua}" {ip} "/index.php")",
             R"(example.org {ip} [{clf}] "GET {url} HTTP/2.0" {status} 5 "{ref}" "{ua}")",
             R"(ab example.org [{clf}] {ip} - 3E WEBSITE.GET.OBJECT k "GET {url} HTTP/1.1" {status} - 5 5 1 1 "{ref}" "{ua}" -)",
             R"([{clf}] {status} - GET https example.org "{url}" [Client {ip}] [Length 5] [Gzip -] "{ua}" "{ref}")",
             R"({ip}:50123 [{clf}] web app/s1 0/0/1/2/3 {status} 5 - - ---- 1/1/0/0/0 0/0 {{ua}|{ref}} "GET {url} HTTP/1.1")",
             R"({iso} lb {ip}:50123 10.0.0.1:80 0.1 0.1 0.1 {status} {status} 0 5 "GET {url} HTTP/1.1" "{ua}" - -)",
             R"([{iso}] "GET {url} HTTP/2" {status} - via_upstream - "-" 0 5 2 1 "-" "{ua}" "id" "example.org" "10.0.0.1:80" in 10.0.0.2:1 10.0.0.3:80 {ip}:50123 - default)",
             R"(time={iso} method=GET path="{url}" fwd="{ip}" status={status} referer="{ref}")",
             R"(MISS|{status}|{iso}|5|7|{ip}|{ref}|{url}|DE|{ua}|id|DE)",
             R"({"ts":"{iso}","status":"info","ip":"{ip}","url":"{url}","res":{"statusCode":{status}},"referer":"{ref}"})"});
        std::string log;
        for (const LoggedView& view : views_) {
            for (const auto& [url, status] :
                 Counts{{spelled(view.url, false), 200}, {"/gone", 404}, {"/old", 301}}) {
                std::string text = line;
                for (const auto& [name, value] :
                     std::map<std::string, std::string>{{"{ip}", view.address},
                                                        {"{clf}", view.time("%d/May/%Y:%T +0000")},
                                                        {"{iso}", view.time("%FT%TZ")},
                                                        {"{url}", url},
                                                        {"{status}", std::to_string(status)},
                                                        {"{ref}", referrer(view.referrer, "-")},
                                                        {"{ua}", view.agent}}) {
                    text = replaced(text, name, value);
                }
                log += text + "\n";
            }
        }
        return log;
    }

    std::string viewTable() {
        Grid rows{{pick({"session_id", "user_pseudo_id", "ClientIP"}),
                   pick({"timestamp", "created_at", "when"}),
                   pick({"page_location", "$current_url", "url_path"}),
                   pick({"referrer", "$referrer", "page_referrer"})}};
        for (const LoggedView& view : views_) {
            rows.push_back({view.address, view.time("%FT%TZ"), spelled(view.url, true),
                            referrer(view.referrer, "")});
        }
        return written(rows);
    }

    std::string pathTable() {
        const bool inOneCell = random_() % 2 == 0;
        const std::string count = pick({"views", "Event count", "Besuche"});
        Grid rows{inOneCell ? Grid::value_type{pick({"path", "page_sequence"}), count}
                            : Grid::value_type{"Landing page", "Etappe 1", "Etappe 2", "Etappe 3",
                                               "Etappe 4", count}};
        for (const auto& [path, visits] : paths) {
            auto& row = rows.emplace_back();
            for (const std::string_view page : split(path, ' ')) {
                row.push_back(spelled(std::string(page), true));
            }
            row = inOneCell ? Grid::value_type{joined(row, " > ")} : row;
            row.resize(inOneCell ? 1 : 5, pick({"", "(exit)"}));
            row.push_back(std::to_string(visits));
        }
        return written(rows);
    }

    std::string pairTable() {
        const auto header =
            split(pick({"Page referrer,Page location,Views", "from,to,hits", "page,next_page,n",
                        "Viittaaja,Sivu,Katselut", "alpha,beta,gamma"}),
                  ',');
        Grid rows{{header.begin(), header.end()}};
        const std::string nothing = pick({"", "(direct)", "(not set)"});
        const bool withHost = random_() % 2 == 0;
        for (const auto& [pair, count] : pairs_) {
            rows.push_back({referrer(pair.first, nothing), spelled(pair.second, withHost),
                            std::to_string(count)});
            rows.push_back({referrer(pair.second, nothing),
                            random_() % 2 == 0 ? "/logo.png" : pair.second, "9"});
        }
        return written(rows);
    }

    /// The right answers, by "/a /b /c" and by "/a /b".
    Counts paths;
    Counts clicks;

private:
    using Grid = std::vector<std::vector<std::string>>;

    const char* pick(std::initializer_list<const char*> choices) {
        return choices.begin()[random_() % choices.size()];
    }

    std::string spelled(const std::string& page, bool withHost) {
        return (withHost ? pick({"https://example.org", "http://www.example.org",
                                 "https://example.org:443"})
                         : "") +
               page + (page == "/" ? "" : pick({"", "/", "/Default.htm"})) +
               pick({"", "?utm_source=x"});
    }

    std::string referrer(const std::string& page, const std::string& nothing) {
        return !page.empty()        ? spelled(page, true)
               : random_() % 2 == 0 ? nothing
                                    : "https://www.bing.com/";
    }

    std::string asJson(const Grid& rows) {
        const bool isNested = random_() % 2 == 0;
        std::vector<std::string> records;
        for (const auto& row : std::span(rows).subspan(1)) {
            QJsonObject record;
            for (std::size_t i = 0; i < row.size(); ++i) {
                const auto number = parseInteger(row[i]);
                record[QString::fromStdString(rows[0][i])] =
                    number ? QJsonValue(qint64(*number))
                           : QJsonValue(QString::fromStdString(row[i]));
            }
            records.push_back(
                QJsonDocument(record)
                    .toJson(isNested ? QJsonDocument::Indented : QJsonDocument::Compact)
                    .toStdString());
        }
        return isNested ? "{\"next\": null, \"results\": [" + joined(records, ",") +
                              "], \"meta\": {\"n\": 1}}"
                        : joined(records, "\n");
    }

    std::string written(Grid rows) {
        const auto seed = random_();
        for (auto& row : rows) {
            std::ranges::shuffle(row, std::mt19937(seed));
        }
        const auto form = random_() % 6;
        if (form < 2) {
            return form == 0 ? workbookOf(rows) : asJson(rows);
        }
        const std::string separator = pick({",", ";", "\t", " | "});
        std::string text;
        for (const auto& row : rows) {
            text += joined(row, separator) + "\r\n";
        }
        return text;
    }

    std::mt19937 random_;
    std::vector<LoggedView> views_;
    std::map<std::pair<std::string, std::string>, int> pairs_;
};

} // namespace desirepath
