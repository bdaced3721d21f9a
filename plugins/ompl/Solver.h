// The planning of one problem, over any number of calls to solve.
#ifndef BTT_SHIM_SOLVER_H
#define BTT_SHIM_SOLVER_H

#include "plugins/ompl/Core.h"
#include "plugins/ompl/Parameters.h"
#include "plugins/ompl/Progress.h"
#include "plugins/ompl/Query.h"
#include "plugins/ompl/Solutions.h"

#include <ompl/base/Planner.h>

namespace btt::shim {

/// All that a search takes for granted, besides its query. If it changes, the search cannot resume.
struct Premises {
    Premises(const ob::SpaceInformation &si, ob::OptimizationObjectivePtr chosenObjective,
             Parameters chosenParameters);
    bool operator==(const Premises &other) const;

    ob::OptimizationObjectivePtr objective;
    Parameters parameters;
    ob::StateValidityCheckerPtr checker;
    ob::MotionValidatorPtr validator;
    std::vector<double> geometry; ///< the resolution and the bounds
};

class Solver final : private Core::Observer {
public:
    Solver(const ob::Planner &planner, Premises premises, std::uint64_t seed, Progress &progress);

    bool canResume(const Premises &premises) const;

    /// Takes this solver's solutions out of the problem definition.
    void withdraw() { solutions_.withdraw(); }

    /// May throw Refusal, or whatever a callback throws. After the latter it can still resume.
    ob::PlannerStatus solve(const ob::PlannerTerminationCondition &ptc,
                            std::uint64_t maxEvaluations);

    bool ranOutOfMemory() const { return core_.result().reason == BTT_OUT_OF_MEMORY; }

    /// For the planner's data.
    Core &core() { return core_; }

private:
    void search(std::uint64_t maxEvaluations);
    void feed();
    ob::PlannerStatus conclude();

    bool shouldStop() override;
    void improved(const btt_result *result) override;

    const ob::Planner &planner_;
    Premises premises_;
    Progress &progress_;
    Query query_;
    Core core_;
    Solutions solutions_;

    double announced_ = infinity; ///< the lowest cost that the user has been told of
    std::uint64_t polls_ = 0;     ///< a clock that runs the same way every time
    std::uint64_t nextFeed_ = 0;

    // Of the present call.
    const ob::PlannerTerminationCondition *ptc_ = nullptr;
    double target_ = -infinity;
    bool terminated_ = false;
    bool paused_ = false; ///< the core is stopped only to be told something new
};

} // namespace btt::shim

#endif
