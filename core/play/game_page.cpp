#include "core/play/game_page.h"

#include "core/base/text.h"
#include "core/site/document_reader.h"

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

/// Links that do not overlap, by where they begin.
class PlacedLinks {
public:
    void tryToAdd(const TextSpan& link) {
        const auto after = links_.lower_bound(link.begin);
        const bool isFree = (after == links_.end() || after->first >= link.end) &&
                            (after == links_.begin() || std::prev(after)->second.end <= link.begin);
        if (isFree) {
            links_.emplace(link.begin, link);
            targets_.insert(link.target);
        }
    }

    bool leadsTo(PageId target) const { return targets_.contains(target); }

    /// A link may go on from the block before, or into the next.
    std::vector<TextRun> runsIn(std::string_view text, std::size_t at, std::size_t end) const {
        std::vector<TextRun> runs;
        const auto addUpTo = [&](std::size_t stop, PageId link) {
            stop = std::min(stop, end);
            if (stop > at) {
                runs.push_back({replaced(text.substr(at, stop - at), lineSeparator, "\n"), link});
                at = stop;
            }
        };
        auto link = links_.upper_bound(std::uint32_t(at));
        for (link = link == links_.begin() ? link : std::prev(link);
             link != links_.end() && link->first < end; ++link) {
            addUpTo(link->first, noPage);
            addUpTo(link->second.end, link->second.target);
        }
        addUpTo(end, noPage);
        return runs;
    }

private:
    std::map<std::uint32_t, TextSpan> links_;
    std::set<PageId> targets_;
};

PlacedLinks placeLinks(const Miner& miner, PageId page, const Document& document) {
    PlacedLinks placed;
    for (const TextSpan& span : document.spans) {
        if (span.kind == SpanKind::Link && span.target != noPage &&
            miner.site().links(page, span.target) &&
            !trimmed(std::string_view(document.text).substr(span.begin, span.end - span.begin))
                 .empty()) {
            placed.tryToAdd(span);
        }
    }
    for (const PageId target : miner.site().outlinks(page)) {
        for (const Mention& mention : miner.mentions().mentionsOf(page, target)) {
            if (!placed.leadsTo(target)) {
                placed.tryToAdd({mention.begin, mention.end(), SpanKind::Link, target});
            }
        }
    }
    return placed;
}

/// Follows ascending blocks, and tells what kind of span covers each one whole.
class BlockKinds {
public:
    explicit BlockKinds(std::span<const TextSpan> spans) : ahead_(spans) {}

    std::string_view of(std::size_t begin, std::size_t end) {
        for (; !ahead_.empty() && ahead_.front().begin <= begin; ahead_ = ahead_.subspan(1)) {
            std::size_t& reach = reaches_[ahead_.front().kind];
            reach = std::max<std::size_t>(reach, ahead_.front().end);
        }
        const auto covers = [&](SpanKind kind) { return reaches_[kind] >= end; };
        return covers(SpanKind::Code)                                  ? "code"
               : covers(SpanKind::Aside) || covers(SpanKind::Citation) ? "aside"
               : covers(SpanKind::Heading)                             ? "heading"
                                                                       : "text";
    }

private:
    std::span<const TextSpan> ahead_;
    std::map<SpanKind, std::size_t> reaches_;
};

} // namespace

GamePage gamePageOf(const Miner& miner, PageId page) {
    const Document document = DocumentReader(miner.site()).read(page);
    const PlacedLinks placed = placeLinks(miner, page, document);
    BlockKinds kinds(document.spans);
    GamePage shown;
    for (const std::string_view line : split(document.text, '\n')) {
        const auto begin = std::size_t(line.data() - document.text.data());
        const std::size_t end = begin + line.size();
        if (!trimmed(line).empty()) {
            shown.blocks.push_back(
                {kinds.of(begin, end), placed.runsIn(document.text, begin, end)});
        }
    }
    // The title is shown above the text in any case.
    if (!shown.blocks.empty() && shown.blocks[0].runs.size() == 1 &&
        shown.blocks[0].runs[0].link == noPage &&
        shown.blocks[0].runs[0].text == miner.site().title(page)) {
        shown.blocks.erase(shown.blocks.begin());
    }
    std::ranges::copy_if(miner.site().outlinks(page), std::back_inserter(shown.otherLinks),
                         [&](PageId target) { return !placed.leadsTo(target); });
    return shown;
}

} // namespace desirepath
