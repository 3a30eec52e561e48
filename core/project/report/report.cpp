#include "core/project/report/report.h"

#include "core/base/clock.h"
#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/url.h"
#include "core/base/word_list.h"
#include "core/project/overview.h"
#include "core/project/report/links_in_files.h"
#include "core/review/own_links.h"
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
        lines.push_back(counted(evidence.searched, noun) + " got there by searching.");
    }
}

void addEvidence(ReportedLink& link, const Miner& miner, const LinkSurvey& survey,
                 const LinkOutcome* outcome) {
    std::vector<std::string>& lines = link.evidence;
    const PageId source = miner.site().pageOfKey(link.decision.source);
    const PageId target = miner.site().pageOfKey(link.decision.target);
    if (source == noPage || target == noPage) {
        lines = {"One of the two pages is no longer in the imported site."};
        return;
    }
    if (link.progress == LinkProgress::Missing) {
        lines.push_back(fmt::format("It was made on {}, but a later copy of the page lacks it.",
                                    link.madeAt.substr(0, 10)));
    }
    if (!link.madeAt.empty() && !link.decision.section.empty() &&
        link.markup.find('#') == std::string::npos) {
        lines.emplace_back("It was made before its section was chosen, and lacks that.");
    }
    if (outcome != nullptr && outcome->after.views > 0) {
        lines.push_back(fmt::format("Since it was made: {} in {} of this page.",
                                    counted(outcome->after.clicks, "click"),
                                    counted(outcome->after.views, "view")));
    }
    const Candidate pair = miner.pair(source, target);
    addPathEvidence(miner, pair, lines);
    if (pair.evidence.searched > 0) {
        const auto searches = miner.searchesBetween(source, target);
        link.searchedFor = searches.empty() ? "" : searches.front().words;
    }
    if (link.isToMake() && miner.site().hasText() && miner.kindOf(pair) == CandidateKind::Mention) {
        lines.emplace_back("This page mentions it, with no link.");
    }
    if (const auto inlinks = survey.inlinks(target)) {
        const bool isAmongThem =
            link.progress == LinkProgress::Done && miner.site().role(source) == PageRole::Article;
        const std::uint32_t others = *inlinks - (isAmongThem && *inlinks > 0 ? 1 : 0);
        lines.push_back(others == 0
                            ? "No other article links to it."
                            : counted(others, "other article links", "other articles link") +
                                  " to it.");
    }
    if (const auto depth = survey.depth(target); survey.isDeep(target)) {
        lines.push_back(fmt::format("It lies {} clicks from the front page.", *depth));
    }
}

template <class Value>
const Value* entryFor(const PairKeys& keys, const std::map<PairKeys, Value>& entries) {
    const auto found = entries.find(keys);
    return found == entries.end() ? nullptr : &found->second;
}

std::string markupToCopy(const Site& site, const Decision& decision, const LinkEdit* inFile,
                         const WrittenLink* written) {
    if (inFile != nullptr && inFile->state == LinkState::Ready) {
        return inFile->sentenceMarkup.empty() ? inFile->markup : inFile->sentenceMarkup;
    }
    if (written != nullptr && !written->markup.empty()) {
        return written->markup;
    }
    if (inFile != nullptr && !inFile->markup.empty()) {
        return inFile->markup;
    }
    const std::string sentence = sentenceMarkup(site, decision);
    return sentence.empty() ? linkMarkup(site, decision) : sentence;
}

Snippet sentenceToShow(const Decision& decision, const LinkEdit* inFile) {
    if (inFile == nullptr || inFile->words.empty() || !decision.sentence.empty()) {
        return withWordsMarked(decision.snippet, decision.sentence.empty() ? decision.anchor : "");
    }
    const std::string lead = inFile->before + inFile->words;
    return {lead + inFile->after, std::uint32_t(inFile->before.size()), std::uint32_t(lead.size())};
}

/// Where a link was written, if that is another host than the site's, such as a staging copy.
std::string otherHostOf(const WrittenLink& link, const Site& site) {
    const std::string host = siteOf(parseUrl(link.destination).value_or(Url()));
    const std::string own = siteOf(parseUrl(site.facts().address).value_or(Url()));
    return own.empty() || host == own ? "" : host;
}

/// How a link differs from what was accepted, or why `apply` would leave it; or empty.
std::string remarkOn(const Site& site, const ReportedLink& link, const LinkEdit* inFile,
                     std::span<const Decision> ofItsPage) {
    if (inFile == nullptr) {
        const std::vector<Decision> rivals = link.progress == LinkProgress::Done
                                                 ? std::vector<Decision>()
                                                 : rivalsOf(site, ofItsPage, link.decision);
        return rivals.empty() ? ""
                              : fmt::format("The link to “{}” was accepted on the same words, so "
                                            "one of the two goes on their next mention.",
                                            reportedPage(site, rivals[0].target).title);
    }
    if (!link.isToMake() || placementOf(link.decision) == Placement::NeedsWords) {
        return {};
    }
    return (inFile->state == LinkState::Left ? "It has to be made by hand. " : "") + inFile->reason;
}

