// How the core's costs, which are always minimised, stand for an objective's.
#ifndef BTT_SHIM_COSTS_H
#define BTT_SHIM_COSTS_H

#include "plugins/ompl/Space.h"

#include <btt/maps.h>
#include <ompl/base/OptimizationObjective.h>

#include <cmath>

namespace btt::shim {

/// 1 if the objective minimises, and -1 if it maximises.
double signOf(const ob::OptimizationObjective &objective);

class Costs {
public:
    enum class Source {
        Map,     ///< a ready-made map on a box
        States,  ///< stateCost is known to define the objective, so the core samples edges itself
        Motions, ///< motionCost may be anything, and a motion that stays put bounds a state
        MotionsAlone ///< nothing counts but motionCost, just as in PathGeometric::cost
    };

    /// Throws ompl::Exception if the objective is no bottleneck. With `motionsAlone`, the core's
    /// cost of every path is the objective's, at some expense. A slope is one of stateCost.
    Costs(const Space &space, ob::OptimizationObjectivePtr objective, bool motionsAlone,
          bool hasSlope);

    const ob::OptimizationObjectivePtr &objective() const { return objective_; }
    double sign() const { return sign_; }
    Source source() const { return source_; }
    const btt_map *mapItself() const { return mapItself_; }
    const btt_problem &map() const { return map_; }
    bool isClearance() const;

    /// Whether the map's proofs hold: it knows only of paths within its own box.
    bool mapCanProve() const;

    ob::Cost toOmpl(double cost) const { return ob::Cost(sign_ * cost); }
    bool isSatisfied(double cost) const { return objective_->isSatisfied(toOmpl(cost)); }

    /// The highest cost known to satisfy the objective.
    double target() const;

    // The callbacks for each source.
    double state(const double *state) const
    {
        const StateView view = space_.view(state);
        const double cost = sign_ * objective_->stateCost(view).value();
        // A cost need not be defined inside an obstacle.
        return std::isnan(cost) && !si_->isValid(view) ? infinity : cost;
    }
    std::size_t steps(const double *from, const double *to) const;

    double stateBound(const double *state) const;
    double motion(const double *from, const double *to, double limit) const;

private:
    /// Whether, on some short motions, resting at the end never costs more than getting there.
    bool restingBoundsMoving() const;

    const Space &space_;
    ob::SpaceInformationPtr si_;
    ob::OptimizationObjectivePtr objective_;
    double sign_;
    double identity_;
    Source source_;
    const btt_map *mapItself_ = nullptr;
    btt_problem map_{};
};

} // namespace btt::shim

#endif
