#include "tests/support/project_listing.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/evaluation/study/study_store.h"
#include "core/import/views/view_layout.h"
#include "core/review/game_store.h"
#include "core/review/made_links.h"
#include "core/review/sections.h"
#include "core/site/document_reader.h"
#include "tests/support/part_listing.h"

#include <map>

namespace desirepath {
namespace {

class Listing {
public:
    template <class... Fields>
    void add(std::string_view kind, const Fields&... fields) {
        const std::string line = joined({fmt::format("{}", fields)...}, " | ");
        text_ += fmt::format("{}: {}\n", kind, trimmed(replaced(line, "\n", "\\n")));
    }
    const std::string& text() const { return text_; }

private:
    std::string text_;
};

void listViews(const Part& part, Listing& listing) {
    std::map<std::uint64_t, std::string_view> namesByHash;
    for (std::size_t name = 0; name < part.names().size(); ++name) {
        namesByHash[hashBytes(part.names()[name])] = part.names()[name];
    }
    std::map<std::uint64_t, std::size_t> visitors;
    for (const StoredView& view : part.column<StoredView>(viewsColumn)) {
        const auto visitor = visitors.try_emplace(view.visitor, visitors.size() + 1).first->second;
        listing.add("  view", visitor, view.time, part.label(view.host), part.names()[view.page],
                    part.label(view.referrerHost), namesByHash[view.referrer], view.flags);
    }
    for (const StoredViewFile& file : part.column<StoredViewFile>(viewFilesColumn)) {
        listing.add("  file of views", file.endOfViews, file.newestFirst);
    }
    for (const StoredEmbedder& embedder : part.column<StoredEmbedder>(embeddersColumn)) {
        listing.add("  embedder", part.label(embedder.host), embedder.assets);
    }
}

void listInput(const InputEntry& input, const Part& part, Listing& listing) {
    listing.add("input", input.id, input.location, input.importedAt, part.format());
    const SiteFacts facts = part.facts();
    listing.add("  facts", int(facts.naming), facts.name, facts.address, facts.articlePath,
                facts.language, facts.capitalInitials, facts.simulated);
    const Account account = part.account();
    for (const Tally& tally : account.read()) {
        listing.add("  read", tally.count, tally.label);
    }
    for (const Tally& tally : account.skipped()) {
        listing.add("  skipped", tally.count, tally.label, joined(tally.examples, "; "));
    }
    for (const std::string& warning : account.warnings()) {
        listing.add("  warning", warning);
    }
    listing.add("  records", listedPages(part), listedLinks(part), listedRedirects(part),
                listedPaths(part));
    for (const StoredLanguage& entry : part.languages()) {
        listing.add("  language", part.names()[entry.page], part.label(entry.language));
    }
    listViews(part, listing);
}

void listPages(const Site& site, Listing& listing) {
    DocumentReader reader(site);
    for (PageId page = 0; page < site.pageCount(); ++page) {
        listing.add("page", site.key(page), site.title(page), site.url(page),
                    site.stored(page).flags);
        const Document document = reader.read(page);
        listing.add("  text", document.text);
        for (const TextSpan& span : document.spans) {
            const std::string words = document.text.substr(span.begin, span.end - span.begin);
            listing.add("  span", int(span.kind), words,
                        span.target == noPage ? "" : site.key(span.target));
            if (span.target != noPage && !site.sectionFor(span.target, words).empty()) {
                listing.add("  section", site.sectionFor(span.target, words));
            }
        }
        if (!site.pageKeys().isWiki()) {
            for (const Section& section : sectionsOf(site, page)) {
                listing.add("  heading", section.level, section.title, section.fragment);
            }
        }
        for (const PageId target : site.outlinks(page)) {
            listing.add("  link", site.key(target));
        }
        for (const std::uint32_t category : site.categories(page)) {
            listing.add("  category", site.categoryNames()[category]);
        }
    }
    for (std::size_t alias = 0; alias < site.aliases().size(); ++alias) {
        listing.add("redirect", site.aliases()[alias], site.key(site.pageOfAlias(alias)));
    }
}

void listPaths(const Miner& miner, Listing& listing) {
    for (PageId target = 0; target < miner.site().pageCount(); ++target) {
        std::vector<Path> paths = miner.paths().finishedTo(target);
        std::ranges::copy(miner.paths().unfinishedTo(target), std::back_inserter(paths));
        for (const Path& path : paths) {
            std::vector<std::string> steps;
            for (const Step& step : path.steps) {
                steps.push_back(
                    fmt::format("{}{}", miner.site().key(step.page),
                                step.from == noId ? "" : fmt::format("<{}", step.from)));
            }
            listing.add("path", miner.site().key(target), joined(steps, ", "), path.weight,
                        path.flags, path.searchWords);
        }
    }
}

void listDecisions(ReviewStore& review, Listing& listing) {
    Statement pair = review.database().prepare(
        "SELECT DISTINCT source, target FROM decision_history ORDER BY target, source");
    while (pair.next()) {
        for (const auto& [made, action, recordedAt] :
             review.historyOf(pair.text(0), pair.text(1))) {
            listing.add("history", made.source, made.target, nameOf(made.verdict), action,
                        recordedAt);
        }
    }
    for (const Decision& made : review.decisions()) {
        listing.add("decision", made.source, made.target, nameOf(made.verdict), made.reason,
                    made.note, made.reviewer, made.anchor, made.snippet, made.place, made.method,
                    made.score ? fmt::format("{}", *made.score) : "", made.paths, made.decidedAt);
        if (!made.sentence.empty()) {
            listing.add("  sentence", made.sentence);
        }
        if (!made.section.empty()) {
            listing.add("  section", made.section);
        }
    }
    const OpenWork open = review.openWork();
    for (const Decision& draft : open.drafts) {
        listing.add("draft", draft.source, draft.target, draft.note, draft.anchor, draft.snippet,
                    draft.place, draft.sentence, draft.section);
    }
    for (const PairKeys& link : open.setAside) {
        listing.add("later", link.source, link.target);
    }
    for (const MadeLink& link : madeLinksIn(review.database())) {
        listing.add("made", link.source, link.target, link.anchor, link.markup, link.destination,
                    link.location, link.original, link.madeAt);
    }
}

void listStudies(const StudyStore& store, Listing& listing) {
    for (const Study& study : store.studies()) {
        listing.add("study", study.id, study.methods[0].name(), study.methods[1].name(),
                    study.depth, study.seed, study.drawnAt);
        for (const StudyItem& item : study.items) {
            listing.add("  item", item.source, item.target, int(item.role), item.ranks[0],
                        item.ranks[1]);
        }
        for (const auto& [rater, answers] : store.ratingsOf(study)) {
            std::string letters;
            for (const Answer answer : answers) {
                letters += answer == Answer::Yes ? 'y' : answer == Answer::No ? 'n' : '-';
            }
            listing.add("  ratings", rater, letters);
        }
    }
}

} // namespace

std::string listedReview(const Project& project) {
    Listing listing;
    ReviewStore review = project.openReview();
    listDecisions(review, listing);
    for (const Rule& rule : review.rules()) {
        listing.add("rule", nameOf(rule.kind), rule.value, rule.target);
    }
    const Settings settings = review.settings();
    for (const Setting& setting : allSettings()) {
        if (settings[setting.name] != setting.initial) {
            listing.add("setting", setting.name, settings[setting.name]);
        }
    }
    listStudies(StudyStore(review.database()), listing);
    for (const PlayedGame& game : GameStore(review.database()).games()) {
        listing.add("game", game.number, joined(game.clicks, ", "), game.target, game.outcome,
                    game.endedAt);
    }
    return listing.text();
}

std::string listedProject(const Project& project) {
    Listing listing;
    const Manifest manifest = Manifest::load(project.folder());
    listing.add("manifest", manifest.site, manifest.lastId);
    for (const InputEntry& input : manifest.inputs) {
        listInput(input, openPart(project.folder(), input), listing);
    }
    const Miner miner = project.load();
    listPages(miner.site(), listing);
    listPaths(miner, listing);
    return listing.text() + listedReview(project);
}

} // namespace desirepath
