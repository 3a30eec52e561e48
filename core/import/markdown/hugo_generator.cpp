#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/generator.h"

#include <QRegularExpression>

#include <algorithm>

namespace desirepath {
namespace {

std::vector<std::string> inEverySyntax(std::initializer_list<std::string> stems) {
    std::vector<std::string> files;
    for (const std::string& stem : stems) {
        for (const char* ending : {".toml", ".yaml", ".yml", ".json"}) {
            files.push_back(stem + ending);
        }
    }
    return files;
}

ConfigValue hugoSettings(const ProjectFiles& files) {
    ConfigValue settings = files.settings(inEverySyntax({"hugo", "config"}));
    const std::string folder = "config/_default/";
    for (ConfigValue& item :
         files.settings(inEverySyntax({folder + "hugo", folder + "config"})).items) {
        settings.items.push_back(std::move(item));
    }
    for (const char* key : {"languages", "permalinks", "module", "taxonomies"}) {
        if (ConfigValue part = files.settings(inEverySyntax({folder + key})); !part.isEmpty()) {
            part.key = key;
            settings.items.push_back(std::move(part));
        }
    }
    ConfigValue languages = settings["languages"];
    languages.key = "languages";
    for (const std::string& path : files.paths) {
        if (const std::string stem(withoutExtension(path));
            stem.starts_with(folder + "languages.")) {
            languages.items.push_back(files.settings({path}));
            languages.items.back().key = extensionOf(stem);
        }
    }
    if (!languages.isEmpty()) {
        settings.items.insert(settings.items.begin(), std::move(languages));
    }
    return settings;
}

class Hugo : public Generator {
public:
    Hugo(const ProjectFiles& files, ConfigValue settings, const std::string& contentFolder)
        : config_(std::move(settings)), language_(config_["defaultContentLanguage"].textOr("en")) {
        site_ = {.kind = "a Hugo project",
                 .address = config_["baseURL"].text,
                 .title = config_["title"].text,
                 .language = config_["languageCode"].textOr(config_["defaultContentLanguage"].text),
                 .knowsAddresses = !config_.isEmpty()};
        const ConfigValue& parser = config_.at("markup.goldmark.parser");
        const bool hasUsualIds =
            !parser["autoHeadingID"].isFalse() &&
            parser["autoIDType"].textOr(parser["autoHeadingIDType"].textOr("github")) == "github";
        site_.slugStyle = hasUsualIds ? SlugStyle::Hugo : SlugStyle::Unknown;
        findMounts(contentFolder);
        for (const std::string& pattern : config_["ignoreFiles"].texts()) {
            ignored_.emplace_back(QString::fromStdString(pattern));
        }
        for (const std::string& path : files.paths) {
            if (isMarkdownFile(path) || isHtmlFile(path)) {
                const std::string stem = nameOf(path).stem;
                if (stem == "index" || stem == "_index") {
                    (stem == "index" ? bundles_ : branches_).emplace(parentOf(path));
                }
            }
        }
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        const Mount* mount = mountOf(path);
        return mount == nullptr
                   ? std::nullopt
                   : std::optional(pathFrom(mount->target, path.substr(mount->source.size())));
    }

    void place(SourcePage& page, const ConfigValue& front, std::string_view /*text*/) override {
        const FileName name = nameOf(page.contentPath);
        const std::string& mounted = mountOf(page.path)->language;
        const std::string language = !name.language.empty() ? name.language
                                     : !mounted.empty()     ? mounted
                                                            : language_;
        page.language = config_["languages"].items.size() > 1 ? language : page.language;
        const bool isDisabled =
            config_["languages"][language]["disabled"].isTrue() ||
            std::ranges::count(config_["disableLanguages"].texts(), language) > 0;
        page.leftOut = isDisabled ? excludedFiles : whyLeftOut(page, front, name.stem);
        page.oldAddresses = page.aliases;
        const bool isList = name.stem == "_index";
        const std::string folder(parentOf(page.contentPath));
        const std::string plain =
            isList || name.stem == "index" ? folder : pathFrom(folder, name.stem);
        if (const std::string& url = front["url"].text; !url.empty()) {
            page.setAddress(fillPattern((url[0] == '/' ? "" : prefixOf(language)) + "/" + url,
                                        partsOf(page, front, plain)));
        } else {
            page.setAddress(addressOf(page, front, plain, isList));
            page.address = prefixOf(language) + page.address;
        }
        if (page.leftOut.empty()) {
            noteLists(page, front, language);
        }
    }

