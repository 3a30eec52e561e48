// Links in a folder: the files, the diff, and what real generators make of the result.

#include "core/base/text.h"
#include "core/edits/folder_destination.h"
#include "core/review/made_links.h"
#include "core/site/document_reader.h"
#include "tests/support/checks.h"
#include "tests/support/edited_site.h"
#include "tests/support/folder_state.h"
#include "tests/support/shell_folder.h"

using namespace desirepath;

namespace {

constexpr std::string_view unlinked = "<p>We keep bees.";
constexpr std::string_view linked = "<p>We keep <a href=\"bees.html\">bees</a>.";

/// Each of the pages is to link to bees.html.
void fillHive(EditedSite& site, const std::vector<std::string>& pages) {
    site.write("bees.html", "<p>Bees.");
    for (const std::string& page : pages) {
        site.write(page, fmt::format("<title>{0}</title><main><p>{0}{1}", page, unlinked));
    }
    site.import();
    for (const std::string& page : pages) {
        site.accept(page, "bees.html", "bees");
    }
}

std::string inUtf16(std::u16string_view text) {
    return {reinterpret_cast<const char*>(text.data()), 2 * text.size()};
}

/// Does something at the moment before a page is saved.
class Meddler : public Destination {
public:
    Meddler(const EditedSite& site, std::function<void(const std::function<void()>& save)> around)
        : folder_(folderDestination(site.site(), site.folder())), around_(std::move(around)) {}

    std::string name() const override { return folder_->name(); }
    PageSource open(PageId page, const Job& job) override { return folder_->open(page, job); }
    std::string save(const PageSource& page, const PageEdit& edit, const Job& job) override {
        around_([&] { folder_->save(page, edit, job); });
        return page.location;
    }

private:
    std::unique_ptr<Destination> folder_;
    std::function<void(const std::function<void()>&)> around_;
};

LinkRun makeThrough(const EditedSite& site, Meddler meddler) {
    return makeLinks(site.site(), site.decisions, meddler, site.project().folder(),
                     site.project().openReview().database());
}

std::vector<MadeLink> recordsOf(const EditedSite& site) {
    return madeLinksIn(site.project().openReview().database());
}

} // namespace

class ApplyTest : public QObject {
    Q_OBJECT

private slots:
    void printsADiffThatBothToolsApply() {
        const ShellFolder shell;
        if (!shell.hasProgram("git") || !shell.hasProgram("patch")) {
            QSKIP("Install git and patch to run this test");
        }
        // The bytes before and after each page's link.
        const std::map<std::string, std::array<std::string, 2>> pages{
            {"crlf.html", {"<p>One.\r\n\r\n\r\n\r\n\r\n<p>Crlf ", ".\r\n<p>End.\r\n"}},
            {"mark.html", {"\xEF\xBB\xBF<p>Mark ", "."}},
            {"latin.html", {"<meta charset=iso-8859-1>\n<p>Caf\xE9 ", " \x93x\x94.\n<p>End."}},
            {"cyrillic.html", {"<p>\xCD\xE0\xF8\xE8 ", "."}},
            {"japanese.html", {"<meta charset=shift_jis><p>\x95\x5C ", "."}},
            {"stray.html", {"<p>\xFF Grüße, schöne Grüße.<p>Stray ", "."}},
            {"my größte page.html", {"<p>Name ", ".\n"}},
            {"\"quoted\".html", {"<p>Quoted ", ".\n"}}};
        EditedSite site;
        site.write("bees.html", "<p>Bees.");
        site.write("wide.html", inUtf16(u"\uFEFF<p>One.\n<p>Wide 😀 bees.\n"));
        for (const auto& [file, around] : pages) {
            site.write(file, around[0] + "bees" + around[1]);
        }
        site.import({.encoding = "windows-1251"});
        for (const auto& [file, around] : pages) {
            site.accept(file, "bees.html", "bees");
        }
        site.accept("wide.html", "bees.html", "bees");
        site.accept("bees.html", "mark.html", "Bees").anchor.clear();
        site.project().openReview().apply({"Accept", site.decisions});

        const std::string before = stateOfProject(site.folder());
        const CliArguments command{"apply", site.project().folder(), "--folder", site.folder()};
        const CliResult preview = runCli(command);
        QCOMPARE(preview.status, 0);
        QVERIFY(preview.out.starts_with("--- "));
        VERIFY_CONTAINS(preview.err, "Left: /bees.html → /mark.html: It has no words yet.");
        VERIFY_CONTAINS(preview.err, "Would make 9 links in 9 pages; 1 is left.");
        COMPARE_TEXT(stateOfProject(site.folder()), before);
        shell.write("links.diff", preview.out);
        shell.output(fmt::format("git init -q repo; cp -r {0} repo/site; cp -r {0} patched; "
                                 "(cd repo/site; git apply ../../links.diff); "
                                 "patch -p1 -d patched <links.diff",
                                 site.folder().string()));

        CliArguments writing = command;
        writing.emplace_back("--write");
        COMPARE_TEXT(cliOutput(writing), "");
        for (const fs::path& folder : {site.folder(), shell / "repo/site", shell / "patched"}) {
            for (const auto& [file, around] : pages) {
                QVERIFY2(readFile(folder / file) ==
                             around[0] + "<a href=\"bees.html\">bees</a>" + around[1],
                         (folder / file).c_str());
            }
            QVERIFY(readFile(folder / "wide.html") ==
                    inUtf16(u"\uFEFF<p>One.\n<p>Wide 😀 <a href=\"bees.html\">bees</a>.\n"));
        }
        VERIFY_CONTAINS(runCli(writing).err, "Made 0 links in 0 pages; 9 are there already");
        COMPARE_TEXT(cliOutput(command), "");
        VERIFY_REFUSED(runCli({"apply", command[1], "--folder", command[3] + "/bees.html"}),
                       "is not a folder");
        QCOMPARE(runCli({"apply", command[1]}).status, 2);
    }

