#include "core/import/markdown/source_project.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/link_tables/link_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::size_t largestSettingsFile = 2 << 20;

bool isSettingsFile(std::string_view path) {
    const std::string_view stem = withoutExtension(lastPartOf(path));
    return isListed(lastPartOf(path), "CNAME SUMMARY.md versions.json book.toml") ||
           isListed(stem, "docusaurus.config quartz.config") ||
           (isListed(extensionOf(path), "toml yaml yml json") &&
            (isListed(stem, "hugo config _config mkdocs") ||
             parentOf(path).ends_with("config/_default")));
}

std::string settingsText(InputFile& file) {
    std::string text;
    while (text.size() < largestSettingsFile && file.readText(text)) {
    }
    return text;
}

std::optional<std::string> settingsOnDisk(const fs::path& path) {
    std::error_code unknown;
    if (!fs::is_regular_file(path, unknown) || fs::file_size(path, unknown) > largestSettingsFile) {
        return std::nullopt;
    }
    MemoryStream bytes(readFile(path));
    PeekableStream stream(bytes);
    InputFile file(stream, {path});
    return settingsText(file);
}

class ProjectFinder {
public:
    ProjectFinder(const WholeInput& input, const ImportOptions& options)
        : input_(input), options_(options) {}

    std::optional<SourceProject> run() {
        survey();
        if (std::ranges::none_of(project_.files, isMarkdownFile)) {
            project_.isPacked = true;
            survey();
        }
        if (!findAbove() && !findInside()) {
            project_.above.clear();
            project_.root = vault_.value_or(topFolder());
            project_.generator = notesGenerator(projectFiles(), vault_.has_value());
            project_.isMarked = vault_.has_value();
        }
        return isMainlySources() ? std::optional(std::move(project_)) : std::nullopt;
    }

private:
    void survey() {
        const auto passesOver = [&](std::string_view path) {
            if (const std::size_t at = path.find(".obsidian/"); at != path.npos && !vault_) {
                vault_ = pathFrom("", path.substr(0, at));
            }
            if (isHiddenOrDependency(path)) {
                return true;
            }
            if (path.ends_with('/') || project_.isPacked) {
                return false;
            }
            project_.files.emplace(path);
            return !isSettingsFile(path) && !mayBeLinkTable(path);
        };
        input_.walk(passesOver, [&](InputFile& file) {
            const std::string& path = file.relativePath();
            project_.files.insert(path);
            if (isSettingsFile(path) && settingsBytes_ < largestPage) {
                settingsBytes_ += (settings_[path] = settingsText(file)).size();
            } else if (mayBeLinkTable(path) && linkTableFit(file, options_) != Fit::No) {
                project_.holdsLinkTable = true;
            }
        });
    }

    /// An archive's single top folder is no part of its pages' addresses.
    std::string topFolder() const {
        std::error_code unknown;
        if (project_.files.empty() || fs::is_directory(input_.location, unknown)) {
            return {};
        }
        const std::string& first = *project_.files.begin();
        const std::string top = first.substr(0, first.find('/'));
        return pathBelow(top, first) && pathBelow(top, *project_.files.rbegin()) ? top : "";
    }

    ProjectFiles projectFiles(const fs::path& onDisk = {}) const {
        ProjectFiles files;
        for (const std::string& file : project_.files) {
            if (auto path = project_.pathOf(file)) {
                files.paths.insert(std::move(*path));
            }
        }
        std::error_code none;
        if (!onDisk.empty()) {
            for (const auto& entry : fs::directory_iterator(onDisk / "config/_default", none)) {
                files.paths.insert("config/_default/" + entry.path().filename().native());
            }
        }
        files.shownRoot = onDisk.empty()
                              ? (fs::path(input_.location) / project_.root / "").parent_path()
                              : onDisk;
        files.text = [this, onDisk](const std::string& path) {
            if (!onDisk.empty()) {
                return settingsOnDisk(onDisk / path);
            }
            const auto found = settings_.find(pathFrom(project_.root, path));
            return found == settings_.end() ? std::nullopt : std::optional(found->second);
        };
        return files;
    }

