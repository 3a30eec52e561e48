#include "core/evaluation/history/named_history.h"

namespace desirepath {
namespace {

/// A page may link to another by its title and through a redirect at once.
RowTable<LinkSpan> withOverlapsJoined(RowTable<LinkSpan> spans) {
    spans.sortRowsAndDropRepeats();
    RowTable<LinkSpan> joined;
    for (std::size_t source = 0; source < spans.size(); ++source) {
        for (const LinkSpan& span : spans[source]) {
            LinkSpan* last =
                joined.values.size() > joined.offsets.back() ? &joined.values.back() : nullptr;
            if (last != nullptr && last->target == span.target && span.from <= last->to) {
                last->to = std::max(last->to, span.to);
            } else {
                joined.values.push_back(span);
            }
        }
        joined.endRow();
    }
    return joined;
}

} // namespace

std::uint32_t NamedHistory::keyOf(std::string_view name, Naming naming) {
    const auto key = site_.pageKeys().keyOf(name, naming);
    if (!key) {
        return noId;
    }
    const std::uint32_t id = keys_.intern(*key);
    redirects_.resize(keys_.size(), noId);
    return id;
}

void NamedHistory::addRedirect(std::uint32_t from, std::uint32_t to) {
    if (from != noId && from != to) {
        redirects_[from] = to;
    }
}

std::vector<PageId> NamedHistory::pagesOfKeys() const {
    const auto followed = [&](std::uint32_t key, const std::vector<PageId>& pages) {
        constexpr int longestChain = 10;
        for (int hops = 0; hops < longestChain && redirects_[key] != noId; ++hops) {
            key = redirects_[key];
            if (pages[key] != noPage) {
                break;
            }
        }
        return key;
    };
    std::vector<PageId> pages;
    pages.reserve(keys_.size());
    for (std::uint32_t key = 0; key < keys_.size(); ++key) {
        pages.push_back(site_.pageOfKey(keys_[key]));
    }
    // A page that was renamed since the import has left a redirect under its old key.
    for (std::uint32_t key = 0; key < keys_.size(); ++key) {
        if (PageId& renamed = pages[followed(key, pages)]; renamed == noPage) {
            renamed = pages[key];
        }
    }
    for (std::uint32_t key = 0; key < keys_.size(); ++key) {
        if (pages[key] == noPage) {
            pages[key] = pages[followed(key, pages)];
        }
    }
    return pages;
}

void NamedHistory::timeEdits(LinkHistory& history) {
    for (const HistoryPiece& piece : pieces_) {
        if (!piece.lastEdit) {
            throw Error("{} is a snapshot, but the rest is a full-history dump. Link rates come "
                        "from one kind or the other: name only one.",
                        piece.label.name);
        }
        // The last edit lasts for a second at least, so that the latest links are on record.
        history.end = std::max({history.end, *piece.lastEdit + 1, piece.label.date.value_or(0)});
    }
    history.begin = history.end;
    for (HistoryPiece& piece : pieces_) {
        for (NamedSpan& span : piece.spans) {
            span.to = std::min(span.to, history.end);
            history.begin = std::min(history.begin, span.from);
        }
    }
}

void NamedHistory::numberSnapshots(LinkHistory& history) {
    for (HistoryPiece& piece : pieces_) {
        piece.label.date = piece.label.date ? piece.label.date : piece.lastEdit;
    }
    if (std::ranges::all_of(pieces_, [](const auto& piece) { return bool(piece.label.date); })) {
        std::ranges::stable_sort(pieces_, {}, [](const auto& piece) { return *piece.label.date; });
    }
    for (HistoryPiece& piece : pieces_) {
        history.snapshots.push_back(piece.label);
        for (NamedSpan& span : piece.spans) {
            span.from = history.end;
            span.to = history.end + 1;
        }
        ++history.end;
    }
}

void NamedHistory::countUnknownPages(const std::vector<PageId>& pages) {
    std::vector<bool> seen(keys_.size());
    for (const HistoryPiece& piece : pieces_) {
        for (const NamedSpan& span : piece.spans) {
            const std::uint32_t key =
                pages[span.source] == noPage || span.target == noId ? span.source : span.target;
            if (pages[key] == noPage && !seen[key]) {
                seen[key] = true;
                account_.skip("pages that the project lacks", keys_[key]);
            }
        }
    }
}

LinkHistory NamedHistory::resolve(const Job& job) {
    job.report("Matching pages");
    LinkHistory history;
    std::ranges::any_of(pieces_, &HistoryPiece::hasEdits) ? timeEdits(history)
                                                          : numberSnapshots(history);
    const std::vector<PageId> pages = pagesOfKeys();
    countUnknownPages(pages);
    // What a page said before it was merged into another is not that other page's history.
    const auto sourceOf = [&](std::uint32_t key) {
        const bool merged = redirects_[key] != noId && pages[redirects_[key]] == pages[key];
        return merged && history.isOfEdits() ? noPage : pages[key];
    };
    const auto produce = [&](const auto& add) {
        for (const HistoryPiece& piece : pieces_) {
            job.checkpoint();
            for (const NamedSpan& span : piece.spans) {
                const PageId source = sourceOf(span.source);
                const PageId target = span.target == noId ? noPage : pages[span.target];
                if (source != noPage && source != target && span.from < span.to &&
                    (target != noPage || span.target == noId)) {
                    add(source, LinkSpan{target, span.from, span.to});
                }
            }
        }
    };
    auto spans = RowTable<LinkSpan>::collect(site_.pageCount(), produce);
    pieces_.clear();
    history.spans = withOverlapsJoined(std::move(spans));
    history.account = account_;
    return history;
}

} // namespace desirepath
