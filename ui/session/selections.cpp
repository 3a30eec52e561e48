#include "ui/session/selections.h"

#include "core/project/overview.h"

namespace desirepath {

Selection openingSelection(const Miner& miner) {
    const Site& site = miner.site();
    return site.hasText() && !site.pageKeys().isWiki() ? Selection::Any : defaultSelection(miner);
}

QString labelOf(Selection selection) {
    return QStringList{"On the paths", "All mentions", "All suggestions"}.value(int(selection));
}

EmptyState withWiderSelection(EmptyState state, Session& session) {
    const bool onPaths = session.selection() == Selection::Paths;
    if (session.selection() == Selection::Any || (!onPaths && !session.site().hasText())) {
        return state;
    }
    // On a wiki there are mentions enough, and related pages may take long to find.
    const Selection wider = onPaths && openingSelection(session.miner()) != Selection::Any
                                ? Selection::All
                                : Selection::Any;
    state.actionText = "List " + labelOf(wider).toLower();
    state.action = [&session, wider] {
        session.choose(wider, defaultRanking(session.miner(), wider));
    };
    return state;
}

} // namespace desirepath
