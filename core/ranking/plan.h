#pragma once

#include "core/ranking/ranker.h"

namespace desirepath {

/// To be shown wherever a plan's figures are.
inline constexpr std::string_view planCaveat =
    "These figures are upper bounds: they assume that every visitor would have seen the new link "
    "and taken it.";

/// In a plan by worth. A longer detour tells more of one lost visitor than of a missing link.
inline constexpr std::uint32_t mostClicksFromOnePath = 3;

struct PlanOptions {
    /// The most links to choose. Accepted links do not use it up.
    std::size_t budget = 100;
    /// The most new links on one page, or 0 for any number. Accepted links that the site does not
    /// have yet count towards it.
    std::size_t perSource = 0;
    Selection selection = Selection::Paths;
};

struct PlannedLink {
    /// Its evidence tells what it would save alone, and its score what it was chosen for.
    Candidate candidate;
    /// What it adds to the accepted links and those before it, and the running total of that.
    std::uint64_t clicksSaved = 0;
    std::uint64_t total = 0;
};

struct Plan {
    /// In the order chosen. Fewer than the budget where no further link saves a click.
    std::vector<PlannedLink> links;
    /// For comparison, the running total of taking links by what each saves alone. A plan by
    /// worth has none.
    std::vector<std::uint64_t> totalsOneByOne;
    std::size_t acceptedLinks = 0;
    std::uint64_t savedByAccepted = 0;
    bool isByWorth = false;
    /// In a plan by worth, the ranker's score for each link.
    std::vector<double> rankerScores;

    std::uint64_t clicksSaved() const { return links.empty() ? 0 : links.back().total; }
    std::vector<Candidate> candidates() const;
};

/// Chooses links greedily by the clicks that each adds. A path is credited once, for the link on it
/// that saves most, so the gain is submodular: the plan saves at least 1 − 1/e of the optimum, or
/// half of it under a cap per source. Accepted links count as made; rejected ones are left out.
Plan planLinks(const Miner& miner, std::span<const Label> decisions, const PlanOptions& options,
               const Job& job = {});

/// As planLinks, but by each link's worth: the clicks that it adds, with mostClicksFromOnePath,
/// times the square of its score. The ranker's scores must lie between 0 and 1, as those of `best`.
Plan planByWorth(const Miner& miner, const Ranker& ranker, std::span<const Label> decisions,
                 const PlanOptions& options, const Job& job = {});

/// The clicks that these links save together, each path counted once.
std::uint64_t clicksSavedTogether(const Miner& miner, std::span<const Candidate> links);

/// "100 links would save up to 4,781 clicks.", or why the plan is empty.
std::string summaryOf(const Plan& plan, const Miner& miner);
/// How it compares with single links, and what accepted links save. May be empty.
std::string detailsOf(const Plan& plan, const PlanOptions& options);

} // namespace desirepath
