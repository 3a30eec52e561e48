#pragma once

#include "core/mentions/snippet.h"
#include "core/project/project_outcomes.h"
#include "core/project/written_links.h"
#include "core/survey/link_survey.h"

// The file that is handed to an editor or a client.

namespace desirepath {

struct ReportedPage {
    std::string key;
    std::string title;
    /// Empty unless it is a whole http(s) address.
    std::string url;
    std::string file;
};

struct ReportedLink {
    Decision decision;
    /// Its url leads to the section.
    ReportedPage target;
    /// The heading's words; empty for the whole page.
    std::string section;
    LinkProgress progress = LinkProgress::ToMake;
    /// When the program wrote it, or empty.
    std::string madeAt;
    /// The page's sentence with the link's words, where it stands or would be written.
    Snippet sentence;
    /// The link, or the new sentence with it, as the source would have it.
    std::string markup;
    /// A sentence each.
    std::vector<std::string> evidence;
    /// What visitors searched for most to get there, or empty.
    std::string searchedFor;

    bool isToMake() const { return isStillToMake(progress); }
};

struct ReportedSource {
    ReportedPage page;
    /// In the order of the page's text.
    std::vector<ReportedLink> links;
};

struct Report {
    std::string siteName;
    /// Like a ReportedPage's url.
    std::string siteUrl;
    std::string day;
    /// What the project holds, as sizeSummary gives it.
    std::string size;
    SiteFigures now;
    SiteFigures withLinks;
    std::optional<std::size_t> brokenLinks;
    /// Sentences on what could not be told.
    std::vector<std::string> caveats;
    /// Those with most links still to make first.
    std::vector<ReportedSource> sources;
    bool isWiki = false;
    std::size_t linkCount = 0;
    std::size_t stillToMake = 0;
    Outcomes outcomes;

    /// What may not be meant for every reader, such as "2 of your notes"; or empty.
    std::string privateParts() const;
    void removePrivateParts();
};

Report reportOn(const Project& project, const Miner& miner, const Job& job = {});
/// A whole document, which loads nothing.
std::string reportHtml(const Report& report);
/// That, into a file that the user named.
void saveReport(const Project& project, const Report& report, const fs::path& file);

} // namespace desirepath
