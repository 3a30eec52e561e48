// Tables of games or visits, with a path or a step in each row.

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/url.h"
#include "core/import/path_tables/path_columns.h"
#include "core/import/tables/column_notes.h"
#include "core/import/tables/table_reader.h"
#include "core/import/views/url_rules.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr const char* pathKindOption = "paths";

struct TablePath {
    /// As written, with "<" for a back click.
    std::vector<std::string> clicks;
    std::string target;
    std::uint32_t weight = 1;
};

bool isTotalLabel(std::string_view cell) {
    const std::string key = columnKey(cell);
    return !looksLikeUrl(cell) && (key == "total" || key == "totals" || key == "grandtotal" ||
                                   key == "sum" || key == "summe" || key == "gesamt");
}

class PathTableFile {
public:
    PathTableFile(InputFile& file, const ReadContext& context, TableNaming& naming)
        : context_(context),
          table_(file),
          columns_(pathColumnsOf(file, context.options)),
          rules_(context.options) {
        std::vector<std::string> pages;
        for (const TableRow& row : table_.sample().rows) {
            std::ranges::move(columns_.pagesIn(row), std::back_inserter(pages));
        }
        std::erase_if(pages,
                      [](const std::string& page) { return page == "<" || isPlaceholder(page); });
        naming_ = naming.settle(pages, file, context.part.facts());
        noteSite(pages);
        settleKind(file, !pages.empty());
        tellOfColumns(file);
    }

    void read() {
        for (TableRow row; table_.next(row);) {
            context_.account.count("rows");
            const auto weight = columns_.count ? parseCount(row[*columns_.count]) : 1;
            TablePath path{columns_.pagesIn(row), std::string(cellOf(row, columns_.target)),
                           weight.value_or(0)};
            if (path.clicks.empty()) {
                context_.account.skip("rows with no page", table_.place());
            } else if (!columns_.id && path.clicks.size() == 1 && isTotalLabel(path.clicks[0])) {
                context_.account.skip("rows of totals", table_.place());
            } else if (path.weight == 0) {
                context_.account.skip("rows whose count is not a whole number above 0",
                                      table_.place());
            } else if (columns_.id && columns_.page) {
                holdStep(row, path);
            } else {
                store(std::move(path));
            }
        }
        storeHeldSteps();
    }

private:
    struct HeldStep {
        std::uint32_t path = 0;
        std::uint32_t page = 0;
        double order = 0;
    };
    struct HeldPath {
        std::uint32_t target = noId;
        std::uint32_t weight = 1;
    };

    /// With an address, a first step on another site is not taken for a page of this one.
    void noteSite(const std::vector<std::string>& pages) const {
        std::string& address = context_.part.facts().address;
        std::map<std::string, std::size_t> steps;
        std::size_t most = 0;
        for (const std::string& page : address.empty() ? pages : std::vector<std::string>()) {
            const auto url = parseUrl(page);
            // Browsers cut another site's referrer down to its front page.
            if (url && !url->scheme.empty() && url->path != "/" && ++steps[siteOf(*url)] > most) {
                most = steps[siteOf(*url)];
                address = toString({url->scheme, url->host, url->port, ""});
            }
        }
    }

    void tellOfColumns(InputFile& file) const {
        std::vector<ColumnRole> roles{
            {columns_.path, "the path"},   {columns_.id, "the path's id"},
            {columns_.page, "the page"},   {columns_.step, "the step's number"},
            {columns_.count, "the count"}, {columns_.target, "the intended target"}};
        std::vector<std::string> steps(columns_.cells.size());
        for (std::size_t step = 0; step < steps.size(); ++step) {
            roles.push_back({columns_.cells[step], steps[step] = fmt::format("page {}", step + 1)});
        }
        if (columns_.runsOn) {
            return;
        }
        noteColumns(table_.sample(), roles, context_.account);
        const auto countable = countableColumns(table_.sample());
        if (!columns_.count && !columns_.id && !areGames_ && !countable.empty() &&
            context_.options.value(countColumnOption().name).empty()) {
            context_.account.warn(fmt::format(
                "Each row of {} was taken for one visit. If a column such as “{}” counts the "
                "visits, import it again with --count-column.",
                file.name(), table_.header()[countable[0]]));
        }
    }

    void settleKind(InputFile& file, bool anyPages) {
        const std::string given = context_.options.value(pathKindOption);
        if (!given.empty() && given != "games" && given != "visits") {
            throw Error("--paths takes games or visits, not \"{}\".", given);
        }
        areGames_ = given.empty() ? columns_.target || naming_ == Naming::Titles : given == "games";
        if (given.empty() && !columns_.target && anyPages) {
            context_.account.warn(fmt::format(
                "The paths in {} were read as {}. If they are {}, import it again with --paths {}.",
                file.name(), areGames_ ? "games, which start at a random page" : "observed visits",
                areGames_ ? "observed visits" : "games", areGames_ ? "visits" : "games"));
        }
    }

    /// The steps of one path may lie anywhere in the file, in any order.
    void holdStep(const TableRow& row, const TablePath& step) {
        const auto order =
            columns_.step ? parseNumber(replaced(folded(row[*columns_.step]), ",", ".")) : 0.0;
        if (row[*columns_.id].empty() || !order) {
            return context_.account.skip("rows with no path id or step number", table_.place());
        }
        const std::uint32_t path = ids_.intern(row[*columns_.id]);
        if (path == heldPaths_.size()) {
            heldPaths_.push_back({.weight = step.weight});
        }
        if (!step.target.empty()) {
            heldPaths_[path].target = pages_.intern(step.target);
        }
        heldSteps_.push_back({path, pages_.intern(step.clicks[0]), *order});
    }

