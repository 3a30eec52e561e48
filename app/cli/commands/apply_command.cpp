#include "app/cli/remote_choice.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/folder_destination.h"
#include "core/edits/link_making.h"
#include "core/edits/link_reasons.h"
#include "core/project/project.h"

namespace desirepath {
namespace {

std::unique_ptr<Destination> chosenDestination(const Arguments& arguments, const Site& site,
                                               Console& console) {
    return arguments.has("--folder") ? folderDestination(site, arguments.text("--folder"))
                                     : chosenRemote(arguments, site, console);
}

void remarkOnLinks(const LinkRun& run, Console& console) {
    for (const LinkEdit& link : run.links) {
        // The failure speaks for all the links that were not reached.
        if (!link.reason.empty() && link.state != LinkState::Present &&
            link.reason != linkWasNotReached) {
            console.remark(fmt::format(
                "{}: {} → {}{}: {}", link.state == LinkState::Left ? "Left" : "Note",
                link.decision.source, link.decision.target,
                link.location.empty() ? "" : " (" + validUtf8(link.location) + ")", link.reason));
        }
    }
}

std::string summaryOfRun(const LinkRun& run, bool writes) {
    std::string summary =
        fmt::format("{} {} in {}", writes ? "Made" : "Would make",
                    counted(run.count(writes ? LinkState::Made : LinkState::Ready), "link"),
                    counted(run.pages.size(), "page"));
    if (const std::size_t present = run.count(LinkState::Present)) {
        summary += fmt::format("; {} already", counted(present, "is there", "are there"));
    }
    if (const std::size_t left = run.count(LinkState::Left)) {
        summary += fmt::format("; {} left", counted(left, "is", "are"));
    }
    return summary + ".";
}

void runApply(const Arguments& arguments, Console& console) {
    if (!arguments.has("--folder") && !arguments.has("--wiki") && !arguments.has("--wordpress")) {
        throw UsageError("Say where the pages are, with --folder, --wiki or --wordpress.");
    }
    checkRemoteArguments(arguments);
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const Site& site = miner.site();
    const std::unique_ptr<Destination> destination = chosenDestination(arguments, site, console);
    ReviewStore review = project.openReview();
    const std::vector<Decision> decisions = review.decisions();
    if (std::ranges::count(decisions, Verdict::Accepted, &Decision::verdict) == 0) {
        return console.remark("No link is accepted yet, so there is none to make.");
    }
    const bool writes = arguments.has("--write");
    const LinkRun run = writes ? makeLinks(site, decisions, *destination, project.folder(),
                                           review.database(), console.job())
                               : previewLinks(site, decisions, *destination, console.job());
    if (writes && !run.pages.empty()) {
        console.noteProjectChanged();
    }
    const bool pastes = arguments.has("--paste");
    if (pastes && run.failure.empty()) {
        writeTextsToPaste(arguments, site, run, console);
    }
    for (const ChangedPage& page : run.pages) {
        if (!writes && !pastes && run.failure.empty()) {
            console.write(unifiedDiff(page));
        }
    }
    remarkOnLinks(run, console);
    if (writes || run.failure.empty()) {
        console.remark(summaryOfRun(run, writes));
    }
    if (!run.failure.empty()) {
        throw Error(run.failure);
    }
    if (!run.pages.empty()) {
        console.remark(
            writes   ? fmt::format("The pages as they were are in {}. Import the site "
                                     "again to see the links as done.",
                                   (project.folder() / "originals").string())
            : pastes ? "Paste each file soon: it replaces its whole page, with any edit made since."
                     : "Nothing was changed. Add --write to make them.");
    }
}

} // namespace

Command applyCommand() {
    std::vector<Parameter> parameters{
        projectParameter(),
        {"--folder", "A folder with the site's HTML pages or Markdown sources", "DIR"},
        {.name = "--write",
         .help = "Change the pages. Without it, a unified diff is printed",
         .arity = Arity::Flag}};
    std::ranges::copy(remoteParameters(), std::back_inserter(parameters));
    return {.name = "apply",
            .summary = "Make the accepted links in the site's pages, or show the edits as a diff",
            .examples = {"apply my-site --folder public", "apply my-site --folder public --write",
                         "apply my-site --wordpress https://example.org/ --user ann --write"},
            .parameters = parameters,
            .run = runApply};
}

} // namespace desirepath
