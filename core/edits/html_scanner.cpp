#include "core/edits/html_scanner.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/mediawiki/html_entities.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::string_view unshownTags =
    "script style title textarea template noscript iframe svg math select datalist xmp noembed";
constexpr std::string_view emptyTags =
    "area base br col embed hr img input link meta param source track wbr";
/// Blocks whose end tag may be missing, and which are no obstacle.
constexpr std::string_view looseTags =
    "p li dd dt td th tr tbody thead tfoot caption body html head";
constexpr std::string_view blockTags =
    "address article aside blockquote center details dialog div dl fieldset figcaption figure "
    "footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend main menu nav ol pre section "
    "summary table ul";

Obstacle obstacleOfTag(std::string_view name, std::string_view tag) {
    if (name == "a") {
        return tag.find("href") != tag.npos ? Obstacle::Link : Obstacle::None;
    }
    return isListed(name, "code pre kbd samp tt var listing") ? Obstacle::Code
           : isListed(name, "h1 h2 h3 h4 h5 h6")              ? Obstacle::Heading
           : isListed(name, "button label summary option")    ? Obstacle::Control
                                                              : Obstacle::None;
}

class HtmlScanner {
public:
    explicit HtmlScanner(const TracedText& html) : html_(html), lower_(asciiLower(html.text)) {}

    ScannedHtml run() {
        while (at_ < lower_.size()) {
            if (lower_[at_] == '<' && takeMarkup()) {
                continue;
            }
            std::string entity;
            const std::string_view rest = std::string_view(html_.text).substr(at_);
            const std::size_t length = rest[0] == '&' ? appendEntity(rest, entity) : 0;
            if (length == 0) {
                show(isAsciiSpace(rest[0]) ? " " : rest.substr(0, 1), at_ + 1);
            } else {
                show(entity, at_ + length);
            }
        }
        out_.text.endBlock();
        return std::move(out_);
    }

private:
    struct OpenElement {
        std::string_view name;
        std::size_t begin = 0;
        Obstacle obstacle = Obstacle::None;
        bool isRawBlock = false;
    };

    void show(std::string_view shown, std::size_t next) {
        Obstacle obstacle = open_.empty() ? Obstacle::None : open_.back().obstacle;
        const std::string& text = out_.text.text();
        const bool isBlank = shown == " ";
        if (obstacle == Obstacle::None && html_.origins[at_].isMadeUp && !isBlank) {
            obstacle = Obstacle::Generated;
        }
        if (!isBlank || (!text.empty() && !isAsciiSpace(text.back()))) {
            out_.text.add(shown, html_.sourceOf({at_, next}), obstacle);
        }
        at_ = next;
    }

    std::size_t past(std::string_view mark, std::size_t from) const {
        const std::size_t found = lower_.find(mark, from);
        return found == lower_.npos ? lower_.size() : found + mark.size();
    }

    /// A quoted value may hold ">".
    std::size_t endOfTag() const {
        std::size_t at = lower_.find_first_of("=>", at_);
        while (at != lower_.npos && lower_[at] == '=') {
            at = std::min(lower_.find_first_not_of(" \t\r\n", at + 1), lower_.size());
            const bool isQuoted = lower_[at] == '"' || lower_[at] == '\'';
            at = isQuoted ? past(std::string_view(&lower_[at], 1), at + 1)
                          : lower_.find_first_of(" \t\r\n>", at);
            at = lower_.find_first_of("=>", at);
        }
        return at == lower_.npos ? lower_.size() : at + 1;
    }

    bool takeMarkup() {
        const std::string_view rest = std::string_view(lower_).substr(at_);
        if (rest.starts_with("<!") || rest.starts_with("<?")) {
            at_ = past(rest.starts_with("<!--")    ? "-->"
                       : rest.starts_with("<?php") ? "?>"
                                                   : ">",
                       at_ + 2);
            return true;
        }
        const bool closes = rest.starts_with("</");
        std::string_view name = rest.substr(closes ? 2 : 1);
        if (name.empty() || !isAsciiLower(name[0])) {
            return false;
        }
        name = name.substr(0, name.find_first_of(" \t\r\n/>"));
        const std::size_t end = endOfTag();
        const std::string_view tag = rest.substr(0, end - at_);
        if (name == "br") {
            show(" ", end);
            return true;
        }
        const bool isLoose = isListed(name, looseTags);
        const bool isBlock = isLoose || isListed(name, blockTags);
        if (isBlock) {
            out_.text.endBlock();
        }
        // An unquoted address may end in a slash.
        const bool isEmpty = isListed(name, emptyTags) || (tag.ends_with("/>") && name != "a");
        if (!closes && !isEmpty && isListed(name, unshownTags)) {
            at_ = past(">", past("</" + std::string(name), end));
            return true;
        }
        const bool isRaw = isBlock && !html_.origins[at_].isMadeUp;
        if (closes) {
            close(name, isBlock, end);
        } else if (!isEmpty && (!isLoose || (isRaw && name == "p"))) {
            open(name, tag, isRaw && tag.find(" markdown") == tag.npos);
        }
        at_ = end;
        return true;
    }

    void open(std::string_view name, std::string_view tag, bool isRawBlock) {
        if (!open_.empty() && open_.back().name == name && isListed(name, "a p")) {
            open_.pop_back();
        }
        const Obstacle outer = open_.empty() ? Obstacle::None : open_.back().obstacle;
        const Obstacle own = obstacleOfTag(name, tag);
        open_.push_back({name, at_, outer == Obstacle::None || own == Obstacle::Link ? own : outer,
                         isRawBlock});
    }

    void close(std::string_view name, bool isBlock, std::size_t end) {
        constexpr std::ptrdiff_t mostUnclosed = 100;
        const auto last = open_.rbegin() + std::min(std::ssize(open_), mostUnclosed);
        const auto element = std::ranges::find(open_.rbegin(), last, name, &OpenElement::name);
        if (element == last) {
            return;
        }
        const Stretch source = html_.sourceOf({element->begin, end});
        if (element->isRawBlock) {
            while (!out_.rawBlocks.empty() && source.holds(out_.rawBlocks.back())) {
                out_.rawBlocks.pop_back();
            }
            out_.rawBlocks.push_back(source);
        }
        // Inside a code block, nothing is a code span that a link could go around.
        const auto outer = std::next(element);
        if (!isBlock && (outer == open_.rend() || outer->obstacle != Obstacle::Code)) {
            out_.text.addMarkup(source);
        }
        if (name == "a") {
            out_.text.obstruct(source, Obstacle::Control);
        }
        open_.erase(outer.base(), open_.end());
    }

    const TracedText& html_;
    const std::string lower_;
    std::size_t at_ = 0;
    std::vector<OpenElement> open_;
    ScannedHtml out_;
};

} // namespace

ScannedHtml scanHtml(const TracedText& html) {
    return HtmlScanner(html).run();
}

} // namespace desirepath
