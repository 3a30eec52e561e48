// A site's Markdown sources, or a folder of notes.

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/files/input_walker.h"
#include "core/import/html/page_collection.h"
#include "core/import/markdown/source_writer.h"

#include <algorithm>
#include <unordered_map>

namespace desirepath {
namespace {

constexpr const char* patternOption = "address-pattern";
constexpr std::size_t largestSource = 8 << 20;

/// What front matter says in the same words for every generator.
void describeSource(SourcePage& page, const ConfigValue& front) {
    const auto addAll = [&](std::vector<std::string>& list, std::string_view keys) {
        for (const std::string_view key : split(keys, ' ')) {
            const ConfigValue& value = front[key];
            const bool isList = key == "tags" || key == "aliases";
            for (const std::string& text : value.texts()) {
                for (const std::string_view item :
                     split(text, isList && value.items.empty() ? ',' : '\0')) {
                    list.push_back(simplified(item));
                }
            }
        }
        std::erase(list, "");
    };
    const std::string_view stem = withoutExtension(page.contentPath);
    const bool isIndex = isListed(lastPartOf(stem), "index _index") && !parentOf(stem).empty();
    page.title = simplified(replaced(front["title"].text, "`", ""));
    page.fallbackTitle = lastPartOf(isIndex ? parentOf(stem) : stem);
    page.language = front["lang"].text;
    // On a programmer's blog, "language" is as often Rust as English.
    if (const std::string& language = front["language"].text;
        language.substr(0, language.find('-')).size() == 2 && isAsciiLower(language[0])) {
        page.language = language;
    }
    addAll(page.tags, "tags tag categories category");
    addAll(page.aliases, "aliases alias");
    addAll(page.otherNames, "linkTitle sidebar_label short-title short_title shortTitle nav_title");
}

bool linksToNotes(std::string_view text) {
    return text.find("[[") != text.npos || text.find(".md)") != text.npos ||
           text.find(".md#") != text.npos || text.find("](/") != text.npos ||
           text.find("](.") != text.npos;
}

class MarkdownReader : public Reader {
public:
    explicit MarkdownReader(const ReadContext& context)
        : context_(context), texts_(context.scratchFolder) {}

    void read(InputFile& file) override {
        throw Error("{} is not a folder of Markdown. Import the folder or archive that holds the "
                    "site's sources.",
                    file.name());
    }

    PathTest readTogether(const WholeInput& input) override {
        if (context_.options.keepsPageTexts) {
            return {};
        }
        auto found = findSourceProject(input, context_.options);
        const bool isSure = found && (found->isMarked || !context_.options.format.empty());
        if (!found || (!isSure && (found->holdsLinkTable || context_.options.isBesideLinkTable))) {
            return {};
        }
        project_ = std::move(*found);
        input.walk(
            [&](std::string_view path) {
                return isHiddenOrDependency(path) || (!path.ends_with('/') && !project_.isPacked &&
                                                      !project_.contentPathOf(path));
            },
            [&](InputFile& file) { readPage(file); });
        const bool isSite =
            isSure ? 2 * plainHtml_ <= pages_.size() || !context_.options.format.empty()
                   : pages_.size() > 1 && withMarkup_ > 0;
        if (!isSite) {
            return {};
        }
        return [this](std::string_view path) { return owns(path); };
    }

    void finish() override {
        if (!project_.generator) {
            return;
        }
        project_.generator->complete(pages_);
        const SourceSite& site = project_.generator->site();
        Account& account = context_.account;
        account.note(fmt::format("It was read as {}.", site.kind));
        if (!site.warning.empty()) {
            account.warn(site.warning);
        }
        for (const std::string& file : project_.files) {
            if (!places_.contains(file) && owns(file)) {
                account.skip(isMarkdownFile(file) || isHtmlFile(file)
                                 ? "templates, built pages and other files outside the content"
                                 : "pictures, settings and other files",
                             file);
            }
        }
        std::erase_if(pages_, [&](const SourcePage& page) {
            account.skip(page.leftOut, page.file, page.leftOut.empty() ? 0 : 1);
            return !page.leftOut.empty();
        });
        nameByAliases();
        tellOfAddresses(site);
        writeSources(
            project_, std::move(pages_),
            [this](const SourcePage& page) { return texts_[places_.at(page.file)]; }, context_);
    }

private:
    /// Logs, and tables that are no data of a generator's, are left to the other formats.
    bool owns(std::string_view path) const {
        if (path.ends_with('/') || isHiddenOrDependency(path)) {
            return isHiddenOrDependency(path);
        }
        if (isMarkdownFile(path) || isHtmlFile(path) || project_.isPacked) {
            return true;
        }
        const std::string_view name = lastPartOf(path);
        const bool isLog = name.find(".log") != name.npos || name.find("access_log") != name.npos;
        const bool isTable = name.find(".csv") != name.npos || name.find(".tsv") != name.npos;
        const bool isInProject = project_.isMarked && project_.pathOf(path);
        return !isLog && (!isTable || isInProject);
    }

