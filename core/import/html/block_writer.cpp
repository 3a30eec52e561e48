#include "core/import/html/block_writer.h"

#include "core/base/hash.h"
#include "core/base/text.h"

#include <utility>

namespace desirepath {
namespace {

constexpr std::string_view noBreakSpace = "\u00A0";
constexpr std::string_view softHyphen = "\u00AD";

/// Many authors make a heading of a short line in bold.
bool readsAsHeading(std::string_view text) {
    constexpr std::size_t longestHeading = 100;
    return !text.empty() && text.size() <= longestHeading && !text.ends_with('.') &&
           !text.ends_with('!') && !text.ends_with("。");
}

} // namespace

void BlockWriter::write(std::string_view text, const TextStyle& style) {
    std::size_t begin = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const bool isWide = c == noBreakSpace[0] && (text.substr(at, 2) == noBreakSpace ||
                                                     text.substr(at, 2) == softHyphen);
        if (!isWide && (!isAsciiSpace(c) || (style.keepsSpaces && c != '\n'))) {
            continue;
        }
        writeWord(text.substr(begin, at - begin), style);
        if (style.keepsSpaces && c == '\n') {
            gap_ = lineSeparator;
        } else if (gap_.empty() && text.substr(at, 2) != softHyphen) {
            gap_ = " ";
        }
        at += isWide ? 1 : 0;
        begin = at + 1;
    }
    writeWord(text.substr(begin), style);
}

void BlockWriter::writeWord(std::string_view word, const TextStyle& style) {
    if (word.empty()) {
        return;
    }
    auto& [text, spans] = block_.content;
    isAllBold_ = style.isBold && (isAllBold_ || text.empty());
    if (text.empty()) {
        position_ = style.position;
        block_.slot = style.slot;
        plainBytes_ = 0;
        hasPlainLink_ = hasDetail_ = false;
    } else {
        text += gap_;
    }
    hasDetail_ |= style.isDetail;
    hasPlainLink_ |= !style.isDetail && linkState_ != LinkState::Closed;
    plainBytes_ += style.isDetail || word.size() == 1 ? 0 : word.size();
    gap_ = {};
    const auto begin = std::uint32_t(text.size());
    const auto end = std::uint32_t(text.append(word).size());

    TextStyle shown = style;
    if (linkState_ == LinkState::Wordless) {
        block_.links.push_back({link_.target, begin, end});
        linkState_ = LinkState::InThisBlock;
    } else if (linkState_ == LinkState::InThisBlock) {
        block_.links.back().end = end;
    } else if (linkState_ == LinkState::InEarlierBlock) {
        shown.add(SpanKind::Link);
    }
    for (std::size_t kind = 0; (shown.kinds >> kind) != 0; ++kind) {
        if (((shown.kinds & lastKinds_) >> kind & 1) != 0) {
            spans[lastSpans_.at(kind)].end = end;
        } else if ((shown.kinds >> kind & 1) != 0) {
            lastSpans_.at(kind) = spans.size();
            spans.push_back({begin, end, SpanKind(kind)});
        }
    }
    lastKinds_ = shown.kinds;
}

/// "Posted on 3 May by Ann", but neither a sentence with a date nor an entry with one.
bool BlockWriter::isLineOfDetails() const {
    constexpr std::size_t mostBetween = 50;
    const std::size_t room = block_.has(SpanKind::Heading) ? 0
                             : block_.endsSentence()       ? mostBetween / 4
                                                           : mostBetween;
    return !block_.content.text.empty() && hasDetail_ && !hasPlainLink_ && plainBytes_ <= room;
}

void BlockWriter::breakLine() {
    if (gap_ == lineSeparator) {
        endBlock();
    } else {
        gap_ = lineSeparator;
    }
}

void BlockWriter::endBlock() {
    gap_ = {};
    lastKinds_ = 0;
    if (linkState_ == LinkState::InThisBlock) {
        linkState_ = LinkState::InEarlierBlock;
    }
    if (block_.content.text.empty() && block_.links.empty()) {
        return;
    }
    block_.fingerprint = hashBytes(block_.content.text, position_);
    if (block_.content.text.empty()) {
        // Linked pictures. Only the end of an href is the same from every folder.
        const LinkRecord& link = block_.links.front();
        const std::size_t start = std::min(link.target.find_first_not_of("./"), link.target.size());
        block_.fingerprint =
            hashBytes(link.anchor.empty() ? link.target.substr(start) : link.anchor, position_);
    }
    if (isLineOfDetails()) {
        block_.place = BlockPlace::Trimming;
    }
    if (isAllBold_ && readsAsHeading(block_.content.text) && !block_.has(SpanKind::Heading)) {
        block_.content.spans.push_back(
            {0, std::uint32_t(block_.content.text.size()), SpanKind::Heading});
    }
    blocks_.push_back(std::exchange(block_, {}));
}

void BlockWriter::openLink(std::string_view href) {
    link_ = {.target = std::string(trimmed(href))};
    linkState_ = LinkState::Wordless;
}

void BlockWriter::describeLink(std::string_view description) {
    if (linkState_ == LinkState::Wordless && link_.anchor.empty()) {
        link_.anchor = simplified(description);
    }
}

void BlockWriter::closeLink(const TextStyle& style) {
    if (linkState_ == LinkState::Wordless) {
        position_ = block_.content.text.empty() ? style.position : position_;
        block_.slot = block_.content.text.empty() ? style.slot : block_.slot;
        block_.links.push_back(std::move(link_));
    }
    linkState_ = LinkState::Closed;
}

} // namespace desirepath
