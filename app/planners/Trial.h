#ifndef BTT_APP_PLANNERS_TRIAL_H
#define BTT_APP_PLANNERS_TRIAL_H

#include "app/problems/Judge.h"
#include "app/problems/Problem.h"

#include <atomic>
#include <cstdint>
#include <memory>

namespace ompl::base {
class Planner;
class SpaceInformation;
} // namespace ompl::base
namespace ompl::geometric {
class BTT;
class SimpleSetup;
} // namespace ompl::geometric

namespace btt::app {

/// What a planner may know of a cost map.
enum class CostAccess {
    Exact,   ///< the map itself, with its exact edges and its bounds
    BlackBox ///< the objective is only a function of a state; space and validators are the same
};

/// One planner, made by key and given a problem. Each trial has a space, an objective and a problem
/// definition of its own, so that no planner's settings reach another.
///
///     const Problem problem = loadProblem(readConfig("loops3.cfg"));
///     seedOmpl(7);
///     Trial trial(problem, PlannerEntry{"rrtstar"}, CostAccess::BlackBox);
///     trial.setup().solve(1.0);
///     const Verdict verdict = judge(problem, trial.path());
class Trial {
public:
    /// Throws InputError on a key, parameter or override that is unknown or has a bad value.
    /// The problem must outlive the trial.
    Trial(const Problem &problem, const PlannerEntry &entry, CostAccess access = CostAccess::Exact);
    ~Trial();

    /// Holds the planner, which is not yet set up.
    ompl::geometric::SimpleSetup &setup() const { return *setup_; }
    const std::shared_ptr<ompl::base::Planner> &planner() const;

    /// The planner if it is BTT, or else null.
    const ompl::geometric::BTT *btt() const;

    /// Whether the planner is to optimise the problem's bottleneck, and not, say, length.
    bool seeksBottleneck() const { return seeksBottleneck_; }

    /// What it is to optimise, as the key `objective` spells it. Empty leaves that to the planner.
    const std::string &objective() const { return objective_; }

    /// Throws InputError if the planner cannot work with the objective that it was given.
    void checkObjective() const;

    /// Queries so far of the cost map (a state or an exact edge) or of the meshes (a collision or a
    /// distance), by the planner and the validators. Any thread may ask.
    std::uint64_t evaluations() const;

    /// The best bottleneck cost that the planner reports so far. Not finite if it reports none.
    double claimedCost() const;

    /// The problem's, unless this planner overrides it.
    double goalTolerance() const;

    /// The best solution, exact or approximate. Empty if there is none.
    Path path() const;

    /// Judges a path by the problem's rules, with this trial's tolerances and its `ample`, which
    /// BTT may have chosen.
    Verdict judge(const Path &path) const;

    /// Whether a path so judged counts as a solution. One that only grazes does, as it would in
    /// OMPL, unless the planner was to maximise its clearance.
    bool accepts(const Verdict &verdict) const;

private:
    void setBottleneckObjective(CostAccess access);
    void briefBtt(const PlannerEntry &entry);

    const Problem &problem_;
    Section tuning_;
    std::string objective_;
    bool needsBottleneck_ = false;
    std::atomic<std::uint64_t> counted_{0};
    bool plannerCounts_ = false;
    bool seeksBottleneck_ = false;
    std::unique_ptr<ompl::geometric::SimpleSetup> setup_;
};

/// A planner with its name and parameters, for any space. Throws InputError.
std::shared_ptr<ompl::base::Planner>
makePlanner(const PlannerEntry &entry, const std::shared_ptr<ompl::base::SpaceInformation> &si);

/// Makes the trials that follow repeatable. Every seed, 0 too, and every run has its own stream.
void seedOmpl(std::uint64_t seed, unsigned run = 0);

} // namespace btt::app

#endif
