// Walks a page's tree, and keeps its text, its links and what its markup says of them.

#include "core/base/byte_set.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/block_places.h"
#include "core/import/html/block_writer.h"
#include "core/import/html/head_reader.h"
#include "core/import/html/heading_ids.h"
#include "core/import/html/html_pruning.h"

#include <algorithm>
#include <unordered_set>

namespace desirepath {
namespace {

/// What authors write has no class, and so shares its slot with the paragraphs around it.
std::uint32_t slotInside(std::uint32_t slot, const GumboElement& element) {
    static constexpr ByteSet endsOfName(" \t\r\n0123456789");
    const std::string_view name = endsOfName.before(trimmed(attributeOf(element, "class")));
    if (element.tag == GUMBO_TAG_BODY ||
        (name.empty() && !isListed(gumbo_normalized_tagname(element.tag),
                                   "div article aside header footer main h1 h2 h3 h4 h5 h6"))) {
        return slot;
    }
    return std::uint32_t(hashBytes(name, hashCombine(slot, element.tag)));
}

class PageWalker {
public:
    HtmlPage run(std::string_view html) {
        readLinkedData(html, page_.head);
        visit(HtmlTree(html).root(), {.writer = &text_});
        text_.endBlock();
        page_.blocks = std::move(text_.blocks());
        placeBlocks(page_, regions_, headings_);
        takeTags();
        takeScriptedRedirect(html);
        for (HtmlBlock& block : leftOut_.blocks()) {
            block.place = BlockPlace::Navigation;
            page_.blocks.push_back(std::move(block));
        }
        return std::move(page_);
    }

private:
    struct Surroundings {
        BlockWriter* writer = nullptr;
        TextStyle style;
        std::size_t depth = 0;
        bool inContent = false;
        bool inTitle = false;
        bool isHidden = false;
    };

    void visit(const GumboNode& node, Surroundings around) {
        if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE) {
            if (around.inTitle) {
                around.style.add(SpanKind::Heading);
            }
            if (node.type == GUMBO_NODE_TEXT) {
                ids_.passContent();
            }
            around.writer->write(node.v.text.text, around.style);
        } else if (node.type == GUMBO_NODE_ELEMENT) {
            if (++around.depth > deepestHtmlNesting) {
                refuseDeepNesting();
            }
            readIntoHead(node.v.element, page_.head);
            ids_.enter(node.v.element);
            visitElement(node.v.element, around);
        }
    }

    /// A tab or a folded answer is one click away, and is the page's text like any other.
    bool isFolded(const GumboElement& element) const {
        return attributeOf(element, "hidden") == "until-found" ||
               attributeOf(element, "role") == "tabpanel" ||
               panels_.contains(std::string(attributeOf(element, "id")));
    }

    bool holdsBlocks(const GumboElement& element) {
        return std::ranges::any_of(childrenOf(element), [this](const GumboNode* child) {
            return child->type == GUMBO_NODE_ELEMENT && roles_.of(child->v.element).isBlock;
        });
    }

    void visitElement(const GumboElement& element, Surroundings around) {
        ElementRole role = roles_.of(element);
        if (const std::string_view panel = attributeOf(element, "aria-controls"); !panel.empty()) {
            panels_.emplace(panel);
        }
        if (element.tag == GUMBO_TAG_NOSCRIPT) {
            readWithoutScripts(element);
        }
        if (role.isSkipped) {
            return;
        }
        if (role.isHidden && !isFolded(element)) {
            role.trimming = Trimming::Hidden;
        }
        if (role.landmark == Landmark::Margin) {
            role.landmark = !around.inContent                 ? Landmark::Navigation
                            : element.tag == GUMBO_TAG_HEADER ? Landmark::Heading
                                                              : Landmark::PerhapsNavigation;
        }
        around.inContent |= role.landmark == Landmark::Main || role.landmark == Landmark::Article;
        around.style.keepsSpaces |= element.tag == GUMBO_TAG_PRE;
        around.style.isBold |= element.tag == GUMBO_TAG_B || element.tag == GUMBO_TAG_STRONG;
        if (role.span) {
            around.style.add(*role.span);
        }
        // Highlighted code has its own "comment" and "meta".
        if ((around.style.has(SpanKind::Code) && role.trimming != Trimming::Hidden) ||
            (around.isHidden && role.trimming == Trimming::VersionBanner)) {
            role.trimming = Trimming::None;
        }
        around.isHidden |= role.trimming == Trimming::Hidden;
        if (role.isBlock || (role.trimming != Trimming::None && holdsBlocks(element))) {
            visitBlock(element, role, around);
        } else if (role.trimming >= Trimming::Badge && around.writer == &text_) {
            around.writer = &leftOut_;
            visitInside(element, around);
            leftOut_.endBlock();
        } else {
            around.style.isDetail |= role.trimming != Trimming::None;
            visitInside(element, around);
        }
    }

