#include "app/planners/baselines/PlainBTT.h"

#include "app/planners/baselines/SampleGrid.h"

#include <btt/ompl/MonotoneMotionValidator.h>
#include <ompl/base/ScopedState.h>
#include <ompl/base/goals/GoalSampleableRegion.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/util/GeometricEquations.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <queue>

namespace btt::baselines {
namespace {

namespace ob = ompl::base;
using Index = SampleGrid::Index;

constexpr double eta = 1;
constexpr std::uint64_t firstRoundSamples = 256;
constexpr std::uint64_t maxSamples = std::uint64_t{1} << 31;
constexpr std::size_t maxGoals = 64;
constexpr Index noParent = std::numeric_limits<Index>::max();
constexpr double infinity = std::numeric_limits<double>::infinity();

/** Theorem 1. */
double connectionRadius(double samples, unsigned dimension)
{
    const double n = std::max(samples, 3.0); // where log(n) / n begins to fall
    const double root = 1.0 / dimension;
    const double gamma =
        (1 + eta) * 2 * std::pow(dimension * ompl::unitNBallMeasure(dimension), -root);
    return gamma * std::pow(std::log(n) / n, root);
}

} // namespace

/** One graph, and the search of it. Points are in the unit cube, and costs are minimised. */
class PlainBTT::Round {
public:
    Round(PlainBTT &planner, const ob::PlannerTerminationCondition &ptc)
        : planner_(planner), ptc_(ptc), objective_(*planner.pdef_->getOptimizationObjective()),
          bounds_(planner.si_->getStateSpace()->as<ob::RealVectorStateSpace>()->getBounds()),
          sign_(objective_.isCostBetterThan(ob::Cost(0), ob::Cost(1)) ? 1 : -1),
          grid_(planner.monotoneAxes()), tail_(planner.si_), head_(planner.si_)
    {
        terminals_ = planner.starts_;
        terminals_.insert(terminals_.end(), planner.goals_.begin(), planner.goals_.end());
    }

    /** Algorithm 1. Returns false if it was cut short. */
    bool run(std::uint64_t samples)
    {
        if (!sample(samples))
            return false;
        const double radius = connectionRadius(samples, planner_.si_->getStateDimension());
        for (std::size_t i = 0; i < planner_.starts_.size(); ++i)
            seed(grid_.indexOfGiven(i));

        std::vector<Index> near;
        while (!queue_.empty()) {
            const auto [level, z] = queue_.top();
            queue_.pop();
            if (level > cost_[z])
                continue;
            if (ptc_)
                return false;
            if (isGoal(z)) {
                offerPath(z);
                return true;
            }
            load(z, tail_);
            grid_.successors(z, radius, near);
            // Settled vertices cost no more than z, so this test also keeps to those still in V.
            for (const Index x : near)
                if (level < cost_[x] && !ptc_)
                    relax(z, x);
        }
        return !ptc_;
    }

private:
    struct Entry {
        double cost;
        Index vertex;
        bool operator<(const Entry &other) const { return cost > other.cost; }
    };

    bool sample(std::uint64_t samples)
    {
        std::vector<Point> given = terminals_;
        for (Point &point : given)
            for (std::size_t i = 0; i < point.size(); ++i) {
                const double side = bounds_.high[i] - bounds_.low[i];
                point[i] = side > 0 ? (point[i] - bounds_.low[i]) / side : 0;
            }
        const int seed = planner_.rng_.uniformInt(0, 1 << 30);
        if (!grid_.fill(given, samples, seed, [this] { return ptc_(); }))
            return false;
        cost_.assign(grid_.size(), infinity);
        parent_.assign(grid_.size(), noParent);
        return true;
    }

    void seed(Index start)
    {
        load(start, head_);
        const double cost = sign_ * objective_.stateCost(head_.get()).value();
        if (cost < infinity) {
            cost_[start] = cost;
            queue_.push({cost, start});
        }
    }

    /** `tail_` holds z. */
    void relax(Index z, Index x)
    {
        load(x, head_);
        const double edge = sign_ * objective_.motionCost(tail_.get(), head_.get()).value();
        const double cost = std::max(edge, cost_[z]);
        if (cost < cost_[x] && planner_.si_->checkMotion(tail_.get(), head_.get())) {
            cost_[x] = cost;
            parent_[x] = z;
            queue_.push({cost, x});
        }
    }

    bool isGoal(Index vertex) const
    {
        for (std::size_t i = planner_.starts_.size(); i < terminals_.size(); ++i)
            if (grid_.indexOfGiven(i) == vertex)
                return true;
        return false;
    }

    /** Starts and goals are copied, so that scaling does not round them. */
    void load(Index vertex, ob::ScopedState<ob::RealVectorStateSpace> &state) const
    {
        for (std::size_t i = 0; i < terminals_.size(); ++i)
            if (grid_.indexOfGiven(i) == vertex) {
                std::copy(terminals_[i].begin(), terminals_[i].end(), state->values);
                return;
            }
        const double *point = grid_.point(vertex);
        for (std::size_t i = 0; i < bounds_.low.size(); ++i)
            state->values[i] = bounds_.low[i] + point[i] * (bounds_.high[i] - bounds_.low[i]);
    }

    void offerPath(Index goal)
    {
        const ob::Cost cost(sign_ * cost_[goal]);
        if (!planner_.best_.isBeatenBy(cost, objective_))
            return;
        auto path = std::make_shared<ompl::geometric::PathGeometric>(planner_.si_);
        for (Index vertex = goal; vertex != noParent; vertex = parent_[vertex]) {
            load(vertex, head_);
            path->append(head_.get());
        }
        path->reverse();
        planner_.best_.replace(std::move(path), cost, planner_);
    }

