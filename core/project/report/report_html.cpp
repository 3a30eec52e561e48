#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/markdown/source_paths.h"
#include "core/project/report/report.h"
#include "core/project/report/report_style.h"
#include "core/review/wording.h"

#include <QCryptographicHash>

namespace desirepath {
namespace {

/// Untrusted text, which also cannot reorder the words around it.
std::string shown(std::string_view text) {
    return "<bdi>" + htmlEscaped(validUtf8(std::string(text))) + "</bdi>";
}

/// `url` is a whole http(s) address, or empty for no link.
std::string linked(const std::string& url, const std::string& html) {
    return url.empty() ? html : fmt::format(R"(<a href="{}">{}</a>)", htmlEscaped(url), html);
}

/// Has a browser scroll to a sentence of the page, and mark it.
std::string urlOfSentence(const std::string& url, std::string_view sentence) {
    const std::string words(trimmed(replaced(sentence, "…", "")));
    return url + (url.find('#') == url.npos ? "#" : "") +
           ":~:text=" + replaced(percentEncoded(words), "-", "%2D");
}

std::string figureHtml(std::optional<std::size_t> now, std::optional<std::size_t> withLinks,
                       std::string_view name, std::string_view meaning) {
    const std::string change =
        now && withLinks && now != withLinks
            ? fmt::format(R"(<p class="change">Down to {} with these links</p>)",
                          grouped(*withLinks))
            : "";
    return fmt::format(
        R"(<li><p class="number{}">{}</p><p class="name">{}</p><p class="muted">{}</p>{}</li>)"
        "\n",
        now ? "" : " muted", now ? grouped(*now) : "unknown", name, meaning, change);
}

std::string notesHtml(const std::vector<std::string>& notes) {
    return notes.empty()
               ? ""
               : fmt::format("<p class=\"muted small\">{}</p>\n", shown(joined(notes, " ")));
}

std::string stateHtml(const Report& report) {
    const SiteFigures& now = report.now;
    const SiteFigures& then = report.withLinks;
    return "<h2>The site as it was imported</h2>\n<ul class=\"figures\">\n" +
           figureHtml(now.articles, {}, "Articles", "Not counting lists and copies") +
           figureHtml(now.orphans, then.orphans, "Orphans", "No article links to them") +
           figureHtml(now.deadEnds, then.deadEnds, "Dead ends", "Their text links to no page") +
           figureHtml(now.deepOrOutOfReach(), then.deepOrOutOfReach(), "Deep or out of reach",
                      fmt::format("Over {} clicks from the front page", mostClicksToFind)) +
           figureHtml(report.brokenLinks, {}, report.isWiki ? "Red links" : "Broken links",
                      report.isWiki ? "Their pages are not written" : "They lead to no page") +
           "</ul>\n" + notesHtml(report.caveats);
}

std::string barHtml(std::string_view name, const LinkUse& use) {
    return fmt::format(
        R"(<div class="use"><b>{}</b><div class="bar"><i class="long" style="width:{:.1f}%"></i>)"
        R"(<i style="width:{:.1f}%"></i></div><span>{} the long way, {} directly</span></div>)"
        "\n",
        name, 100 * *use.longWayShare(), 100 * *use.clickShare(),
        visitShareText(*use.longWayShare()), visitShareText(*use.clickShare()));
}

std::string outcomesHtml(const Outcomes& outcomes) {
    if (outcomes.viewsSince == 0) {
        return {};
    }
    const LinkOutcome& all = outcomes.comparable;
    const bool hasShares = all.before.longWayShare() && all.after.longWayShare();
    std::vector<std::string> notes{std::string(outcomeCaveat)};
    std::ranges::copy(outcomes.notes, std::back_inserter(notes));
    return fmt::format("<h2>What visitors did</h2>\n<div class=\"result\"><p>{}</p>\n{}</div>\n{}",
                       outcomes.summary(),
                       hasShares ? barHtml("Before", all.before) + barHtml("After", all.after) : "",
                       notesHtml(notes));
}

std::string sentenceHtml(const Snippet& sentence) {
    const auto part = [&](std::size_t begin, std::size_t end) {
        return htmlEscaped(validUtf8(sentence.text.substr(begin, end - begin)));
    };
    const std::string words = part(sentence.begin, sentence.end);
    return fmt::format("<blockquote dir=\"auto\">{}{}{}</blockquote>\n", part(0, sentence.begin),
                       words.empty() ? "" : "<mark>" + words + "</mark>",
                       part(sentence.end, sentence.text.size()));
}

std::string placeHtml(const ReportedLink& link) {
    const Decision& decision = link.decision;
    const auto lead = [](std::string_view text) {
        return fmt::format("<p class=\"lead\">{}</p>\n", text);
    };
    std::string old = link.sentence.text.empty() ? "" : sentenceHtml(link.sentence);
    if (!decision.sentence.empty()) {
        return lead("A new sentence:") +
               sentenceHtml(markedSentence(decision.sentence, decision.anchor)) +
               (old.empty() ? "" : lead("It goes after this one:") + old);
    }
    if (!link.sentence.words().empty()) {
        return old;
    }
    return !link.isToMake() ? ""
           : old.empty()    ? lead("It needs words, and a place on the page.")
                            : lead("It needs words. It fits best here:") + old;
}

std::string linkHtml(const ReportedLink& link, const ReportedPage& source) {
    const Decision& decision = link.decision;
    const std::string& section = link.section;
    const std::string state = link.progress == LinkProgress::Done ? "✓ On the site"
                              : link.isToMake()                   ? "To make"
                                                : "✓ Made " + shown(link.madeAt.substr(0, 10));
    std::string html = fmt::format(
        "<li class=\"link\">\n<div class=\"top\"><h4><span class=\"muted\">To</span> {}{}</h4>"
        "<span class=\"state{}\">{}</span></div>\n{}<ul class=\"why\">",
        linked(link.target.url, shown(link.target.title)),
        section.empty() ? "" : " <span class=\"muted\">section " + shown(section) + "</span>",
        link.isToMake() ? "" : " made", state, placeHtml(link));
    for (const std::string& line : link.evidence) {
        html += "<li>" + shown(line) + "</li>";
    }
    if (!link.searchedFor.empty()) {
        html += "<li><b>Searched for:</b> " + shown(link.searchedFor) + "</li>";
    }
    if (!decision.note.empty()) {
        html += "<li><b>Note:</b> " + shown(decision.note) + "</li>";
    }
    const std::string find =
        source.url.empty() || link.sentence.text.empty()
            ? ""
            : linked(urlOfSentence(source.url, link.sentence.text), "Show on the page");
    return html + fmt::format("</ul>\n<div class=\"markup\"><code>{}</code>"
                              "<button type=\"button\" hidden>Copy</button>{}</div>\n</li>\n",
                              htmlEscaped(validUtf8(link.markup)), find);
}

std::string sourceHtml(const ReportedSource& source) {
    const ReportedPage& page = source.page;
    const std::string address = percentDecoded(page.url.empty() ? page.key : page.url);
    std::string_view stem = withoutExtension(page.file);
    stem = lastPartOf(stem) == "index" ? parentOf(stem) : stem;
    const bool namesFile = address.find(stem) != address.npos;
    const std::string places =
        (address == page.title ? "" : shown(address)) + (namesFile ? "" : " · " + shown(page.file));
    std::string html = fmt::format(
        "<section class=\"page\">\n<header><h3>{}</h3><p class=\"muted small\">{}</p></header>\n"
        "<ol>\n",
        linked(page.url, shown(page.title)), places);
    for (const ReportedLink& link : source.links) {
        html += linkHtml(link, page);
    }
    return html + "</ol>\n</section>\n";
}

std::string linksSummary(const Report& report) {
    if (report.linkCount == 0) {
        return "No link has been accepted yet.";
    }
    const std::size_t made = report.linkCount - report.stillToMake;
    const std::string state = made == 0 ? ", still to make"
                              : report.stillToMake == 0
                                  ? ", already made"
                                  : fmt::format(": {} made, {} still to make", grouped(made),
                                                grouped(report.stillToMake));
    return fmt::format("{} on {}{}.", counted(report.linkCount, "accepted link"),
                       counted(report.sources.size(), "page"), state);
}

} // namespace

std::string reportHtml(const Report& report) {
    const QByteArray scriptHash =
        QCryptographicHash::hash(QByteArray(reportScript), QCryptographicHash::Sha256).toBase64();
    std::string html = fmt::format(
        R"(<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta name="robots" content="noindex">
<title>Links for {}</title>
<style>{}</style>
</head>
<body>
<header>
<p class="kicker">Internal links · {}</p>
<h1>{}</h1>
<p class="summary">{}</p>
</header>
<main>
{}{})",
        scriptHash.toStdString(), htmlEscaped(validUtf8(report.siteName)), reportStyle, report.day,
        linked(report.siteUrl, shown(report.siteName)), linksSummary(report), stateHtml(report),
        outcomesHtml(report.outcomes));
    html += report.sources.empty() ? "" : "<h2>The links, page by page</h2>\n";
    for (const ReportedSource& source : report.sources) {
        html += sourceHtml(source);
    }
    return html + fmt::format("</main>\n<footer class=\"muted small\">Made with Desire Path from "
                              "{}.</footer>\n<script>{}</script>\n</body>\n</html>\n",
                              report.size, reportScript);
}

} // namespace desirepath
