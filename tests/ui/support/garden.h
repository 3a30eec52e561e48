#pragma once

#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/website_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/deciding/page_viewer.h"

// A small website, and the steps of working on its links in Explore.

namespace desirepath {

/// Only Compost is an orphan. Beds, Pots and Lawns each mention mulch without a link.
struct Garden : WebsiteProject {
    Garden() {
        std::string contents;
        for (const char* page : {"beds", "pots", "lawns", "mulch", "bark", "slugs"}) {
            contents += fmt::format("<p>Our {0} page is <a href='{0}.html'>here</a>.</p>", page);
        }
        contents = replaced(contents, "Our mulch", "Our cover");
        writePage("index.html", "Home", contents);
        writePage("beds.html", "Raised beds",
                  "<p>Fill them with compost. Top them with mulch in May. Slimy visitors come "
                  "at night. Go <a href='index.html'>back</a>.</p>");
        writePage("pots.html", "Pots", "<p>A little mulch keeps clay cool.</p>");
        writePage("lawns.html", "Lawns", "<p>Clippings make a thin mulch for grass.</p>");
        writePage("compost.html", "Compost", "<p>Peelings rot down within a year.</p>");
        writePage("mulch.html", "Mulch",
                  "<p>A blanket for soil.</p><h2 id='how-deep'>Depth</h2><p>Two inches do.</p>"
                  "<h2>Colour</h2><p>Any.</p>");
        writePage("bark.html", "Bark chips",
                  "<p>Shredded trees.</p><h2 id='pine'>Pine bark</h2><p>It is sour.</p>");
        writePage("slugs.html", "Slugs", "<p>They eat seedlings.</p>");
        import();
    }
    fs::path folder() const { return project().folder(); }
    Decision saved(const std::string& source, const std::string& target) const {
        return project().openReview().decisionOn("/" + source + ".html", "/" + target + ".html");
    }
    OpenWork openWork() const { return project().openReview().openWork(); }
    CliResult review(CliArguments arguments) const {
        arguments.insert(arguments.begin(), {"review", folder()});
        return runCli(arguments);
    }
    std::string listed(const char* what) const {
        const std::string csv = cliOutput({"review", folder(), "--list", what, "--format", "csv"});
        return csv.substr(csv.find('\n') + 1);
    }
};

inline void pickCandidate(const WindowDriver& driver, const QString& candidate) {
    const auto row = driver.column("Candidates").indexOf(candidate);
    if (row < 0) {
        throw Error("{} is not listed.", candidate.toStdString());
    }
    driver.clickRow("Candidates", int(row));
}

inline void openPair(const WindowDriver& driver, const QString& source, const QString& target) {
    driver.goTo(target);
    pickCandidate(driver, source);
}

/// A careless drag, from inside the first word to inside the last.
inline void selectWords(const WindowDriver& driver, const QString& words) {
    auto& page = driver.find<PageViewer>("Text of the source page");
    const auto pointAt = [&](qsizetype offset) {
        QTextCursor cursor(page.document());
        cursor.setPosition(int(page.toPlainText().indexOf(words) + offset));
        return page.cursorRect(cursor).center();
    };
    const QPoint to = pointAt(words.size() - 2);
    QTest::mousePress(page.viewport(), Qt::LeftButton, {}, pointAt(2));
    QMouseEvent move(QEvent::MouseMove, to, page.viewport()->mapToGlobal(to), Qt::NoButton,
                     Qt::LeftButton, {});
    QApplication::sendEvent(page.viewport(), &move);
    QTest::mouseRelease(page.viewport(), Qt::LeftButton, {}, to);
    driver.settle();
}

inline void writeNote(const WindowDriver& driver, const QString& note) {
    driver.press(Qt::Key_N);
    driver.type(note);
    driver.press(Qt::Key_Return);
}

} // namespace desirepath
