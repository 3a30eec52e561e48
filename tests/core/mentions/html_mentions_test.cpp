#include "tests/support/checks.h"
#include "tests/support/website_project.h"

using namespace desirepath;

class HtmlMentionsTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("offered");
    }

    /// `offered` is empty where a careful editor would see no mention.
    static void row(const char* title, const char* source, const char* offered) {
        QTest::addRow("%s in %s", title, source) << qt(title) << qt(source) << qt(offered);
    }

private slots:
    void agreesWithACarefulEditor_data() {
        addColumns();
        row("Art", "It was a party on earth.", "");
        row("Art", "It was art.", "It was [art].");
        row("Café", "At the CAFÉ.", "At the [CAFÉ].");
        row("Café", "At the cafe\u0301.", "At the [cafe\u0301].");
        row("Кот", "Дом, который построил Джек.", "");
        row("Кот", "Там спит кот.", "Там спит [кот].");
        row("東京", "彼は東京に住む。猫もいる。", "彼は[東京]に住む。");
        row("C++", "It is written in C++.", "It is written in [C++].");
        row("C", "It is written in C++.", "");
        row("C", "It is written in C.", "It is written in [C].");
        row("WHO", "He is a man who knows.", "");
        row("WHO", "The WHO knows.", "The [WHO] knows.");
        row("Africa", "She lives in South Africa.", "");
        row("Africa", "South Africa is in Africa.", "South Africa is in [Africa].");
        for (const char* source : {"In New&nbsp;York.", "In New <b>York</b>.", "In New\n  York.",
                                   "In New<br>York.", "In New Yo&shy;rk."}) {
            row("New York", source, "In [New York].");
        }
        for (const char* source :
             {"<p>All New</p><p>York is old.</p>", "<ul><li>New<li>York</ul>",
              "<table><tr><td>New<td>York</table>", "It is new. York is not."}) {
            row("New York", source, "");
        }
        row("Newton", "By Newton's laws.", "By [Newton]'s laws.");
        row("Newton", "By Newton&rsquo;s laws.", "By [Newton]’s laws.");
        row("Python", "We use Python.", "We use [Python].");
        for (const char* source :
             {"<h2>On Python</h2>", "<p><b>On Python:</b></p>", "Run <code>python</code> now.",
              "<pre>python x</pre>", "See https://example.com/python/3 now.", "See python.org now.",
              "See example.com/python now.", "A <img alt='Python'> here.",
              "<script>Python()</script>", "As in <cite>Learning Python</cite>.",
              "See <a href='other.html'>our Python tips</a>.",
              "See <a href='https://other.org/'>Python</a>.", "<nav>Python</nav>Text."}) {
            row("Python", source, "");
        }
        for (const char* source :
             {"We use Python. <a href='old-name.html'>Why</a>",
              "We use Python. <a href='target/#why'>Why</a>",
              "We use Python. <a "
              "href='http://www.example.org/target/index.html?utm_id=1'>Why</a>"}) {
            row("Python", source, "");
        }
        row("Python", "<nav><a href='target/'>Go</a></nav>We use Python.", "We use [Python].");
        row("Python",
            "<table><tr><td>Python</table><p>First. Dr. Who likes <i>Python</i> &amp; tea. Last.",
            "Dr. Who likes [Python] & tea.");
        row("Python", "Gut. Am 7. Mai kam Python bzw. Perl zum 2. Mal. Ende.",
            "Am 7. Mai kam [Python] bzw. Perl zum 2. Mal.");
        row("Python", "Is it Python?!", "Is it [Python]?!");
        row("Python", "It needs Python 3.9", "It needs [Python] 3.9");
        row("Python", "Take version 7. Then Python runs on port 80. End.",
            "Then [Python] runs on port 80.");
    }

    void agreesWithACarefulEditor() {
        QFETCH(QString, title);
        QFETCH(QString, source);
        QFETCH(QString, offered);
        const WebsiteProject site;
        site.writePage("target/index.html", title.toStdString(), "The target.");
        site.writePage("old-name.html", "Moved", "",
                       "<meta http-equiv=refresh content='0;target/'>");
        site.writePage("other.html", "South Africa", "A country.");
        site.writePage("source.html", "Source", source.toStdString());
        QCOMPARE(qt(suggestedPlace(site.import(), "/source.html", "/target")), offered);
    }

    void aPageUnderAnotherNameIsNoSource() {
        const WebsiteProject site;
        site.writePage("python.html", "Python", "Python is a language.");
        site.writePage("print.html", "Print", "Python is a language!",
                       "<link rel=canonical href=python.html>");
        const Miner miner = site.import();
        QCOMPARE(miner.site().pageCount(), 1U);
        COMPARE_TEXT(suggestedPlace(miner, "/print.html", "/python.html"), "");
    }

    void aTitleHidesThePhrasesInItEvenIfItIsNoAnchor() {
        const WebsiteProject site;
        site.writePage("africa.html", "Africa", "A continent.");
        site.writePage("rsa.html", "South Africa", "A country.");
        for (int i = 0; i < 3; ++i) {
            site.writePage(fmt::format("{}.html", i), "",
                           fmt::format("Trip {} to <a href=rsa.html>the Cape</a>.", i));
        }
        site.writePage("s.html", "Source", "She lives in South Africa.");
        COMPARE_TEXT(suggestedPlace(site.import(), "/s.html", "/africa.html"), "");
    }

    void learnsFromLinksOnlyWhatNamesAPage_data() {
        addColumns();
        row("the Big Apple", "See the Big Apple.", "See [the Big Apple].");
        row("click here", "To go on, click here.", "");
        row("the next page", "It is on the next page.", "");
        row("was updated", "It was updated.", "");
        row("--force", "It takes force.", "");
        row("2", "It has 2 parts.", "");
        row("<code>time</code>", "It takes time.", "");
        row("time", "It takes time.", "");
        row("compost", "It takes compost.", "It takes [compost].");
        row("<code>pg_dump</code>", "Use pg_dump.", "Use [pg_dump].");
    }

    void learnsFromLinksOnlyWhatNamesAPage() {
        QFETCH(QString, title);
        QFETCH(QString, source);
        QFETCH(QString, offered);
        const WebsiteProject site;
        site.writePage("t.html", "Target", "The target.");
        for (const std::string name : {"a", "b", "c"}) {
            site.writePage(name + ".html", name + name,
                           fmt::format("On day {} we had a long look at <a href=t.html>{}</a>.",
                                       name, title.toStdString()));
        }
        site.writePage("s.html", "Source", source.toStdString());
        site.writePage("s2.html", "Second", source.toStdString());
        QCOMPARE(qt(suggestedPlace(site.import(), "/s.html", "/t.html")), offered);
    }

    void anIndexDoesNotNamePagesByItsLabels() {
        const WebsiteProject site;
        std::string index = "<a href=t.html#f>Functions provided</a>";
        for (int i = 0; i < 30; ++i) {
            index += fmt::format("<li><a href=t.html#{0}>Entry {0}</a>", i);
        }
        site.writePage("list.html", "List", index);
        site.writePage("t.html", "Chapter 13. Concurrency Control", "The target.");
        site.writePage("a.html", "A", "The functions provided are few.");
        site.writePage("b.html", "B", "It needs concurrency control.");
        const Miner miner = site.import();
        COMPARE_TEXT(suggestedPlace(miner, "/a.html", "/t.html"), "");
        COMPARE_TEXT(suggestedPlace(miner, "/b.html", "/t.html"),
                     "It needs [concurrency control].");
    }
};

QTEST_GUILESS_MAIN(HtmlMentionsTest)
#include "html_mentions_test.moc"
