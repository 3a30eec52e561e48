#include "core/project/report/report.h"

#include "core/base/clock.h"
#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/url.h"
#include "core/base/word_list.h"
#include "core/edits/folder_destination.h"
#include "core/edits/link_making.h"
#include "core/project/likely_destination.h"
#include "core/project/overview.h"
#include "core/review/sections.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "core/site/page_search.h"
#include "core/survey/broken_links.h"

namespace desirepath {
namespace {

std::string wholeWebAddress(std::string_view text) {
    const auto url = parseUrl(text);
    return url && !url->scheme.empty() && !url->host.empty() ? toString(*url) : "";
}

ReportedPage reportedPage(const Site& site, std::string_view key) {
    const PageId page = site.pageOfKey(key);
    const std::string url = wholeWebAddress(site.urlOfKey(key));
    if (page == noPage) {
        return {std::string(key), std::string(key), url};
    }
    // An export or a web archive is no file that an editor would open.
    const std::uint32_t part = site.stored(page).part;
    const bool hasFile =
        part != noId && !isListed(site.parts()[part].format(), "wordpress warc mediawiki");
    return {std::string(site.key(page)), distinctTitle(site, page), url,
            std::string(hasFile ? site.file(page) : "")};
}

void addPathEvidence(const Miner& miner, const Candidate& pair, std::vector<std::string>& lines) {
    const PathEvidence& evidence = pair.evidence;
    const std::string_view noun = miner.site().facts().simulated        ? "simulated visit"
                                  : evidence.estimated                  ? "estimated visit"
                                  : miner.paths().totals().observed > 0 ? "visit"
                                                                        : "game";
    if (evidence.longWay > 0) {
        lines.push_back(fmt::format("{} went from here to that page the long way, with {}.",
                                    counted(evidence.longWay, noun),
                                    counted(evidence.clicksSaved, "extra click")));
    }
    if (evidence.searched > 0) {
        const auto searches = miner.searchesBetween(pair.source, pair.target);
        lines.push_back(fmt::format(
            "{} got there by searching{}.", counted(evidence.searched, noun),
            searches.empty() ? ""
                             : fmt::format(" for words such as “{}”", searches.front().words)));
    }
}

std::vector<std::string> evidenceFor(const ReportedLink& link, const Miner& miner,
                                     const LinkSurvey& survey, const LinkOutcome* outcome) {
    const PageId source = miner.site().pageOfKey(link.decision.source);
    const PageId target = miner.site().pageOfKey(link.decision.target);
    if (source == noPage || target == noPage) {
        return {"One of the two pages is no longer in the imported site."};
    }
    std::vector<std::string> lines;
    if (link.progress == LinkProgress::Missing) {
        lines.push_back(fmt::format("It was made on {}, but a later copy of the page lacks it.",
                                    link.madeAt.substr(0, 10)));
    }
    if (!link.decision.section.empty() && link.markup.find('#') == std::string::npos) {
        lines.emplace_back("It was made before its section was chosen, and lacks that.");
    }
    if (outcome != nullptr && outcome->after.views > 0) {
        lines.push_back(fmt::format("Since it was made: {} in {} of this page.",
                                    counted(outcome->after.clicks, "click"),
                                    counted(outcome->after.views, "view")));
    }
    const Candidate pair = miner.pair(source, target);
    addPathEvidence(miner, pair, lines);
    if (link.isToMake() && miner.site().hasText() && miner.kindOf(pair) == CandidateKind::Mention) {
        lines.emplace_back("This page mentions it, with no link.");
    }
    if (const auto inlinks = survey.inlinks(target)) {
        const std::uint32_t others =
            *inlinks - (link.progress == LinkProgress::Done && *inlinks > 0 ? 1 : 0);
        lines.push_back(others == 0
                            ? "No other article links to it."
                            : counted(others, "other article links", "other articles link") +
                                  " to it.");
    }
    if (const auto depth = survey.depth(target); survey.isDeep(target)) {
        lines.push_back(fmt::format("It lies {} clicks from the front page.", *depth));
    }
    return lines;
}

/// The markup as the site's own files write their links, where those are still at hand.
std::map<PairKeys, std::string> markupInFiles(const Project& project, const Site& site,
                                              std::span<const Decision> accepted, const Job& job) {
    std::map<PairKeys, std::string> markup;
    const DestinationChoice likely = likelyDestination(project, site);
    std::error_code unknown;
    if (likely.kind == DestinationKind::Folder && fs::is_directory(likely.place, unknown)) {
        std::vector<Decision> toMake;
        for (Decision decision : accepted) {
            // The title stands in for words that are yet to be chosen.
            if (placementOf(decision) == Placement::NeedsWords) {
                decision.anchor = reportedPage(site, decision.target).title;
                decision.sentence = withBrackets(withWordsMarked(decision.anchor, decision.anchor));
            }
            if (!isDone(site, decision)) {
                toMake.push_back(std::move(decision));
            }
        }
        const auto folder = folderDestination(site, likely.place);
        for (const LinkEdit& link : previewLinks(site, toMake, *folder, job).links) {
            if (link.state == LinkState::Ready) {
                markup[presentKeys(site, {link.decision.source, link.decision.target})] =
                    link.sentenceMarkup.empty() ? link.markup : link.sentenceMarkup;
            }
        }
    }
    return markup;
}

std::string markupToCopy(const Site& site, const Decision& decision, const std::string& toWrite,
                         const WrittenLink* written) {
    if (!toWrite.empty()) {
        return toWrite;
    }
    if (written != nullptr && !written->markup.empty()) {
        return written->markup;
    }
    const std::string sentence = sentenceMarkup(site, decision);
    return sentence.empty() ? linkMarkup(site, decision) : sentence;
}

void addLinks(const Project& project, const Miner& miner, std::span<const Decision> accepted,
              const LinkSurvey& survey, Report& report, const Job& job) {
    const Site& site = miner.site();
    std::map<PairKeys, std::string> markup = markupInFiles(project, site, accepted, job);
    const WrittenLinks writtenLinks = writtenLinksOf(project, site);
    std::map<PairKeys, const LinkOutcome*> outcomes;
    for (const FollowedLink& link : report.outcomes.links) {
        outcomes[{std::string(site.key(link.source)), std::string(site.key(link.target))}] =
            &link.outcome;
    }

    std::map<std::string, std::vector<ReportedLink>> bySource;
    for (const Decision& decision : accepted) {
        job.report("Writing the report", report.linkCount++, accepted.size());
        const PairKeys keys = presentKeys(site, {decision.source, decision.target});
        const WrittenLink* written = writtenLinks.contains(keys) ? &writtenLinks.at(keys) : nullptr;
        ReportedLink link{decision,
                          reportedPage(site, decision.target),
                          sectionTitle(site, decision),
                          progressOf(site, decision, written),
                          written != nullptr ? written->madeAt : "",
                          markupToCopy(site, decision, markup[keys], written)};
        link.target.url = wholeWebAddress(targetUrlOf(site, decision));
        link.evidence = evidenceFor(link, miner, survey, outcomes[keys]);
        report.stillToMake += link.isToMake() ? 1 : 0;
        bySource[keys.source].push_back(std::move(link));
    }
    for (auto& [source, links] : bySource) {
        std::ranges::stable_sort(links, {}, [](auto& link) { return link.decision.place; });
        report.sources.push_back({reportedPage(site, source), std::move(links)});
    }
    std::ranges::stable_sort(report.sources, std::greater(), [](const ReportedSource& source) {
        return std::ranges::count_if(source.links, &ReportedLink::isToMake);
    });
}

} // namespace

Report reportOn(const Project& project, const Miner& miner, const Job& job) {
    const Site& site = miner.site();
    std::vector<Decision> accepted = project.openReview().decisions();
    std::erase_if(accepted, [](auto& decision) { return decision.verdict != Verdict::Accepted; });
    std::vector<AddedLink> added;
    added.reserve(accepted.size());
    for (const Decision& decision : accepted) {
        added.push_back({site.pageOfKey(decision.source), site.pageOfKey(decision.target)});
    }
    const LinkSurvey survey(site, job);
    const BrokenLinks broken = brokenLinksOf(site, job);
    const std::string host = parseUrl(site.facts().address).value_or(Url{}).host;
    Report report{.siteName = !site.facts().name.empty() ? site.facts().name
                              : !host.empty()            ? host
                                                         : project.name(),
                  .siteUrl = wholeWebAddress(site.facts().address),
                  .day = utcNow().substr(0, 10),
                  .size = sizeSummary(miner),
                  .now = survey.figures(),
                  .withLinks = LinkSurvey(site, job, added).figures(),
                  .brokenLinks =
                      broken.areKnown ? std::optional(broken.links.size()) : std::nullopt,
                  .outcomes = outcomesOf(project, miner, job)};
    report.caveats = survey.caveats();
    for (const std::string& caveat :
         {survey.whyLinksAreUnknown(), survey.whyDepthIsUnknown(), broken.caveat}) {
        if (!caveat.empty() && std::ranges::count(report.caveats, caveat) == 0) {
            report.caveats.push_back(caveat);
        }
    }
    addLinks(project, miner, accepted, survey, report, job);
    if (!report.sources.empty() && report.sources.front().page.url.empty()) {
        report.caveats.emplace_back("The pages were imported without the site's address, so this "
                                    "report cannot link to them.");
    }
    return report;
}

std::size_t saveReport(const Project& project, const Miner& miner, const fs::path& file,
                       const Job& job) {
    project.refuseToOverwrite(file);
    const Report report = reportOn(project, miner, job);
    writeOutputFile(file, reportHtml(report));
    return report.linkCount;
}

} // namespace desirepath
