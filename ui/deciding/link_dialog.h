#pragma once

#include "core/review/wording.h"
#include "ui/session/session.h"

class QWidget;

namespace desirepath {

/// Asks for another target of a link, or a section of its own. Another target is accepted on the
/// link's words, the link is rejected, and `replaced` is called.
void askForOtherTarget(QWidget* owner, Session& session, Decision link,
                       const std::function<void()>& replaced = {});

/// Asks where words of a page should lead, and accepts that link. With no words it asks for them
/// too.
void askForOwnLink(QWidget* owner, Session& session, PageId source, TextRange words = {});

} // namespace desirepath
