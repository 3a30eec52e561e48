#include "ui/session/background.h"

namespace desirepath {

Background::Background(std::size_t mostThreads) : mostThreads_(mostThreads) {
    connect(this, &Background::replied, this, &Background::runNextReply, Qt::QueuedConnection);
}

Background::~Background() {
    std::unique_lock lock(lock_);
    closing_ = true;
    lock.unlock();
    taskAdded_.notify_all();
    threads_.clear();
}

void Background::start(Task task) {
    std::unique_lock lock(lock_);
    tasks_.push_back(std::move(task));
    const bool allBusy = ++unfinished_ > threads_.size();
    lock.unlock();
    if (allBusy && threads_.size() < mostThreads_) {
        threads_.emplace_back([this] { serve(); });
    } else {
        taskAdded_.notify_one();
    }
}

void Background::serve() {
    std::unique_lock lock(lock_);
    for (;;) {
        taskAdded_.wait(lock, [this] { return closing_ || !tasks_.empty(); });
        if (tasks_.empty()) {
            return;
        }
        Task task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        std::exchange(task, nullptr)();
        lock.lock();
        --unfinished_;
        taskEnded_.notify_all();
    }
}

void Background::reply(Task reply) {
    const std::scoped_lock lock(lock_);
    replies_.push_back(std::move(reply));
    emit replied(QPrivateSignal());
}

bool Background::runNextReply() {
    std::unique_lock lock(lock_);
    if (replies_.empty()) {
        return false;
    }
    const Task reply = std::move(replies_.front());
    replies_.pop_front();
    lock.unlock();
    reply();
    return true;
}

bool Background::isIdle() const {
    const std::scoped_lock lock(lock_);
    return unfinished_ == 0;
}

void Background::finish() {
    do {
        std::unique_lock lock(lock_);
        taskEnded_.wait(lock, [this] { return unfinished_ == 0; });
    } while (runNextReply());
}

} // namespace desirepath
