#include "ui/session/drafts.h"

#include "core/base/hash.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

#include <algorithm>
#include <array>
#include <set>

namespace desirepath {
namespace {

/// As they are in the settings, after the place.
constexpr std::array draftTexts{&Decision::source,  &Decision::target,   &Decision::anchor,
                                &Decision::snippet, &Decision::sentence, &Decision::note,
                                &Decision::section};

} // namespace

Drafts::Drafts(const QString& projectGroup, Site site, OpenWork stored)
    : group_(projectGroup + "/drafts"), site_(std::move(site)), stored_(std::move(stored)) {
    QSettings settings;
    settings.beginGroup(group_);
    for (const QString& name : settings.childKeys()) {
        const QStringList texts = settings.value(name).toStringList();
        Decision draft{.place = texts.value(0).toUInt()};
        for (std::size_t i = 0; i < draftTexts.size(); ++i) {
            draft.*draftTexts[i] = texts.value(qsizetype(i) + 1).toStdString();
        }
        strays_[{draft.source, draft.target}] = draft;
    }
    show();
}

QString Drafts::settingFor(const Decision& draft) const {
    return group_ + "/" + QString::number(hashBytes(draft.source, hashBytes(draft.target)), 16);
}

std::vector<Decision> Drafts::strays() const {
    std::vector<Decision> drafts;
    drafts.reserve(strays_.size());
    for (const auto& [keys, draft] : strays_) {
        drafts.push_back(draft);
    }
    return drafts;
}

void Drafts::show() {
    shown_ = DraftBook(site_, stored_);
    shown_.update(site_, {.drafts = strays()});
    for (const Change& change : expected_) {
        shown_.update(site_, change);
    }
}

void Drafts::reset(const OpenWork& stored) {
    stored_ = stored;
    show();
}

void Drafts::follow(Site site) {
    site_ = std::move(site);
    show();
}

void Drafts::expect(const Change& change) {
    expected_.push_back({.action = change.action,
                         .drafts = change.drafts,
                         .setAside = change.setAside,
                         .broughtBack = change.broughtBack});
    shown_.update(site_, change);
}

void Drafts::takeSaved(const Change& change, bool wasExpected) {
    if (wasExpected && !expected_.empty()) {
        expected_.pop_front();
    }
    for (const Decision& draft : change.drafts) {
        if (strays_.erase({draft.source, draft.target}) > 0) {
            QSettings().remove(settingFor(draft));
        }
        std::erase_if(stored_.drafts, [&](const Decision& old) {
            return old.source == draft.source && old.target == draft.target;
        });
        if (!isBlank(draft)) {
            stored_.drafts.push_back(draft);
        }
    }
    const std::set<PairKeys> back(change.broughtBack.begin(), change.broughtBack.end());
    std::erase_if(stored_.setAside, [&](const PairKeys& pair) { return back.contains(pair); });
    std::ranges::copy(change.setAside, std::back_inserter(stored_.setAside));
    // What was expected is shown already.
    if (!wasExpected) {
        show();
    }
}

void Drafts::takeNotSaved() {
    if (expected_.empty()) {
        return;
    }
    if (expected_.front().action == draftAction) {
        for (const Decision& draft : expected_.front().drafts) {
            strays_[{draft.source, draft.target}] = draft;
            QStringList texts{QString::number(draft.place)};
            for (const auto field : draftTexts) {
                texts << toQt(draft.*field);
            }
            QSettings().setValue(settingFor(draft), texts);
        }
    }
    expected_.pop_front();
    show();
}

} // namespace desirepath
