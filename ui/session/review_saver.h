#pragma once

#include "core/project/project.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace desirepath {

/// What people made, as read from review.sqlite.
struct ReviewState {
    std::vector<Decision> decisions;
    std::vector<Rule> rules;
    Settings settings;

    static ReviewState of(const ReviewStore& store) {
        return {store.decisions(), store.rules(), store.settings()};
    }
};

/// A change that is now on disk.
struct SavedChange {
    enum class Kind { Made, Undone, Redone };

    Kind kind = Kind::Made;
    Change change;
    /// The actions that undo and redo would now reverse and repeat; empty for none.
    std::string undoAction;
    std::string redoAction;
};

/// Writes to review.sqlite on a thread of its own, strictly in order, so that a slow disk or a
/// locked file never freezes the window. It keeps the undo history, and watches for other writers.
class ReviewSaver : public QObject {
    Q_OBJECT

public:
    explicit ReviewSaver(const Project& project);
    /// Finishes every save that was asked for.
    ~ReviewSaver() override;

    void save(Change change);
    void undo();
    void redo();
    bool isIdle() const { return pending_ == 0; }

signals:
    void saved(const SavedChange& saved);
    void notSaved(const Change& change, const std::exception_ptr& failure);
    /// Another program or connection has changed the project; also sent once at the start.
    void changedElsewhere(const ReviewState& state);

private:
    struct Lane;
    void enqueue(SavedChange::Kind kind, Change change);
    void checkForOthers();

    std::shared_ptr<Lane> lane_;
    int pending_ = 0;
    QTimer watch_;
    QThreadPool thread_;
};

} // namespace desirepath
