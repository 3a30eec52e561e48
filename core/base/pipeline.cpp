#include "core/base/pipeline.h"

#include <sched.h>

#include <algorithm>
#include <condition_variable>
#include <cstdlib>
#include <deque>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace desirepath {

unsigned workerCount() {
    constexpr long most = 64;
    if (const char* setting = std::getenv("DESIREPATH_THREADS")) {
        return unsigned(std::clamp(std::strtol(setting, nullptr, 10), 1L, most));
    }
    cpu_set_t allowed;
    const bool known = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
    return unsigned(std::clamp<long>(known ? CPU_COUNT(&allowed) : 1, 1, most));
}

struct Pipeline::State {
    std::mutex mutex;
    std::condition_variable_any wake;
    std::deque<std::packaged_task<Delivery()>> waiting;
    std::deque<std::future<Delivery>> results;
    unsigned mostWorkers = workerCount();
    std::vector<std::jthread> workers;

    void work(const std::stop_token& stop) {
        std::unique_lock lock(mutex);
        while (wake.wait(lock, stop, [&] { return !waiting.empty(); }) && !stop.stop_requested()) {
            auto task = std::move(waiting.front());
            waiting.pop_front();
            lock.unlock();
            task();
            task = {};
            lock.lock();
        }
    }

    void deliverOldest() {
        auto result = std::move(results.front());
        results.pop_front();
        if (const Delivery delivery = result.get()) {
            delivery();
        }
    }
};

Pipeline::Pipeline() : state_(std::make_unique<State>()) {}

Pipeline::~Pipeline() {
    for (auto& worker : state_->workers) {
        worker.request_stop();
    }
}

void Pipeline::submit(Task task) {
    State& state = *state_;
    if (state.workers.size() < state.mostWorkers) {
        state.workers.emplace_back([&state](const std::stop_token& stop) { state.work(stop); });
    }
    std::packaged_task<Delivery()> packaged(std::move(task));
    state.results.push_back(packaged.get_future());
    {
        const std::scoped_lock lock(state.mutex);
        state.waiting.push_back(std::move(packaged));
    }
    state.wake.notify_one();
    while (state.results.size() > 4 * std::size_t(state.mostWorkers)) {
        state.deliverOldest();
    }
}

void Pipeline::finish() {
    while (!state_->results.empty()) {
        state_->deliverOldest();
    }
}

void forEachChunk(std::size_t count, std::size_t chunk,
                  const std::function<Pipeline::Delivery(std::size_t, std::size_t)>& work) {
    Pipeline pipeline;
    for (std::size_t begin = 0; begin < count; begin += chunk) {
        pipeline.submit(
            [&work, begin, end = std::min(count, begin + chunk)] { return work(begin, end); });
    }
    pipeline.finish();
}

} // namespace desirepath
