#include "core/mentions/names/abbreviations.h"
#include "core/mentions/names/address_name.h"
#include "core/mining/path_details.h"
#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/website_project.h"

using namespace desirepath;

/// What the pages of a website are called, and which words are offered for them.
class PageNamesTest : public QObject {
    Q_OBJECT

    static void writeOthers(const WebsiteProject& site, const std::string& suffix = "") {
        site.writePage("fence.html", "Fence Mending" + suffix, "<p>Replace a rotten post early.");
        site.writePage("deck.html", "Deck Staining" + suffix, "<p>Brush along the grain.");
        site.writePage("tile.html", "Tile Grouting" + suffix, "<p>Press it into every joint.");
    }

private slots:
    void offersTheWordsThatNameThePage_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("offered");
        const auto row = [](const char* name, const char* file, const char* title, const char* text,
                            const char* source, const char* offered) {
            QTest::newRow(name) << qt(file) << qt(title) << qt(text) << qt(source) << qt(offered);
        };
        const char* title = "What I learned from keeping mason bees for three years";
        const char* text = "Mason bees nest in reeds. Mason bees rarely sting.";
        row("a telling part", "t.html", title, text, "We owe it to a mason bee.",
            "We owe it to a [mason bee].");
        row("a part cut short", "t.html", title, text, "A mason built the wall.", "");
        row("a part that the page never uses", "t.html", title, text, "It took three years.", "");
        row("an abbreviation", "t.html", "Content Security Policy",
            "A Content Security Policy (CSP) limits scripts.", "Send a CSP with every page.",
            "Send a [CSP] with every page.");
        row("an abbreviation of something else", "t.html", "Content Security Policy",
            "It is sent by the Domain Name System (DNS).", "Ask the DNS first.", "");
        row("an abbreviation spelled out", "t.html", "CSRF",
            "Cross-Site Request Forgery (CSRF) is an attack.",
            "It stops cross-site request forgery.", "It stops [cross-site request forgery].");
        row("the address", "2021-05-rain-barrels.html", "Every drop counts",
            "Our rain barrel fills in a night.", "Water comes from the rain barrel.",
            "Water comes from the [rain barrel].");
        row("a title that could be any page's", "t.html", "Overview", "Begin here.",
            "This is an overview.", "");
        row("a title in capitals", "t.html", "RAIN BARRELS", "They fill.", "We have rain barrels.",
            "We have [rain barrels].");
        row("a file's name", "t.html", "Compost", "It rots.",
            "See img/garden/compost/1 or compost-heap.jpg for it.", "");
        row("either or", "t.html", "Compost", "It rots.", "Spread some mulch/compost on it.",
            "Spread some mulch/[compost] on it.");
        row("an address in Chinese", "t.html", "快速排序", "很快。",
            "请看 https://example.net/s?q=快速排序 这个地址。", "");
        row("standing alone", "t.html", "Hungary", "A country.",
            "He was born in Austria-Hungary. Hungary exports wheat. He came back to Hungary in "
            "May.",
            "He came back to [Hungary] in May.");
        row("in a sentence", "t.html", "Compost", "It rots.",
            "Compost! We turned the compost heap over today.",
            "We turned the [compost] heap over today.");
    }

    void offersTheWordsThatNameThePage() {
        QFETCH(QString, file);
        QFETCH(QString, title);
        QFETCH(QString, text);
        QFETCH(QString, source);
        QFETCH(QString, offered);
        const WebsiteProject site;
        writeOthers(site);
        site.writePage(file.toStdString(), title.toStdString(), "<p>" + text.toStdString());
        site.writePage("s.html", "Diary", "<p>" + source.toStdString());
        QCOMPARE(qt(suggestedPlace(site.import(), "/s.html", "/" + file.toStdString())), offered);
    }

    void whatManyTitlesShareIsNoPartOfAName() {
        const WebsiteProject site;
        writeOthers(site, " How-To Sheet");
        site.writePage("t.html", "Roof Flashing How-To Sheet", "<p>Lead seals the seam.");
        site.writePage("s.html", "Diary", "<p>Print a how-to sheet. The roof flashing has failed.");
        const Miner miner = site.import();
        COMPARE_TEXT(suggestedPlace(miner, "/s.html", "/t.html"),
                     "The [roof flashing] has failed.");
        COMPARE_TEXT(suggestedPlace(miner, "/s.html", "/deck.html"), "");
    }

    void aPartOfATitleIsNotCalledAMention() {
        const WebsiteProject site;
        writeOthers(site);
        site.writePage("t.html", "Housing mason bees through a wet winter",
                       "<p>Mason bees rest. Keep mason bees dry.");
        site.writePage("s.html", "Diary", "<p>Mason bees flew while I did the deck staining.");
        const Miner miner = site.import();
        const auto explained = [&](const char* target) {
            return explain(miner, miner.pair(miner.site().pageOfKey("/s.html"),
                                             miner.site().pageOfKey(target)));
        };
        COMPARE_TEXT(explained("/t.html"), "Diary has words that may mean Housing mason bees "
                                           "through a wet winter, once, without a link.");
        COMPARE_TEXT(
            explained("/deck.html"),
            "Diary mentions Deck Staining once without a link. No other page mentions it.");
    }

    void wordsBecomeAnAnchorByManyLinksButNotByOne() {
        const WebsiteProject site;
        site.writePage("t.html", "Water stones", "<p>Soak one before use.");
        site.writePage("s.html", "Oak", "<p>Here the guild recommends tung oil.");
        for (int links = 1; links <= 3; ++links) {
            site.writePage(
                fmt::format("{}.html", links), fmt::format("Chisel {}", links),
                fmt::format("<p>For chisel number {} <a href=t.html>the guild</a> gives an angle.",
                            links));
            QCOMPARE(suggestedPlace(site.import(), "/s.html", "/t.html").empty(), links < 3);
        }
    }

    void wordsThatMostlyLinkElsewhereDoNotNameThePage() {
        const WebsiteProject site;
        writeOthers(site);
        site.writePage("t.html", "Checking toxic oxides with Glaze Calc",
                       "<p>Glaze Calc flags lead. I trust Glaze Calc.");
        site.writePage("s.html", "Slip", "<p>Remember to update Glaze Calc.");
        VERIFY_CONTAINS(suggestedPlace(site.import(), "/s.html", "/t.html"), "[Glaze Calc]");
        for (const char* name : {"celadon", "shino"}) {
            site.writePage(
                fmt::format("{}.html", name), name,
                fmt::format(
                    "<p>I weighed the {} in <a href=https://example.net/>Glaze Calc</a> today.",
                    name));
        }
        COMPARE_TEXT(suggestedPlace(site.import(), "/s.html", "/t.html"), "");
    }

    void wordsForTheSourcesOwnSubjectDoNotNameAnotherPage() {
        const WebsiteProject site;
        writeOthers(site);
        site.writePage("t.html", "Housing mason bees through a wet winter",
                       "<p>Mason bees rest. Keep mason bees dry.");
        site.writePage("s.html", "Feeding mason bees", "<p>Plant willow for your mason bees.");
        COMPARE_TEXT(suggestedPlace(site.import(), "/s.html", "/t.html"), "");
    }

    void linkProbabilityCutsOffOnlyOnceItIsSet() {
        const WebsiteProject site;
        site.writePage("t.html", "Compost", "<p>It rots.");
        for (int page = 0; page < 4; ++page) {
            site.writePage(
                fmt::format("{}.html", page), fmt::format("Bed {}", page),
                fmt::format("<p>Bed number {} gets all our {} in spring.", page,
                            page < 3 ? "<a href=t.html>leftover peelings</a>" : "compost"));
        }
        VERIFY_CONTAINS(suggestedPlace(site.import(), "/3.html", "/t.html"), "[compost]");
        cliOutput({"settings", site.project().folder(), "link-probability=0.1"});
        COMPARE_TEXT(suggestedPlace(site.project().load(), "/3.html", "/t.html"), "");
    }

    void blockingAPhraseBlocksItsOtherForms() {
        const WebsiteProject site;
        site.writePage("t.html", "Rain barrels", "<p>They fill.");
        site.writePage("s.html", "Diary", "<p>We bought a rain barrel.");
        QVERIFY(!suggestedPlace(site.import(), "/s.html", "/t.html").empty());
        cliOutput({"rules", site.project().folder(), "block-anchor", "rain barrel"});
        COMPARE_TEXT(suggestedPlace(site.project().load(), "/s.html", "/t.html"), "");
    }

    void aWikiOffersTheWholeNameBeforeAPartThatItAlsoLinks() {
        const TempFolder folder;
        const auto page = [](const char* title, const char* text) {
            return fmt::format("<page><title>{}</title><revision><text>{}</text></revision></page>",
                               title, text);
        };
        const fs::path dump = folder.write(
            "dump.xml",
            "<mediawiki>" + page("Bolvi District", "It has many lakes.") +
                page("Road", "It runs through [[Bolvi District|Bolvi]] to the sea.") +
                page("Lake", "The water of Bolvi is deep. It lies in Bolvi District, far north.") +
                "</mediawiki>");
        importIntoProject(folder / "project", {{dump, {}}}, {});
        COMPARE_TEXT(suggestedPlace(Project(folder / "project").load(), "Lake", "Bolvi District"),
                     "It lies in [Bolvi District], far north.");
    }

    void readsAbbreviationsAndAddresses() {
        Tokeniser tokeniser(Language{"en", true});
        const std::vector<Abbreviation> expected{{"BOM", "bill of materials"}};
        QVERIFY(abbreviationsIn("Keep a bill of materials (BOM), or so (I THINK).", tokeniser) ==
                expected);
        COMPARE_TEXT(nameInAddress("/posts/2021-05-mason-bees.html"), "mason bees");
        COMPARE_TEXT(nameInAddress("/docs/3d_printing/"), "3d printing");
        COMPARE_TEXT(nameInAddress("/docs/main-view/README"), "main view");
        COMPARE_TEXT(nameInAddress("/posts/210520"), "");
        COMPARE_TEXT(nameInAddress("/view.php?id=bees"), "");
    }
};

QTEST_GUILESS_MAIN(PageNamesTest)
#include "page_names_test.moc"
