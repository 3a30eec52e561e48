// The part of HTML's tree construction that only opens and closes elements, and never moves one.

#include "core/import/html/plain_tree.h"

#include "core/base/text.h"
#include "core/import/html/plain_tokens.h"
#include "core/import/html/tag_traits.h"

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

void expectPlain(bool isPlain) {
    if (!isPlain) {
        throw UnusualMarkup();
    }
}

auto anyOf(auto... tags) {
    return [=]([[maybe_unused]] GumboTag tag) { return ((tag == tags) || ...); };
}

auto anyWith(unsigned traits) {
    return [=](GumboTag tag) { return hasTrait(tag, traits); };
}

class PlainTreeBuilder {
public:
    PlainTreeBuilder(std::string_view html, std::pmr::memory_resource& memory)
        : tokens_(html, memory), memory_(memory) {}

    const GumboNode* run() {
        open({.tag = GUMBO_TAG_HTML});
        open({.tag = GUMBO_TAG_HEAD});
        for (PlainToken token; (token = tokens_.next()).kind != PlainToken::End;) {
            if (token.kind == PlainToken::Text) {
                readText(token.text);
            } else {
                token.kind == PlainToken::StartTag ? readStartTag(token) : readEndTag(token.tag);
            }
            startsCode_ = token.kind == PlainToken::StartTag &&
                          anyOf(GUMBO_TAG_PRE, GUMBO_TAG_LISTING)(token.tag);
        }
        openBody();
        while (!open_.empty()) {
            close();
        }
        return static_cast<const GumboNode*>(children_.front());
    }

private:
    struct OpenElement {
        GumboTag tag;
        GumboElement* element;
        std::size_t firstChild;
    };

    /// The place of <html>, which no tag closes.
    static constexpr std::size_t none = 0;

    GumboTag current() const { return open_.back().tag; }

    /// The place of the innermost element that is wanted, unless one in the way lies inside it.
    std::size_t find(auto isWanted, auto isInTheWay) const {
        for (std::size_t place = open_.size() - 1; place > none; --place) {
            if (isWanted(open_[place].tag)) {
                return place;
            }
            if (isInTheWay(open_[place].tag)) {
                break;
            }
        }
        return none;
    }

    std::size_t findParagraph() const {
        return find(anyOf(GUMBO_TAG_P), [](GumboTag tag) {
            return tag == GUMBO_TAG_BUTTON || hasTrait(tag, TagTrait::Boundary);
        });
    }

    GumboNode& addNode(GumboNodeType type) {
        auto* node = std::pmr::polymorphic_allocator<>(&memory_).new_object<GumboNode>();
        node->type = type;
        children_.push_back(node);
        return *node;
    }

    void open(const PlainToken& token) {
        // Each tag may look at all that are open.
        constexpr std::size_t deepest = 200;
        expectPlain(open_.size() < deepest);
        GumboElement& element = addNode(GUMBO_NODE_ELEMENT).v.element;
        element = {.tag = token.tag,
                   .original_tag = {token.text.data(), token.text.size()},
                   .attributes = token.attributes};
        if (!hasTrait(token.tag, TagTrait::Void)) {
            open_.push_back({token.tag, &element, children_.size()});
        }
    }

    void close() {
        const OpenElement& last = open_.back();
        last.element->children = keptVector(std::span(children_).subspan(last.firstChild), memory_);
        children_.resize(last.firstChild);
        open_.pop_back();
    }

    void closeInside(std::size_t place) {
        while (open_.size() > place + 1) {
            expectPlain(!hasTrait(current(), TagTrait::NeedsEndTag));
            close();
        }
    }

    void closeAt(std::size_t place) {
        if (place != none) {
            closeInside(place);
            close();
        }
    }

    void openBody() {
        if (!std::exchange(inBody_, true)) {
            closeInside(0);
            open({.tag = GUMBO_TAG_BODY});
        }
    }

    void addText(std::string_view text, bool isBlank) {
        if (!text.empty()) {
            addNode(isBlank ? GUMBO_NODE_WHITESPACE : GUMBO_NODE_TEXT).v.text = {text.data()};
        }
    }

