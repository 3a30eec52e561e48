#include "core/review/draft_book.h"

#include "core/review/wording.h"

#include <algorithm>
#include <set>

namespace desirepath {
namespace {

template <class Link>
std::optional<Label> knownPagesOf(const Site& site, const Link& link) {
    const Label pair{site.pageOfKey(link.source), site.pageOfKey(link.target)};
    return pair.source == noPage || pair.target == noPage ? std::nullopt : std::optional(pair);
}

template <class Map>
std::vector<Label> pairsAmong(const Map& byPairNumber) {
    std::vector<Label> pairs;
    pairs.reserve(byPairNumber.size());
    for (const auto& entry : byPairNumber) {
        pairs.push_back({PageId(entry.first), PageId(entry.first >> 32)});
    }
    return pairs;
}

/// Whether a link has more to it than its suggestion would give again.
bool holdsOwnWork(const Miner& miner, const Label& pair, const Decision& link) {
    if (!link.note.empty() || !link.sentence.empty() || !link.section.empty()) {
        return true;
    }
    const auto mentions = miner.mentionsOf(pair.source, pair.target);
    if (mentions.empty()) {
        return !link.anchor.empty() || (link.verdict == Verdict::None && !link.snippet.empty());
    }
    return !link.anchor.empty() && (link.place != mentions[0].begin ||
                                    link.place + link.anchor.size() != mentions[0].end());
}

void addToNote(std::string& note, const std::string& text) {
    if (note.find(text) == note.npos) {
        note += (note.empty() ? "" : " · ") + text;
    }
}

} // namespace

void copyDraft(const Decision& from, Decision& to) {
    copyWording(from, to);
    to.note = from.note;
    to.section = from.section;
}

DraftBook::DraftBook(const Site& site, const OpenWork& work) {
    update(site, {.drafts = work.drafts, .setAside = work.setAside});
}

void DraftBook::update(const Site& site, const Change& change) {
    for (const Decision& draft : change.drafts) {
        if (const auto pair = knownPagesOf(site, draft); pair && isBlank(draft)) {
            drafts_.erase(pairNumber(*pair));
        } else if (pair) {
            drafts_[pairNumber(*pair)] = draft;
        }
    }
    for (const PairKeys& keys : change.broughtBack) {
        if (const auto pair = knownPagesOf(site, keys)) {
            setAside_.erase(pairNumber(*pair));
        }
    }
    for (const PairKeys& keys : change.setAside) {
        if (const auto pair = knownPagesOf(site, keys)) {
            setAside_.emplace(pairNumber(*pair), keys);
        }
    }
}

void DraftBook::addDraft(Change& change, const Label& pair, const Decision& draft) const {
    const Decision* earlier = find(pair.source, pair.target);
    if (earlier == nullptr && isBlank(draft)) {
        return;
    }
    // It stays under the keys that its pages had then.
    const Decision& named = earlier != nullptr ? *earlier : draft;
    copyDraft(draft, change.drafts.emplace_back(Decision{named.source, named.target}));
}

Change DraftBook::completed(const Miner& miner, const DecisionBook& decisions,
                            Change change) const {
    const Site& site = miner.site();
    std::set<std::uint64_t> given;
    for (const Decision& draft : std::exchange(change.drafts, {})) {
        if (const auto pair = knownPagesOf(site, draft)) {
            given.insert(pairNumber(*pair));
            const bool isEdit = decisions.find(pair->source, pair->target) != nullptr;
            addDraft(change, *pair,
                     isEdit || holdsOwnWork(miner, *pair, draft) ? draft : Decision{});
        }
    }
    std::set<std::uint64_t> waiting;
    std::erase_if(change.setAside, [&](const PairKeys& keys) {
        const auto pair = knownPagesOf(site, keys);
        return !pair || !waiting.insert(pairNumber(*pair)).second ||
               isSetAside(pair->source, pair->target);
    });
    for (Decision& decision : change.decisions) {
        const auto pair = knownPagesOf(site, decision);
        if (!pair) {
            continue;
        }
        if (isSetAside(pair->source, pair->target) && !waiting.contains(pairNumber(*pair))) {
            change.broughtBack.push_back(setAside_.at(pairNumber(*pair)));
        }
        const Decision* before = decisions.find(pair->source, pair->target);
        const Decision* draft = find(pair->source, pair->target);
        if (decision.verdict != Verdict::None) {
            if (draft != nullptr && before == nullptr) {
                addToNote(decision.note, draft->note);
                addToNote(decision.note,
                          draft->sentence == decision.sentence ? "" : draft->sentence);
            }
            addDraft(change, *pair, {});
        } else if (before != nullptr && !given.contains(pairNumber(*pair)) &&
                   holdsOwnWork(miner, *pair, *before)) {
            addDraft(change, *pair, *before);
        }
    }
    return change;
}

const Decision* DraftBook::find(PageId source, PageId target) const {
    const auto found = drafts_.find(pairNumber({source, target}));
    return found == drafts_.end() ? nullptr : &found->second;
}

bool DraftBook::isSetAside(PageId source, PageId target) const {
    return setAside_.contains(pairNumber({source, target}));
}

std::vector<Label> DraftBook::drafted() const {
    return pairsAmong(drafts_);
}

std::vector<Label> DraftBook::setAside() const {
    return pairsAmong(setAside_);
}

} // namespace desirepath
