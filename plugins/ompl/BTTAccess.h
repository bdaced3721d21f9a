// What the planner needs of the objective and the validator, and users do not.
#ifndef BTT_SHIM_BTT_ACCESS_H
#define BTT_SHIM_BTT_ACCESS_H

#include <btt/ompl/BottleneckObjective.h>
#include <btt/ompl/MonotoneMotionValidator.h>

namespace ompl::base {

struct BTTAccess {
    /// The ready-made map, or null.
    static const btt_map *map(const BottleneckObjective &objective) { return objective.map_.get(); }

    /// The validator that judges forward motions.
    static const MotionValidator *inner(const MonotoneMotionValidator &validator)
    {
        return validator.inner_.get();
    }

    /// Whether the motion never goes back, whatever else is in its way.
    static bool isMonotone(const MonotoneMotionValidator &validator, const State *from,
                           const State *to)
    {
        return validator.isMonotone(from, to);
    }
};

} // namespace ompl::base

#endif
