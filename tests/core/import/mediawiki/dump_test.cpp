#include "core/base/text.h"
#include "core/import/mediawiki/dump_reader.h"
#include "tests/support/checks.h"
#include "tests/support/imported_parts.h"
#include "tests/support/part_listing.h"
#include "tests/support/places.h"

using namespace desirepath;

namespace {

std::string dumpRevision(std::string_view text, std::string_view year = "2020") {
    return fmt::format("<revision><timestamp>{}-01-01T00:00:00Z</timestamp><text>{}</text>"
                       "</revision>",
                       year, htmlEscaped(text));
}

std::string dumpPage(std::string_view title, std::string_view text) {
    return fmt::format("<page><title>{}</title>{}</page>\n", title, dumpRevision(text));
}

std::string dumpOf(const std::string& pages, std::string_view letterCase = "first-letter") {
    return fmt::format(
        "<?xml version='1.0'?>\n<mediawiki xml:lang='de'><siteinfo><sitename>Test</sitename>"
        "<base>https://example.org/w/index.php?title=Start</base><case>{}</case><namespaces>"
        "<namespace key='0'/><namespace key='10'>Vorlage</namespace>"
        "<namespace key='100'>Rezept</namespace></namespaces></siteinfo>\n{}</mediawiki>\n",
        letterCase, pages);
}

} // namespace

class DumpTest : public QObject {
    Q_OBJECT

    TempFolder folder_;

    Part partOf(const std::string& xml, const ImportOptions& options = {}) {
        return importParts(folder_, folder_.write("dump.xml", xml), options).at(0);
    }

private slots:
    void aTitleInTheDumpBeatsAGuessAtItsPrefix() {
        const Part part = partOf(dumpOf(
            dumpPage("A",
                     "[[/dev/null]] [[std::vector]] [[Mail:Setup]] [[/Sub]] [[fr:A]] [[wikt:a]]") +
            dumpPage("R", "#REDIRECT [[Mail:Setup]]") + dumpPage("/dev/null", "x") +
            dumpPage("Std::vector", "x") + dumpPage("Mail:Setup", "x")));
        COMPARE_TEXT(listedLinks(part), "A>/dev/null (/dev/null), A>Std::vector (std::vector), "
                                        "A>Mail:Setup (Mail:Setup), A>A/Sub (/Sub)");
        COMPARE_TEXT(listedRedirects(part), "R>Mail:Setup");
    }

    void anAnnotationShowsItsValueAndLinksOnlyToAnArticle() {
        const std::string xml = dumpOf(
            dumpPage("A", "In [[Located in::norway]], [[has::Bergen|a town]] of [[Size::300]]."
                          "<ref>[[Source::Bergen]]</ref>") +
            dumpPage("Norway", "x") + dumpPage("Bergen", "#REDIRECT [[Norway]]"));
        VERIFY_CONTAINS(documentOf(partOf(xml), "A").text, "In Located in::norway");
        const Part part = partOf(replaced(xml, "</namespaces>",
                                          "<namespace key='102'>Attribut</namespace><namespace "
                                          "key='108'>Konzept</namespace></namespaces>"));
        COMPARE_TEXT(documentOf(part, "A").text, "In norway, a town of 300.");
        COMPARE_TEXT(listedLinks(part), "A>Norway (norway), A>Bergen (a town), A>Bergen (Bergen)");
        QCOMPARE(part.account().readCount("annotations of Semantic MediaWiki"), 4U);
    }

    void theSiteInformationRules() {
        const std::string pages = dumpPage("A", "[[iPod]] [[rezept:soup]]") +
                                  dumpPage("Rezept:Soup", "x") +
                                  dumpPage("B", "#WEITERLEITUNG [[a#b]]");
        const Part part = partOf(dumpOf(pages));
        COMPARE_TEXT(listedPages(part), "A");
        COMPARE_TEXT(listedLinks(part), "A>IPod (iPod)");
        COMPARE_TEXT(listedRedirects(part), "B>A");
        COMPARE_TEXT(part.facts().address + part.facts().articlePath,
                     "https://example.org/w/index.php?title=$1");
        COMPARE_TEXT(part.facts().language, "de");
        COMPARE_TEXT(listedLinks(partOf(dumpOf(pages, "case-sensitive"))), "A>iPod (iPod)");
        for (const char* name : {"rezept", "100"}) {
            COMPARE_TEXT(listedLinks(partOf(dumpOf(pages), {.values = {{"namespace", {name}}}})),
                         "A>IPod (iPod), A>Rezept:Soup (rezept:soup)");
        }
    }

    void theLatestRevisionCountsWhereverItStands() {
        const std::string xml = dumpOf("<page><title>A</title>" + dumpRevision("new", "2021") +
                                       dumpRevision("old", "2001") + "</page>");
        COMPARE_TEXT(documentOf(partOf(xml), "A").text, "new");

        MemoryStream memory(xml);
        PeekableStream stream(memory);
        InputFile file(stream, {"dump.xml"});
        std::string seen;
        readDump(file, {[&](const WikiSite& site) { seen += site.name; },
                        [&](const DumpPage&, DumpRevision& revision) {
                            seen += " " + revision.time.substr(0, 4) + revision.text;
                        },
                        [&](const DumpPage& page) { seen += " " + page.title; }});
        COMPARE_TEXT(seen, "Test 2021new 2001old A");
    }

