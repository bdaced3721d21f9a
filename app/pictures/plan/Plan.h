#ifndef BTT_APP_PICTURES_PLAN_PLAN_H
#define BTT_APP_PICTURES_PLAN_PLAN_H

#include "app/pictures/drawing/Geometry.h"
#include "app/pictures/plan/Timeline.h"

#include <optional>
#include <vector>

namespace btt::app::pictures {

/// What every part of a plan's picture is drawn from.
struct Plan {
    struct Frame {
        double time;
        State state;
    };

    /// The problem must outlive the plan.
    Plan(const Problem &solved, const Path &path, const Verdict &verdict,
         std::optional<double> provenBound);

    /// The steps, on two coordinates of their states.
    Line route(std::size_t x = 0, std::size_t y = 1) const;

    const Problem &problem;
    std::optional<double> bound;
    std::optional<double> ample;
    Moment bottleneck;
    std::vector<Moment> steps;
    std::vector<Frame> frames; ///< of the animation, which opens with a pause at the bottleneck
};

} // namespace btt::app::pictures

#endif
