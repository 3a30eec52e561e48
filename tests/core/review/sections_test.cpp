// A link to a section fails unseen if its fragment is wrong, so real generators judge the ids.

#include "core/base/text.h"
#include "core/project/project_import.h"
#include "core/review/decision_export.h"
#include "core/review/decision_merge.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "tests/support/checks.h"
#include "tests/support/places.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_project.h"

using namespace desirepath;

class SectionsTest : public QObject {
    Q_OBJECT

    static Miner imported(const TempFolder& home, std::string_view input) {
        const fs::path project = home / ("project-" + replaced(input, "/", "-"));
        importIntoProject(project, {{home / input}}, {});
        return Project(project).load();
    }

    static QStringList listed(const Site& site, std::string_view key) {
        QStringList lines;
        for (const Section& section : sectionsOf(site, site.pageOfKey(key))) {
            lines << qt(section.title + " #" + section.fragment);
        }
        return lines;
    }

    static QStringList fragments(const Site& site, std::string_view key) {
        QStringList all;
        for (const Section& section : sectionsOf(site, site.pageOfKey(key))) {
            all << qt(section.fragment);
        }
        return all;
    }

    struct Manual : WebsiteProject {
        Manual() {
            writePage("keys.html", "Keys",
                      "<p>Keys open doors.</p><h2 id='s-1'>Lost keys</h2><p>Call a smith.</p>"
                      "<h2 id='für (alle)'>Spare keys</h2><p>Keep one with a friend.</p>");
            writePage("doors.html", "Doors", "<p>A door is no use without its keys.</p>");
        }
    };

    static Decision doorsToKeys(const Miner& miner, std::string section) {
        const Site& site = miner.site();
        Decision link = decisionFor(
            miner, {}, miner.pair(site.pageOfKey("/doors.html"), site.pageOfKey("/keys.html")),
            Verdict::Accepted);
        link.section = std::move(section);
        return link;
    }

private slots:
    void aHeadingHasTheIdThatABrowserWouldGoTo() {
        const WebsiteProject website;
        website.writePage(
            "a.html", "All ways",
            "<p id='twice'>Words.</p><h2 id='own'>Own</h2><p>Words.</p>"
            "<h2><span id='inner'>Inner</span></h2><p>Words.</p>"
            "<a name='before'></a> <h3>Before</h3><p>Words.</p>"
            "<section id='outer'><span id='label'></span>"
            "<h2>Sphinx<a class='headerlink' href='#outer'>¶</a></h2><p>Words.</p></section>"
            "<div id='far'><p>Words.</p><h2>Below text</h2><p>Words.</p></div>"
            "<div id='above'><img src='a.png'><h2>Below a picture</h2><p>Words.</p></div>"
            "<h2 id='twice'>Taken</h2><p>Words.</p><p><b>Only bold</b></p><p>Words.</p>"
            "<h2 id='100% \"é\"'>Odd</h2><dl><dt id='term-rye'>Rye<dd>Dark.<dt>Oat<dd>Mild.</dl>");
        website.writePage("b.html", "Plain", "<p>No heading but its title.</p>");
        const Miner miner = website.import();
        QCOMPARE(listed(miner.site(), "/a.html"),
                 QStringList({"Own #own", "Inner #inner", "Before #before", "Sphinx #outer",
                              "Below text #", "Below a picture #", "Taken #",
                              "Odd #100%25%20%22é%22", "Rye #term-rye"}));
        QCOMPARE(listed(miner.site(), "/b.html"), QStringList());
    }

