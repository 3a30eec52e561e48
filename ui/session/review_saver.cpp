#include "ui/session/review_saver.h"

#include "core/base/clock.h"

namespace desirepath {

/// Touched only on the saving thread.
struct ReviewSaver::Lane {
    Project project;
    std::optional<ReviewStore> store;
    std::vector<Change> undoable;
    std::vector<Change> redoable;
    std::optional<std::int64_t> seenVersion;
    fs::file_time_type seenManifest;

    ReviewStore& opened() {
        if (!store) {
            store.emplace(Project::reviewFileIn(project.folder()));
        }
        return *store;
    }

    SavedChange apply(SavedChange::Kind kind, Change change) {
        if (kind == SavedChange::Kind::Made) {
            const std::string now = utcNow();
            for (Decision& decision : change.decisions) {
                decision.decidedAt = decision.decidedAt.empty() ? now : decision.decidedAt;
            }
            Change inverse = opened().apply(change);
            if (!isEmpty(inverse)) {
                undoable.push_back(std::move(inverse));
                redoable.clear();
            }
        } else if (auto& from = kind == SavedChange::Kind::Undone ? undoable : redoable;
                   !from.empty()) {
            change = from.back();
            change.action = kind == SavedChange::Kind::Undone ? "Undo" : "Redo";
            Change inverse = opened().apply(change);
            change.action = inverse.action = from.back().action;
            from.pop_back();
            (kind == SavedChange::Kind::Undone ? redoable : undoable).push_back(std::move(inverse));
        }
        return {kind, std::move(change), undoable.empty() ? "" : undoable.back().action,
                redoable.empty() ? "" : redoable.back().action};
    }

    static bool isEmpty(const Change& change) {
        return change.decisions.empty() && change.addedRules.empty() &&
               change.removedRules.empty() && !change.settings;
    }
};

ReviewSaver::ReviewSaver(const Project& project) : lane_(std::make_shared<Lane>(project)) {
    thread_.setMaxThreadCount(1);
    connect(&watch_, &QTimer::timeout, this, &ReviewSaver::checkForOthers);
    watch_.start(std::chrono::seconds(1));
    checkForOthers();
}

ReviewSaver::~ReviewSaver() {
    thread_.waitForDone();
}

void ReviewSaver::save(Change change) {
    enqueue(SavedChange::Kind::Made, std::move(change));
}

void ReviewSaver::undo() {
    enqueue(SavedChange::Kind::Undone, {});
}

void ReviewSaver::redo() {
    enqueue(SavedChange::Kind::Redone, {});
}

void ReviewSaver::enqueue(SavedChange::Kind kind, Change change) {
    ++pending_;
    thread_.start([this, kind, change = std::move(change)] {
        try {
            QMetaObject::invokeMethod(this, [this, result = lane_->apply(kind, change)] {
                --pending_;
                emit saved(result);
            });
        } catch (...) {
            QMetaObject::invokeMethod(this, [this, change, failure = std::current_exception()] {
                --pending_;
                emit notSaved(change, failure);
            });
        }
    });
}

void ReviewSaver::checkForOthers() {
    if (thread_.activeThreadCount() > 0) {
        return;
    }
    thread_.start([this] {
        try {
            const std::int64_t version = lane_->opened().version();
            const auto manifest = fs::last_write_time(Manifest::pathIn(lane_->project.folder()));
            if (version != lane_->seenVersion || manifest != lane_->seenManifest) {
                QMetaObject::invokeMethod(this, [this, state = ReviewState::of(lane_->opened())] {
                    emit changedElsewhere(state);
                });
                lane_->seenVersion = version;
                lane_->seenManifest = manifest;
            }
        } catch (const std::exception&) {
            // The next look may succeed, and a save would report what is wrong.
        }
    });
}

} // namespace desirepath
