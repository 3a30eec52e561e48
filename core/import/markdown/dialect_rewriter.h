#pragma once

#include "core/import/markdown/dialects.h"

#include <map>

namespace desirepath {

/// The state of withoutDialects for one text. Each rule looks at the text from `at_`. If it
/// applies, it writes, moves on and returns true.
class DialectRewriter {
public:
    DialectRewriter(std::string_view source, SourceSyntax syntax, const TemplateValues& values,
                    std::vector<ByteOrigin>* origins)
        : source_(source), syntax_(syntax), values_(values), origins_(origins) {}

    CommonText run();

private:
    static constexpr std::size_t nowhere = std::string_view::npos;

    struct Search {
        std::size_t from = 0;
        std::size_t found = 0;
    };

    // dialects.cpp: looking ahead, and writing.
    std::string_view rest() const { return source_.substr(at_); }
    std::string_view between(std::size_t begin, std::size_t end) const {
        return source_.substr(begin, end - begin);
    }
    std::size_t find(std::string_view mark, std::size_t from);
    std::size_t lineEnd(std::size_t from);
    std::size_t paragraphEnd();
    /// Writes `text` in place of the source up to `next`.
    bool put(std::string_view text, std::size_t next);
    bool keep(std::size_t next);
    static std::string inert(std::string_view text);
    static std::string asCode(std::string_view text);

    // dialect_lines.cpp: headings, admonitions, definitions and fences.
    bool rewriteLineStart();
    bool fence(std::string_view line);
    void noteHeading(std::string_view line, std::size_t indent);
    void nameHeading(std::string_view id);

    // dialect_spans.cpp: what stands inside a line of Markdown.
    bool rewriteInline();
    bool codeSpan();
    bool mathematics(std::string_view open, std::string_view close);
    bool wikiLink();
    bool footnoteMark();
    bool fileWithSpaces();
    bool endsHeadingWithAttributes();
    bool braces();

    // dialect_tags.cpp: elements, components and the tags of templates.
    bool element();
    bool component(std::string_view name, bool closes);
    bool templateTag();
    std::size_t endOfScript(char last);
    std::size_t endOfTag(std::size_t begin);
    std::size_t closerOf(const TemplateTag& tag, std::size_t end);
    std::string_view gapBefore(std::size_t end);

    std::string_view source_;
    SourceSyntax syntax_;
    const TemplateValues& values_;
    std::vector<ByteOrigin>* origins_;
    CommonText out_;
    std::size_t at_ = 0;
    std::size_t scanned_ = 0;
    /// Where in the output the words of this line's heading begin.
    std::size_t headingWords_ = nowhere;
    std::string_view proseFence_;
    std::map<std::string, Search, std::less<>> searches_;
};

} // namespace desirepath
