#include "ui/session/drafts.h"

#include "core/base/hash.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

#include <array>

namespace desirepath {
namespace {

/// As they are stored, after the place.
constexpr std::array draftTexts{&Decision::source,  &Decision::target,   &Decision::anchor,
                                &Decision::snippet, &Decision::sentence, &Decision::note};

} // namespace

Drafts::Drafts(const QString& projectGroup) : group_(projectGroup + "/drafts") {
    QSettings stored;
    stored.beginGroup(group_);
    for (const QString& name : stored.childKeys()) {
        const QStringList texts = stored.value(name).toStringList();
        Decision draft{.place = texts.value(0).toUInt()};
        for (std::size_t i = 0; i < draftTexts.size(); ++i) {
            draft.*draftTexts[i] = texts.value(qsizetype(i) + 1).toStdString();
        }
        drafts_[{draft.source, draft.target}] = draft;
    }
}

QString Drafts::settingFor(const PairKeys& pair) const {
    return group_ + "/" + QString::number(hashBytes(pair.source, hashBytes(pair.target)), 16);
}

const Decision* Drafts::find(const PairKeys& pair) const {
    const auto found = drafts_.find(pair);
    return found == drafts_.end() ? nullptr : &found->second;
}

void Drafts::keep(const Decision& draft) {
    drafts_[{draft.source, draft.target}] = draft;
    QStringList texts{QString::number(draft.place)};
    for (const auto field : draftTexts) {
        texts << toQt(draft.*field);
    }
    QSettings().setValue(settingFor({draft.source, draft.target}), texts);
}

void Drafts::drop(const PairKeys& pair) {
    if (drafts_.erase(pair) > 0) {
        QSettings().remove(settingFor(pair));
    }
}

} // namespace desirepath
