#include "app/planners/baselines/TRRTstarFromPaper.h"

#include <ompl/base/ScopedState.h>
#include <ompl/base/goals/GoalSampleableRegion.h>
#include <ompl/base/objectives/MechanicalWorkOptimizationObjective.h>
#include <ompl/tools/config/SelfConfig.h>
#include <ompl/util/GeometricEquations.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace btt::baselines {

namespace ob = ompl::base;

template <class T>
void TRRTstarFromPaper::declare(const std::string &name, T &value, const std::string &suggestion)
{
    params_.declareParam<T>(
        name, [&value](T given) { value = given; }, [&value] { return value; });
    params_[name].setRangeSuggestion(suggestion);
}

TRRTstarFromPaper::TRRTstarFromPaper(const ob::SpaceInformationPtr &si)
    : Planner(si, "TRRTstarFromPaper")
{
    specs_.approximateSolutions = true;
    specs_.optimizingPaths = true;
    specs_.directed = true;
    specs_.canReportIntermediateSolutions = true;
    declare("range", range_, "0.:1.:10000.");
    declare("goal_bias", goalBias_, "0.:.05:1.");
    declare("use_k_nearest", useKNearest_, "0,1");
    declare("rewire_factor", rewireFactor_, "1.0:0.01:2.0");
    declare("init_temperature", initTemperature_, "0.:1.:1000.");
    declare("temp_change_factor", tempChangeFactor_, "0.:.01:1.");
    addPlannerProgressProperty("best cost REAL", [this] { return best_.costText(); });
    addPlannerProgressProperty("iterations INTEGER",
                               [this] { return std::to_string(iterations_.load()); });
}

TRRTstarFromPaper::~TRRTstarFromPaper()
{
    for (Node &node : nodes_)
        si_->freeState(node.state);
}

void TRRTstarFromPaper::setup()
{
    Planner::setup();
    ompl::tools::SelfConfig(si_, getName()).configurePlannerRange(range_);
    if (index_)
        return;
    index_.reset(ompl::tools::SelfConfig::getDefaultNearestNeighbors<Node *>(this));
    index_->setDistanceFunction(
        [this](const Node *a, const Node *b) { return si_->distance(a->state, b->state); });
}

void TRRTstarFromPaper::clear()
{
    Planner::clear();
    for (Node &node : nodes_)
        si_->freeState(node.state);
    nodes_.clear();
    if (index_)
        index_->clear();
    sampler_.reset();
    goals_.clear();
    closest_ = nullptr;
    best_.clear();
    iterations_ = 0;
}

ob::PlannerStatus TRRTstarFromPaper::solve(const ob::PlannerTerminationCondition &ptc)
{
    checkValidity();
    if (!pdef_->hasOptimizationObjective())
        pdef_->setOptimizationObjective(
            std::make_shared<ob::MechanicalWorkOptimizationObjective>(si_));
    objective_ = pdef_->getOptimizationObjective();
    if (nodes_.empty()) {
        sampler_ = si_->allocStateSampler();
        temperature_ = initTemperature_;
        closestDistance_ = lowestCost_ = std::numeric_limits<double>::infinity();
        highestCost_ = -lowestCost_;
    }
    while (const ob::State *start = pis_.nextStart())
        addNode(start, objective_->stateCost(start)).pathCost = objective_->identityCost();
    if (nodes_.empty())
        return ob::PlannerStatus::INVALID_START;
    if (best_.path())
        best_.publish(*this);

    ob::ScopedState<> target(si_);
    ob::ScopedState<> scratch(si_);
    for (updateBest(); !ptc && !best_.satisfies(*objective_); updateBest()) {
        ++iterations_;
        drawTarget(target.get());
        extendTowards(target.get(), scratch.get());
    }

    if (best_.path())
        return ob::PlannerStatus::EXACT_SOLUTION;
    if (!closest_)
        return ob::PlannerStatus::TIMEOUT;
    pdef_->addSolutionPath(pathTo(*closest_), true, closestDistance_, getName());
    return ob::PlannerStatus::APPROXIMATE_SOLUTION;
}

void TRRTstarFromPaper::drawTarget(ob::State *target)
{
    const auto *goal = dynamic_cast<const ob::GoalSampleableRegion *>(pdef_->getGoal().get());
    if (goal && goals_.size() < goal->maxSampleCount() && goal->canSample() &&
        rng_.uniform01() < goalBias_)
        goal->sampleGoal(target);
    else
        sampler_->sampleUniform(target);
}

void TRRTstarFromPaper::extendTowards(ob::State *target, ob::State *scratch)
{
    // Step from the nearest node, if the motion is valid and the climb is not too steep.
    Node query;
    query.state = target;
    Node &nearest = *index_->nearest(&query);
    ob::State *state = target;
    if (const double distance = si_->distance(nearest.state, target); distance > range_) {
        si_->getStateSpace()->interpolate(nearest.state, target, range_ / distance, scratch);
        state = scratch;
    }
    if (!si_->checkMotion(nearest.state, state))
        return;
    const ob::Cost stateCost = objective_->stateCost(state);
    if (!passesTransitionTest(nearest.stateCost, stateCost))
        return;

    // Take the best parent. With the cheapest first, most of the others need no evaluation.
    std::vector<Node *> neighbours = neighboursOf(state);
    std::sort(neighbours.begin(), neighbours.end(), [this](const Node *a, const Node *b) {
        return objective_->isCostBetterThan(a->pathCost, b->pathCost);
    });
    Node &node = addNode(state, stateCost);
    link(nearest, node, objective_->motionCost(nearest.state, state));
    for (Node *neighbour : neighbours)
        if (neighbour != &nearest)
            adoptIfBetter(*neighbour, node);

    // Rewire.
    for (Node *neighbour : neighbours)
        adoptIfBetter(node, *neighbour);
}

