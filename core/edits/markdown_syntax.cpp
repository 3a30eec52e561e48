#include "core/edits/markdown_syntax.h"

#include "core/base/text.h"
#include "core/edits/link_reasons.h"
#include "core/edits/markdown_scanner.h"
#include "core/import/markdown/source_text.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Whether a template tag at `at` would be printed, not run.
bool isInRawBlock(std::string_view source, std::size_t at) {
    bool isRaw = source.find("render_with_liquid: false") != source.npos;
    for (std::size_t tag = source.find("{%"); tag < at; tag = source.find("{%", tag + 2)) {
        constexpr std::size_t enough = 16;
        const std::string_view name = TemplateTag(source.substr(tag, enough)).name;
        isRaw = name.starts_with("raw") || (isRaw && !name.starts_with("endraw"));
    }
    return isRaw;
}

bool mayBeMarkup(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at);
    if (rest[0] == '_') {
        return at == 0 || rest.size() == 1 || !isAsciiAlnum(text[at - 1]) || !isAsciiAlnum(rest[1]);
    }
    return rest.substr(0, 1).find_first_of("\\`*[]{}<>|~$^#@") == 0 ||
           (rest[0] == '&' && !rest.starts_with("& ")) || rest == "!" || rest.starts_with("%%") ||
           rest.starts_with("==") || rest.starts_with("://") ||
           (rest[0] == '.' && text.substr(0, at).ends_with("www"));
}

class MarkdownSyntax : public Syntax {
public:
    explicit MarkdownSyntax(MarkdownRules rules) : rules_(std::move(rules)) {}

    MappedText scan(std::string_view source) const override {
        return scanMarkdown(source, rules_.syntax, *rules_.settings).text;
    }

    Reading read(std::string_view source) const override {
        return readingOf(
            readSourceText(withPlainLines(source).text, rules_.syntax, *rules_.settings).page,
            {.pageAt = rules_.pageAt});
    }

    std::vector<LinkMarks> marksFor(const LinkTarget& target, std::string_view source,
                                    Stretch words) const override {
        refuseTemplates(source, words);
        std::vector<WrittenAddress> addresses = rules_.addressesOf(target);
        if (isInRawBlock(source, words.begin)) {
            std::erase_if(addresses, [](const auto& each) { return each.kind == Kind::Tag; });
        }
        const ScannedHtml scanned = scanMarkdown(source, rules_.syntax, *rules_.settings);
        const bool isHtmlFile = rules_.syntax == SourceSyntax::Html;
        const bool isInHtml =
            isHtmlFile || std::ranges::any_of(scanned.rawBlocks, [&](const Stretch& block) {
                return block.holds(words);
            });
        std::vector<LinkMarks> marks;
        if (!isHtmlFile && !(isInHtml && rules_.keepsHtmlBlocksRaw)) {
            for (const WrittenAddress& address : addresses) {
                marks.push_back(markdownMarks(address, source, words));
            }
        }
        // Only where the page has HTML anyway: many sites leave out what they have of it.
        for (const WrittenAddress& address : addresses) {
            if (isInHtml && (address.kind == Kind::Served || address.kind == Kind::Tag)) {
                marks.push_back(anchorMarks(address.text, source));
            }
        }
        return marks;
    }

    /// Entities, because a backslash means nothing inside HTML and not the same in every dialect.
    std::string escaped(std::string_view text) const override {
        std::string source;
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::string_view character = text.substr(at, 1);
            source += !mayBeMarkup(text, at)                ? std::string(character)
                      : character.find_first_of("&<>") == 0 ? htmlEscaped(character)
                                                            : fmt::format("&#{};", int(text[at]));
        }
        return source;
    }

private:
    using Kind = WrittenAddress::Kind;

    void refuseTemplates(std::string_view source, Stretch words) const {
        const std::string_view text = words.in(source);
        if (text.find("{{") != text.npos || text.find("{%") != text.npos ||
            text.find("<%") != text.npos) {
            throw Error(reasonFor(Obstacle::Generated, false));
        }
        const std::vector<PairedShortcode> pairs = pairedShortcodesIn(source);
        const auto around = std::ranges::find_if(
            pairs, [&](const PairedShortcode& pair) { return pair.inside.holds(words); });
        if (around != pairs.end() && !rules_.rendersMarkdown(around->name)) {
            throw Error(
                "The sentence is inside the shortcode \"{}\", which may show a link's markup "
                "as text. Make this link by hand, or choose another place.",
                around->name);
        }
    }

    static LinkMarks markdownMarks(const WrittenAddress& address, std::string_view source,
                                   Stretch words) {
        if (address.kind != Kind::Wiki) {
            return {"[", "](" + address.text + ")"};
        }
        if (address.text == words.in(source)) {
            return {"[[", "]]"};
        }
        const std::size_t begin = source.substr(0, words.begin).rfind('\n') + 1;
        const std::string_view line = source.substr(begin, source.find('\n', begin) - begin);
        const bool isTableRow = trimmed(line).starts_with('|') || line.find(" | ") != line.npos;
        return {"[[" + address.text + (isTableRow ? "\\|" : "|"), "]]"};
    }

    MarkdownRules rules_;
};

} // namespace

std::shared_ptr<const Syntax> markdownSyntax(MarkdownRules rules) {
    return std::make_shared<MarkdownSyntax>(std::move(rules));
}

std::vector<PairedShortcode> pairedShortcodesIn(std::string_view source) {
    constexpr std::size_t mostOpen = 1000;
    std::vector<PairedShortcode> open;
    std::vector<PairedShortcode> pairs;
    for (std::size_t at = source.find("{{<"); at != source.npos;) {
        const std::size_t close = source.find(">}}", at);
        if (close == source.npos) {
            break;
        }
        const Stretch tag{at, close + 3};
        const std::string_view name = TemplateTag(tag.in(source)).name;
        if (!name.starts_with('/')) {
            open.erase(open.begin(), open.begin() + (open.size() == mostOpen ? 1 : 0));
            open.push_back({name, {tag.end}});
        } else if (const auto opener = std::ranges::find(open.rbegin(), open.rend(), name.substr(1),
                                                         &PairedShortcode::name);
                   opener != open.rend()) {
            pairs.push_back({opener->name, {opener->inside.begin, tag.begin}});
            open.erase(std::next(opener).base(), open.end());
        }
        at = source.find("{{<", tag.end);
    }
    return pairs;
}

} // namespace desirepath
