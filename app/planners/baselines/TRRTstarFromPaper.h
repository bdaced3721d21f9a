#ifndef BTT_APP_PLANNERS_BASELINES_TRRTSTAR_FROM_PAPER_H
#define BTT_APP_PLANNERS_BASELINES_TRRTSTAR_FROM_PAPER_H

#include "app/planners/baselines/Incumbent.h"

#include <ompl/base/Planner.h>
#include <ompl/datastructures/NearestNeighbors.h>
#include <ompl/util/RandomNumbers.h>

#include <atomic>
#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

namespace btt::baselines {

/** T-RRT*, for the versions of OMPL that lack it: RRT* whose new states pass a transition test.

    It follows D. Devaurs, T. Siméon and J. Cortés, Optimal path planning in complex cost spaces
    with sampling-based algorithms. Objectives may be maximised, and motions are checked and costed
    in the direction of travel. Its parameters are named as those of OMPL 2's TRRTstar:

    | range              | the longest extension; 0 is a fifth of the space's extent       |
    | goal_bias          | the share of extensions that aim at the goal                    |
    | use_k_nearest      | whether neighbours are the k nearest, or those within a radius  |
    | rewire_factor      | scales that k or that radius                                    |
    | init_temperature   | the temperature at the start                                    |
    | temp_change_factor | a refused transition multiplies the temperature by e to this    | */
class TRRTstarFromPaper : public ompl::base::Planner {
public:
    explicit TRRTstarFromPaper(const ompl::base::SpaceInformationPtr &si);
    ~TRRTstarFromPaper() override;

    using ompl::base::Planner::solve;
    ompl::base::PlannerStatus solve(const ompl::base::PlannerTerminationCondition &ptc) override;

    void setup() override;
    void clear() override;
    void getPlannerData(ompl::base::PlannerData &data) const override;

private:
    struct Node {
        ompl::base::State *state = nullptr;
        ompl::base::Cost stateCost;
        ompl::base::Cost edgeCost; // from the parent
        ompl::base::Cost pathCost; // from the start
        Node *parent = nullptr;
        std::vector<Node *> children;
    };

    template <class T>
    void declare(const std::string &name, T &value, const std::string &suggestion);

    void drawTarget(ompl::base::State *target);
    void extendTowards(ompl::base::State *target, ompl::base::State *scratch);
    bool passesTransitionTest(ompl::base::Cost from, ompl::base::Cost to);
    Node &addNode(const ompl::base::State *state, ompl::base::Cost stateCost);
    std::vector<Node *> neighboursOf(ompl::base::State *state) const;
    void adoptIfBetter(Node &parent, Node &child);
    void link(Node &parent, Node &child, ompl::base::Cost edgeCost);
    void updateBest();
    Incumbent::PathPtr pathTo(const Node &end) const;

    double range_ = 0;
    double goalBias_ = 0.05;
    bool useKNearest_ = true;
    double rewireFactor_ = 1.1;
    double initTemperature_ = 1e-6;
    double tempChangeFactor_ = 0.1;

    ompl::RNG rng_;
    ompl::base::StateSamplerPtr sampler_;
    ompl::base::OptimizationObjectivePtr objective_;
    std::deque<Node> nodes_;
    std::unique_ptr<ompl::NearestNeighbors<Node *>> index_;
    std::vector<const Node *> goals_;
    const Node *closest_ = nullptr; // to the goal
    double closestDistance_ = 0;
    double temperature_ = 0;
    double lowestCost_ = 0; // of the tree's states
    double highestCost_ = 0;
    Incumbent best_;
    std::atomic<std::uint64_t> iterations_{0};
};

} // namespace btt::baselines

#endif
