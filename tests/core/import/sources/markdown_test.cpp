#include "core/base/text.h"
#include "core/import/markdown/front_matter.h"
#include "tests/support/checks.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_part.h"

#include <QStringEncoder>

using namespace desirepath;

namespace {

using Files = std::map<std::string, std::string>;

struct Sources : ShellFolder {
    explicit Sources(const Files& files) {
        for (const auto& [name, text] : files) {
            write("site/" + name, text);
        }
    }
    WebsitePart read(const ImportOptions& options = {}, std::string_view folder = "site") const {
        return WebsitePart(*this / folder, options);
    }
};

/// The page "/a" of a folder that also has "/b" and "/c".
WebsitePart pageWith(const std::string& text, const std::string& name = "a.md") {
    return Sources({{name, text}, {"b.md", "---\ntitle: B\n---\n"}, {"c.md", "C"}}).read();
}

std::string originsOf(const Part& part) {
    std::vector<std::string> all;
    for (const StoredOrigin& origin : part.origins()) {
        all.push_back(fmt::format("{}={}", part.names()[origin.page], part.label(origin.file)));
    }
    for (const StoredOtherName& other : part.otherNames()) {
        all.push_back(fmt::format("{}~{}", part.names()[other.page], part.label(other.name)));
    }
    return joined(all, " ");
}

} // namespace

class MarkdownTest : public QObject {
    Q_OBJECT

private slots:
    void findsProseAndLinksInEveryDialect() {
        struct Case {
            std::string source;
            std::string text;
            std::string links;
            std::string code;
        };
        for (const Case& each : std::vector<Case>{
                 {"A *b*\nc [d](b.md#x) ![e](c.md) &amp;", "A b c d &", "/b"},
                 {"[a][r], [[C|see]] [[B#Part]]\n[r]: ./b.md", "a, see B#Part", "/b /c"},
                 {"| a |\n|---|\n| [[c\\|d]] |", "a\nd", "/c"},
                 {"`[[b]]` and\n\n~~~\n{% comment %}\n[[c]]\n~~~",
                  "[[b]] and\n{% comment %}\u2028[[c]]", "", "[[b]]|{% comment %}\u2028[[c]]"},
                 {"For $5 [a](b) or $10, $x_1 * y$.", "For $5 a or $10, x_1 * y.", "/b", "x_1 * y"},
                 {"Set {{< param `x y` >}} on{: .wide}", "Set … on"},
                 {"{{% tip title=\"No\" %}} Do [it](/b/).\n{{% /tip %}}", "Do it.", "/b"},
                 {"{{< highlight go >}}\n[a](b.md)\n{{< /highlight >}}\n\nEnd", "[a](b.md)\nEnd",
                  "", "[a](b.md)"},
                 {"[a]({{ base }}/b) %%[[c]]%%", "a", "/b"},
                 {"??? tip \"Hint\"\n    Do [it](b.md).\n\n    === \"One\"\n\n        And "
                  "[so](c.md).",
                  "Hint\nDo it.\nOne\nAnd so.", "/b /c"},
                 {":::note Hint\nDo it.\n:::\n\n> [!tip] Hint\n> And so.", "Do it.\nHint\nAnd so."},
                 {"{{< code a >}}\n\n[a](b.html?x=1)\n\n{{< code >}}x{{< /code >}}", "a\nx", "/b",
                  "x"},
                 {"```admonish note\nDo [it](b.md).\n```", "Do it.", "/b"},
                 {"It is[^1] so.\n\n[^1]: See [it](b.md).", "It is so.\nSee it.", "/b"},
                 {"*[A](b.md): so*\n\n*[DNS]: Domain Name System", "A: so", "/b"},
                 {"</main><p>A <a href='c.html'>b</a></p>", "A b", "/c"}}) {
            const WebsitePart site = pageWith(each.source);
            COMPARE_TEXT(site.text("/a"), each.text);
            COMPARE_TEXT(site.contentLinks("/a"), each.links);
            COMPARE_TEXT(site.spans("/a", SpanKind::Code), each.code);
        }
        const WebsitePart mdx =
            pageWith("import Tabs from '@theme/Tabs';\n\n<Tabs on={() => 1 > 0}\n  id=\"a>b\">\n"
                     "    Take {props.n} of <Link to=\"/b\">these</Link>.{/* no "
                     "*/}\n</Tabs>\n\n<Card href=\"/c\" />",
                     "a.mdx");
        COMPARE_TEXT(mdx.text("/a"), "Take … of these.");
        COMPARE_TEXT(mdx.contentLinks("/a"), "/b /c");
    }

