#ifndef BTT_APP_PLANNERS_BASELINES_PLAIN_BTT_H
#define BTT_APP_PLANNERS_BASELINES_PLAIN_BTT_H

#include "app/planners/baselines/Incumbent.h"

#include <ompl/base/Planner.h>
#include <ompl/util/RandomNumbers.h>

#include <cstdint>
#include <string>
#include <vector>

namespace btt::baselines {

/** Algorithm 1 of Solovey and Halperin as printed, with the radius of their Theorem 1 (η = 1).

    It draws all its samples first, indexes them in a grid, and evaluates an edge as soon as its
    tail is settled. It plans in real vector spaces, for a MinimaxObjective, and takes its monotone
   axes from a MonotoneMotionValidator. It is the yardstick for ompl::geometric::BTT, and shares no
   code with it. */
class PlainBTT : public ompl::base::Planner {
public:
    explicit PlainBTT(const ompl::base::SpaceInformationPtr &si);

    using ompl::base::Planner::solve;

    /** A later call resumes with a new graph of the size that was cut short. A problem that it
        cannot take gets the status ABORT, and the cause is logged and kept in getLastError(). */
    ompl::base::PlannerStatus solve(const ompl::base::PlannerTerminationCondition &ptc) override;

    void clear() override;
    void setProblemDefinition(const ompl::base::ProblemDefinitionPtr &pdef) override;

    /** The best path. */
    void getPlannerData(ompl::base::PlannerData &data) const override;

    /** num_samples: the size of the one graph to search. With 0, the default, it keeps doubling. */
    void setNumSamples(std::uint64_t count);
    std::uint64_t getNumSamples() const { return numSamples_; }

    /** Why the last solve() was refused or cut short. Empty if it was not. */
    std::string getLastError() const { return lastError_; }

private:
    class Round;
    using Point = std::vector<double>;

    void checkProblem();
    void readQuery(const ompl::base::PlannerTerminationCondition &ptc);
    std::vector<bool> monotoneAxes() const;
    void runRounds(const ompl::base::PlannerTerminationCondition &ptc);

    std::uint64_t numSamples_ = 0;

    ompl::RNG rng_;
    std::vector<Point> starts_;
    std::vector<Point> goals_;
    unsigned finishedRounds_ = 0;
    Incumbent best_;
    std::string lastError_;
};

} // namespace btt::baselines

#endif