    PlainBTT &planner_;
    const ob::PlannerTerminationCondition &ptc_;
    const ob::OptimizationObjective &objective_;
    const ob::RealVectorBounds &bounds_;
    double sign_;
    std::vector<Point> terminals_; // the starts, then the goals
    SampleGrid grid_;
    std::vector<double> cost_;
    std::vector<Index> parent_;
    std::priority_queue<Entry> queue_;
    ob::ScopedState<ob::RealVectorStateSpace> tail_;
    ob::ScopedState<ob::RealVectorStateSpace> head_;
};

PlainBTT::PlainBTT(const ob::SpaceInformationPtr &si) : Planner(si, "PlainBTT")
{
    specs_.recognizedGoal = ob::GOAL_SAMPLEABLE_REGION;
    specs_.optimizingPaths = true;
    specs_.directed = true;
    specs_.canReportIntermediateSolutions = true;
    declareParam<unsigned long>("num_samples", this, &PlainBTT::setNumSamples,
                                &PlainBTT::getNumSamples, "0:1000:100000000");
    addPlannerProgressProperty("best cost REAL", [this] { return best_.costText(); });
}

void PlainBTT::setNumSamples(std::uint64_t count)
{
    if (count > maxSamples)
        throw ompl::Exception("num_samples must be at most " + std::to_string(maxSamples));
    numSamples_ = count;
    clear();
}

ob::PlannerStatus PlainBTT::solve(const ob::PlannerTerminationCondition &ptc)
{
    lastError_.clear();
    try {
        checkProblem();
        readQuery(ptc);
        if (starts_.empty())
            return ob::PlannerStatus::INVALID_START;
        if (goals_.empty())
            return ob::PlannerStatus::INVALID_GOAL;
        if (best_.path())
            best_.publish(*this);
        runRounds(ptc);
    } catch (const std::exception &error) {
        lastError_ = error.what();
        OMPL_ERROR("%s: %s", getName().c_str(), error.what());
    }
    if (best_.path())
        return ob::PlannerStatus::EXACT_SOLUTION;
    return lastError_.empty() ? ob::PlannerStatus::TIMEOUT : ob::PlannerStatus::ABORT;
}

void PlainBTT::checkProblem()
{
    if (!dynamic_cast<const ob::RealVectorStateSpace *>(si_->getStateSpace().get()))
        throw ompl::Exception("this planner takes real vector spaces only; BTT takes any space");
    checkValidity();
    if (!std::isfinite(si_->getMaximumExtent()))
        throw ompl::Exception("the space's bounds must be finite");
    if (!pdef_->getGoal()->hasType(ob::GOAL_SAMPLEABLE_REGION))
        throw ompl::Exception("the goal must be a state, or a region that can be sampled");
    if (!pdef_->hasOptimizationObjective())
        pdef_->setOptimizationObjective(std::make_shared<ob::MaximizeMinClearanceObjective>(si_));
    if (!dynamic_cast<const ob::MinimaxObjective *>(pdef_->getOptimizationObjective().get()))
        throw ompl::Exception("the objective must be a MinimaxObjective, such as "
                              "BottleneckObjective or MaximizeMinClearanceObjective");
}

void PlainBTT::readQuery(const ob::PlannerTerminationCondition &ptc)
{
    const auto add = [this](std::vector<Point> &points, const ob::State *state) {
        si_->getStateSpace()->copyToReals(points.emplace_back(), state);
    };
    while (const ob::State *start = pis_.nextStart())
        add(starts_, start);
    while (goals_.size() < maxGoals && pis_.haveMoreGoalStates() && !ptc)
        if (const ob::State *goal = pis_.nextGoal())
            add(goals_, goal);
}

std::vector<bool> PlainBTT::monotoneAxes() const
{
    const auto *validator =
        dynamic_cast<const ob::MonotoneMotionValidator *>(si_->getMotionValidator().get());
    std::vector<bool> axes(si_->getStateDimension());
    for (std::size_t i = 0; i < axes.size(); ++i)
        axes[i] = validator != nullptr && validator->isMonotoneAxis(i);
    return axes;
}

void PlainBTT::runRounds(const ob::PlannerTerminationCondition &ptc)
{
    while (!best_.satisfies(*pdef_->getOptimizationObjective())) {
        const bool anytime = numSamples_ == 0;
        const std::uint64_t samples = anytime ? firstRoundSamples << finishedRounds_ : numSamples_;
        if (samples > maxSamples || (!anytime && finishedRounds_ > 0))
            return;
        if (!Round(*this, ptc).run(samples))
            return;
        ++finishedRounds_;
    }
}

void PlainBTT::clear()
{
    Planner::clear();
    starts_.clear();
    goals_.clear();
    finishedRounds_ = 0;
    best_.clear();
}

void PlainBTT::setProblemDefinition(const ob::ProblemDefinitionPtr &pdef)
{
    const bool changed = pdef != pdef_;
    Planner::setProblemDefinition(pdef);
    if (changed)
        clear();
}

void PlainBTT::getPlannerData(ob::PlannerData &data) const
{
    Planner::getPlannerData(data);
    if (!best_.path())
        return;
    const std::vector<ob::State *> &states = best_.path()->getStates();
    data.addStartVertex(ob::PlannerDataVertex(states.front()));
    data.addGoalVertex(ob::PlannerDataVertex(states.back()));
    for (std::size_t i = 1; i < states.size(); ++i)
        data.addEdge(ob::PlannerDataVertex(states[i - 1]), ob::PlannerDataVertex(states[i]));
}

} // namespace btt::baselines