    void complete(std::vector<SourcePage>& pages) override {
        for (const SourcePage& page : pages) {
            lists_.erase(page.address);
        }
        for (const auto& [address, title] : lists_) {
            pages.push_back({.address = address, .title = title});
        }
    }

private:
    struct Mount {
        std::string source;
        std::string target;
        std::string language;
    };
    struct FileName {
        std::string stem;
        std::string language;
    };

    void findMounts(const std::string& contentFolder) {
        for (const ConfigValue& mount : config_.at("module.mounts").items) {
            if (const auto target = pathBelow("content", mount["target"].text + "/")) {
                mounts_.push_back(
                    {pathFrom("", mount["source"].text), *target, mount["lang"].text});
            }
        }
        for (const ConfigValue& language : config_["languages"].items) {
            if (const std::string& folder = language["contentDir"].text; !folder.empty()) {
                mounts_.push_back({pathFrom("", folder), "", language.key});
            }
        }
        const bool hasDefault = std::ranges::any_of(mounts_, [&](const Mount& mount) {
            return mount.target.empty() && (mount.language.empty() || mount.language == language_);
        });
        if (!hasDefault) {
            mounts_.push_back({pathFrom("", config_["contentDir"].textOr(contentFolder))});
        }
        std::ranges::stable_sort(mounts_, std::greater(),
                                 [](const Mount& mount) { return mount.source.size(); });
    }

    const Mount* mountOf(const std::string& path) const {
        const auto found = std::ranges::find_if(mounts_, [&](const Mount& mount) {
            return path == mount.source || pathBelow(mount.source, path);
        });
        return found == mounts_.end() ? nullptr : &*found;
    }

    /// "about.de.md" is the German "about".
    FileName nameOf(std::string_view path) const {
        const std::string_view stem = withoutExtension(lastPartOf(path));
        const std::string language = extensionOf(stem);
        const bool isLanguage =
            language == language_ || !config_["languages"][language].key.empty();
        return isLanguage ? FileName{std::string(withoutExtension(stem)), language}
                          : FileName{std::string(stem)};
    }

    std::string prefixOf(const std::string& language) const {
        const bool isAtRoot = asciiLower(language) == asciiLower(language_) &&
                              !config_["defaultContentLanguageInSubdir"].isTrue();
        return isAtRoot ? "" : "/" + asciiLower(language);
    }

    std::string urlized(std::string_view text) const {
        const std::string slug = slugOf(text, "./_#+~-@", " \t");
        return config_["disablePathToLower"].isTrue() ? slug : inLowerCase(slug);
    }

    std::string whyLeftOut(const SourcePage& page, const ConfigValue& front,
                           const std::string& stem) const {
        const QString path = QString::fromStdString("/" + page.path);
        if (std::ranges::any_of(ignored_,
                                [&](const auto& rule) { return rule.match(path).hasMatch(); })) {
            return excludedFiles;
        }
        std::string_view folder = parentOf(page.path);
        for (folder = stem == "index" ? parentOf(folder) : folder;
             folder.size() > mountOf(page.path)->source.size(); folder = parentOf(folder)) {
            if (bundles_.contains(folder) && !branches_.contains(folder)) {
                return partsOfPages;
            }
        }
        const ConfigValue& render = front[front["build"].isEmpty() ? "_build" : "build"]["render"];
        if (front["headless"].isTrue() || render.isFalse() || isListed(render.text, "never link")) {
            return partsOfPages;
        }
        const std::string& expiry = front["expiryDate"].text;
        const bool isUnpublished = (front["draft"].isTrue() && !config_["buildDrafts"].isTrue()) ||
                                   (isInFuture(front["publishDate"].textOr(front["date"].text)) &&
                                    !config_["buildFuture"].isTrue()) ||
                                   (!partsOfDate(expiry).empty() && !isInFuture(expiry) &&
                                    !config_["buildExpired"].isTrue());
        return isUnpublished ? unpublishedPages : "";
    }

