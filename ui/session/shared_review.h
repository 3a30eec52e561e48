#pragma once

#include "core/project/project.h"

#include <QString>

namespace desirepath {

/// What people made, as read from review.sqlite.
struct ReviewState {
    std::vector<Decision> decisions;
    std::vector<Rule> rules;
    Settings settings;
    OpenWork openWork;
};

/// A change that is now on disk.
struct SavedChange {
    enum class Kind { Made, Undone, Redone };

    Kind kind = Kind::Made;
    Change change;
    /// The actions that undo and redo would now reverse and repeat; empty for none.
    std::string undoAction;
    std::string redoAction;
    /// What an undo or redo left alone, because another program has changed it since: "Soybean →
    /// Bean", or a setting's label.
    std::vector<QString> leftAlone;
};

/// One window's use of a review.sqlite that other programs write to as well: its undo history, and
/// what it has seen of their work. For one thread at a time.
class SharedReview {
public:
    /// What others do from now on is news.
    explicit SharedReview(const Project& project);

    ReviewState read() const;
    /// Whether others have saved or imported anything since the last call.
    bool hasNews();

    SavedChange save(Change change);
    /// With nothing to undo or redo, the change has no action.
    SavedChange undo() { return reverse(SavedChange::Kind::Undone, undoable_, redoable_); }
    SavedChange redo() { return reverse(SavedChange::Kind::Redone, redoable_, undoable_); }

private:
    struct Step {
        Change done;
        Change inverse;
    };

    SavedChange reverse(SavedChange::Kind kind, std::vector<Step>& from, std::vector<Step>& to);
    /// The step's inverse, less what others have changed since.
    SavedChange stillReversible(const Step& step) const;
    SavedChange withHistory(SavedChange saved) const;

    fs::path manifest_;
    ReviewStore store_;
    std::int64_t seenVersion_ = 0;
    fs::file_time_type seenImport_;
    std::vector<Step> undoable_;
    std::vector<Step> redoable_;
};

} // namespace desirepath
