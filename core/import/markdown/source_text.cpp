#include "core/import/markdown/source_text.h"

#include "core/base/text.h"
#include "core/import/markdown/front_matter.h"
#include "core/import/markdown/markdown_html.h"

namespace desirepath {

SourceText readSourceText(std::string_view text, SourceSyntax syntax, const ConfigValue& site) {
    const FrontMatter front = frontMatterOf(text);
    if (syntax == SourceSyntax::Html && front.end == 0) {
        return {parseHtmlPage(text)};
    }
    const CommonText common = withoutDialects(text.substr(front.end), syntax, {site, front.values});
    const std::string html = syntax == SourceSyntax::Html
                                 ? common.text
                                 : htmlFromMarkdown(common.text, syntax != SourceSyntax::Mdx);
    // All of it is content, whatever stray tags it has.
    return {parseHtmlPage("<!doctype html><main>" + replaced(html, "</main", "</span")),
            common.unknownTags};
}

} // namespace desirepath