    void keepsLinksThatLeadNowhereAndCountsThem() {
        const WebsitePart site = pageWith(
            "[[Gone]] [a](old.md) [b](p.png) [c]({{ page.x }}) [d](mailto:a@b.c) [e](#top)");
        COMPARE_TEXT(site.contentLinks("/a"), "/Gone /old.md");
        QCOMPARE(site.skipped("links that lead to no page of the sources"), 2U);
        QCOMPARE(site.skipped("links whose address a template makes"), 1U);
        QCOMPARE(site.skipped("links to pictures and downloads"), 1U);
        VERIFY_CONTAINS(
            pageWith(replaced(std::string(30, 'x'), "x", "[a](/2024/a-b/) ")).warnings(),
            "addresses may be wrong");
    }

    void aTitleIsReadAsTheThemeShowsIt() {
        for (const auto& [written, shown] : std::map<std::string, std::string>{
                 {"The &nbsp<samp>rye</samp>&nbsp Command", "The rye Command"},
                 {"Salt &amp; Vec<T>", "Salt & Vec<T>"},
                 {"Cut&copy", "Cut&copy"},
                 {"Why </div> is lost", "Why </div> is lost"}}) {
            COMPARE_TEXT(pageWith("---\ntitle: '" + written + "'\n---\nText").title("/a"), shown);
            const Sources manual(
                {{"mkdocs.yml", "nav:\n- '" + written + "': a.md"}, {"docs/a.md", "Text"}});
            COMPARE_TEXT(manual.read().title("/a"), shown);
        }
    }

    void oddFilesGiveTheCleanResult() {
        const std::string body = "See [b](b.md).\n\nÉ\n";
        const std::string clean = "---\ntitle: 'Rye: dark'\nslug: rye\n---\n" + body;
        const QByteArray utf16 = QStringEncoder(QStringEncoder::Utf16LE)(qt("\uFEFF" + clean));
        for (const std::string& text :
             {clean, replaced(clean, "\n", "\r\n"), replaced(clean, "\n", "\r"), "\uFEFF" + clean,
              utf16.toStdString(), "\n\n" + replaced(clean, "---", "---  "),
              replaced(clean, "'", ""), replaced(clean, "slug: ", "Slug:\t"),
              replaced(clean, "rye\n---", "rye\ntags:\n\t- a\n..."), replaced(clean, "É", "\xC9"),
              "+++\ntitle = 'Rye: dark'\nslug = 'rye'\ndate = 2024-03-01\n+++\n" + body,
              "{\n \"title\": \"Rye: dark\",\n \"slug\": \"rye\"\n}\n" + body}) {
            const WebsitePart site = pageWith(text);
            COMPARE_TEXT(site.title("/rye"), "Rye: dark");
            COMPARE_TEXT(site.text("/rye"), "See b.\nÉ");
            COMPARE_TEXT(site.contentLinks("/rye"), "/b");
        }
        VERIFY_CONTAINS(pageWith(replaced(clean, "'", "")).warnings(),
                        "a.md is not valid (line 2: ");
        COMPARE_TEXT(pageWith("---\n\nJust a rule\n\n---\nEnd").text("/a"), "Just a rule\nEnd");
    }

