// What other threads may ask of a running planner.
#ifndef BTT_SHIM_PROGRESS_H
#define BTT_SHIM_PROGRESS_H

#include "plugins/ompl/common.h"

#include <btt/btt.h>

#include <algorithm>
#include <mutex>
#include <string>

namespace btt::shim {

class Progress {
public:
    /// The core's result without its path. The costs are the objective's, and of exact paths.
    btt_result figures() const
    {
        const std::lock_guard lock(mutex_);
        btt_result figures = result_;
        // An objective that skips the start may rate a path better than the bound, which counts it.
        figures.bound = std::min(figures.bound, figures.cost);
        for (double *cost : {&figures.cost, &figures.bound, &figures.proved, &figures.ample})
            *cost *= sign_;
        return figures;
    }

    /// `cost` is the exact path's, as the core would minimise it.
    void setResult(const btt_result &result, double cost)
    {
        const std::lock_guard lock(mutex_);
        result_ = result;
        result_.path = nullptr;
        result_.cost = cost;
        result_.proved = result.status >= BTT_SOLVED ? result.proved : infinity;
    }

    void reset() { setResult(nothing(), infinity); }

    /// Says whether the objective minimises (1) or maximises (-1).
    void setSign(double sign)
    {
        const std::lock_guard lock(mutex_);
        sign_ = sign;
    }

    std::string error() const
    {
        const std::lock_guard lock(mutex_);
        return error_;
    }

    void setError(std::string error)
    {
        const std::lock_guard lock(mutex_);
        error_ = std::move(error);
    }

private:
    static btt_result nothing()
    {
        btt_result result{};
        result.cost = result.proved = infinity;
        result.bound = result.ample = -infinity;
        result.exposure = std::numeric_limits<double>::quiet_NaN();
        return result;
    }

    mutable std::mutex mutex_;
    double sign_ = 1;
    btt_result result_ = nothing();
    std::string error_;
};

} // namespace btt::shim

#endif