    /// Takes the first generator that knows the root, and has Markdown to read there.
    bool tryGenerators(const fs::path& onDisk, bool needsSettings) {
        ProjectFiles files = projectFiles(onDisk);
        bool hasSettings = false;
        files.text = [&hasSettings, text = files.text](const std::string& path) {
            auto found = text(path);
            hasSettings |= found.has_value() && path != "CNAME";
            return found;
        };
        for (const auto make : {mkdocsGenerator, mdbookGenerator, docusaurusGenerator,
                                quartzGenerator, jekyllGenerator, hugoGenerator}) {
            hasSettings = false;
            project_.generator = make(files);
            if (project_.generator && (hasSettings || !needsSettings) &&
                std::ranges::any_of(project_.files, [&](const std::string& file) {
                    return isMarkdownFile(file) && project_.contentPathOf(file);
                })) {
                return project_.isMarked = true;
            }
        }
        return false;
    }

    /// The folder itself may be the root, or a content folder some way below it.
    bool findAbove() {
        constexpr int mostLevels = 4;
        std::error_code unknown;
        fs::path folder = fs::canonical(input_.location, unknown);
        for (int level = 0; level <= mostLevels && fs::is_directory(folder, unknown); ++level) {
            if (tryGenerators(folder, true)) {
                return true;
            }
            if (!vault_ && fs::is_directory(folder / ".obsidian", unknown)) {
                vault_ = "";
            }
            if (fs::exists(folder / ".git", unknown) || !folder.has_relative_path()) {
                break;
            }
            project_.above = pathFrom(folder.filename().native(), project_.above);
            folder = folder.parent_path();
        }
        project_.above.clear();
        return false;
    }

    bool findInside() {
        constexpr std::size_t mostRoots = 20;
        std::vector<std::string> roots;
        for (const auto& [path, text] : settings_) {
            const std::string_view folder = parentOf(path);
            if (lastPartOf(folder) == "website") {
                roots.emplace_back(parentOf(folder));
            }
            roots.emplace_back(folder.ends_with("config/_default") ? parentOf(parentOf(folder))
                                                                   : folder);
        }
        std::ranges::stable_sort(roots, {}, [](const std::string& root) {
            return root.empty() ? -1 : std::ranges::count(root, '/');
        });
        roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
        roots.resize(std::min(roots.size(), mostRoots));
        for (const std::string& root : roots) {
            project_.root = root;
            if (tryGenerators({}, true)) {
                return true;
            }
        }
        project_.root = topFolder();
        return tryGenerators({}, false);
    }

    /// A built site or a data set may have a few Markdown files, and even a "_config.yml".
    bool isMainlySources() const {
        std::size_t sources = 0;
        std::size_t others = 0;
        for (const std::string& file : project_.files) {
            const bool isContent = project_.contentPathOf(file).has_value();
            sources += isContent && isMarkdownFile(file) ? 1 : 0;
            if (project_.isMarked) {
                others += isHtmlFile(file) && !project_.pathOf(file) ? 1 : 0;
            } else {
                others += isListed(extensionOf(file), "html htm txt xml log gz bz2 warc") ? 1 : 0;
            }
        }
        return sources > (options_.format.empty() ? others : 0);
    }

    const WholeInput& input_;
    const ImportOptions& options_;
    SourceProject project_;
    std::map<std::string, std::string> settings_;
    std::size_t settingsBytes_ = 0;
    /// The folder that holds ".obsidian".
    std::optional<std::string> vault_;
};

} // namespace

std::optional<std::string> SourceProject::pathOf(std::string_view file) const {
    const auto below = pathBelow(root, file);
    return below ? std::optional(pathFrom(above, *below)) : std::nullopt;
}

std::optional<std::string> SourceProject::contentPathOf(std::string_view file) const {
    const auto path = isMarkdownFile(file) || isHtmlFile(file) ? pathOf(file) : std::nullopt;
    return path ? generator->contentPathOf(*path) : std::nullopt;
}

std::optional<SourceProject> findSourceProject(const WholeInput& input,
                                               const ImportOptions& options) {
    return ProjectFinder(input, options).run();
}

bool isSignOfSources(std::string_view path) {
    return isMarkdownFile(path) ||
           (isSettingsFile(path) && lastPartOf(path) != "CNAME" && extensionOf(path) != "json");
}

bool isHiddenOrDependency(std::string_view path) {
    return hasPartStartingWith(path, ".") ||
           std::ranges::any_of(split(path, '/'), [](std::string_view part) {
               return isListed(part,
                               "node_modules _vendor site-packages bower_components __MACOSX");
           });
}

} // namespace desirepath
