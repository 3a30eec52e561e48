#pragma once

#include "core/base/string_pool.h"
#include "core/evaluation/history/link_history.h"

namespace desirepath {

/// The end of a span that lasts as long as the history does.
inline constexpr Moment stillSo = UINT32_MAX;

/// A LinkSpan between keys. A target of noId stands for the source's own life.
struct NamedSpan {
    std::uint32_t source = noId;
    std::uint32_t target = noId;
    Moment from = 0;
    Moment to = stillSo;
};

/// One dump, table or copy of the site.
struct HistoryPiece {
    Snapshot label;
    std::vector<NamedSpan> spans;
    /// Whether some page has several revisions. If no piece has, each is a snapshot.
    bool hasEdits = false;
    /// Set for a dump alone.
    std::optional<Moment> lastEdit;
};

/// A history as it is read. A link may come before the redirect that it passes through, so keys
/// become pages only at the end.
class NamedHistory {
public:
    explicit NamedHistory(const Site& site) : site_(site) {}

    Account& account() { return account_; }
    /// noId for what lies on another site.
    std::uint32_t keyOf(std::string_view name, Naming naming);
    void addRedirect(std::uint32_t from, std::uint32_t to);
    void add(HistoryPiece piece) { pieces_.push_back(std::move(piece)); }
    bool isEmpty() const { return pieces_.empty(); }

    /// Call it once.
    LinkHistory resolve(const Job& job);

private:
    std::vector<PageId> pagesOfKeys() const;
    void timeEdits(LinkHistory& history);
    void numberSnapshots(LinkHistory& history);
    void countUnknownPages(const std::vector<PageId>& pages);

    const Site& site_;
    StringPool keys_;
    /// By key; noId for none.
    std::vector<std::uint32_t> redirects_;
    std::vector<HistoryPiece> pieces_;
    Account account_;
};

} // namespace desirepath
