#include "core/paths/path_index_builder.h"

#include "core/base/string_pool.h"
#include "core/base/text.h"
#include "core/paths/path_index.h"
#include "core/paths/path_pattern.h"
#include "core/storage/column_writer.h"

namespace desirepath {
namespace {

class PathIndexBuilder {
public:
    PathIndexBuilder(const Site& site, const Job& job, const std::vector<std::string>& leftOut)
        : site_(site), job_(job) {
        for (const std::string& text : leftOut) {
            leftOut_.push_back({PathPattern(site, text), leftOutReason(text)});
        }
    }

    void take(std::size_t partIndex) {
        const Part& part = site_.parts()[partIndex];
        const auto paths = part.paths();
        std::vector<Step> steps;
        std::uint64_t matched = 0;
        std::uint64_t all = 0;
        std::vector<std::string> unmatched;
        for (std::size_t i = 0; i < paths.size(); ++i) {
            if (i % (1 << 16) == 0) {
                job_.report("Indexing paths", i, paths.size());
            }
            const StoredPath& path = paths[i];
            const PageId target = site_.pageOfName(partIndex, path.target);
            all += path.weight;
            if (target == noPage) {
                const std::string name(part.names()[path.target]);
                account_.skip((path.flags & Unfinished) != 0 ? "unfinished paths to no known page"
                                                             : "paths to no known page",
                              name, path.weight);
                if (unmatched.size() < 3 && std::ranges::count(unmatched, name) == 0) {
                    unmatched.push_back(name);
                }
                continue;
            }
            matched += path.weight;
            steps.clear();
            for (const StoredStep& step : part.steps(i)) {
                steps.push_back({site_.pageOfName(partIndex, step.page), step.from});
                if (steps.back().page == noPage) {
                    account_.skip("steps on no known page", part.names()[step.page], path.weight);
                }
            }
            add(target, steps, path, part.label(path.searchWords));
        }
        if (2 * matched < all) {
            warnOfFewMatches(matched, all, unmatched);
        }
    }

    void write(const fs::path& output) {
        const auto rows = RowTable<std::uint32_t>::collect(
            2 * std::size_t(site_.pageCount()), [&](const auto& add) {
                for (std::uint32_t path = 0; path < paths_.size(); ++path) {
                    add(rowOfPath_[path], path);
                }
            });
        RowTable<IndexedPath> sorted;
        sorted.values.reserve(paths_.size());
        Spool steps(output.parent_path());
        std::vector<std::uint64_t> counts(site_.pageCount());
        PathTotals totals;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            job_.checkpoint();
            for (const std::uint32_t index : rows[row]) {
                IndexedPath& path = sorted.values.emplace_back(paths_[index]);
                const auto pathSteps = std::span(steps_).subspan(path.firstStep, path.length);
                path.firstStep = steps.size() / sizeof(Step);
                steps.append(bytesOf<Step>(pathSteps));
                totals.add(path.flags, path.weight);
                counts[row / 2] += (path.flags & Unfinished) == 0 ? path.weight : 0;
            }
            sorted.endRow();
        }
        totals.targets = counts.size() - std::size_t(std::ranges::count(counts, 0));

        ColumnWriter file(output);
        file.addRows("paths", sorted);
        file.add("steps", steps);
        file.add("counts", counts);
        file.addStrings("searches", searches_);
        file.addBytes("totals", ByteWriter().value(totals).bytes());
        file.addBytes("account", account_.pack());
        file.commitWithoutSync();
    }

private:
    struct LeftOut {
        PathPattern pattern;
        std::string reason;
    };

    void add(PageId target, std::span<const Step> steps, const StoredPath& stored,
             std::string_view searchWords) {
        const std::size_t first = steps_.size();
        appendKnownSteps(steps, steps_);
        const auto known = std::span(steps_).subspan(first);
        if (known.empty()) {
            account_.skip("unfinished paths on no known page", site_.key(target), stored.weight);
            return;
        }
        for (const auto& [pattern, reason] : leftOut_) {
            if (pattern.matches(known)) {
                account_.skip(reason, {}, stored.weight);
                steps_.resize(first);
                return;
            }
        }
        const IndexedPath path{first, std::uint32_t(known.size()), stored.weight, stored.flags,
                               searchWords.empty() ? noId : searches_.intern(searchWords)};
        const std::uint64_t identity = hashBytes(
            bytesOf<Step>(known), hashCombine(hashCombine(target, path.flags), path.searchWords));
        std::uint32_t& twin = twins_.insert(identity, std::uint32_t(paths_.size()));
        if (twin < paths_.size() && paths_[twin].weight <= UINT32_MAX - path.weight) {
            paths_[twin].weight += path.weight;
            steps_.resize(first);
            return;
        }
        twin = std::uint32_t(paths_.size());
        paths_.push_back(path);
        rowOfPath_.push_back(
            std::uint32_t(PathIndex::rowOf(target, (path.flags & Unfinished) != 0)));
    }

    void warnOfFewMatches(std::uint64_t matched, std::uint64_t all,
                          const std::vector<std::string>& unmatched) {
        std::vector<std::string> pages;
        for (PageId page = 0; page < site_.pageCount(); page += 1 + site_.pageCount() / 3) {
            pages.push_back(site_.url(page));
        }
        account_.warn(fmt::format(
            "Only {} of {} end at a page of the site. The others end at such places as {}, while "
            "the site's pages look like {}. Most likely the paths are from another site, or the "
            "pages are served below a folder: import the pages again with their full address "
            "(--site).",
            grouped(matched), counted(all, "path"), joined(unmatched, ", "), joined(pages, ", ")));
    }

    const Site& site_;
    const Job& job_;
    std::vector<LeftOut> leftOut_;
    Account account_;
    std::vector<Step> steps_;
    std::vector<IndexedPath> paths_;
    std::vector<std::uint32_t> rowOfPath_;
    HashIndex twins_;
    StringPool searches_;
};

} // namespace

void buildPathIndex(const Site& site, const fs::path& output, const Job& job,
                    const std::vector<std::string>& leftOut) {
    PathIndexBuilder builder(site, job, leftOut);
    for (std::size_t part = 0; part < site.parts().size(); ++part) {
        builder.take(part);
    }
    builder.write(output);
}

} // namespace desirepath