    void storeHeldSteps() {
        std::ranges::stable_sort(heldSteps_, [](const HeldStep& one, const HeldStep& other) {
            return std::tie(one.path, one.order) < std::tie(other.path, other.order);
        });
        auto step = heldSteps_.begin();
        for (std::uint32_t id = 0; id < heldPaths_.size(); ++id) {
            context_.job.checkpoint();
            const HeldPath& held = heldPaths_[id];
            TablePath path{.target = std::string(held.target == noId ? "" : pages_[held.target]),
                           .weight = held.weight};
            for (; step != heldSteps_.end() && step->path == id; ++step) {
                path.clicks.emplace_back(pages_[step->page]);
            }
            store(std::move(path));
        }
    }

    bool isSamePage(const std::string& one, const std::string& other) const {
        if (one == other || naming_ == Naming::Titles) {
            return one == other || folded(one) == folded(other);
        }
        const auto first = parseUrl(one);
        const auto second = parseUrl(other);
        return first && second && canonicalPath(*first) == canonicalPath(*second);
    }

    void store(TablePath path) {
        // "(exit)" and the like end a path. What follows "(other)" is not known to follow on.
        const auto isGap = [&](const std::string& click) {
            return isPlaceholder(click) && (naming_ == Naming::Urls || click.starts_with('('));
        };
        while (!path.clicks.empty() && isGap(path.clicks.back())) {
            path.clicks.pop_back();
            context_.account.skip("steps that name no page or come before such a step",
                                  table_.place());
        }
        if (const auto gap = std::find_if(path.clicks.rbegin(), path.clicks.rend(), isGap);
            gap != path.clicks.rend()) {
            context_.account.skip("steps that name no page or come before such a step",
                                  table_.place(), std::uint64_t(path.clicks.rend() - gap));
            path.clicks.erase(path.clicks.begin(), gap.base());
        }
        for (std::string& click : path.clicks) {
            click = click == "<" ? click : pageNameOf(click, naming_);
        }
        PathRecord record{.steps = stepsFromClicks(path.clicks), .weight = path.weight};
        if (record.steps.empty()) {
            return context_.account.skip("rows with no page", table_.place());
        }
        if (!areGames_) {
            return storeVisit(record);
        }
        const std::string target = path.target.empty() ? "" : pageNameOf(path.target, naming_);
        if (!target.empty() && !isSamePage(target, record.steps.back().page)) {
            record.intendedTarget = target;
            record.flags = Unfinished;
        }
        context_.part.addPath(record);
        context_.account.count(record.flags == 0 ? "finished paths" : "unfinished paths",
                               record.weight);
    }

    /// A search is no page: the visitor went from the page before it to the page after it.
    PathRecord pathThrough(const std::vector<std::string>& pages, std::uint32_t weight) {
        PathRecord path{.weight = weight, .flags = Observed};
        std::optional<std::string> search;
        for (const std::string& page : pages) {
            const UrlMeaning meaning =
                naming_ == Naming::Urls ? rules_.meaningOf(page) : UrlMeaning();
            if (meaning.kind == UrlKind::Search) {
                search = meaning.name.substr(1);
                context_.account.count("steps through the site's search", weight);
                continue;
            }
            if ((path.flags & Searched) != 0) {
                // A search is no click, and only the last step can say that it was one.
                path.steps.back().from = noId;
            }
            path.flags = Observed | (search && !path.steps.empty() ? Searched : 0U);
            path.searchWords = (path.flags & Searched) != 0 ? search.value_or("") : "";
            path.steps.push_back(
                {page, path.steps.empty() ? noId : std::uint32_t(path.steps.size() - 1)});
            search.reset();
        }
        return path;
    }

    /// Back clicks make a visit a tree. Each leaf ends a path of the few clicks before it.
    void storeVisit(const PathRecord& visit) {
        constexpr std::size_t mostClicks = 5;
        std::uint64_t paths = 0;
        for (std::uint32_t leaf = 0; leaf < visit.steps.size(); ++leaf) {
            if (leaf + 1 < visit.steps.size() && visit.steps[leaf + 1].from == leaf) {
                continue;
            }
            std::vector<std::string> pages;
            for (std::uint32_t step = leaf; step != noId && pages.size() <= mostClicks;
                 step = visit.steps[step].from) {
                pages.insert(pages.begin(), visit.steps[step].page);
            }
            if (const PathRecord path = pathThrough(pages, visit.weight); !path.steps.empty()) {
                context_.part.addPath(path);
                ++paths;
            }
        }
        context_.account.count("visits", visit.weight);
        if (paths > 1) {
            context_.account.count("further paths from visits that branch",
                                   (paths - 1) * visit.weight);
        }
    }

    const ReadContext& context_;
    TableReader table_;
    const PathColumns columns_;
    const UrlRules rules_;
    Naming naming_ = Naming::Titles;
    bool areGames_ = true;
    StringPool ids_;
    StringPool pages_;
    std::vector<HeldPath> heldPaths_;
    std::vector<HeldStep> heldSteps_;
};

class PathTableReader : public Reader {
public:
    explicit PathTableReader(const ReadContext& context) : context_(context) {}
    void read(InputFile& file) override { PathTableFile(file, context_, naming_).read(); }

private:
    const ReadContext& context_;
    TableNaming naming_;
};

} // namespace

InputFormat pathTableFormat() {
    std::vector<FormatOption> options = pathColumnOptions();
    options.insert(options.begin(), {pathKindOption,
                                     "The paths are",
                                     "Whether a path table holds games or observed visits",
                                     "",
                                     {"games", "visits"}});
    return {.name = "path-table",
            .label = "Path table",
            .recognise = pathTableFit,
            .createReader = makeReader<PathTableReader>,
            .options = std::move(options)};
}

} // namespace desirepath