    void readText(std::string_view text) {
        text.remove_prefix(startsCode_ && text.starts_with('\n') ? 1 : 0);
        const bool isBlank = std::ranges::all_of(text, [](char c) { return isAsciiSpace(c); });
        if (!isBlank) {
            expectPlain(!hasTrait(current(), TagTrait::HoldsOnlyTableParts));
            openBody();
        }
        addText(text, isBlank);
    }

    void readTablePart(const PlainToken& token) {
        const std::size_t table = find(anyOf(GUMBO_TAG_TABLE), anyOf());
        expectPlain(table != none);
        const auto isAt = [&](std::size_t level, auto isWanted) {
            return table + level < open_.size() && isWanted(open_[table + level].tag);
        };
        if (anyOf(GUMBO_TAG_TD, GUMBO_TAG_TH)(token.tag)) {
            expectPlain(isAt(2, anyOf(GUMBO_TAG_TR)));
            closeInside(table + 2);
        } else if (anyOf(GUMBO_TAG_TR, GUMBO_TAG_COL)(token.tag)) {
            const bool isRow = token.tag == GUMBO_TAG_TR;
            if (isRow ? isAt(1, anyOf(GUMBO_TAG_TBODY, GUMBO_TAG_THEAD, GUMBO_TAG_TFOOT))
                      : isAt(1, anyOf(GUMBO_TAG_COLGROUP))) {
                closeInside(table + 1);
            } else {
                closeInside(table);
                open({.tag = isRow ? GUMBO_TAG_TBODY : GUMBO_TAG_COLGROUP});
            }
        } else {
            closeInside(table);
        }
        open(token);
    }

    void closeBeforeBlock(GumboTag tag) {
        const auto endsItem = [](GumboTag other) {
            return hasTrait(other, TagTrait::Special) &&
                   !anyOf(GUMBO_TAG_ADDRESS, GUMBO_TAG_DIV, GUMBO_TAG_P)(other);
        };
        if (tag == GUMBO_TAG_LI) {
            closeAt(find(anyOf(tag), endsItem));
        } else if (const auto isEntry = anyOf(GUMBO_TAG_DD, GUMBO_TAG_DT); isEntry(tag)) {
            closeAt(find(isEntry, endsItem));
        }
        closeAt(findParagraph());
        if (hasTrait(tag, TagTrait::Heading) && hasTrait(current(), TagTrait::Heading)) {
            close();
        }
    }

    void readStartTag(const PlainToken& token) {
        const GumboTag tag = token.tag;
        expectPlain(!hasTrait(tag, TagTrait::LeftToGumbo) &&
                    (hasTrait(tag, TagTrait::TablePart) ||
                     !hasTrait(current(), TagTrait::HoldsOnlyTableParts)));
        if (!inBody_ && current() == GUMBO_TAG_NOSCRIPT &&
            !anyOf(GUMBO_TAG_HTML, GUMBO_TAG_LINK, GUMBO_TAG_META)(tag)) {
            expectPlain(!anyOf(GUMBO_TAG_HEAD, GUMBO_TAG_NOSCRIPT)(tag));
            close();
        }
        if (!anyOf(GUMBO_TAG_HTML, GUMBO_TAG_HEAD)(tag) &&
            (!hasTrait(tag, TagTrait::OfHead) || (tag == GUMBO_TAG_NOSCRIPT && isPastHead_))) {
            openBody();
        }
        if (anyOf(GUMBO_TAG_HTML, GUMBO_TAG_BODY)(tag)) {
            GumboVector& attributes = open_[tag == GUMBO_TAG_HTML ? 0 : 1].element->attributes;
            expectPlain(attributes.length == 0 || token.attributes.length == 0);
            attributes = attributes.length == 0 ? token.attributes : attributes;
        } else if (hasTrait(tag, TagTrait::TablePart)) {
            readTablePart(token);
        } else if (tag == GUMBO_TAG_HEAD) {
            if (!hasHead_ && !inBody_) {
                open_.back().element->attributes = token.attributes;
            }
        } else {
            expectPlain(!hasTrait(tag, TagTrait::NeverNested) || find(anyOf(tag), anyOf()) == none);
            // Whether a table ends a paragraph depends on the doctype.
            expectPlain(tag != GUMBO_TAG_TABLE || findParagraph() == none);
            if (hasTrait(tag, TagTrait::Block)) {
                closeBeforeBlock(tag);
            }
            open(token);
        }
        expectPlain(tag != GUMBO_TAG_HTML || !std::exchange(hasHtml_, true));
        hasHead_ |= tag != GUMBO_TAG_HTML;
        if (tag == GUMBO_TAG_TITLE) {
            const std::string_view title = tokens_.titleText();
            addText(title, trimmed(title).empty());
        }
    }

