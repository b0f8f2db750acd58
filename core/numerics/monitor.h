#pragma once

#include "core/numerics/cache.h"

#include <exception>
#include <functional>
#include <stop_token>

namespace stillcut {

/// Thrown out of a computation whose result is no longer wanted.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How the caller of a long function stops it, follows it and lets it keep results. The default does none of these.
struct Monitor {
    std::stop_token stop;
    /// Receives the fraction done, possibly from several threads at once.
    std::function<void(double)> progress;
    Cache* cache = nullptr; ///< It outlives the call, so a result that is kept in it must not hold the monitor.

    /// Throws Cancelled if a stop was requested.
    void check() const
    {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }

    void report(double fraction) const
    {
        check();
        if (progress) {
            progress(fraction);
        }
    }

    /// For a minor step, which can be stopped but does not move the progress bar.
    [[nodiscard]] Monitor silent() const { return {stop, {}, cache}; }

    /// The result of `compute`, from the cache if there is one and it knows the key.
    template <class Key, class Compute>
    [[nodiscard]] auto remembered(const Key& key, const Compute& compute, Cache::Shelf shelf = {}) const
    {
        return cache != nullptr ? cache->get(key, compute, shelf)
                                : std::make_shared<const std::invoke_result_t<Compute>>(compute());
    }
};

} // namespace stillcut
