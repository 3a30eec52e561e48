#pragma once

#include "core/import/input_format.h"
#include "core/import/markdown/generator.h"

namespace desirepath {

/// The Markdown sources in a folder or archive, and the generator that they are for.
struct SourceProject {
    std::unique_ptr<Generator> generator;
    /// Every file of the input, less dependencies and hidden files.
    std::set<std::string> files;
    /// The project's root in the input; or else the input's place in the project.
    std::string root;
    std::string above;
    /// Whether a generator or an editor has left its mark on the folder.
    bool isMarked = false;
    bool holdsLinkTable = false;
    /// Whether its Markdown is inside archives in the input.
    bool isPacked = false;

    /// A file's path from the project's root, if it lies in the project.
    std::optional<std::string> pathOf(std::string_view file) const;
    /// Its path below the content folder, if the file may be a page.
    std::optional<std::string> contentPathOf(std::string_view file) const;
};

/// Nothing if the input has no Markdown, or only a little beside pages of another kind.
std::optional<SourceProject> findSourceProject(const WholeInput& input,
                                               const ImportOptions& options);

/// Whether a file is Markdown, or the settings of a generator.
bool isSignOfSources(std::string_view path);
/// Whether a path, as WalkOptions::passesOver gets it, is hidden or holds others' code.
bool isHiddenOrDependency(std::string_view path);

} // namespace desirepath
