#ifndef BTT_BENCHMARKS_SPEED_SERIES_H
#define BTT_BENCHMARKS_SPEED_SERIES_H

// Runs of one task over seeds 1, 2, 3 and so on.
#include "benchmarks/speed/Figure.h"
#include "benchmarks/speed/Run.h"

#include <vector>

namespace btt::speed {

using Runner = Outcome (*)(const Task &, unsigned seed);

class Series {
public:
    /// Once more than half of the seeds have missed the task's gap, the rest are skipped: they
    /// could not bring the median under the time limit.
    Series(const Task &task, unsigned seeds, Runner runner = run);

    unsigned runs() const { return costs_.size(); }
    unsigned missed() const { return missed_; }

    Figure medianSeconds() const { return median(seconds_); }
    Figure leastSeconds() const;
    Figure mostSeconds() const;
    Figure medianEvaluations() const { return median(evaluations_); }

    /// Of each run, the best first.
    const std::vector<double> &costs() const { return costs_; }
    double peakBytes() const { return peakBytes_; }

private:
    unsigned missed_ = 0;
    std::vector<Figure> seconds_; // of every seed, the skipped ones last
    std::vector<Figure> evaluations_;
    std::vector<double> costs_;
    double peakBytes_ = 0;
};

} // namespace btt::speed

#endif
