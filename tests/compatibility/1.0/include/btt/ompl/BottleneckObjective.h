#ifndef BTT_OMPL_BOTTLENECK_OBJECTIVE_H
#define BTT_OMPL_BOTTLENECK_OBJECTIVE_H

#include <btt/maps.h>
#include <ompl/base/objectives/MinimaxObjective.h>

#include <functional>
#include <memory>

namespace ompl::base {

/** \brief The cost of a path is the cost of its worst state. Other planners can use it too.

    Unlike MinimaxObjective, it counts both ends of a motion and allows negative costs. A state
    whose cost is infiniteCost() is forbidden. By default no cost meets the threshold. */
class BTT_API BottleneckObjective : public MinimaxObjective {
public:
    /** \brief MINIMIZE keeps the highest cost low; MAXIMIZE keeps the lowest cost high. */
    enum Sense { MINIMIZE, MAXIMIZE };

    using StateCostFn = std::function<double(const State *)>;

    /** \brief Motions are sampled at the space's validity-checking resolution. */
    BottleneckObjective(const SpaceInformationPtr &si, StateCostFn cost, Sense sense = MINIMIZE);

    /** \brief Motions get the map's exact cost. A separation is positive, and is maximised.
        Throws ompl::Exception unless the space is a real vector space of the map's dimension. */
    BottleneckObjective(const SpaceInformationPtr &si, std::shared_ptr<const btt_map> map);

    Cost stateCost(const State *state) const override;
    Cost motionCost(const State *from, const State *to) const override;
    bool isCostBetterThan(Cost a, Cost b) const override;
    Cost combineCosts(Cost a, Cost b) const override;
    Cost identityCost() const override;
    Cost infiniteCost() const override;
    Cost initialCost(const State *state) const override;

    /** \brief The worse of the two ends, which no motion between them can beat. */
    Cost motionCostHeuristic(const State *from, const State *to) const override;

private:
    friend struct BTTAccess;

    StateCostFn cost_;
    double sign_; // times a cost, it gives what is to be minimised
    std::shared_ptr<const btt_map> map_;
};

} // namespace ompl::base

#endif
