#include "core/import/markdown/source_links.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/import/html/file_addresses.h"
#include "core/import/html/page_content.h"
#include "core/import/markdown/template_tags.h"

#include <algorithm>

namespace desirepath {
namespace {

/// An href that is no link to a page, whose words can take none either.
constexpr const char* noPage = "about:blank";

/// One spelling for the ways in which links write a file: "My note.md", "my-note/index.html".
std::string fileKey(std::string_view path) {
    while (isMarkdownFile(path) || isHtmlFile(path)) {
        path = withoutExtension(path);
    }
    if (isListed(lastPartOf(path), "index _index")) {
        path = parentOf(path);
    }
    return replaced(folded(path), " ", "-");
}

/// Of several pages, the one in the same language whose file is nearest.
const SourcePage* nearest(const std::vector<const SourcePage*>& pages, const SourcePage& from) {
    const auto closeness = [&](const SourcePage* page) {
        const auto shared = std::ranges::mismatch(page->path, from.path).in1;
        return std::array{std::ptrdiff_t(page->language == from.language),
                          std::count(page->path.begin(), shared, '/'),
                          -std::ranges::count(page->path, '/')};
    };
    return pages.empty() ? nullptr : *std::ranges::max_element(pages, {}, closeness);
}

template <class Index>
const SourcePage* nearestIn(const Index& index, const std::string& key, const SourcePage& from) {
    const auto found = index.find(key);
    return found == index.end() ? nullptr : nearest(found->second, from);
}

} // namespace

SourceLinks::SourceLinks(const SourceProject& project, const std::vector<SourcePage>& pages,
                         const Url& root)
    : project_(project), root_(root) {
    folders_.addPage(canonicalPath({.path = root.path + "page"}));
    for (const SourcePage& page : pages) {
        keys_.insert(canonicalPath({.path = servedAt(page)}));
        if (page.file.empty()) {
            if (page.redirect.empty()) {
                byContentPath_[fileKey(pathFrom("", page.address))].push_back(&page);
            }
            continue;
        }
        folders_.addPage(canonicalPath({.path = servedAt(page)}));
        std::set<std::string> keys{fileKey(page.contentPath)};
        if (const std::string_view stem = withoutExtension(page.contentPath);
            !page.language.empty() && extensionOf(stem) == asciiLower(page.language)) {
            keys.insert(fileKey(withoutExtension(stem)));
        }
        byPath_[fileKey(page.path)].push_back(&page);
        for (const std::string& key : keys) {
            byContentPath_[key].push_back(&page);
            byFileName_[std::string(lastPartOf(key))].push_back(&page);
        }
        byTitle_[fileKey(page.title)].push_back(&page);
        for (const std::string& name : page.otherNames) {
            byTitle_[fileKey(name)].push_back(&page);
        }
    }
    for (const std::string& file : project.files) {
        if (!isMarkdownFile(file) && !isHtmlFile(file)) {
            otherFileNames_.emplace(lastPartOf(file));
        }
        // Any of its folders may be served as it is, or hold pages that are written as programs.
        for (std::size_t at = 0; !isMarkdownFile(file) && at != file.npos;
             at = file.find('/', at + 1)) {
            const std::string_view path = std::string_view(file).substr(at == 0 ? 0 : at + 1);
            otherFiles_.add(path);
            if (isListed(extensionOf(path), "js jsx ts tsx vue astro erb adoc rst ipynb")) {
                otherFiles_.add(withoutExtension(path));
            }
        }
    }
}

std::string SourceLinks::servedAt(const SourcePage& page) const {
    return root_.path + encodedFilePath(page.address.substr(1));
}

const SourcePage* SourceLinks::byFile(std::string_view written, const SourcePage& from) const {
    const auto look = [&](const Index& index, std::string_view folder) {
        const std::string key = fileKey(pathFrom(folder, written));
        const SourcePage* page = nearestIn(index, key, from);
        return page != nullptr ? page : nearestIn(index, pathFrom(key, "readme"), from);
    };
    const bool isRelative = !written.starts_with('/');
    for (const SourcePage* page :
         {isRelative ? look(byContentPath_, parentOf(from.contentPath)) : nullptr,
          isRelative ? look(byPath_, parentOf(from.path)) : nullptr, look(byContentPath_, ""),
          look(byPath_, "")}) {
        if (page != nullptr) {
            return page;
        }
    }
    return nullptr;
}

const SourcePage* SourceLinks::byName(std::string_view written, const SourcePage& from) const {
    const std::string key = "/" + fileKey(pathFrom("", written));
    std::vector<const SourcePage*> pages;
    if (const auto found = byFileName_.find(std::string(lastPartOf(key)));
        found != byFileName_.end()) {
        // Either may have folders before it that the other lacks.
        std::ranges::copy_if(found->second, std::back_inserter(pages), [&](const SourcePage* page) {
            const std::string own = "/" + fileKey(page->contentPath);
            return key.rfind('/') == 0 || own.ends_with(key) || key.ends_with(own);
        });
    }
    return !pages.empty() ? nearest(pages, from)
           : key == "/"   ? nullptr
                          : nearestIn(byTitle_, key.substr(1), from);
}

bool SourceLinks::isDownload(const std::string& written) const {
    return isAssetPath(written) || (!extensionOf(written).empty() &&
                                    otherFileNames_.contains(std::string(lastPartOf(written))));
}

bool SourceLinks::isMissing(const std::string& key) const {
    // Whether a page is served with ".html" may be up to the host.
    const bool isSpeltOtherwise =
        isHtmlFile(key) && keys_.contains(std::string(withoutExtension(key)));
    return isMarkdownFile(key) ||
           (otherFiles_.isMissing(key) && folders_.isBesideAPage(key) && !isSpeltOtherwise &&
            !keys_.contains(key.substr(0, key.find('?'))) && key != canonicalPath(root_));
}

std::string SourceLinks::resolve(const std::string& href, const SourcePage& from,
                                 Account& account) const {
    const std::size_t scheme = href.find(sourceScheme);
    const bool namesSource = scheme != href.npos;
    std::string reference = namesSource ? href.substr(scheme + sourceScheme.size()) : href;
    const std::size_t pathEnd = std::min(reference.find_first_of("?#"), reference.size());
    const std::string written = validUtf8(percentDecoded(reference.substr(0, pathEnd)));
    const Url here{root_.scheme, root_.host, root_.port, servedAt(from)};
    const auto url = resolveUrl(here, reference);
    const bool hasHost = !namesSource && parseUrl(href) && !parseUrl(href)->host.empty();
    if (written.empty() || (!url && !namesSource) || (hasHost && siteOf(*url) != siteOf(root_))) {
        return reference;
    }
    // A static page is the same whatever the query.
    const std::string fragment = reference.substr(std::min(reference.find('#'), reference.size()));
    const auto leadTo = [&](const SourcePage& page) { return servedAt(page) + fragment; };
    const bool namesFile = !hasHost && (namesSource || isMarkdownFile(written));
    if (!namesFile && (isPage({.path = url->path}) || isPage({.path = url->path + ".html"}))) {
        return reference.substr(0, pathEnd) + fragment;
    }
    const bool knowsAddresses = project_.generator->site().knowsAddresses;
    const SourcePage* page = hasHost ? nullptr : byFile(written, from);
    if (page == nullptr && (namesFile || !knowsAddresses)) {
        page = byName(hasHost ? percentDecoded(url->path) : written, from);
    }
    // Some generators put the site's folder before a link from the root.
    if (const Url below{.path = root_.path + reference.substr(1, pathEnd - 1)};
        page == nullptr && written.starts_with('/') && isPage(below)) {
        return root_.path + reference.substr(1);
    }
    // So does many a theme, by a variable of its own.
    if (const std::string rest =
            reference.substr(std::min(templateGap.size() + 1, reference.size()));
        reference.starts_with(std::string(templateGap) + "/") &&
        isPage(parseUrl(root_.path + rest).value_or(here))) {
        return root_.path + rest;
    }
    if (page != nullptr) {
        return leadTo(*page);
    }
    if (isDownload(written)) {
        account.skip("links to pictures and downloads", written);
        return noPage;
    }
    if (written.find(templateGap) != written.npos) {
        account.skip("links whose address a template makes", from.file + ": " + written);
        return noPage;
    }
    account.skip(unresolvedLinks, from.file + ": " + written);
    return namesSource ? leadTo({.address = "/" + pathFrom("", written)}) : href;
}

} // namespace desirepath