    void sourcesGiveTheIdsOfTheBuiltSite_data() {
        QTest::addColumn<QString>("generator");
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("build");
        QTest::addColumn<QString>("more");
        QTest::newRow("Hugo")
            << "hugo"
            << "content/page.md"
            << "echo 'baseURL = \"https://example.org/\"' >config.toml; mkdir -p layouts/_default; "
               "echo '<main>{{ .Content }}</main>' | tee layouts/_default/{single,list}.html; hugo"
            << "## Named {#by-hand}\n\nWords.\n\n## Classy {.wide}\n\nWords.\n";
        QTest::newRow("Jekyll")
            << "jekyll"
            << "page.md"
            << "printf 'url: https://example.org\\npermalink: pretty\\n' >_config.yml; "
               "jekyll build -d public"
            << "## Named {#by-hand}\n\nWords.\n\n## Named below\n{: #below}\n\nWords.\n\n"
               "## A [link](/x) -- and --- dashes\n\nWords.\n";
        QTest::newRow("MkDocs")
            << "mkdocs"
            << "docs/page.md"
            << "printf 'site_name: A\\nsite_url: https://example.org/\\n"
               "markdown_extensions: [attr_list]\\n' >mkdocs.yml; mkdocs build -q -d public"
            << "## Named { #by-hand .wide }\n\nWords.\n\n## 9.1 { id=\"9.1\" }\n\nWords.\n\n"
               "## Titled { title=\"a#b\" }\n\nWords.\n\n"
               "## A [link](https://example.com) -- "
               "<small>small</small>\n\nWords.\n";
    }

    void sourcesGiveTheIdsOfTheBuiltSite() {
        QFETCH(const QString, generator);
        QFETCH(const QString, file);
        QFETCH(const QString, build);
        QFETCH(const QString, more);
        const ShellFolder home;
        if (!home.hasProgram(generator.toStdString())) {
            QSKIP("Install hugo, mkdocs and jekyll to run this test");
        }
        std::string text = "---\ntitle: Page\n---\nWords.\n\nUnderlined\n----------\n\nWords.\n\n";
        for (const char* heading :
             {"Getting Started", "What's new in 2.0?", "Q&A: cats / dogs", "The `--force_all` flag",
              "Größe ändern", "Notes", "Notes", "Notes", "1. First *step*", "a - b", "Step 2 概要",
              "C++ & C#", "**Bold** move!", "Trailing ##"}) {
            text += fmt::format("## {}\n\nWords.\n\n", heading);
        }
        home.write("site/" + file.toStdString(), text + more.toStdString());
        home.output("cd site; " + build.toStdString() + "; mv public ..");
        const QStringList built = fragments(imported(home, "public").site(), "/page");
        QVERIFY(built.size() >= 17 && built.contains("by-hand") && !built.contains(""));
        QCOMPARE(fragments(imported(home, "site").site(), "/page"), built);
    }

    void aHeadingWhoseIdIsInDoubtHasNone() {
        const TempFolder home;
        home.write("site/mkdocs.yml", "site_name: A\n");
        home.write("site/docs/page.md",
                   "# Page\n\n## <!-- empty -->\n\n!!! note \"Mind\"\n    Words.\n\n"
                   "## :smile: Happy\n\nWords.\n\n## New {{ version }}\n\n"
                   "Words.\n\n## Plain\n\nWords.\n");
        QCOMPARE(fragments(imported(home, "site").site(), "/page"),
                 QStringList({"", "", "", "plain"}));
        home.write("hugo/hugo.toml", "baseURL = 'https://example.org/'\n");
        home.write("hugo/content/page.md",
                   "## A &mdash; B\n\nWords.\n\n## [C](/c)\n\nWords.\n\n## D & E\n\nWords.\n");
        QCOMPARE(fragments(imported(home, "hugo").site(), "/page"), QStringList({"", "", "d--e"}));
        home.write("other/mkdocs.yml", "site_name: A\nmarkdown_extensions:\n  - toc:\n"
                                       "      slugify: !!python/name:mine.slugs\n");
        home.write("other/docs/page.md",
                   "# Page\n\n## Plain\n\nWords.\n\n## Named {#n}\n\nWords.\n");
        QCOMPARE(fragments(imported(home, "other").site(), "/page"), QStringList({"", "n"}));
    }

