// The planning of one problem, over any number of calls to solve.
#ifndef BTT_SHIM_SOLVER_H
#define BTT_SHIM_SOLVER_H

#include "plugins/ompl/Pace.h"
#include "plugins/ompl/Progress.h"
#include "plugins/ompl/Query.h"
#include "plugins/ompl/Solutions.h"

#include <chrono>
#include <tuple>

namespace btt::shim {

class Solver {
public:
    /// The planner and its problem are set up.
    Solver(const ob::Planner &planner, const Parameters &parameters, Progress &progress);

    /// Whether all that the search takes for granted of the problem still holds.
    bool canResume() const { return readPremises() == premises_ && query_.isCurrent(); }

    /// Takes this solver's solutions out of the problem definition.
    void withdraw() { solutions_.withdraw(); }

    /// May throw Refusal, or whatever a callback throws. After the latter it can still resume.
    ob::PlannerStatus solve(const ob::PlannerTerminationCondition &ptc, std::uint64_t evaluations);

    Core &core() { return core_; }

private:
    /// The last are the resolution and the bounds.
    using Premises = std::tuple<ob::OptimizationObjectivePtr, ob::StateValidityCheckerPtr,
                                ob::MotionValidatorPtr, std::vector<double>>;
    using Clock = std::chrono::steady_clock;

    Premises readPremises() const;
    Hooks hooks();
    void search(std::uint64_t evaluations);
    ob::PlannerStatus conclude();
    void showInterimIfDue();
    bool shouldStop();
    void improved(const btt_result &result);

    const ob::Planner &planner_;
    ob::ProblemDefinitionPtr pdef_;
    Progress &progress_;
    Premises premises_;
    Space space_;
    Query query_;
    Core core_;
    Solutions solutions_;

    double announced_ = infinity; ///< the core's lowest cost that the user has been told of
    double shown_ = infinity;     ///< the same, but the objective's own once a call has ended
    std::uint64_t polls_ = 0;     ///< a clock that runs the same way every time
    Pace feeds_;
    Pace interims_;

    // Of the present call.
    const ob::PlannerTerminationCondition *ptc_ = nullptr;
    Clock::time_point began_;
    double target_ = -infinity;
    bool terminated_ = false;
    bool paused_ = false; ///< the core is stopped only to be told something new
};

} // namespace btt::shim

#endif
