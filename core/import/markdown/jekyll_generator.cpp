#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/generator.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {
namespace {

std::string patternOfStyle(const std::string& style) {
    const std::map<std::string, std::string> styles{
        {"date", "/:categories/:year/:month/:day/:title:output_ext"},
        {"pretty", "/:categories/:year/:month/:day/:title/"},
        {"ordinal", "/:categories/:year/:y_day/:title:output_ext"},
        {"none", "/:categories/:title:output_ext"}};
    return styles.contains(style) ? styles.at(style) : style;
}

class Jekyll : public Generator {
public:
    Jekyll(const ProjectFiles& files, ConfigValue settings) {
        const std::string host = settings["url"].textOr(trimmed(files.text("CNAME").value_or("")));
        site_ = {.kind = "a Jekyll project",
                 .address = host + "/" + pathFrom("", settings["baseurl"].text),
                 .title = settings["title"].text,
                 .language = settings["lang"].text,
                 .knowsAddresses = !settings.isEmpty()};
        const bool hasUsualIds = settings["markdown"].textOr("kramdown") == "kramdown" &&
                                 settings.at("kramdown.input").textOr("GFM") == "GFM" &&
                                 !settings.at("kramdown.auto_ids").isFalse() &&
                                 settings.at("kramdown.auto_id_prefix").isEmpty();
        site_.slugStyle = hasUsualIds ? SlugStyle::Kramdown : SlugStyle::Unknown;
        if (const std::string& zone = settings["timezone"].text;
            !zone.empty() && !isKnownZone(zone)) {
            site_.warning =
                fmt::format("The time zone \"{}\" in Jekyll's settings is not known, so dates were "
                            "taken as written, and a post from near midnight may have the wrong "
                            "day in its address. Write the zone like Europe/Oslo.",
                            zone);
        }
        site_.settings = std::move(settings);
        postPattern_ = patternOfStyle(config()["permalink"].textOr("date"));
        ending_ = postPattern_.ends_with('/')             ? "/"
                  : postPattern_.ends_with(":output_ext") ? ":output_ext"
                                                          : "";
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        auto below = pathBelow(pathFrom("", config()["source"].text), path);
        if (!below) {
            return std::nullopt;
        }
        std::vector<std::string> excluded = config()["exclude"].texts();
        excluded.insert(excluded.end(),
                        {"vendor", "gemfiles", config()["destination"].textOr("_site")});
        const auto matches = [&](const std::string& pattern) {
            return matchesGlob(pattern, *below);
        };
        const Place place = placeOf(*below);
        const bool isHidden = hasPartStartingWith(place.above, "_#~") ||
                              hasPartStartingWith(place.inside, "_#~") ||
                              std::ranges::any_of(excluded, matches);
        return !isHidden || std::ranges::any_of(config()["include"].texts(), matches)
                   ? below
                   : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& own, std::string_view /*text*/) override {
        const Place place = placeOf(page.contentPath);
        const ConfigValue front = withDefaults(own, page.contentPath, place.collection);
        const ConfigValue& collection = config()["collections"][place.collection];
        const bool isPost = place.collection == "posts";
        std::string name(withoutExtension(lastPartOf(place.inside)));
        AddressParts parts =
            partsOfDate(dayInZone(front["date"].textOr(name), config()["timezone"].text));
        const auto words = split(name, '-');
        const bool isDated = words.size() > 3 && !partsOfDate(name).empty();
        if (front["published"].isFalse() || place.collection == "drafts" || (isPost && !isDated) ||
            (isPost && isInFuture(front["date"].textOr(name)) && !config()["future"].isTrue())) {
            page.leftOut = unpublishedPages;
        } else if (!place.collection.empty() && !isPost && !collection["output"].isTrue()) {
            page.leftOut = partsOfPages;
        }
        const std::string basename = name;
        name.erase(0, isDated ? words[0].size() + words[1].size() + words[2].size() + 3 : 0);
        page.fallbackTitle = replaced(name, "-", " ");
        const std::string slug = front["slug"].textOr(name);
        const bool isPage = place.collection.empty();
        parts.insert({{"output_ext", ".html"},
                      {"collection", place.collection},
                      {"basename", basename},
                      {"path", std::string(isPage ? parentOf(place.inside)
                                                  : withoutExtension(place.inside))},
                      {"name", inLowerCase(slugOf(basename, ""))},
                      {"title", slugOf(slug, "._~!$&'()+,;=@")},
                      {"slug", inLowerCase(slugOf(slug, ""))},
                      {"categories", inLowerCase(joined(categoriesOf(front, place), "/"))}});
        parts["slugified_categories"] = slugOf(parts["categories"], "/");
        page.setAddress(fillPattern(front["permalink"].textOr(patternOfStyle(
                                        collection["permalink"].textOr(patternFor(page, place)))),
                                    parts));

        page.tags = wordsOf(front["tags"]);
        std::ranges::copy(categoriesOf(front, place), std::back_inserter(page.tags));
        page.oldAddresses = front["redirect_from"].texts();
        if (page.address.ends_with("/index")) {
            page.oldAddresses.emplace_back(parentOf(page.address));
        }
        page.redirect = front["redirect_to"].text;
    }

