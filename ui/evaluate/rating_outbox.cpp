#include "ui/evaluate/rating_outbox.h"

namespace desirepath {

void RatingOutbox::add(Rating rating) {
    const std::scoped_lock lock(waitingLock_);
    waiting_.push_back(std::move(rating));
}

std::size_t RatingOutbox::flush() {
    const std::scoped_lock turn(writing_);
    std::unique_lock lock(waitingLock_);
    const std::vector<Rating> ratings = waiting_;
    lock.unlock();
    if (!ratings.empty()) {
        ReviewStore review = project_.openReview();
        StudyStore(review.database()).rate(study_, ratings);
    }
    lock.lock();
    waiting_.erase(waiting_.begin(), waiting_.begin() + std::ssize(ratings));
    return ratings.size();
}

} // namespace desirepath
