#include "plugins/ompl/Progress.h"

#include <algorithm>

namespace btt::shim {

Progress::Figures Progress::figures() const
{
    const std::lock_guard lock(mutex_);
    Figures figures = minimised_;
    // An objective that skips the start may rate a path better than the bound, which counts it.
    figures.bound = sign_ * std::min(figures.bound, figures.cost);
    figures.cost *= sign_;
    figures.proved *= sign_;
    figures.ample *= sign_;
    return figures;
}

std::string Progress::error() const
{
    const std::lock_guard lock(mutex_);
    return error_;
}

void Progress::setSign(double sign)
{
    const std::lock_guard lock(mutex_);
    sign_ = sign;
}

void Progress::setResult(const btt_result &result)
{
    const std::lock_guard lock(mutex_);
    // A path's cost from setPathCost stands until the core beats it.
    if (result.status >= BTT_SOLVED)
        minimised_.cost = std::min(minimised_.cost, result.cost);
    minimised_.bound = result.bound;
    minimised_.proved = result.status >= BTT_SOLVED ? result.proved : infinity;
    minimised_.exposure = result.exposure;
    minimised_.ample = result.ample;
    minimised_.warning = result.warning ? result.warning : "";
    minimised_.optimal = result.status == BTT_OPTIMAL;
    minimised_.bottleneck = result.bottleneck;
    minimised_.evaluations = result.evaluations;
    minimised_.rounds = result.rounds;
    minimised_.samples = result.samples;
}

void Progress::setPathCost(double cost)
{
    const std::lock_guard lock(mutex_);
    minimised_.cost = sign_ * cost;
}

void Progress::setError(std::string error)
{
    const std::lock_guard lock(mutex_);
    error_ = std::move(error);
}

void Progress::reset()
{
    const std::lock_guard lock(mutex_);
    minimised_ = {};
}

} // namespace btt::shim