    void readEndTag(GumboTag tag) {
        expectPlain(tag != GUMBO_TAG_BR &&
                    (inBody_ || !anyOf(GUMBO_TAG_BODY, GUMBO_TAG_HTML)(tag)));
        expectPlain(current() != GUMBO_TAG_COLGROUP || tag == GUMBO_TAG_COLGROUP);
        if (tag == GUMBO_TAG_HEAD) {
            hasHead_ = true;
            isPastHead_ |= current() == tag;
        } else if (tag == GUMBO_TAG_TABLE || hasTrait(tag, TagTrait::TablePart)) {
            closeAt(find(anyOf(tag), anyOf(GUMBO_TAG_TABLE)));
        } else if (!inBody_) {
            closeAt(current() == tag ? open_.size() - 1 : none);
        } else if (!anyOf(GUMBO_TAG_BODY, GUMBO_TAG_HTML)(tag)) {
            expectPlain(!hasTrait(current(), TagTrait::HoldsOnlyTableParts));
            closeInBody(tag);
        }
    }

    void closeInBody(GumboTag tag) {
        if (tag == GUMBO_TAG_P) {
            if (findParagraph() == none) {
                open({.tag = tag});
            }
            closeAt(findParagraph());
        } else if (tag == GUMBO_TAG_LI) {
            closeAt(find(anyOf(tag), [](GumboTag other) {
                return anyOf(GUMBO_TAG_OL, GUMBO_TAG_UL)(other) ||
                       hasTrait(other, TagTrait::Boundary);
            }));
        } else if (hasTrait(tag, TagTrait::NeedsEndTag)) {
            // Some releases of Gumbo move the words that end a form out of it.
            expectPlain(tag != GUMBO_TAG_FORM ||
                        static_cast<const GumboNode*>(children_.back())->type != GUMBO_NODE_TEXT);
            const std::size_t place = find(anyOf(tag), anyOf());
            expectPlain(place == none || current() == tag ||
                        (!hasTrait(tag, TagTrait::Special) &&
                         find(anyOf(tag), anyWith(TagTrait::Special)) == place));
            closeAt(place);
        } else if (hasTrait(tag, TagTrait::Heading)) {
            closeAt(find(anyWith(TagTrait::Heading), anyWith(TagTrait::Boundary)));
        } else {
            const bool closesBlocks = hasTrait(tag, TagTrait::Block) || tag == GUMBO_TAG_BUTTON;
            closeAt(
                find(anyOf(tag), anyWith(closesBlocks ? TagTrait::Boundary : TagTrait::Special)));
        }
    }

    PlainTokens tokens_;
    std::pmr::memory_resource& memory_;
    std::vector<OpenElement> open_;
    /// The children so far of all open elements, those of the outermost first.
    std::vector<void*> children_;
    bool hasHtml_ = false;
    bool hasHead_ = false;
    bool isPastHead_ = false;
    bool inBody_ = false;
    /// A line end just after <pre> is no text.
    bool startsCode_ = false;
};

} // namespace

const GumboNode* plainTreeOf(std::string_view html, std::pmr::memory_resource& memory) {
    // A tree can take 70 times the bytes of its page, so a larger one is held to Gumbo's budget.
    constexpr std::size_t largest = 4 << 20;
    try {
        return html.size() <= largest ? PlainTreeBuilder(html, memory).run() : nullptr;
    } catch (const UnusualMarkup&) {
        return nullptr;
    }
}

} // namespace desirepath