void addLinks(const Project& project, const Miner& miner, std::span<const Decision> accepted,
              const WrittenLinks& writtenLinks, const LinkSurvey& survey, Report& report,
              const Job& job) {
    const Site& site = miner.site();
    const std::map<PairKeys, LinkEdit> inFiles = linksInFiles(project, site, accepted, job);
    std::map<PairKeys, const LinkOutcome*> outcomes;
    for (const FollowedLink& link : report.outcomes.links) {
        outcomes[{std::string(site.key(link.source)), std::string(site.key(link.target))}] =
            &link.outcome;
    }

    std::map<std::string, std::vector<Decision>> bySource;
    for (const Decision& decision : accepted) {
        bySource[presentKeys(site, {decision.source, decision.target}).source].push_back(decision);
    }
    for (auto& [source, decisions] : bySource) {
        std::ranges::stable_sort(decisions, {}, &Decision::place);
        report.sources.push_back({reportedPage(site, source)});
        for (const Decision& decision : decisions) {
            job.report("Writing the report", report.linkCount++, accepted.size());
            const PairKeys keys = presentKeys(site, {decision.source, decision.target});
            const WrittenLink* written = entryFor(keys, writtenLinks);
            const LinkEdit* inFile = entryFor(keys, inFiles);
            ReportedLink link{decision,
                              reportedPage(site, decision.target),
                              sectionTitle(site, decision),
                              progressOf(site, decision, written),
                              written != nullptr ? written->madeAt : "",
                              sentenceToShow(decision, inFile),
                              markupToCopy(site, decision, inFile, written)};
            link.target.url = wholeWebAddress(targetUrlOf(site, decision));
            if (std::string remark = remarkOn(site, link, inFile, decisions); !remark.empty()) {
                link.evidence.push_back(std::move(remark));
            }
            if (const std::string host = written != nullptr ? otherHostOf(*written, site) : "";
                !host.empty() && link.progress == LinkProgress::Made) {
                link.evidence.push_back(
                    fmt::format("It was made at {}, not at the address above.", host));
            }
            addEvidence(link, miner, survey, outcomes[keys]);
            report.stillToMake += link.isToMake() ? 1 : 0;
            report.sources.back().links.push_back(std::move(link));
        }
    }
    std::ranges::stable_sort(report.sources, std::greater(), [](const ReportedSource& source) {
        return std::ranges::count_if(source.links, &ReportedLink::isToMake);
    });
}

} // namespace

Report reportOn(const Project& project, const Miner& miner, const Job& job) {
    const Site& site = miner.site();
    const std::vector<Decision> accepted = acceptedAmong(project.openReview().decisions());
    const WrittenLinks written = writtenLinksOf(project, site);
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
                  .isWiki = site.pageKeys().isWiki(),
                  .outcomes = outcomesOf(project, miner, written, job)};
    report.caveats = survey.caveats();
    for (const std::string& caveat :
         {survey.whyLinksAreUnknown(), survey.whyDepthIsUnknown(), broken.caveat}) {
        if (!caveat.empty() && std::ranges::count(report.caveats, caveat) == 0) {
            report.caveats.push_back(caveat);
        }
    }
    addLinks(project, miner, accepted, written, survey, report, job);
    if (!report.sources.empty() && report.sources.front().page.url.empty()) {
        report.caveats.emplace_back("The pages were imported without the site's address, so this "
                                    "report cannot link to them.");
    }
    return report;
}

std::string Report::privateParts() const {
    std::size_t notes = 0;
    bool hasSearches = false;
    for (const ReportedSource& source : sources) {
        for (const ReportedLink& link : source.links) {
            notes += link.decision.note.empty() ? 0 : 1;
            hasSearches |= !link.searchedFor.empty();
        }
    }
    return (notes > 0 ? grouped(notes) + " of your notes" : "") +
           (notes > 0 && hasSearches ? " and " : "") +
           (hasSearches ? "words that visitors searched for" : "");
}

void Report::removePrivateParts() {
    for (ReportedSource& source : sources) {
        for (ReportedLink& link : source.links) {
            link.decision.note.clear();
            link.searchedFor.clear();
        }
    }
}

void saveReport(const Project& project, const Report& report, const fs::path& file) {
    project.refuseToOverwrite(file);
    writeOutputFile(file, reportHtml(report));
}

} // namespace desirepath