    void typesWhatTheEncodingLacksAsEntities() {
        EditedSite site;
        site.write("bees.html", "<p>Bees.");
        site.write("a.html", "<meta charset=latin1><p>Warm.");
        site.import();
        site.accept("a.html", "bees.html", "Warm", 0, "Voilà [花].");
        site.make();
        QVERIFY(
            site.read("a.html").ends_with("Warm. Voil\xE0 <a href=\"bees.html\">&#33457;</a>."));
    }

    void keepsTheOriginalAndRecordsTheLink() {
        EditedSite site;
        fillHive(site, {"a.html"});
        const std::string original = site.read("a.html");
        const auto rights = fs::perms::owner_all | fs::perms::group_read;
        fs::permissions(site.folder() / "a.html", rights);
        site.make();
        site.make();
        QCOMPARE(fs::status(site.folder() / "a.html").permissions(), rights);
        const std::vector<MadeLink> records = recordsOf(site);
        QCOMPARE(records.size(), 1U);
        COMPARE_TEXT(records[0].markup + records[0].location,
                     "<a href=\"bees.html\">bees</a>a.html");
        COMPARE_TEXT(records[0].destination, fs::canonical(site.folder()).string());
        COMPARE_TEXT(readFile(site.project().folder() / records[0].original), original);
    }

    void leavesWhatItMustNotWrite() {
        EditedSite site;
        fillHive(site, {"gone.html", "inside.html", "locked.html", "outside.html", "sub/dir.html"});
        const auto moveBehindLink = [&](const char* name, const fs::path& place) {
            fs::rename(site.folder() / name, place);
            fs::create_symlink(place, site.folder() / name);
        };
        moveBehindLink("inside.html", site.folder() / "real.txt");
        moveBehindLink("outside.html", site.files() / "outside.html");
        moveBehindLink("sub", site.files() / "sub");
        fs::remove(site.folder() / "gone.html");
        fs::permissions(site.folder() / "locked.html", fs::perms::owner_read);
        const LinkRun run = site.make();
        VERIFY_CONTAINS(run.links.at(0).reason, "no file for this page");
        QVERIFY(fs::is_symlink(site.folder() / "inside.html") &&
                site.read("real.txt").ends_with(linked));
        VERIFY_CONTAINS(run.links.at(2).reason, "read-only");
        VERIFY_CONTAINS(run.links.at(3).reason, "outside the folder");
        VERIFY_CONTAINS(run.links.at(4).reason, "outside the folder");
        for (const char* page : {"locked.html", "outside.html", "sub/dir.html"}) {
            QVERIFY(site.read(page).ends_with(unlinked));
        }
        QCOMPARE(recordsOf(site).size(), 1U);
        fs::remove(site.folder() / "bees.html");
        VERIFY_CONTAINS(site.preview().links.at(2).reason, "no longer in the folder");
    }

