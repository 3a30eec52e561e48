#include "core/project/project.h"
#include "core/base/text.h"

#include "core/import/input_format.h"
#include "core/import/visits/derive_visits.h"
#include "core/project/corpus_builder.h"
#include "core/review/decision_book.h"
#include "core/review/game_store.h"

#include <algorithm>

namespace desirepath {
namespace {

Error unusableInput(const fs::path& project, const InputEntry& input, std::string_view state) {
    return Error("{}, the data imported from {}, is {}. Remove that input (desirepath-cli inputs "
                 "{} --remove {}) and import it again; decisions are kept.",
                 (Project::dataFolderIn(project) / input.file).string(), input.location, state,
                 project.string(), input.id);
}

/// An import may commit, and remove the parts it replaces, while they are being opened.
CorpusRecipe currentInputsOf(const fs::path& project) {
    for (;;) {
        const Manifest manifest = Manifest::load(project);
        try {
            CorpusRecipe recipe{.address = manifest.site};
            for (const InputEntry& input : manifest.inputs) {
                recipe.parts.push_back(openPart(project, input));
            }
            return recipe;
        } catch (const Error&) {
            if (std::ranges::equal(manifest.inputs, Manifest::load(project).inputs, {},
                                   &InputEntry::id, &InputEntry::id)) {
                throw;
            }
        }
    }
}

/// SQLite may read past a damaged index without a word, and leave decisions out. A larger database
/// is checked whenever it is backed up.
void verifyIfSmall(const Database& database) {
    constexpr std::uintmax_t checkedInMilliseconds = 2 << 20;
    std::error_code unknown;
    if (fs::file_size(database.path(), unknown) <= checkedInMilliseconds) {
        database.verify();
    }
}

} // namespace

Project::Project(fs::path folder) : folder_(std::move(folder)) {
    Manifest::load(folder_);
}

bool Project::existsAt(const fs::path& folder) {
    std::error_code unknown;
    return fs::exists(Manifest::pathIn(folder), unknown);
}

std::string Project::name() const {
    return fs::weakly_canonical(folder_).filename();
}

Part openPart(const fs::path& project, const InputEntry& input) {
    const fs::path file = Project::dataFolderIn(project) / input.file;
    if (!fs::exists(file)) {
        throw unusableInput(project, input, "missing");
    }
    try {
        return Part(file);
    } catch (const DamagedFile&) {
        throw unusableInput(project, input, "damaged or cut off");
    }
}

InputSummary summaryOf(const InputEntry& input, const Part& part) {
    InputSummary summary{input, std::string(part.format()), std::string(part.format()),
                         part.account()};
    for (const InputFormat& format : inputFormats()) {
        if (format.name == summary.format) {
            summary.formatLabel = format.label;
        }
    }
    summary.hasTraffic = holdsViews(part) || !part.paths().empty();
    summary.period = periodOf({&part, 1});
    if (!summary.period.isEmpty()) {
        summary.account.note(fmt::format("Its traffic is {}.", periodText(summary.period)));
    } else if (summary.hasTraffic) {
        summary.account.note("It has no dates, so it counts whichever days are chosen.");
    }
    return summary;
}

std::vector<InputSummary> Project::inputs() const {
    std::vector<InputSummary> summaries;
    for (const InputEntry& input : Manifest::load(folder_).inputs) {
        try {
            summaries.push_back(summaryOf(input, openPart(folder_, input)));
        } catch (const Error& error) {
            // It is still listed, so that it can be removed.
            summaries.push_back({input, "unreadable", "Unreadable"});
            summaries.back().account.warn(error.what());
        }
    }
    return summaries;
}

Miner Project::load(const Job& job) const {
    CorpusRecipe recipe = currentInputsOf(folder_);
    ReviewStore review = openReview();
    verifyIfSmall(review.database());
    recipe.settings = review.settings();
    recipe.rules = review.rules();
    const PathSettings settings = pathSettingsOf(recipe.settings);
    try {
        Corpus corpus = buildCorpus(recipe, cache(), job);
        corpus.paths = corpus.paths.withPlayed(corpus.site, GameStore(review.database()).paths());
        return Miner(std::make_shared<const Corpus>(std::move(corpus)), settings, recipe.rules);
    } catch (const DamagedFile& damage) {
        reportIfImported(damage);
        throw;
    }
}

RankingContext Project::rankingContext(const Miner& miner) const {
    const ReviewStore review = openReview();
    const Settings settings = review.settings();
    RankingContext context{miner, cache(), {std::size_t(settings["svd-rank"])}};
    if (settings["learning"] != 0) {
        context.labels = DecisionBook(miner.site(), review.decisions()).labels();
    }
    return context;
}

void Project::refuseToOverwrite(const fs::path& file) const {
    const fs::path inside =
        fs::weakly_canonical(fs::absolute(file)).lexically_relative(fs::canonical(folder_));
    const std::string top = inside.empty() ? "" : inside.begin()->string();
    if (top.starts_with("review.sqlite") || top == "project.json" || top == "data" ||
        top == "backups") {
        throw Error("{} belongs to the project, and would be lost. Choose another name.",
                    file.string());
    }
}

bool Project::discardIfCached(const DamagedFile& damage) const {
    std::error_code failure;
    const bool isCached = damage.path().native().starts_with((cache().folder() / "").native());
    return isCached && fs::remove(damage.path(), failure);
}

void Project::reportIfImported(const DamagedFile& damage) const {
    for (const InputEntry& input : Manifest::load(folder_).inputs) {
        if (damage.path().filename() == input.file) {
            throw unusableInput(folder_, input, "damaged or cut off");
        }
    }
}

Account assemblyAccountOf(const Miner& miner) {
    Account account;
    for (const Part& part : miner.site().parts()) {
        if (part.file().path().extension() != ".part") {
            account.merge(part.account());
        }
    }
    account.merge(miner.site().account());
    account.merge(miner.paths().account());
    return account;
}

} // namespace desirepath
