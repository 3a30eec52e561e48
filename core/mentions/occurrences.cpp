#include "core/mentions/occurrences.h"

#include "core/mentions/neighbour_words.h"
#include "core/mentions/snippet.h"

#include <set>

namespace desirepath {
namespace {

/// Follows ascending positions through the lines of a text.
class LineCursor {
public:
    explicit LineCursor(std::string_view text) : text_(text) {}

    bool inProse(std::size_t position) {
        if (position >= end_) {
            if (position >= paragraphEnd_) {
                const std::size_t before = text_.substr(0, position).rfind('\n');
                end_ = before + 1;
                paragraphEnd_ = std::min(text_.find('\n', position), text_.size());
            }
            const std::string_view paragraph = text_.substr(0, paragraphEnd_);
            std::size_t begin = end_;
            while (end_ <= position) {
                begin = end_;
                end_ = std::min(paragraph.find(lineSeparator, begin + 1), paragraphEnd_);
            }
            prose_ = isProse(text_.substr(begin, end_ - begin));
        }
        return prose_;
    }

private:
    std::string_view text_;
    std::size_t end_ = 0;
    std::size_t paragraphEnd_ = 0;
    bool prose_ = false;
};

void applySpan(const TextSpan& span, Occurrence& occurrence) {
    const bool isWholeLink = span.kind == SpanKind::Link && span.begin == occurrence.begin &&
                             span.end == occurrence.begin + occurrence.length;
    occurrence.flags |= isWholeLink ? Occurrence::isWholeLink : 0;
    if (span.kind == SpanKind::Aside) {
        occurrence.flags &= std::uint16_t(~InProse);
    } else if (span.kind == SpanKind::Link && span.target != noPage) {
        occurrence.flags |= IsLink;
        occurrence.linkTarget = span.target;
    } else {
        occurrence.flags |=
            Occurrence::cannotTakeLink | (isWholeLink ? Occurrence::linksOutside : 0);
    }
}

/// Lower is better: in running text, no part of a longer name, the fullest name, standing alone.
std::uint32_t flawsOf(const Mention& mention, const NameTraits& traits) {
    const auto has = [&](MentionFlag flag) { return (mention.flags & flag) != 0 ? 1U : 0U; };
    return (1 - has(InProse)) << 7 | has(InLongerName) << 6 | (traits.words > 1 ? 0U : 1U) << 5 |
           (255U - traits.coverage) / 64 << 1 | has(BeforeWord);
}

} // namespace

std::vector<Occurrence> placeMatches(const Document& document, std::span<const PhraseMatch> matches,
                                     std::span<const Token> tokens, const Tokeniser& tokeniser,
                                     bool isWebsite) {
    std::vector<Occurrence> occurrences;
    occurrences.reserve(matches.size());
    LineCursor lines(document.text);
    std::vector<TextSpan> open;
    std::size_t first = 0;
    auto nextSpan = document.spans.begin();
    for (const PhraseMatch& match : matches) {
        if (match.end - match.begin > UINT16_MAX) {
            continue;
        }
        for (; nextSpan != document.spans.end() && nextSpan->begin < match.end; ++nextSpan) {
            open.push_back(*nextSpan);
        }
        std::erase_if(open, [&](const TextSpan& span) { return span.end <= match.begin; });
        Occurrence occurrence{match.phrase, match.begin, std::uint16_t(match.end - match.begin),
                              std::uint16_t(lines.inProse(match.begin) ? InProse : 0)};
        for (const TextSpan& span : open) {
            if (span.begin < match.end) {
                applySpan(span, occurrence);
            }
        }
        while (tokens[first].begin < match.begin) {
            ++first;
        }
        std::size_t last = first;
        while (tokens[last].end < match.end) {
            ++last;
        }
        occurrence.flags |= flagsFromNeighbours(document.text, tokens, first, last, tokeniser);
        if (isWholeSentence(document.text, tokens, first, last)) {
            occurrence.flags &= std::uint16_t(~InProse);
        }
        if (isWebsite && isInFileName(document.text, match)) {
            occurrence.flags |= Occurrence::cannotTakeLink;
        }
        occurrences.push_back(occurrence);
    }
    return occurrences;
}

void markLinkedWords(std::span<Occurrence> occurrences) {
    std::set<PhraseId> linked;
    for (const Occurrence& occurrence : occurrences) {
        if ((occurrence.flags & Occurrence::isWholeLink) != 0) {
            linked.insert(occurrence.phrase);
        }
    }
    for (Occurrence& occurrence : occurrences) {
        if ((occurrence.flags & IsLink) == 0 && linked.contains(occurrence.phrase)) {
            occurrence.flags |= LinkedElsewhere;
        }
    }
}

std::vector<Mention> mentionsAmong(std::span<const Occurrence> occurrences, PageId source,
                                   const RowTable<Anchor>& anchors,
                                   const std::vector<bool>& titles) {
    std::vector<Mention> mentions;
    ByteRange covered;
    for (const Occurrence& occurrence : occurrences) {
        const std::uint32_t end = occurrence.begin + occurrence.length;
        const auto senses = anchors[occurrence.phrase];
        // Longer phrases come first, so this one lies inside another anchor or title.
        if ((senses.empty() && !titles[occurrence.phrase]) ||
            (end <= covered.end && occurrence.length < covered.end - covered.begin)) {
            continue;
        }
        covered = {occurrence.begin, end};
        if ((occurrence.flags & Occurrence::cannotTakeLink) != 0) {
            continue;
        }
        for (const Anchor& anchor : senses) {
            const bool inOtherLink =
                (occurrence.flags & IsLink) != 0 && occurrence.linkTarget != anchor.target;
            if (anchor.target != source && !inOtherLink) {
                mentions.push_back({anchor.target, occurrence.begin, occurrence.length,
                                    std::uint16_t(occurrence.flags & ~Occurrence::isWholeLink),
                                    std::uint32_t(&anchor - anchors.values.data())});
            }
        }
    }
    // Of places that are equally good, editors link the first.
    std::ranges::sort(mentions, {}, [&](const Mention& mention) {
        return std::tuple(mention.target, flawsOf(mention, anchors.values[mention.anchor].traits),
                          mention.begin);
    });
    return mentions;
}

} // namespace desirepath
