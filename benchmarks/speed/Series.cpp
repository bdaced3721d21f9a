#include "benchmarks/speed/Series.h"

#include <algorithm>

namespace btt::speed {

Series::Series(const Task &task, unsigned seeds, Runner runner)
    : seconds_(seeds, Figure{0, true}), evaluations_(seconds_)
{
    for (unsigned i = 0; i < seeds && missed_ <= seeds / 2; ++i) {
        const Outcome outcome = runner(task, i + 1);
        const bool isMiss = task.gap && !outcome.reached;
        missed_ += isMiss;
        seconds_[i] = {isMiss ? task.seconds : outcome.seconds, isMiss};
        evaluations_[i] = {static_cast<double>(outcome.evaluations), isMiss};
        costs_.push_back(outcome.cost);
        peakBytes_ = std::max(peakBytes_, outcome.bytes);
    }
    std::sort(costs_.begin(), costs_.end(),
              [&](double a, double b) { return task.scene.isBetter(a, b); });
}

Figure Series::leastSeconds() const
{
    return *std::min_element(seconds_.begin(), seconds_.begin() + runs());
}

Figure Series::mostSeconds() const
{
    return *std::max_element(seconds_.begin(), seconds_.begin() + runs());
}

} // namespace btt::speed
