#include "core/evaluation/history/link_history.h"

#include "core/base/text.h"

namespace desirepath {
namespace {

/// A row ends with the spans of its source's own life.
std::span<const LinkSpan> lifeIn(std::span<const LinkSpan> row) {
    return {std::ranges::lower_bound(row, noPage, {}, &LinkSpan::target), row.end()};
}

std::span<const LinkSpan> linksIn(std::span<const LinkSpan> row) {
    return row.first(row.size() - lifeIn(row).size());
}

std::uint64_t lengthFrom(std::span<const LinkSpan> spans, Moment since) {
    std::uint64_t length = 0;
    for (const LinkSpan& span : spans) {
        length += std::max(span.to, since) - std::max(span.from, since);
    }
    return length;
}

std::optional<Moment> lastAliveBy(std::span<const LinkSpan> life, Moment moment) {
    std::optional<Moment> last;
    for (const LinkSpan& span : life) {
        if (span.from <= moment) {
            last = std::min(moment, span.to - 1);
        }
    }
    return last;
}

} // namespace

std::size_t LinkHistory::sourceCount() const {
    std::size_t count = 0;
    for (PageId source = 0; source < spans.size(); ++source) {
        count += spans[source].empty() ? 0 : 1;
    }
    return count;
}

std::string LinkHistory::summary() const {
    const std::string sources = counted(sourceCount(), "source page");
    if (isOfEdits()) {
        return fmt::format("{}, {} to {}, of {}",
                           counted(account.readCount("revisions"), "revision"), dateText(begin),
                           dateText(end), sources);
    }
    std::string dates;
    if (snapshots.front().date && snapshots.back().date) {
        dates = ", " + dateText(*snapshots.front().date);
        dates += snapshots.size() > 1 ? " to " + dateText(*snapshots.back().date) + "," : ",";
    }
    return fmt::format("{}{} of {}", counted(snapshots.size(), "snapshot"), dates, sources);
}

PairLabels LinkHistory::ratesFrom(Moment since) const {
    PairLabels labels;
    for (PageId source = 0; source < spans.size(); ++source) {
        const std::uint64_t life = lengthFrom(lifeIn(spans[source]), since);
        labels.isComplete.push_back(life > 0);
        for (auto rest = linksIn(spans[source]); !rest.empty();) {
            const PageId target = rest.front().target;
            const std::span ofTarget(rest.begin(),
                                     std::ranges::upper_bound(rest, target, {}, &LinkSpan::target));
            if (const std::uint64_t linked = lengthFrom(ofTarget, since); linked > 0) {
                labels.rates.values.push_back({target, double(linked) / double(life)});
            }
            rest = rest.subspan(ofTarget.size());
        }
        labels.rates.endRow();
    }
    return labels;
}

RowTable<PageId> LinkHistory::linksAt(const Site& site, Moment moment) const {
    RowTable<PageId> links;
    for (PageId source = 0; source < spans.size(); ++source) {
        const auto known = lastAliveBy(lifeIn(spans[source]), moment);
        if (!known && (spans[source].empty() || !isOfEdits())) {
            links.addRow(site.outlinks(source));
            continue;
        }
        for (const LinkSpan& span : linksIn(spans[source])) {
            if (known && span.from <= *known && *known < span.to) {
                links.values.push_back(span.target);
            }
        }
        links.endRow();
    }
    return links;
}

Moment LinkHistory::momentMostLike(const Site& site) const {
    struct Shift {
        Moment moment;
        int agreement;
    };
    std::vector<Shift> shifts;
    for (PageId source = 0; source < spans.size(); ++source) {
        for (const LinkSpan& span : spans[source]) {
            const int agreement = span.target == noPage || site.links(source, span.target) ? 1 : -1;
            shifts.push_back({span.from, agreement});
            if (span.to < end) {
                shifts.push_back({span.to, -agreement});
            }
        }
    }
    std::ranges::sort(shifts, {}, &Shift::moment);
    Moment best = begin;
    std::int64_t most = INT64_MIN;
    std::int64_t agreement = 0;
    for (std::size_t i = 0; i < shifts.size(); ++i) {
        agreement += shifts[i].agreement;
        const bool endsMoment = i + 1 == shifts.size() || shifts[i + 1].moment != shifts[i].moment;
        if (endsMoment && agreement >= most) {
            most = agreement;
            best = shifts[i].moment;
        }
    }
    return best;
}

bool hasSameLinks(const Site& site, const RowTable<PageId>& links) {
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (!std::ranges::equal(site.outlinks(page), links[page])) {
            return false;
        }
    }
    return true;
}

} // namespace desirepath
