#include "core/import/html/html_pruning.h"

#include "core/base/byte_set.h"
#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/html_page.h"

#include <deque>
#include <unordered_set>

namespace desirepath {
namespace {

/// What a tag's name means here, worked out once for a page.
struct TagKind {
    explicit TagKind(std::string_view name)
        : isVoid(isListed(name, "br img hr meta link input area base col embed param source track "
                                "wbr frame basefont")),
          closesItsKind(
              isListed(name, "a p li td tr th dt dd option optgroup tbody rt rp nobr form")),
          holdsItems(isListed(name, "ul ol dl table")),
          isDropped(isListed(name, "script style svg math template textarea iframe select")) {}

    bool isVoid;
    bool closesItsKind;
    bool holdsItems;
    bool isDropped;
    std::size_t openCount = 0;
};

/// Follows the open elements roughly. It may count too few, and seldom counts too many.
class NestingEstimate {
public:
    TagKind& kindOf(std::string_view name) {
        const std::uint32_t index = index_.insert(hashBytes(name), std::uint32_t(kinds_.size()));
        return index < kinds_.size() ? kinds_[index] : kinds_.emplace_back(name);
    }

    void open(TagKind& kind) {
        if (kind.isVoid) {
            return;
        }
        if (kind.closesItsKind && !stack_.empty() && !stack_.back()->holdsItems) {
            close(kind);
        }
        stack_.push_back(&kind);
        ++kind.openCount;
        if (stack_.size() > deepestHtmlNesting) {
            refuseDeepNesting();
        }
    }

    void close(const TagKind& kind) {
        for (bool closed = kind.openCount == 0; !closed; stack_.pop_back()) {
            --stack_.back()->openCount;
            closed = stack_.back() == &kind;
        }
    }

private:
    HashIndex index_;
    std::deque<TagKind> kinds_;
    std::vector<TagKind*> stack_;
};

class HtmlPruner {
public:
    explicit HtmlPruner(std::string_view html) : html_(html), lower_(asciiLower(html)) {}

    std::string run() {
        kept_.reserve(html_.size());
        for (std::size_t at = html_.find('<'); at < html_.size(); at = html_.find('<', at)) {
            at = html_.substr(at).starts_with("<!--") ? drop(at, after("-->", at + 2)) : tag(at);
        }
        drop(html_.size(), html_.size());
        defuseForeignTags();
        return std::move(kept_);
    }

private:
    /// Gumbo aborts the program on some SVG and MathML in tables. Odd quoting can hide a tag from
    /// this scan but not from Gumbo, so whatever still looks like one is renamed.
    void defuseForeignTags() {
        for (std::size_t at = kept_.find('<'); at < kept_.size(); at = kept_.find('<', at + 1)) {
            if (const char first = char(kept_[at + 1] | ' '); first != 's' && first != 'm') {
                continue;
            }
            const std::string name = asciiLower(std::string_view(kept_).substr(at + 1, 4));
            if (name.starts_with("svg") || name == "math") {
                kept_[at + 1] = 'x';
            }
        }
    }

    std::size_t after(std::string_view mark, std::size_t from) const {
        const std::size_t at = lower_.find(mark, from);
        return at == std::string::npos ? lower_.size() : at + mark.size();
    }

    /// An empty comment takes the place, so that the two sides cannot join into a new tag.
    std::size_t drop(std::size_t begin, std::size_t end, std::string_view standIn = "<!>") {
        kept_.append(html_.substr(copied_, begin - copied_)).append(begin < end ? standIn : "");
        return copied_ = end;
    }

    std::size_t endOfTag(std::size_t at) const {
        for (char previous = 0; at < html_.size() && html_[at] != '>'; ++at) {
            const char c = html_[at];
            if (previous == '=' && (c == '"' || c == '\'')) {
                at = std::min(html_.find(c, at + 1), html_.size() - 1);
            }
            previous = isAsciiSpace(c) ? previous : c;
        }
        return std::min(at + 1, html_.size());
    }

    std::size_t tag(std::size_t begin) {
        const bool closes = html_.substr(begin).starts_with("</");
        std::string_view name = std::string_view(lower_).substr(begin + (closes ? 2 : 1));
        if (name.empty() || !isAsciiLower(name[0])) {
            return begin + 1;
        }
        static constexpr ByteSet endsOfName(" \t\r\n\f/>");
        name = endsOfName.before(name);
        TagKind& kind = nesting_.kindOf(name);
        const std::size_t end = endOfTag(begin);
        const bool isEmpty = html_.substr(0, end).ends_with("/>");
        if (closes) {
            nesting_.close(kind);
        } else if (kind.isDropped) {
            return drop(begin, isEmpty ? end : endOfElement(name, end),
                        name == "math" ? "<code>…</code>" : "<!>");
        } else if (isEmpty && name == "title") {
            return drop(begin, end); // XHTML's <title/> would take the whole page for the title
        } else if (!isEmpty) {
            nesting_.open(kind);
        }
        return end;
    }

    /// For an element that can hold others of its kind. If they do not pair up, the first end tag.
    std::size_t matchingEndTag(std::string_view name, std::size_t from) {
        std::size_t depth = 1;
        for (std::size_t at = lower_.find(name, from); at != std::string::npos && pairsUp_;
             at = lower_.find(name, at + 1)) {
            const char next = lower_[at + name.size()];
            if (next != '>' && !isAsciiSpace(next)) {
                continue;
            }
            if (lower_[at - 1] == '<') {
                ++depth;
            } else if (lower_.compare(at - 2, 2, "</") == 0 && --depth == 0) {
                return at - 2;
            }
        }
        pairsUp_ = false;
        return lower_.find("</" + std::string(name), from);
    }

    /// Of an element that is never closed, only the start tag goes, unless the rest is its code.
    std::size_t endOfElement(std::string_view name, std::size_t from) {
        if (!neverClosed_.contains(name)) {
            const std::size_t at = name == "template" || name == "svg"
                                       ? matchingEndTag(name, from)
                                       : lower_.find("</" + std::string(name), from);
            if (at != std::string::npos) {
                return after(">", at);
            }
            neverClosed_.insert(name);
        }
        return name == "script" || name == "style" ? html_.size() : from;
    }

    std::string_view html_;
    std::string lower_;
    std::string kept_;
    std::size_t copied_ = 0;
    NestingEstimate nesting_;
    std::unordered_set<std::string_view> neverClosed_;
    /// A search to the end of the page is made only once.
    bool pairsUp_ = true;
};

} // namespace

std::string prunedHtml(std::string_view html) {
    return HtmlPruner(html).run();
}

void refuseDeepNesting() {
    throw PagePastLimit("its elements are nested more than {} deep, the limit",
                        grouped(deepestHtmlNesting));
}

} // namespace desirepath
