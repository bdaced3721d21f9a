#ifndef BTT_APP_PICTURES_PLAN_TIMELINE_H
#define BTT_APP_PICTURES_PLAN_TIMELINE_H

#include "app/problems/Judge.h"
#include "app/problems/Problem.h"

#include <vector>

namespace btt::app::pictures {

struct Moment {
    double time = 0;
    State state;
    double cost = 0;
};

/// A path in time, which runs from 0 to 1 at constant speed. Its steps are the waypoints, the
/// bottleneck, every corner of a curve and every line of a terrain's grid, and enough more that
/// none is long or turns far. The problem, the path and the verdict must outlive it.
class Timeline {
public:
    /// Where the path passes more than `mostCorners`, it steps on evenly picked ones.
    Timeline(const Problem &problem, const Path &path, const Verdict &verdict,
             std::size_t mostCorners);

    std::size_t steps() const { return positions_.size(); }
    bool skipsCorners() const { return skipsCorners_; }
    Moment step(std::size_t index) const;
    Moment bottleneck() const { return step(bottleneck_); }
    State stateAtTime(double time) const;

private:
    const Problem &problem_;
    const Path &path_;
    const Verdict &verdict_;
    std::vector<double> times_;     ///< of the waypoints
    std::vector<double> positions_; ///< of the steps, as stateAt() takes them
    std::size_t bottleneck_ = 0;    ///< which step
    bool skipsCorners_ = false;
};

} // namespace btt::app::pictures

#endif