    void disambiguationIsKnownOrLearntFromLaterTemplates() {
        const Part part = partOf(
            dumpOf(dumpPage("A", "__DISAMBIG__") + dumpPage("B", "{{Begriffsklärung}}") +
                   dumpPage("C (αποσαφήνιση)", "x") + dumpPage("D", "{{Kurz}}\n* [[A]]") +
                   dumpPage("E", "{{Hinweis}} {{disambiguation needed}}\n* [[A]]") +
                   dumpPage("Vorlage:Kurz", "#REDIRECT [[Vorlage:Wegweiser]]") +
                   dumpPage("Vorlage:Hinweis", "x<noinclude>__DISAMBIG__</noinclude>") +
                   dumpPage("Vorlage:Wegweiser", "<includeonly>__DISAMBIG__</includeonly>")));
        COMPARE_TEXT(listedPages(part, NotATarget), "A, B, C (αποσαφήνιση), D");
        QCOMPARE(part.pages().size(), 5U);
    }

    void aDumpCutAnywhereGivesItsWholePages() {
        const std::string xml = dumpOf(dumpPage("A", "one") + dumpPage("B", "é & two"));
        for (std::size_t size = xml.find("</page>") + 7; size < xml.size() - 1; ++size) {
            const Part part = partOf(xml.substr(0, size));
            COMPARE_TEXT(listedPages(part), size < xml.rfind("</page>") + 7 ? "A" : "A, B");
            VERIFY_CONTAINS(joined(part.account().warnings(), " "), "cut off");
        }
    }

    void barePagesJoinedDumpsAndControlCharactersAreRead() {
        COMPARE_TEXT(documentOf(partOf(dumpPage("A", "a\x0Bz")), "A").text, "a z");
        const Part part = partOf("<mediawiki>" + dumpPage("A", "a") + "</mediawiki><mediawiki>" +
                                 dumpPage("B", "b") + "</mediawiki>");
        COMPARE_TEXT(listedPages(part), "A, B");
        QVERIFY(part.account().warnings().empty());
    }

    void onlyTheMainSlotOfARevisionIsRead() {
        const Part part = partOf(dumpOf(
            "<logitem><text>log</text></logitem><page><title>A</title><ns>0</ns><revision>"
            "<model>wikitext</model><text bytes='4' sha1='x'>main</text><content><role>data</role>"
            "<model>json</model><text>{}</text></content></revision></page>"));
        COMPARE_TEXT(documentOf(part, "A").text, "main");
    }

    void whatFollowsALongTagIsRead() {
        for (std::size_t size = 100'000; size < 700'000; size += 150'000) {
            const Part part =
                partOf(dumpOf("<a b='" + std::string(size, 'x') + "'/>" + dumpPage("A", "a")));
            COMPARE_TEXT(listedPages(part), "A");
            QVERIFY(part.account().warnings().empty());
        }
    }

    void badXmlIsRefusedWithItsCause() {
        const auto failure = [&](const std::string& xml) { return errorOf([&] { partOf(xml); }); };
        VERIFY_CONTAINS(failure(dumpOf(dumpPage("A", "a") + "<page></title>")), "dump.xml, line 4");
        const std::string note = folder_.write("note.txt", "private");
        VERIFY_CONTAINS(failure("<!DOCTYPE mediawiki [<!ENTITY a SYSTEM 'file://" + note +
                                "'>]><mediawiki><page><title>&a;</title></page></mediawiki>"),
                        "declares a document type");
        std::string nested;
        for (int depth = 0; depth < 100; ++depth) {
            nested += "<a>";
        }
        VERIFY_CONTAINS(failure(dumpOf(nested)), "nest more than 32");
        VERIFY_CONTAINS(failure(dumpOf("<page a='" + std::string(2 << 20, 'x'))),
                        "longer than 1 MiB");
    }

    void realDumps_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("articles");
        // Counted apart from this code: pages in namespace 0 that are no redirects.
        QTest::newRow("ltg") << "ltgwiki-pages-articles.xml.gz" << 903;
        QTest::newRow("el") << "elwikivoyage-pages-articles.xml.bz2" << 1310;
        QTest::newRow("en")
            << "enwiki-latest-pages-articles1.xml-p000000010p000030302-shortened.bz2" << 106;
    }

    void realDumps() {
        SKIP_WITHOUT_SHARED_DATA();
        QFETCH(QString, file);
        QFETCH(int, articles);
        const Part part = importParts(folder_, sharedData("mediawiki/" + file.toStdString())).at(0);
        QCOMPARE(int(part.pages().size()), articles);
    }

    void aStubDumpSaysWhatToDownload() {
        SKIP_WITHOUT_SHARED_DATA();
        const std::string stubs = sharedData("mediawiki/elwikivoyage-stub-history.xml.gz");
        VERIFY_CONTAINS(errorOf([&] { importParts(folder_, stubs); }), "pages-articles");
    }
};

QTEST_GUILESS_MAIN(DumpTest)
#include "dump_test.moc"
