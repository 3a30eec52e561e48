#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace desirepath {

/// The number of cores, or DESIREPATH_THREADS where that is set.
unsigned workerCount();

/// Runs tasks on every core and hands their results back in the order they were submitted, so
/// that the outcome is the same at any thread count. Only a few tasks are held at a time.
class Pipeline {
public:
    /// Runs on the submitting thread, inside submit() or finish().
    using Delivery = std::function<void()>;
    /// Runs on a worker. What it throws is rethrown in place of its delivery.
    using Task = std::function<Delivery()>;

    Pipeline();
    /// Waits for running tasks and drops the rest: declare it after what its tasks refer to.
    ~Pipeline();

    void submit(Task task);
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Calls `work(begin, end)` for consecutive ranges of at most `chunk` items, through a Pipeline.
void forEachChunk(std::size_t count, std::size_t chunk,
                  const std::function<Pipeline::Delivery(std::size_t, std::size_t)>& work);

} // namespace desirepath