    /// Jekyll copies Markdown that has no front matter as it is. GitHub Pages makes a page of it.
    void complete(std::vector<SourcePage>& pages) override {
        const auto isBare = [&](const SourcePage& page) {
            return !page.hasFrontMatter && isMarkdownFile(page.path) &&
                   placeOf(page.contentPath).collection != "posts";
        };
        const bool readsBare =
            config()["theme"].text.starts_with("jekyll-theme-") ||
            !config()["remote_theme"].isEmpty() ||
            std::ranges::count(config()["plugins"].texts(), "jekyll-optional-front-matter") > 0 ||
            2 * std::size_t(std::ranges::count_if(pages, isBare)) > pages.size();
        std::set<std::string> addresses;
        for (const SourcePage& page : pages) {
            addresses.insert(page.address);
        }
        for (SourcePage& page : pages) {
            const std::string folder =
                fillPattern(std::string(parentOf(page.contentPath)) + "/", {}).address;
            if (isBare(page) && !readsBare) {
                page.leftOut = "Markdown files without front matter, of which Jekyll makes no page";
            } else if (isBare(page) && asciiLower(lastPartOf(page.path)) == "readme.md" &&
                       !addresses.contains(folder)) {
                page.address = folder;
            }
        }
    }

private:
    /// "news/_posts/a.md" is "a.md" in the collection "posts", below "news".
    struct Place {
        std::string above;
        std::string collection;
        std::string inside;
    };

    const ConfigValue& config() const { return site_.settings; }

    Place placeOf(const std::string& contentPath) const {
        const std::string path =
            pathBelow(pathFrom("", config()["collections_dir"].text), contentPath)
                .value_or(contentPath);
        const std::size_t mark = ("/" + path).find("/_");
        const std::size_t end = mark == path.npos ? mark : path.find('/', mark);
        if (end != path.npos) {
            const std::string name = path.substr(mark + 1, end - mark - 1);
            const ConfigValue& collections = config()["collections"];
            if (isListed(name, "posts drafts") ||
                (mark == 0 && (!collections[name].key.empty() ||
                               std::ranges::count(collections.texts(), name) > 0))) {
                return {path.substr(0, mark), name, path.substr(end + 1)};
            }
        }
        return {.inside = contentPath};
    }

    std::string patternFor(const SourcePage& page, const Place& place) const {
        if (place.collection == "posts") {
            return postPattern_;
        }
        if (!place.collection.empty()) {
            return "/:collection/:path" + ending_;
        }
        if (withoutExtension(lastPartOf(page.path)) == "index") {
            return "/:path/";
        }
        const bool isCopied = !page.hasFrontMatter && isHtmlFile(page.path);
        return isCopied ? page.contentPath
                        : "/:path/:basename" + (ending_.empty() ? ":output_ext" : ending_);
    }

    /// The page's own values come first, and then those of the narrowest scope.
    ConfigValue withDefaults(ConfigValue front, const std::string& path,
                             const std::string& collection) const {
        std::vector<const ConfigValue*> rules;
        for (const ConfigValue& rule : config()["defaults"].items) {
            const std::string& folder = rule.at("scope.path").text;
            const std::string type = collection.empty() ? "pages" : collection;
            if ((pathFrom("", folder).empty() || matchesGlob(folder, path)) &&
                rule.at("scope.type").textOr(type) == type) {
                rules.insert(rules.begin(), &rule);
            }
        }
        std::ranges::stable_sort(rules, std::greater(), [](const ConfigValue* rule) {
            return rule->at("scope.path").text.size();
        });
        for (const ConfigValue* rule : rules) {
            std::ranges::copy((*rule)["values"].items, std::back_inserter(front.items));
        }
        return front;
    }

    static std::vector<std::string> wordsOf(const ConfigValue& value) {
        std::vector<std::string> words =
            value.items.empty() ? std::vector<std::string>() : value.texts();
        for (const std::string_view word : split(value.text, ' ')) {
            words.emplace_back(word);
        }
        std::erase(words, "");
        return words;
    }

    static std::vector<std::string> categoriesOf(const ConfigValue& front, const Place& place) {
        std::vector<std::string> categories;
        for (const auto& some : {wordsOf({.text = replaced(place.above, "/", " ")}),
                                 front["category"].texts(), wordsOf(front["categories"])}) {
            std::ranges::copy_if(
                some, std::back_inserter(categories), [&](const std::string& name) {
                    return categories.size() < 100 && std::ranges::count(categories, name) == 0;
                });
        }
        return categories;
    }

    std::string postPattern_;
    /// What the site's style adds to the address of a page that is no post.
    std::string ending_;
};

} // namespace

std::unique_ptr<Generator> jekyllGenerator(const ProjectFiles& files) {
    const bool hasPosts = std::ranges::any_of(
        files.paths, [](const std::string& path) { return path.starts_with("_posts/"); });
    const bool isHexo = std::ranges::any_of(
        files.paths, [](const std::string& path) { return path.starts_with("scaffolds/"); });
    const std::vector<std::string> names{"_config.yml", "_config.yaml", "_config.toml"};
    const bool hasSettings = std::ranges::any_of(
        names, [&](const std::string& name) { return files.text(name).has_value(); });
    return (hasSettings || hasPosts) && !isHexo
               ? std::make_unique<Jekyll>(files, files.settings(names))
               : nullptr;
}

} // namespace desirepath
