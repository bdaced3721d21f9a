#ifndef BTT_OMPL_BTT_H
#define BTT_OMPL_BTT_H

#include <btt/btt.h>
#include <ompl/base/OptimizationObjective.h>
#include <ompl/base/Planner.h>
#include <ompl/datastructures/NearestNeighbors.h>
#include <ompl/geometric/PathGeometric.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ompl::geometric {

/** \brief The Bottleneck Tree: finds the path whose worst state is best.

    It optimises any MinimaxObjective, and max-min clearance if none is set. It improves its path
    until it is stopped, meets the objective's threshold, or proves the path optimal.

    \warning Do not run OMPL's PathSimplifier (SimpleSetup::simplifySolution) on the result: it
    ignores the bottleneck and ruins it. BTT's paths are already short, and
    shortenBottleneckPath() is safe for any planner's.

    \par External documentation
    K. Solovey and D. Halperin, Efficient sampling-based bottleneck pathfinding over cost maps. */
class BTT_API BTT : public base::Planner {
public:
    explicit BTT(const base::SpaceInformationPtr &si);
    ~BTT() override;

    using base::Planner::solve;

    /** \brief Plans, or resumes. It does not throw: if the problem is refused or a callback throws,
        the status says so, and the cause is logged and kept in getLastError(). */
    base::PlannerStatus solve(const base::PlannerTerminationCondition &ptc) override;

    void setup() override;
    void clear() override;
    void setProblemDefinition(const base::ProblemDefinitionPtr &pdef) override;

    /** \brief The best path, and the first 10,000 vertices of the latest tree. */
    void getPlannerData(base::PlannerData &data) const override;

    /** \name Parameters
        A setter throws ompl::Exception on a bad value, and params().setParam() returns false.
        A change to any but max_evaluations makes the next solve() start afresh. \{ */

    /** \brief num_samples: the size of the one graph to search. 0, the default, is anytime. */
    void setNumSamples(std::uint64_t count);
    std::uint64_t getNumSamples() const;

    /** \brief monotone: for each axis, whether a path must never decrease on it. A single value
        stands for every axis. The axes of a MonotoneMotionValidator are monotone in any case. */
    void setMonotone(const std::vector<bool> &axes);
    std::vector<bool> getMonotone() const;

    /** \brief refine: whether to refine and shorten paths, which the paper does not. Default on. */
    void setRefine(bool refine);
    bool getRefine() const;

    /** \brief eta: the slack in the connection radius. Default 1. */
    void setEta(double eta);
    double getEta() const;

    /** \brief tolerance: the gap that counts as optimal, as a share of the bound. Default 1e-4. */
    void setTolerance(double tolerance);
    double getTolerance() const;

    /** \brief memory_limit: megabytes for the search. Default 1024. */
    void setMemoryLimit(double megabytes);
    double getMemoryLimit() const;

    /** \brief max_slope: the most that a state's cost changes over a unit of the space's distance.
        With it, no peak is stepped over and paths are proved. 0, the default, is unknown. */
    void setMaxSlope(double slope);
    double getMaxSlope() const;

    /** \brief In place of max_slope, the most that the cost changes along each motion. Over any
        fraction f of the motion it must change by at most f times that. Empty is none. */
    using MaxChangeFn = std::function<double(const base::State *from, const base::State *to)>;
    void setMaxChange(MaxChangeFn change);

    /** \brief proof_tolerance: how far provedCost() may be from bestCost(), as a share of it.
        Default 0.01. */
    void setProofTolerance(double tolerance);
    double getProofTolerance() const;

    /** \brief ample: the cost beyond which nothing is gained, such as a clearance of 0.1.
        By default (`auto`) BTT chooses one for a clearance, and other costs have none. */
    void setAmple(std::optional<double> cost);
    std::optional<double> getAmple() const;

    /** \brief ease: whether, of the paths with the best bottleneck, to seek the one least exposed
        to costs worse than ample. Default on. Off, or with nothing ample, it is the shortest. */
    void setEase(bool ease);
    bool getEase() const;

    /** \brief nearest_neighbors: btt, the default and the fastest; gnat; or flann. It reads as
        `custom` after setNearestNeighbors(). */
    void setNearestNeighborsName(const std::string &name);
    std::string getNearestNeighborsName() const;

    /** \brief Sets any of OMPL's nearest neighbors structures, or your own. BTT makes several. */
    template <template <typename...> class NN>
    void setNearestNeighbors()
    {
        setNearestNeighbors([] { return std::make_shared<NN<std::size_t>>(); });
    }
    using NearestNeighborsAllocator =
        std::function<std::shared_ptr<NearestNeighbors<std::size_t>>()>;
    void setNearestNeighbors(NearestNeighborsAllocator allocate);

    /** \brief max_evaluations: ends each solve() after this much work, which makes a seeded run
        repeatable. 0, the default, is no limit. */
    void setMaxEvaluations(std::uint64_t count);
    std::uint64_t getMaxEvaluations() const;
    /** \} */

    /** \name Results
        Safe to call from any thread, also while solve() runs. \{ */

    /** \brief The cost of the best exact path. With none, it is not finite. */
    base::Cost bestCost() const;

    /** \brief A cost that the best path provably never passes, between samples too. It is not
        finite if motions were only sampled. */
    base::Cost provedCost() const;

    /** \brief The best path's length, weighted by how much worse than ampleCost() it is. */
    double exposure() const;

    /** \brief What is ample, as set or chosen. With none, it and exposure() are not finite. */
    base::Cost ampleCost() const;

    /** \brief A cost that provably no path can beat, counting the start's own. */
    base::Cost costBound() const;

    /** \brief Whether bestCost() is within the tolerance of costBound(). */
    bool isOptimal() const;

    /** \brief Where the best path is worst: 2.25 is a quarter of the way from state 2 to 3. */
    double bottleneckPosition() const;

    /** \brief How many states and motions have had their cost evaluated since clear(). */
    std::uint64_t numEvaluations() const;

    /** \brief Why the last solve() was refused or cut short. Empty if it was not. */
    std::string getLastError() const;

    /** \brief What seems amiss with the problem, such as a slope that is not true. Or empty. */
    std::string getLastWarning() const;
    /** \} */

private:
    class Impl;
    std::unique_ptr<Impl> impl_;
};

/** \brief Shortens any planner's path, and never makes its bottleneck worse or a motion invalid.

    To keep a path monotone, give its SpaceInformation a MonotoneMotionValidator. Throws
    ompl::Exception if the objective is no MinimaxObjective or forbids the path, and passes on what
    a callback throws; the path is then unchanged.
    \return Whether the path changed. */
BTT_API bool shortenBottleneckPath(
    PathGeometric &path, const base::OptimizationObjectivePtr &objective,
    const base::PlannerTerminationCondition &ptc = base::plannerNonTerminatingCondition());

/** \brief As shortenBottleneckPath(), but lowers the path's exposure: it moves away from costs
    worse than \e ample wherever it can. A clearance needs no \e ample, and other objectives do. */
BTT_API bool easeBottleneckPath(
    PathGeometric &path, const base::OptimizationObjectivePtr &objective,
    std::optional<double> ample = std::nullopt,
    const base::PlannerTerminationCondition &ptc = base::plannerNonTerminatingCondition());

} // namespace ompl::geometric

#endif