    void readPage(InputFile& file) {
        const auto contentPath = project_.contentPathOf(file.relativePath());
        if (!contentPath) {
            return;
        }
        std::string text;
        while (text.size() <= largestSource && file.readText(text)) {
        }
        const bool isNew = places_.try_emplace(file.relativePath(), texts_.size()).second;
        if (text.size() > largestSource) {
            return skipPageLargerThan(largestSource, context_.account, file.name());
        }
        if (!isNew || (!text.empty() && file.sample().empty())) {
            return context_.account.skip("files that are no text, or came twice", file.name());
        }
        texts_.add(text);
        const FrontMatter front = frontMatterOf(text);
        noteFaults(file, front);
        SourcePage page{.file = file.relativePath(),
                        .path = project_.pathOf(file.relativePath()).value_or(""),
                        .contentPath = *contentPath,
                        .hasFrontMatter = front.end > 0};
        describeSource(page, front.values);
        project_.generator->place(page, front.values, std::string_view(text).substr(front.end));
        applyPatterns(page, front.values);
        plainHtml_ += isHtmlFile(page.file) && !page.hasFrontMatter ? 1 : 0;
        withMarkup_ += page.hasFrontMatter || linksToNotes(text) ? 1 : 0;
        withWikiLinks_ += text.find("[[") != text.npos ? 1 : 0;
        pages_.push_back(std::move(page));
    }

    void noteFaults(const InputFile& file, const FrontMatter& front) {
        constexpr std::size_t mostShown = 3;
        if (!front.fault.empty()) {
            context_.account.count("pages whose front matter is not valid");
            if (++faults_ <= mostShown) {
                context_.account.warn(fmt::format(
                    "The front matter of {} is not valid ({}), so its keys were read one by one. "
                    "Mend it if the page's title or address comes out wrong.",
                    file.name(), front.fault));
            }
        }
        if (file.guessedEncoding() && ++faults_ <= mostShown) {
            warnIfEncodingWasGuessed(file, context_.account);
        }
    }

    /// The last pattern that the user gave for the page's folder, or for all, counts.
    void applyPatterns(SourcePage& page, const ConfigValue& front) const {
        for (const std::string& given : context_.options.all(patternOption)) {
            const std::size_t equals = given.starts_with('/') ? given.npos : given.find('=');
            const auto below =
                pathBelow(equals == given.npos ? "" : pathFrom("", given.substr(0, equals)),
                          page.contentPath);
            if (!below) {
                continue;
            }
            std::string_view path = withoutExtension(*below);
            path = isListed(lastPartOf(path), "index _index") ? parentOf(path) : path;
            std::string_view name = lastPartOf(path);
            AddressParts parts = partsOfDate(front["date"].textOr(name));
            name.remove_prefix(
                name.size() > 11 && name[10] == '-' && !partsOfDate(name).empty() ? 11 : 0);
            parts.insert({{"path", std::string(path)},
                          {"folder", std::string(parentOf(path))},
                          {"filename", std::string(name)},
                          {"slug", front["slug"].textOr(inLowerCase(slugOf(name, "")))},
                          {"title", inLowerCase(slugOf(front["title"].textOr(name), ""))}});
            const FilledPattern filled = fillPattern(given.substr(equals + 1), parts);
            if (given.find(':') == given.npos ||
                (!filled.unknown.empty() && !isListed(filled.unknown, ":year :month :day"))) {
                throw Error("\"{}\" is not an address pattern (--{}). Write it as "
                            "/blog/:year/:slug/, with any of "
                            ":path, :folder, :filename, :slug, :title, :year, :month and :day.",
                            given, patternOption);
            }
            page.address = filled.unknown.empty() ? filled.address : page.address;
            page.unknownPart = filled.unknown;
        }
    }

    /// To Hugo an alias is an old address; to those who write wiki links it is a name.
    void nameByAliases() {
        const bool hasWikiLinks = 10 * withWikiLinks_ > pages_.size();
        for (SourcePage& page : pages_) {
            if (hasWikiLinks || page.oldAddresses.empty()) {
                std::ranges::copy_if(
                    page.aliases, std::back_inserter(page.otherNames),
                    [](const std::string& alias) { return alias.find('/') == alias.npos; });
            }
        }
    }

    void tellOfAddresses(const SourceSite& site) {
        const auto doubtful = std::ranges::find_if(
            pages_, [](const SourcePage& page) { return !page.unknownPart.empty(); });
        if (doubtful != pages_.end()) {
            context_.account.warn(
                fmt::format("The address of {} needs {}, which is not known for it, and so may "
                            "those of other pages. For logs to match, give a pattern (--{}).",
                            doubtful->file, doubtful->unknownPart, patternOption));
        } else if (!site.knowsAddresses && !pages_.empty() &&
                   context_.options.all(patternOption).empty()) {
            const SourcePage& example = pages_.front();
            context_.account.note(
                fmt::format("Nothing in it tells where the pages are served, so {} was given the "
                            "address {} within the site. If logs name the pages otherwise, import "
                            "it again with a "
                            "pattern (--{}).",
                            example.file, example.address, patternOption));
        }
    }

    const ReadContext& context_;
    SourceProject project_;
    std::vector<SourcePage> pages_;
    TextShelf texts_;
    /// Where each file's text is in `texts_`.
    std::unordered_map<std::string, std::size_t> places_;
    std::size_t plainHtml_ = 0;
    std::size_t withMarkup_ = 0;
    std::size_t withWikiLinks_ = 0;
    std::size_t faults_ = 0;
};

} // namespace

InputFormat markdownFormat() {
    return {.name = "markdown",
            .label = "Markdown sources",
            .createReader = makeReader<MarkdownReader>,
            .options = {{patternOption, "Address pattern",
                         "Where Markdown pages are served: /:path/, or for one folder "
                         "posts=/:year/:slug/; may be repeated",
                         "PATTERN"}},
            .isSign = isSignOfSources};
}

} // namespace desirepath
