#include "tests/support/checks.h"
#include "tests/support/html_trees.h"

#include <random>

using namespace desirepath;

class PlainTreeTest : public QObject {
    Q_OBJECT

private slots:
    void suppliesTheTagsThatMayBeLeftOut() {
        COMPARE_TEXT(plainTree("<!doctype html><title>A <b></title><p ID=x hidden>R&amp;D<ul><li>1"
                               "<li>2</ul><table><tr><td>a<td>b</table>"),
                     "[html:[head:[title:A <b>]][body:[p id=x hidden=:R&D][ul:[li:1][li:2]]"
                     "[table:[tbody:[tr:[td:a][td:b]]]]]]");
    }

    void leavesRepairsToGumbo() {
        for (const char* html : {"<b><p>x</b>y", "<p><a href=x>x<p>y", "<table>x", "<a><a>",
                                 "&notit;", "&#150;", "\x01", "<p title='", "<frameset>"}) {
            COMPARE_TEXT(plainTree(html), "");
        }
    }

    void agreesWithGumboWhereverItAnswers_data() {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("others");
        QTest::newRow("blocks") << "div p ul li dl dd dt h1 h2 pre span a b button form nav"
                                << "x|\n|<br>|<hr>|<img>";
        QTest::newRow("tables") << "table tr td th tbody thead caption colgroup div p object"
                                << "x| |<col>|<table><tr><td>|</td></tr></table>";
        QTest::newRow("head")
            << "html head body noscript div p"
            << "x| |<meta a=b>|<link>|<img>|<title>t</title>|<body a=b>|<head a=b>|<!>";
        QTest::newRow("text")
            << "p"
            << "<i |a|B|=|'|\"|>|>|/| |\r|\n|<|&|&amp;|&eacute;|&copy|&#233;|&#x1F600;|é|\u00A0";
    }

    void agreesWithGumboWhereverItAnswers() {
        QFETCH(QString, tags);
        QFETCH(QString, others);
        QStringList pieces = others.split('|');
        for (const QString& tag : tags.split(' ')) {
            pieces << "<" + tag + ">"
                   << "</" + tag + ">";
        }
        std::mt19937 random(7);
        int answered = 0;
        for (int round = 0; round < 30'000; ++round) {
            std::string html;
            for (auto count = random() % 14; count > 0; --count) {
                html += pieces[qsizetype(random() % pieces.size())].toStdString();
            }
            if (const std::string tree = plainTree(html); !tree.empty()) {
                ++answered;
                COMPARE_TEXT(html + " is " + tree, html + " is " + gumboTree(html));
            }
        }
        QVERIFY(answered > 3000);
    }
};

QTEST_GUILESS_MAIN(PlainTreeTest)
#include "plain_tree_test.moc"
