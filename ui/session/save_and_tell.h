#pragma once

#include "ui/session/session.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {

/// For a small file that `write` makes on the window's thread. It says how that went.
inline void saveAndTell(Session& session, const fs::path& file,
                        const std::function<void()>& write) {
    try {
        session.project().refuseToOverwrite(file);
        write();
        emit session.remarked("Saved " + pathText(file));
    } catch (const Error& error) {
        emit session.failed(error.what());
    }
}

} // namespace desirepath
