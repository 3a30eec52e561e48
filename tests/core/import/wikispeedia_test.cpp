#include "core/import/texts/plain_text.h"
#include "tests/support/checks.h"
#include "tests/support/imported_parts.h"

using namespace desirepath;

class WikispeediaTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view finishedHeader =
        "# FORMAT:   hashedIpAddress   timestamp   durationInSec   path   rating\n\n";

private slots:
    void backClicksOpenNoPageAndMoveTheClickOrigin() {
        const TempFolder folder;
        const auto file = folder.write("games", std::string(finishedHeader) +
                                                    "NULL\t0\t9\tA;B;C;<;<;%C3%85land_Isles\t3\n");
        const Part part = importParts(folder, file).at(0);
        const auto steps = part.steps(0);
        QCOMPARE(steps.size(), 4U);
        QCOMPARE(steps[2].from, 1U);
        QCOMPARE(steps[3].from, 0U);
        COMPARE_TEXT(part.names()[part.paths()[0].target], "Åland Isles");
    }

    void aCutOffRowNamesItsLine() {
        const TempFolder folder;
        const auto file = folder.write("p.tsv", std::string(finishedHeader) + "NULL\t0\t9\tA;B");
        const std::string message = errorOf([&] { importParts(folder, file); });
        VERIFY_CONTAINS(message, "p.tsv, line 3");
        VERIFY_CONTAINS(message, "cut off");
    }

    void codeAndLinksInTextsAreMarked() {
        const Document page =
            documentFromPlainText("a `b` [c](d) [e] http://f g\n\n```\nh\n\ni\n```");
        std::string marked;
        for (const TextSpan& span : page.spans) {
            marked += page.text.substr(span.begin, span.end - span.begin) + "|";
        }
        COMPARE_TEXT(marked, "`b`|[c](d)|://f|``` h\ni\u2028```|");
    }

    void textsLoseHeaderFooterAndHardWrapping() {
        const Document page = documentFromPlainText(
            "   #copyright\n\nBean\n\n2007 Schools Wikipedia Selection. Related subjects: Food;\n"
            "Plants\n\n"
            "   Beans were grown in the Americas long before they were taken to New\n"
            "   York or to Europe.\n\n"
            "Kinds\n\n"
            "   A field of peas\n   Enlarge\n   A field of peas\n"
            "     * Broad\n     * Runner\n"
            "   Retrieved from \" http://en.wikipedia.org/wiki/Bean\"\n   This reference "
            "article\n");
        COMPARE_TEXT(page.text, "Beans were grown in the Americas long before they were taken to "
                                "New York or to Europe.\nKinds\nA field of peas\nBroad\nRunner");
        const std::vector<TextSpan> spans{{87, 92, SpanKind::Heading}, {93, 108, SpanKind::Aside}};
        QCOMPARE(page.spans, spans);
    }
};

QTEST_GUILESS_MAIN(WikispeediaTest)
#include "wikispeedia_test.moc"