// Going downhill is free. A climb that passes cools the search, and one that fails heats it.
bool TRRTstarFromPaper::passesTransitionTest(ob::Cost from, ob::Cost to)
{
    if (!objective_->isCostBetterThan(to, objective_->infiniteCost()))
        return false;
    if (!objective_->isCostBetterThan(from, to))
        return true;
    const double climb = std::abs(to.value() - from.value());
    if (std::exp(-climb / temperature_) > 0.5) {
        temperature_ /= std::exp2(climb / std::max(highestCost_ - lowestCost_, climb));
        return true;
    }
    temperature_ *= std::exp(tempChangeFactor_);
    return false;
}

TRRTstarFromPaper::Node &TRRTstarFromPaper::addNode(const ob::State *state, ob::Cost stateCost)
{
    Node &node = nodes_.emplace_back();
    node.state = si_->cloneState(state);
    node.stateCost = stateCost;
    index_->add(&node);
    lowestCost_ = std::min(lowestCost_, stateCost.value());
    highestCost_ = std::max(highestCost_, stateCost.value());

    double distance = std::numeric_limits<double>::infinity();
    if (pdef_->getGoal()->isSatisfied(state, &distance)) {
        goals_.push_back(&node);
    } else if (distance < closestDistance_) {
        closest_ = &node;
        closestDistance_ = distance;
    }
    return node;
}

// The k and the radius that Karaman and Frazzoli give for RRT*.
std::vector<TRRTstarFromPaper::Node *> TRRTstarFromPaper::neighboursOf(ob::State *state) const
{
    const double d = si_->getStateDimension();
    const double n = nodes_.size() + 1.0;
    Node query;
    query.state = state;
    std::vector<Node *> neighbours;
    if (useKNearest_) {
        const double k = rewireFactor_ * std::exp2(d + 1) * M_E * (1 + 1 / d) * std::log(n);
        index_->nearestK(&query, std::ceil(std::min(k, n)), neighbours);
        // They come nearest first.
        while (!neighbours.empty() && si_->distance(neighbours.back()->state, state) > range_)
            neighbours.pop_back();
    } else {
        const double balls = si_->getSpaceMeasure() / ompl::unitNBallMeasure(d);
        const double radius = std::pow(2 * (1 + 1 / d) * balls * std::log(n) / n, 1 / d);
        index_->nearestR(&query, std::min(range_, rewireFactor_ * radius), neighbours);
    }
    return neighbours;
}

// No motion improves a path, so the first test loses nothing. It also rules out cycles.
void TRRTstarFromPaper::adoptIfBetter(Node &parent, Node &child)
{
    if (!objective_->isCostBetterThan(parent.pathCost, child.pathCost) ||
        !si_->checkMotion(parent.state, child.state))
        return;
    const ob::Cost edgeCost = objective_->motionCost(parent.state, child.state);
    if (objective_->isCostBetterThan(objective_->combineCosts(parent.pathCost, edgeCost),
                                     child.pathCost))
        link(parent, child, edgeCost);
}

void TRRTstarFromPaper::link(Node &parent, Node &child, ob::Cost edgeCost)
{
    if (child.parent) {
        std::vector<Node *> &siblings = child.parent->children;
        siblings.erase(std::find(siblings.begin(), siblings.end(), &child));
    }
    child.parent = &parent;
    child.edgeCost = edgeCost;
    parent.children.push_back(&child);

    for (std::vector<Node *> stale{&child}; !stale.empty();) {
        Node &node = *stale.back();
        stale.pop_back();
        node.pathCost = objective_->combineCosts(node.parent->pathCost, node.edgeCost);
        stale.insert(stale.end(), node.children.begin(), node.children.end());
    }
}

void TRRTstarFromPaper::updateBest()
{
    for (const Node *goal : goals_)
        if (best_.isBeatenBy(goal->pathCost, *objective_))
            best_.replace(pathTo(*goal), goal->pathCost, *this);
}

Incumbent::PathPtr TRRTstarFromPaper::pathTo(const Node &end) const
{
    auto path = std::make_shared<ompl::geometric::PathGeometric>(si_);
    for (const Node *node = &end; node; node = node->parent)
        path->append(node->state);
    path->reverse();
    return path;
}

void TRRTstarFromPaper::getPlannerData(ob::PlannerData &data) const
{
    Planner::getPlannerData(data);
    for (const Node &node : nodes_)
        if (!node.parent)
            data.addStartVertex(ob::PlannerDataVertex(node.state));
    for (const Node *goal : goals_)
        data.addGoalVertex(ob::PlannerDataVertex(goal->state));
    for (const Node &node : nodes_)
        if (node.parent)
            data.addEdge(ob::PlannerDataVertex(node.parent->state),
                         ob::PlannerDataVertex(node.state));
}

} // namespace btt::baselines