    void neverOverwritesAnotherEdit() {
        EditedSite site;
        fillHive(site, {"a.html"});
        const LinkRun run =
            makeThrough(site, {site, [&](const auto& save) {
                                   site.write("a.html", "<p>Theirs." + std::string(unlinked));
                                   save();
                               }});
        VERIFY_CONTAINS(reasonsOf(run), "Someone changed the file");
        QVERIFY(recordsOf(site).empty());
        site.make();
        COMPARE_TEXT(site.read("a.html"), "<p>Theirs." + std::string(linked));
    }

    void recordsAPageThatWasSavedAsTheRunEnded() {
        for (const bool arrives : {true, false}) {
            EditedSite site;
            fillHive(site, {"a.html", "b.html"});
            const LinkRun run = makeThrough(site, {site, [&](const auto& save) {
                                                       if (arrives) {
                                                           save();
                                                       }
                                                       throw Error("Cut off.");
                                                   }});
            COMPARE_TEXT(run.failure, "Cut off.");
            QCOMPARE(run.count(LinkState::Left), 2U);
            QCOMPARE(site.make().count(LinkState::Made), arrives ? 1U : 2U);
            QCOMPARE(recordsOf(site).size(), 2U);
        }
    }

    void writesLinksAsTheSiteDoes_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("existing");
        QTest::addColumn<QString>("expected");
        // The existing link leads from x/old to y/other, and the new one from x/z/new to y/bees.
        const auto html = [](const char* existing, const char* expected) {
            QTest::newRow(existing) << "" << QString("<a href=\"%1\">it</a>").arg(existing)
                                    << QString("<a href=\"%1#wax\">bees</a>").arg(expected);
        };
        html("../../y/other/", "../../../y/bees/");
        html("../../y/other/index.html", "../../../y/bees/index.html");
        html("/y/other", "/y/bees");
        html("http://www.example.org/y/other/#a", "http://www.example.org/y/bees/");
        const auto source = [](const char* settings, const char* existing, const char* expected) {
            QTest::addRow("%s %s", settings, existing) << settings << existing << expected;
        };
        source("hugo.toml", "none", "[bees]({{< relref \"/y/bees.md\" >}}#wax)");
        source("hugo.toml", "[it]({{<ref \"other#a\">}})", "[bees]({{<ref \"bees\">}}#wax)");
        source("hugo.toml", "[it]({{% relref \"../y/other.md\" %}})",
               "[bees]({{% relref \"/y/bees.md\" %}}#wax)");
        source("hugo.toml", "[it]\n\n[it]: /garden/y/other/", "[bees](/garden/y/bees/#wax)");
        source("hugo.toml", "[it](https://example.org/garden/y/other/)",
               "[bees](https://example.org/garden/y/bees/#wax)");
        source("_config.yml", "none", "[bees]({{ '/y/bees.html' | relative_url }}#wax)");
        source("_config.yml", "[it]({% link y/other.md %})", "[bees]({% link y/bees.md %}#wax)");
        source("_config.yml", "[it]({{ site.baseurl }}/y/other)",
               "[bees]({{ site.baseurl }}/y/bees#wax)");
        source("mkdocs.yml", "none", "[bees](../../y/bees.md#wax)");
        source("mkdocs.yml", "[it](../../y/other/ \"Title\")", "[bees](../../../y/bees/#wax)");
        source(".obsidian/app.json", "none", "[[bees#wax|bees]]");
        source(".obsidian/app.json", "[[y/other|it]]", "[[y/bees#wax|bees]]");
    }

    void writesLinksAsTheSiteDoes() {
        QFETCH(const QString, settings);
        QFETCH(const QString, existing);
        QFETCH(const QString, expected);
        EditedSite site;
        const auto fileOf = [&](const std::string& name) {
            return settings.isEmpty() ? name + "/index.html"
                                      : (settings == "hugo.toml"    ? "content/"
                                         : settings == "mkdocs.yml" ? "docs/"
                                                                    : "") +
                                            name + ".md";
        };
        if (!settings.isEmpty()) {
            site.write(settings.toStdString(), settings == "hugo.toml"
                                                   ? "baseURL = 'https://example.org/garden/'"
                                                   : "site_name: A\nbaseurl: /garden");
        }
        const std::string start = settings.isEmpty() ? "<p>" : "---\nweight: 1\n---\n";
        site.write(fileOf("x/old"), start + "See " + existing.toStdString());
        site.write(fileOf("x/z/new"), start + "We keep bees.");
        site.write(fileOf("y/other"), start + "Other.");
        site.write(fileOf("y/bees"), start + "Bees.");
        site.import({.site = "https://example.org"});
        site.accept(fileOf("x/z/new"), fileOf("y/bees"), "bees").section = "wax";
        COMPARE_TEXT(reasonsOf(site.make()), "");
        COMPARE_TEXT(site.read(fileOf("x/z/new")),
                     start + "We keep " + expected.toStdString() + ".");
    }

    void findsTheFilesFromAnotherFolder() {
        EditedSite site;
        site.write("mkdocs.yml", "site_name: A");
        site.write("docs/bees.md", "Bees.");
        site.write("docs/guide/a.md", "We keep bees.");
        site.write("docs/b.md", "They keep bees.");
        site.import();
        site.accept("docs/b.md", "docs/bees.md", "bees");
        site.accept("docs/guide/a.md", "docs/bees.md", "bees");
        const auto locations = [&](const fs::path& folder) {
            std::string found;
            for (const LinkEdit& link : site.preview(folder).links) {
                found +=
                    (link.state == LinkState::Ready ? link.location + link.markup : "left") + " ";
            }
            return found;
        };
        COMPARE_TEXT(locations(site.folder() / "docs"),
                     "b.md[bees](bees.md) guide/a.md[bees](../bees.md) ");
        COMPARE_TEXT(locations(site.folder() / "docs/guide"), "left a.md[bees](../bees.md) ");
        site.make();
        site.write("docs/b.md", "They keep bees.");
        COMPARE_TEXT(locations(site.files().path()), "site/docs/b.md[bees](bees.md) left ");
        fs::copy(site.folder(), site.files() / "copy", fs::copy_options::recursive);
        VERIFY_CONTAINS(reasonsOf(site.preview(site.files().path())), "fit alike");
    }

    void linksToFoldersSetNoHabitForFiles() {
        EditedSite book;
        book.write("SUMMARY.md", "- [A](a.md)");
        book.write("a.md", "See [the hives](hives/) and [the wax](wax/). We keep bees for honey.");
        book.write("bees.md", "They live in [hives](hives/), and make [wax](wax/) for [us](a.md).");
        for (const char* folder : {"hives", "wax", "honey"}) {
            book.write(fmt::format("{}/README.md", folder), "A part of the book.");
        }
        book.import({.format = "markdown"});
        book.accept("a.md", "bees.md", "bees");
        book.accept("a.md", "honey/README.md", "honey");
        const LinkRun run = book.preview();
        COMPARE_TEXT(run.links.at(0).markup, "[bees](bees.md)");
        COMPARE_TEXT(run.links.at(1).markup, "[honey](honey/)");
    }

    void namesNoFileThatTheGeneratorWouldMiss() {
        EditedSite book;
        book.write("book.toml", "[book]");
        book.write("src/SUMMARY.md", "- [A](a.md)\n- [Bees](bees/README.md)");
        book.write("src/a.md", "We keep bees.");
        book.write("src/bees/README.md", "Bees.");
        book.import();
        book.accept("src/a.md", "src/bees/README.md", "bees");
        COMPARE_TEXT(book.preview().links.at(0).markup, "[bees](bees/index.html)");

        EditedSite manual;
        manual.write("docusaurus.config.js", "module.exports = {baseUrl: '/'}");
        manual.write("blog/news.md", "We keep bees.");
        manual.write("docs/bees.md", "Bees.");
        manual.import();
        manual.accept("blog/news.md", "docs/bees.md", "bees");
        COMPARE_TEXT(manual.preview().links.at(0).markup, "[bees](/docs/bees)");
    }

    void neverEditsAnExport() {
        EditedSite site;
        const auto item = [](const char* name, const char* text) {
            return fmt::format(
                "<item><title>{0}</title><link>https://example.org/{0}/</link><content:encoded>{1}"
                "</content:encoded><wp:post_type>post</wp:post_type><wp:status>publish</"
                "wp:status></item>",
                name, text);
        };
        const std::string wxr =
            "<rss xmlns:wp='http://wordpress.org/export/1.2/' "
            "xmlns:content='http://purl.org/rss/1.0/modules/content/'><channel>" +
            item("a", "We keep bees.") + item("bees", "Bees.") + "</channel></rss>";
        site.write("export.xml", wxr);
        site.import();
        site.accept("/a", "/bees", "bees");
        VERIFY_CONTAINS(reasonsOf(site.make()), "no file for this page");
        site.write("a/index.html", unlinked);
        site.make();
        COMPARE_TEXT(site.read("a/index.html"), "<p>We keep <a href=\"../bees/\">bees</a>.");
        COMPARE_TEXT(site.read("export.xml"), wxr);
    }

    void editedSitesStillBuild_data() {
        QTest::addColumn<QString>("build");
        QTest::addColumn<bool>("importsBuiltPages");
        for (const bool built : {false, true}) {
            const char* input = built ? "built pages" : "sources";
            QTest::addRow("Hugo, from %s", input) << "hugo --quiet -d built" << built;
            QTest::addRow("MkDocs, from %s", input) << "mkdocs build -q --strict -d built" << built;
        }
        QTest::newRow("Jekyll") << "jekyll build -q -d built" << false;
    }

    void editedSitesStillBuild() {
        QFETCH(const QString, build);
        QFETCH(const bool, importsBuiltPages);
        const ShellFolder shell;
        const std::string generator = build.section(' ', 0, 0).toStdString();
        if (!shell.hasProgram(generator)) {
            QSKIP("Install hugo, mkdocs and jekyll to run this test");
        }
        EditedSite site;
        const std::string content = generator == "hugo"     ? "content/"
                                    : generator == "mkdocs" ? "docs/"
                                                            : "";
        if (generator == "hugo") {
            site.write("config.toml", "baseURL = 'https://example.org/garden/'");
            site.write("layouts/_default/single.html",
                       "<link rel=canonical href='{{ .Permalink }}'><main>{{ .Content }}</main>");
        } else if (generator == "mkdocs") {
            site.write("mkdocs.yml", "site_name: A\nsite_url: https://example.org/garden/");
        } else {
            site.write("_config.yml",
                       "url: https://example.org\nbaseurl: /garden\npermalink: pretty");
        }
        site.write(content + "guide/spring.md",
                   "---\ntitle: Spring\n---\nAnn's \"red\" *mason*\nbees -- they like "
                   "apples...\n\nIt is warm.\n");
        site.write(content + "insects/mason bees.md",
                   "---\ntitle: Bees\n---\n## Nests\n\nThey nest.");
        site.write(content + "äpfel.md", "---\ntitle: Apples\n---\nThey ripen.");
        site.write(content + "guide/sun.md", "---\ntitle: Sun\n---\nIt shines.");
        const std::string command =
            fmt::format("cd {}; {}", site.folder().string(), build.toStdString());
        const std::string bees =
            generator == "hugo" ? "/garden/insects/mason-bees" : "/garden/insects/mason bees";
        if (importsBuiltPages) {
            shell.output(command);
        }
        site.import({}, importsBuiltPages ? site.folder() / "built" : site.folder());
        site.accept("/garden/guide/spring", bees, "mason bees").section = "nests";
        site.accept("/garden/guide/spring", "/garden/äpfel", "apples");
        site.accept("/garden/guide/spring", "/garden/guide/sun", "warm", 0,
                    "Ask {{< x >}} {% y %} *the* [sun] <b>.");
        const LinkRun run = site.make();
        COMPARE_TEXT(reasonsOf(run), "");
        COMPARE_TEXT(run.pages.at(0).location, content + "guide/spring.md");

        shell.output(command);
        EditedSite built;
        built.import({.site = "https://example.org/garden/"}, site.folder() / "built");
        for (const Decision& link : site.decisions) {
            QVERIFY2(built.site().links(built.page(link.source), built.page(link.target)),
                     link.target.c_str());
        }
        const std::string html = site.read("built/guide/spring/index.html");
        VERIFY_CONTAINS(html, "#nests\"><em>mason</em>\nbees</a>");
        VERIFY_CONTAINS(DocumentReader(built.site()).read(built.page("/garden/guide/spring")).text,
                        "It is warm. Ask {{< x >}} {% y %} *the* sun <b>.");
    }
};

QTEST_GUILESS_MAIN(ApplyTest)
#include "apply_test.moc"
