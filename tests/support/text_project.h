#pragma once

#include "core/project/project.h"
#include "tests/support/temp_folder.h"

namespace desirepath {

/// A wiki's project in a temporary folder, made from lines such as these:
///
///     Bean: A [[Seed]] of a [[Plant|green thing]].    a page; "Bean:" alone has no text
///     Haricot = Bean                                  a redirect
///     game: Food;Seed;<;Plant;Bean                    "<" is a back click
///     visit*3: Food;Bean                              three visitors took it
///     search haricot: Food;Bean                       a visit that ended in a search
///     quit Bean: Food;Seed                            an unfinished game
class TextProject {
public:
    explicit TextProject(std::string_view lines) { replaceInput(lines); }

    /// As a later import of the changed site would.
    void replaceInput(std::string_view lines);

    fs::path folder() const { return temporary_ / "project"; }
    Project project() const { return Project(folder()); }
    /// As loaded last.
    const Miner& miner() const { return *miner_; }
    const Site& site() const { return miner_->site(); }
    /// Throws for an unknown key.
    PageId id(std::string_view key) const;
    /// Saves the change, and loads the project again under it.
    Change apply(const Change& change);
    /// A place beside the project for other files.
    const TempFolder& files() const { return temporary_; }

    /// "Plant Soybean": the keys of the candidates' sources, in their order.
    std::string sourcesOf(std::span<const Candidate> candidates) const;

private:
    TempFolder temporary_;
    std::optional<Miner> miner_;
};

/// Of the 10 games to Bean, 5 pass through Soybean and 2 through Plant; both mention it unlinked,
/// late on the paths. Food does so early, and Seed links to it.
inline constexpr std::string_view beanSite = R"(
    Bean: A [[Seed]] in a pod.
    Seed: A [[Plant]] in waiting, such as a [[Bean]] or a [[Soybean]].
    Soybean: The soybean is an oily bean from Asia. It is a [[Seed]].
    Plant: A plant grows from a [[Seed]], as a bean does. It is [[Food]].
    Food: We eat the [[Soybean]], the bean and many a [[Plant]].
    Asia: It grows much [[Food]].
    Rain: It falls on [[Asia]].
    Haricot = Bean
    game*5: Rain;Asia;Food;Soybean;Seed;Bean
    game*2: Rain;Asia;Food;Plant;Seed;Bean
    game*3: Plant;Seed;Bean
    quit Bean: Asia;Food
)";

} // namespace desirepath
