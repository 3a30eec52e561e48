#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace desirepath {

/// Random choices that a seed repeats on every machine, which the standard distributions and
/// std::shuffle do not promise.
class Draws {
public:
    explicit Draws(std::uint64_t seed) : engine_(seed) {}

    std::size_t below(std::size_t count) { return engine_() % count; }

    /// Up to `count` of the items, in random order.
    template <class T>
    std::vector<T> sample(std::vector<T> items, std::size_t count = SIZE_MAX) {
        count = std::min(count, items.size());
        for (std::size_t i = 0; i < count; ++i) {
            std::swap(items[i], items[i + below(items.size() - i)]);
        }
        items.resize(count);
        return items;
    }

private:
    std::mt19937_64 engine_;
};

} // namespace desirepath