    void staysWithinItsLimits() {
        std::string aliases = "---\ntitle: T\na0: &a0 [x, x]\n";
        for (int i = 1; i < 40; ++i) {
            aliases += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
        }
        const FrontMatter front = frontMatterOf(aliases + "---\n");
        VERIFY_CONTAINS(front.fault, "200,000 values");
        COMPARE_TEXT(front.values["title"].text, "T");
        VERIFY_CONTAINS(frontMatterOf("---\na: &a [*a]\n---\n").fault, "64 deep");
        QVERIFY(!frontMatterOf("---\na: " + std::string(100'000, '[') + "\n---\n").fault.empty());
        VERIFY_CONTAINS(
            frontMatterOf("+++\n" + replaced(std::string(5000, 'a'), "a", "a.") + "a = 1\n+++\n")
                .fault,
            "dots");
        for (const std::string& text : {std::string(5000, '>') + " deep", std::string(9 << 20, 'a'),
                                        "[a]: /" + std::string(100'000, 'a') + "\n\n" +
                                            replaced(std::string(500, 'a'), "a", "[a] ")}) {
            const WebsitePart site = pageWith(text);
            // Later releases of md4c limit how often a definition is used by themselves.
            QVERIFY(site.pages() == "/b /c" ? site.warnings().find("the limit") != text.npos
                                            : text[0] == '[');
        }
        VERIFY_CONTAINS(errorOf([] {
                            Sources({{"mkdocs.yml", "a: 1\nb: c: d"}, {"docs/a.md", "A"}}).read();
                        }),
                        "mkdocs.yml cannot be read (line 2");
    }

    void readsAVault() {
        const Sources vault(
            {{".obsidian/app.json", "{}"},
             {".trash/Old.md", "Old"},
             {"Rye bread.md",
              "---\naliases: [Pumpernickel]\n---\n# Dough\n![[pot.png]] [[tools/Pot]]"},
             {"tools/Pot.md", "For [[pumpernickel]], see [[Notes]]."},
             {"tools/Notes.md", "Near"},
             {"Notes.md", "Far"}});
        const WebsitePart site = vault.read();
        COMPARE_TEXT(site.title("/Rye bread"), "Rye bread");
        COMPARE_TEXT(site.contentLinks("/Rye bread"), "/tools/Pot");
        COMPARE_TEXT(site.contentLinks("/tools/Pot"), "/Rye bread /tools/Notes");
        COMPARE_TEXT(originsOf(site.part()),
                     "/Notes=Notes.md /Rye bread=Rye bread.md /tools/Notes=tools/Notes.md "
                     "/tools/Pot=tools/Pot.md /Rye bread~Pumpernickel");
        VERIFY_CONTAINS(joined(site.part().account().notes(), " "), "--address-pattern");
        const WebsitePart moved =
            vault.read({.values = {{"address-pattern", {"/n/:slug/", "tools=/t/:filename.html"}}}});
        COMPARE_TEXT(moved.pages(), "/n/notes /n/rye-bread /t/Notes.html /t/Pot.html");
        COMPARE_TEXT(moved.contentLinks("/n/rye-bread"), "/t/Pot.html");
        VERIFY_CONTAINS(errorOf([&] {
                            vault.read({.values = {{"address-pattern", {"/:slog/"}}}});
                        }),
                        "not an address pattern");
    }

    void givesEachGeneratorsAddresses() {
        const std::string id(32, 'a');
        const std::vector<std::pair<Files, std::string>> cases{
            {{{"docusaurus.config.js", "module.exports = {\n url: 'https://a.org',\n baseUrl: "
                                       "'/x/',\n presets: [{\n  docs: {routeBasePath: '/'},\n}]}"},
              {"docs/01-start/02-first.md", ""},
              {"docs/01-start/index.mdx", ""},
              {"docs/_part.md", ""},
              {"docs/a/b.md", "---\nid: c\n---"},
              {"docs/a/d.md", "---\nslug: /e\n---"},
              {"blog/2024-03-01-news/index.md", ""},
              {"src/pages/about.md", ""},
              {"node_modules/a/README.md", ""},
              {"build/index.html", "<html>"}},
             "/x/a/c /x/about /x/blog/2024/03/01/news /x/e /x/start /x/start/first"},
            {{{"website/docusaurus.config.ts",
               "  \"baseUrl\": \"/\",\n  docs: {path: '../docs'},\n  "
               "['@docusaurus/plugin-content-docs', {path: 'api', routeBasePath: 'ref'}]"},
              {"docs/a.md", ""},
              {"website/api/b.md", ""},
              {"website/versions.json", "[\"2\", \"1\"]"},
              {"website/versioned_docs/version-2/a.md", ""},
              {"website/versioned_docs/version-1/c.md", ""}},
             "/docs/a /docs/next/a /ref/b"},
            {{{"config/_default/hugo.toml", "disableKinds = ['taxonomy']"},
              {"config/_default/languages.en.toml", "contentDir = 'content/en'"},
              {"config/_default/languages.de.toml", "contentDir = 'content/de'"},
              {"content/en/a.md", ""},
              {"content/de/a.md", ""}},
             "/ /a /de /de/a"},
            {{{"book.toml", "[book]\ntitle = 'B'"},
              {"src/SUMMARY.md", "- [A](README.md)\n  - [B](./a/b.md)"},
              {"src/README.md", ""},
              {"src/a/b.md", ""},
              {"src/c.md", ""},
              {"book/index.html", "<html>"}},
             "/ /a/b.html"},
            {{{"quartz.config.ts",
               "  baseUrl: \"a.org/garden\",\n  ignorePatterns: [\"private\"],"},
              {"content/index.md", ""},
              {"content/Salt & Rye.md", ""},
              {"content/private/a.md", ""},
              {"docs/a.md", ""}},
             "/garden /garden/Salt--and--Rye"},
            {{{"mkdocs.yml", "use_directory_urls: false\nx: !!python/name:a.b\nplugins: [blog]"},
              {"docs/a.md", ""},
              {"docs/blog/posts/b.md", "---\ndate: 2024-03-01\n---\n# Rye, dark"}},
             "/a.html /blog/2024/03/01/rye-dark"},
            {{{"Rye " + id + ".md", "[a](Rye/Dark%20rye%20" + id + ".md)"},
              {"Rye/Dark rye " + id + ".md", ""}},
             "/Dark-rye-" + id + " /Rye-" + id},
            {{{"SUMMARY.md", "* [A](a/README.md)"}, {"README.md", ""}, {"a/README.md", ""}},
             "/ /SUMMARY /a"},
            {{{"_index.md", ""}, {"posts/A b/index.md", ""}},
             "/ /categories /posts /posts/a-b /tags"}};
        for (const auto& [files, pages] : cases) {
            const Sources sources(files);
            COMPARE_TEXT(sources.read().pages(), pages);
            sources.output("tar czf site.tar.gz site");
            COMPARE_TEXT(sources.read({}, "site.tar.gz").pages(), pages);
        }
    }

    void aBooksReadmeIsAlsoFoundByItsFilesName() {
        const Sources sources(
            {{"SUMMARY.md", "* [A](a/README.md)"}, {"a/README.md", "Bees."}, {"b.md", "Wasps."}});
        sources.output("desirepath-cli import p site; desirepath-cli review p accept --source /b "
                       "--target /a/README");
        VERIFY_CONTAINS(sources.output("desirepath-cli export p"), "/b,/a,");
    }

    void aPastedSentenceMakesNoPicture() {
        const Sources sources(
            {{"SUMMARY.md", "* [A](a.md)"}, {"a.md", "Bees."}, {"b.md", "Wasps sting."}});
        sources.output("desirepath-cli import p site; desirepath-cli review p accept --source /b "
                       "--target /a --sentence 'Look![Bees]'");
        VERIFY_CONTAINS(sources.output("desirepath-cli export p"), "Look&#33;[Bees](");
    }

    void anAddressThatEndsInASlashCostsNoLink() {
        for (const auto& [file, settings] :
             Files{{"_config.yml", "url: https://a.org/\npermalink: pretty"},
                   {"docusaurus.config.js", "url: 'https://a.org/',\nbaseUrl: '/',"}}) {
            const Sources sources({{file, settings},
                                   {"docs/a.md", "---\ntitle: A\n---\n[b](b.md)"},
                                   {"docs/b.md", "---\ntitle: B\n---\n"}});
            COMPARE_TEXT(sources.read().contentLinks("/docs/a"), "/docs/b");
        }
    }

    void anUnknownTimeZoneIsNamed() {
        const auto siteIn = [](const std::string& zone) {
            return Sources(
                       {{"_config.yml", "timezone: " + zone},
                        {"_posts/2024-03-01-a.md", "---\ndate: 2024-03-01 23:00:00 -0500\n---\n"}})
                .read();
        };
        COMPARE_TEXT(siteIn("UTC").pages() + siteIn("UTC").warnings(), "/2024/03/02/a.html");
        COMPARE_TEXT(siteIn("Oslo").pages(), "/2024/03/01/a.html");
        VERIFY_CONTAINS(siteIn("Oslo").warnings(), "time zone \"Oslo\"");
    }

    void leavesOtherInputsAsTheyWere() {
        const auto formatsOf = [](const Files& files) {
            const Sources sources(files);
            std::vector<std::string> formats;
            for (const Part& part : importParts(sources, sources / "site")) {
                formats.emplace_back(part.format());
            }
            return joined(formats, " ");
        };
        const std::string table = "source,target\nRye,Pot\n";
        COMPARE_TEXT(formatsOf({{"Rye.md", "Dark"}, {"Pot.md", "Iron"}}), "page-texts");
        COMPARE_TEXT(formatsOf({{"Rye.md", "[[Pot]]"}, {"Pot.md", "Iron"}, {"links.csv", table}}),
                     "page-texts link-table");
        COMPARE_TEXT(formatsOf({{"_config.yml", "title: A"},
                                {"README.md", "[a](./a.html)"},
                                {"a.html", "<p>A"},
                                {"b.html", "<p>B"}}),
                     "html");
        COMPARE_TEXT(
            formatsOf({{"_config.yml", "title: A"}, {"a.md", "A"}, {"_data/links.csv", table}}),
            "markdown");

        const Sources texts({{"Rye.md", "In a [pot](Pot.md) of iron."}, {"Pot.md", "For rye."}});
        texts.write("links.csv", table);
        VERIFY_CONTAINS(texts.output("desirepath-cli import p site links.csv"), "(Page texts)");
        VERIFY_CONTAINS(texts.output("desirepath-cli import p site"), "(Page texts)");
        VERIFY_CONTAINS(texts.output("tar c site | desirepath-cli import q - 2>&1"),
                        "cannot be read from a pipe");
    }
};

QTEST_GUILESS_MAIN(MarkdownTest)
#include "markdown_test.moc"
