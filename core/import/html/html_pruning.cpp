#include "core/import/html/html_pruning.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/html/html_page.h"

#include <unordered_map>
#include <unordered_set>

namespace desirepath {
namespace {

/// Follows the open elements roughly. It may count too few, and seldom counts too many.
class NestingEstimate {
public:
    void open(std::string_view name) {
        if (isListed(name, " br img hr meta link input area base col embed param source track wbr "
                           "frame basefont ")) {
            return;
        }
        if (isListed(name, " a p li td tr th dt dd option optgroup tbody rt rp nobr form ") &&
            !stack_.empty() && !isListed(stack_.back(), " ul ol dl table ")) {
            close(name);
        }
        stack_.push_back(name);
        ++openCounts_[name];
        if (stack_.size() > deepestHtmlNesting) {
            refuseDeepNesting();
        }
    }

    void close(std::string_view name) {
        for (bool closed = openCounts_[name] == 0; !closed; stack_.pop_back()) {
            --openCounts_[stack_.back()];
            closed = stack_.back() == name;
        }
    }

private:
    std::vector<std::string_view> stack_;
    std::unordered_map<std::string_view, std::size_t> openCounts_;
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
                at = after({&c, 1}, at + 1) - 1;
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
        name = name.substr(0, name.find_first_of(" \t\r\n\f/>"));
        const std::size_t end = endOfTag(begin);
        const bool isEmpty = html_.substr(0, end).ends_with("/>");
        if (closes) {
            nesting_.close(name);
        } else if (isListed(name, " script style svg math template textarea iframe select ")) {
            return drop(begin, isEmpty ? end : endOfElement(name, end),
                        name == "math" ? "<code>…</code>" : "<!>");
        } else if (isEmpty && name == "title") {
            return drop(begin, end); // XHTML's <title/> would take the whole page for the title
        } else if (!isEmpty) {
            nesting_.open(name);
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