    void aWikiLinksToTheHeadingsWords() {
        const TempFolder home;
        home.write("dump.xml",
                   "<mediawiki><siteinfo><base>https://w.example/wiki/Bean</base></siteinfo><page>"
                   "<title>Bean</title><ns>0</ns><revision><text>A seed.\n== Uses ==\nFood.\n"
                   "=== ''Red'' beans? ===\nChili.\n== Uses ==\nMore.</text></revision></page>"
                   "</mediawiki>");
        const Miner miner = imported(home, "dump.xml");
        const Site& site = miner.site();
        QCOMPARE(fragments(site, "Bean"), QStringList({"Uses", "Red beans?", "Uses 2"}));
        const Decision link{.target = "Bean", .anchor = "Bean", .section = "Red beans?"};
        COMPARE_TEXT(linkMarkup(site, link), "[[Bean#Red beans?|Bean]]");
        COMPARE_TEXT(targetUrlOf(site, link), "https://w.example/wiki/Bean#Red_beans?");
        COMPARE_TEXT(sectionNamed(site, site.pageOfKey("Bean"), "#Red_beans%3F")->title,
                     "Red beans?");
    }

    void aSectionIsExportedAndMerged() {
        const Manual manual;
        const TempFolder files;
        const Miner miner = manual.import();
        const std::vector ours{doorsToKeys(miner, "für%20%28alle%29")};
        exportDecisions(miner.site(), ours, files / "out.csv");
        const std::string csv = readFile(files / "out.csv");
        VERIFY_CONTAINS(csv, ",https://example.org/keys.html#für%20%28alle%29,\"<a href=\"\""
                             "/keys.html#für%20%28alle%29\"\">keys</a>\",");
        QVERIFY(csv.ends_with(",für%20%28alle%29,Spare keys\r\n"));

        const auto merged = [&](std::string_view table, const std::vector<Decision>& current) {
            return planMerge(files.write("in.csv", table), miner, current, "", {});
        };
        QVERIFY(merged(csv, {}).added == ours);
        COMPARE_TEXT(merged(csv, {doorsToKeys(miner, "")}).added.at(0).section, ours[0].section);
        QCOMPARE(merged(csv, {doorsToKeys(miner, "s-1")}).disagreements.size(), 1U);
        for (const char* typed : {"/keys.html,LOST keys", "https://example.org/keys.html#s-1,"}) {
            const Merge merge =
                merged(fmt::format("source,target,section,verdict\nDoors,{},yes\n", typed), {});
            COMPARE_TEXT(merge.added.at(0).section + joined(merge.warnings, ""), "s-1");
        }
        VERIFY_CONTAINS(
            merged("source,target,section,verdict\nDoors,Keys,Gone,yes\n", {}).warnings.at(0),
            "line 2: /keys.html has no heading \"Gone\"");
    }

    void aNewSentenceCarriesTheSectionAndALostHeadingShows() {
        const Manual manual;
        Decision link = doorsToKeys(manual.import(), "s-1");
        link.sentence = "Mind your [keys].";
        COMPARE_TEXT(sentenceMarkup(manual.import().site(), link),
                     "Mind your <a href=\"/keys.html#s-1\">keys</a>.");
        COMPARE_TEXT(sectionTitle(manual.import().site(), link), "Lost keys");
        manual.writePage("keys.html", "Keys", "<p>Keys open doors.</p>");
        COMPARE_TEXT(sectionTitle(manual.import().site(), link), "#s-1");
    }

    void anEarlierImportKnowsNoSections() {
        const TempFolder home;
        fs::copy(sourceFolder() / "tests/formats/2/website", home / "old",
                 fs::copy_options::recursive);
        const Miner miner = Project(home / "old").load();
        QVERIFY(!sectionsAreKnown(miner.site(), miner.site().pageOfKey("/keys.html")));
        QCOMPARE(listed(miner.site(), "/keys.html"), QStringList());
    }
};

QTEST_GUILESS_MAIN(SectionsTest)
#include "sections_test.moc"