    AddressParts partsOf(const SourcePage& page, const ConfigValue& front,
                         const std::string& plain) const {
        AddressParts parts = partsOfDate(front["date"].textOr(front["publishDate"].text));
        const std::string file(lastPartOf(plain));
        const std::string& slug = front["slug"].text;
        std::string_view sections = parentOf(page.contentPath);
        for (std::string_view folder = parentOf(page.path);
             sections.find('/') != sections.npos && !branches_.contains(folder);
             folder = parentOf(folder)) {
            sections = parentOf(sections);
        }
        parts.insert({{"section", std::string(sections.substr(0, sections.find('/')))},
                      {"sections", std::string(sections)},
                      {"title", page.title},
                      {"slug", slug.empty() ? page.title : slug},
                      {"filename", file},
                      {"contentbasename", file},
                      {"slugorfilename", slug.empty() ? file : slug},
                      {"slugorcontentbasename", slug.empty() ? file : slug}});
        for (auto& [name, value] : parts) {
            value = urlized(value);
        }
        return parts;
    }

    FilledPattern addressOf(const SourcePage& page, const ConfigValue& front,
                            const std::string& plain, bool isList) const {
        const AddressParts parts = partsOf(page, front, plain);
        const ConfigValue& permalinks = config_["permalinks"];
        const std::string section = parts.at("section").empty() ? "/" : parts.at("section");
        const std::string pattern = permalinks[isList ? "section" : "page"][section].textOr(
            isList ? "" : permalinks[section].text);
        const std::string& slug = front["slug"].text;
        FilledPattern filled = fillPattern(pattern + "/", parts);
        if (pattern.empty() || !filled.unknown.empty()) {
            const std::string path =
                isList || slug.empty() ? plain : pathFrom(parentOf(plain), slug);
            filled.address = fillPattern(urlized(path) + "/", {}).address;
        }
        if (!isList && filled.address != "/" &&
            (config_["uglyURLs"].isTrue() || pattern.ends_with(".html"))) {
            filled.address.pop_back();
            filled.address += pattern.ends_with(".html") ? "" : ".html";
        }
        return filled;
    }

    /// Hugo lists the pages of the site, of each top folder and of each tag by itself.
    void noteLists(const SourcePage& page, const ConfigValue& front, const std::string& language) {
        const auto add = [&](std::string_view kind, const std::string& path,
                             std::string_view title) {
            if (std::ranges::count(config_["disableKinds"].texts(), kind) == 0) {
                lists_.emplace(
                    fillPattern(prefixOf(language) + "/" + urlized(path) + "/", {}).address, title);
            }
        };
        add("home", "", site_.title);
        const auto folders = split(page.contentPath, '/');
        if (folders.size() > (nameOf(page.path).stem == "index" ? 2 : 1)) {
            add("section", std::string(folders[0]), folders[0]);
        }
        const ConfigValue& named = config_["taxonomies"];
        for (const std::string& taxonomy :
             named.key.empty() ? std::vector<std::string>{"tags", "categories"} : named.texts()) {
            add("taxonomy", taxonomy, taxonomy);
            for (const std::string& term : front[taxonomy].texts()) {
                add("term", pathFrom(taxonomy, term), term);
            }
        }
    }

    ConfigValue config_;
    std::string language_;
    /// Longer sources first.
    std::vector<Mount> mounts_;
    std::vector<QRegularExpression> ignored_;
    /// The folders that have an "index" file, and an "_index" file.
    std::set<std::string, std::less<>> bundles_;
    std::set<std::string, std::less<>> branches_;
    /// Titles by address.
    std::map<std::string, std::string> lists_;
};

} // namespace

std::unique_ptr<Generator> hugoGenerator(const ProjectFiles& files) {
    ConfigValue settings = hugoSettings(files);
    // Many programs have a "config.toml"; Zola's says "base_url".
    const bool isNamed =
        std::ranges::any_of(inEverySyntax({"hugo", "config/_default/hugo"}),
                            [&](const auto& path) { return files.text(path).has_value(); });
    if (isNamed || !settings["baseURL"].key.empty()) {
        return std::make_unique<Hugo>(files, std::move(settings), "content");
    }
    const bool isContentFolder = files.paths.contains("_index.md");
    return isContentFolder ? std::make_unique<Hugo>(files, ConfigValue(), "") : nullptr;
}

} // namespace desirepath
