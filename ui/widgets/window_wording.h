#pragma once

#include <QString>

// The engine's messages name commands and flags. These give the window's way out instead.

namespace desirepath {

/// What the command that a message names would do.
struct Remedy {
    enum class Kind { None, Restore, RemoveInput, NewProject };

    Kind kind = Kind::None;
    /// The one to remove.
    std::int64_t input = 0;

    /// For a button.
    QString label() const;
};

Remedy remedyIn(const QString& message);
/// Leaves out what tells the user to run a command.
QString withoutCommands(QString message);
/// Also names each flag of `import` as the field of the import dialog that it is.
QString importAdviceForWindow(const QString& message);

} // namespace desirepath
