// Folders of notes, whose pages are served at their files' paths.

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/generator.h"

namespace desirepath {
namespace {

constexpr std::size_t notionIdLength = 32;

/// Notion ends each file's name with a space and the page's id.
bool hasNotionId(std::string_view stem) {
    return stem.size() > notionIdLength &&
           stem.find_last_not_of("0123456789abcdef") == stem.size() - notionIdLength - 1 &&
           stem[stem.size() - notionIdLength - 1] == ' ';
}

class Notes : public Generator {
public:
    Notes(const ProjectFiles& files, bool isVault) {
        std::optional<std::string> shared;
        bool isNotion = false;
        for (const std::string& path : files.paths) {
            if (isMarkdownFile(path) && !isHousekeeping(path)) {
                shared = shared.value_or(std::string(parentOf(path)));
                while (!pathBelow(*shared, path)) {
                    shared->resize(parentOf(*shared).size());
                }
                isNotion |= hasNotionId(withoutExtension(path));
            }
        }
        // Only a folder with a name such as "docs" is taken to be no part of the addresses.
        for (std::string_view folder = shared ? *shared : std::string_view();
             !folder.empty() && !isVault; folder = parentOf(folder)) {
            if (folder_.empty() && isListed(lastPartOf(folder), "content docs source src pages")) {
                folder_ = folder;
            }
        }
        isBook_ = !isVault && files.paths.contains(pathFrom(folder_, "SUMMARY.md"));
        site_ = {.kind = isVault    ? "an Obsidian vault"
                         : isNotion ? "an export from Notion"
                                    : "a folder of Markdown",
                 .address = std::string(trimmed(files.text("CNAME").value_or(""))),
                 .knowsAddresses = false,
                 .titlesAreFileNames = isVault,
                 .slugStyle = isVault    ? SlugStyle::Verbatim
                              : isNotion ? SlugStyle::Unknown
                                         : SlugStyle::GitHub};
    }

    std::optional<std::string> contentPathOf(const std::string& path) const override {
        return isMarkdownFile(path) && !path.ends_with(".excalidraw.md") ? pathBelow(folder_, path)
                                                                         : std::nullopt;
    }

    void place(SourcePage& page, const ConfigValue& front, std::string_view /*text*/) override {
        std::string path(withoutExtension(page.contentPath));
        if (hasNotionId(path)) {
            path = slugOf(lastPartOf(path), "");
            page.fallbackTitle.resize(page.fallbackTitle.size() - notionIdLength - 1);
        } else if (isListed(lastPartOf(path), "index _index index.html") ||
                   (isBook_ && lastPartOf(path) == "README")) {
            // Decisions may name it by its file.
            if (lastPartOf(path) == "README") {
                page.oldAddresses.push_back(fillPattern(path, {}).address);
            }
            path = std::string(parentOf(path)) + "/";
        } else if (const std::string& slug = front["slug"].text; !slug.empty()) {
            path = pathFrom(slug.starts_with('/') ? "" : parentOf(path), slug);
        }
        const std::string& permalink = front["permalink"].text;
        path = permalink.empty() || permalink.find('{') != permalink.npos ? path : permalink;
        page.address = fillPattern(path, {}).address;
        if (front["draft"].isTrue() || front["published"].isFalse() || front["publish"].isFalse()) {
            page.leftOut = unpublishedPages;
        }
    }

private:
    static bool isHousekeeping(const std::string& path) {
        return isListed(withoutExtension(path),
                        "README LICENSE CONTRIBUTING CHANGELOG CODE_OF_CONDUCT SECURITY");
    }

    std::string folder_;
    /// Beside a SUMMARY.md, as in GitBook, a README is the page of its folder.
    bool isBook_ = false;
};

} // namespace

std::unique_ptr<Generator> notesGenerator(const ProjectFiles& files, bool isVault) {
    return std::make_unique<Notes>(files, isVault);
}

} // namespace desirepath