    void visitBlock(const GumboElement& element, const ElementRole& role, Surroundings around) {
        const auto endBlock = [&] {
            around.writer->endBlock();
            return std::uint32_t(around.writer->blocks().size());
        };
        around.inTitle = role.isTitle;
        around.style.position = hashCombine(around.style.position, element.tag);
        around.style.slot = slotInside(around.style.slot, element);
        const std::uint32_t level = HeadingIds::levelOf(element);
        std::string id = level > 0 ? ids_.takeIdOf(element) : "";
        const std::uint32_t begin = endBlock();
        visitInside(element, around);
        const BlockRange range{begin, endBlock()};
        if (around.writer == &text_ && range.begin < range.end) {
            noteRange(element.tag, role, range);
            if (level > 0) {
                text_.blocks()[begin].headingLevel = level;
                text_.blocks()[begin].id = std::move(id);
            }
        }
    }

    void visitInside(const GumboElement& element, Surroundings around) {
        const GumboTag tag = element.tag;
        BlockWriter& writer = *around.writer;
        const char* address = tag == GUMBO_TAG_FRAME ? "src" : "href";
        const bool isLink =
            (tag == GUMBO_TAG_A || tag == GUMBO_TAG_AREA || tag == GUMBO_TAG_FRAME) &&
            hasAttribute(element, address);
        if (isLink) {
            const std::string_view href = trimmed(attributeOf(element, address));
            writer.openLink(href);
            around.style.isDetail |= !around.style.has(SpanKind::Heading) &&
                                     (isTagAddress(href) || isAuthorAddress(href));
            if (hasRelation(element, "tag category")) {
                declaredTags_.emplace(href);
            }
        }
        if (tag == GUMBO_TAG_BR) {
            writer.breakLine();
        } else if (tag == GUMBO_TAG_IMG || tag == GUMBO_TAG_AREA) {
            writer.describeLink(attributeOf(element, "alt"));
        }
        for (const GumboNode* child : childrenOf(element)) {
            visit(*child, around);
        }
        if (isLink) {
            writer.closeLink(around.style);
        }
    }

    void noteRange(GumboTag tag, const ElementRole& role, BlockRange range) {
        constexpr std::uint32_t largestGroup = 200;
        const std::uint32_t size = range.end - range.begin;
        if (size > 1 && size <= largestGroup && tag != GUMBO_TAG_BODY) {
            page_.groups.push_back(range);
        }
        if (role.landmark != Landmark::None || role.trimming != Trimming::None) {
            regions_.push_back({range, role.landmark, role.trimming});
        }
        if (tag == GUMBO_TAG_H1) {
            headings_.push_back(range.begin);
        }
    }

    void readWithoutScripts(const GumboElement& noscript) {
        for (const GumboNode* child : childrenOf(noscript)) {
            if (child->type == GUMBO_NODE_ELEMENT) {
                readIntoHead(child->v.element, withoutScripts_);
            }
        }
    }

    /// A stub's script goes where its <noscript> does. A real page sends only those without scripts
    /// away.
    void takeScriptedRedirect(std::string_view html) {
        constexpr std::size_t longestStubText = 500;
        const std::string& target = withoutScripts_.refresh;
        if (target.empty() || !page_.head.refresh.empty() ||
            html.find(target) == html.rfind(target)) {
            return;
        }
        std::size_t text = 0;
        for (const HtmlBlock& block : page_.blocks) {
            text += block.content.text.size();
        }
        page_.head.refresh = text <= longestStubText ? target : "";
    }

    /// The tags in a menu, a box or a list belong to other pages.
    void takeTags() {
        if (page_.head.isMarkedAsList) {
            page_.head.tags.clear();
            return;
        }
        std::vector<bool> isElsewhere(page_.blocks.size());
        for (const auto& [range, landmark, trimming] : regions_) {
            const bool isMenu =
                landmark == Landmark::Navigation || landmark == Landmark::NamedNavigation;
            if ((isMenu || trimming == Trimming::Box) &&
                page_.blocks[range.begin].place > BlockPlace::Unmarked) {
                std::fill(isElsewhere.begin() + range.begin, isElsewhere.begin() + range.end, true);
            }
        }
        for (std::size_t i = 0; i < page_.blocks.size(); ++i) {
            const HtmlBlock& block = page_.blocks[i];
            if (isElsewhere[i] || block.place == BlockPlace::Navigation) {
                continue;
            }
            for (const LinkRecord& link : block.links) {
                if (declaredTags_.contains(link.target) ||
                    (block.place > BlockPlace::Unmarked && isTagAddress(link.target))) {
                    page_.head.addTag(block.content.text.substr(link.begin, link.end - link.begin));
                }
            }
        }
    }

    HtmlPage page_;
    HtmlHead withoutScripts_;
    BlockWriter text_;
    /// For what is taken out of the middle of a block, whose links still count as navigation.
    BlockWriter leftOut_;
    ElementRoles roles_;
    HeadingIds ids_;
    std::vector<MarkedRegion> regions_;
    std::vector<std::uint32_t> headings_;
    std::unordered_set<std::string> declaredTags_;
    /// The ids of what the buttons so far open.
    std::unordered_set<std::string> panels_;
};

} // namespace

HtmlPage parseHtmlPage(std::string_view html) {
    return PageWalker().run(html);
}

} // namespace desirepath
