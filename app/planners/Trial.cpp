#include "app/planners/Trial.h"

#include "app/planners/BestCost.h"
#include "app/planners/Parameters.h"
#include "app/planners/Planners.h"
#include "app/planners/Rules.h"
#include "app/problems/Space.h"
#include "app/problems/Sweep.h"
#include "app/problems/Tuning.h"

#include <btt/ompl/BTT.h>
#include <btt/ompl/BottleneckObjective.h>
#include <ompl/base/goals/GoalStates.h>
#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/base/objectives/MechanicalWorkOptimizationObjective.h>
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/samplers/BridgeTestValidStateSampler.h>
#include <ompl/base/samplers/GaussianValidStateSampler.h>
#include <ompl/base/samplers/MaximizeClearanceValidStateSampler.h>
#include <ompl/base/samplers/ObstacleBasedValidStateSampler.h>
#include <ompl/base/samplers/UniformValidStateSampler.h>
#include <ompl/geometric/SimpleSetup.h>

#include <cmath>
#include <cstdlib>
#include <limits>
#include <random>

namespace btt::app {
namespace {

namespace ob = ompl::base;
namespace og = ompl::geometric;

const PlannerKind &kindOf(const PlannerEntry &entry)
{
    Names keys;
    for (const PlannerKind &kind : plannerKinds()) {
        if (kind.key == entry.key)
            return kind;
        keys.push_back(kind.key);
    }
    Setting{"", "", entry.origin}.unknown("planner", entry.key, keys);
}

std::string bottleneckName(const Problem &problem)
{
    return hasExactEdges(problem) ? "bottleneck" : "max_min_clearance";
}

/// Empty leaves the choice to the planner, which for most is length.
std::string objectiveOf(const Section &tuning, const Problem &problem, const PlannerKind &kind)
{
    if (const Setting *setting = tuning.find("objective"))
        return setting->oneOf({bottleneckName(problem), "length", "mechanical_work"});
    return problem.map || kind.needsBottleneck ? bottleneckName(problem) : "";
}

template <typename Sampler>
ob::ValidStateSamplerPtr makeSampler(const ob::SpaceInformation *si)
{
    return std::make_shared<Sampler>(si);
}

/// As in OMPL.app, a sampler takes those of the parameters that it has.
void setSampler(ob::SpaceInformation &si, const Section &tuning)
{
    const Setting uniform{"sampler", "uniform", ""};
    const Setting *name = tuning.find("sampler");
    const auto make =
        (name ? *name : uniform)
            .choice<ob::ValidStateSamplerAllocator>(
                {{"uniform", makeSampler<ob::UniformValidStateSampler>},
                 {"gaussian", makeSampler<ob::GaussianValidStateSampler>},
                 {"obstacle_based", makeSampler<ob::ObstacleBasedValidStateSampler>},
                 {"max_clearance", makeSampler<ob::MaximizeClearanceValidStateSampler>},
                 {"bridge_test", makeSampler<ob::BridgeTestValidStateSampler>}});

    std::map<std::string, std::string> values;
    for (const std::string &key : samplerKeys()) {
        const Setting *setting = tuning.find(key);
        if (!setting)
            continue;
        setting->positive();
        if (const auto sampler = make(&si); sampler->params().hasParam(key)) {
            setParameter(sampler->params(), *setting, "the sampler");
            values[key] = sampler->params()[key].getValue();
        }
    }
    si.setValidStateSamplerAllocator([make, values](const ob::SpaceInformation *space) {
        ob::ValidStateSamplerPtr sampler = make(space);
        sampler->params().setParams(values);
        return sampler;
    });
}

/// Applies the sampler and the space's parameters, and sets the space up.
void tuneSpace(ob::SpaceInformation &si, const Section &tuning, const Problem &problem)
{
    si.setStateValidityCheckingResolution(resolutionOf(tuning, problem));
    if (const Setting *factor = tuning.find("valid_segment_count_factor"))
        setParameter(si.params(), *factor, "the space");
    si.setup();

    for (const Setting &setting : tuning) {
        if (setting.key.rfind("projection.", 0) == 0) {
            setting.positive();
            setParameter(si.params(), setting, "the space");
        }
    }
    setSampler(si, tuning);
}

void setEnds(og::SimpleSetup &setup, const Problem &problem, double tolerance)
{
    // OMPL's goals are open balls, so a tolerance of 0 would hold no state.
    const double radius = std::max(tolerance, std::numeric_limits<double>::epsilon());
    const ob::StateSpacePtr &space = setup.getStateSpace();
    setup.setStartAndGoalStates(toOmpl(space, problem.start), toOmpl(space, problem.goal), radius);
    if (problem.otherGoals.empty())
        return;

    const auto goals = std::make_shared<ob::GoalStates>(setup.getSpaceInformation());
    goals->setThreshold(radius);
    goals->addState(toOmpl(space, problem.goal));
    for (const State &goal : problem.otherGoals)
        goals->addState(toOmpl(space, goal));
    setup.setGoal(goals);
}

} // namespace

Trial::Trial(const Problem &problem, const PlannerEntry &entry, CostAccess access)
    : problem_(problem), tuning_(tuningFor(problem, entry.overrides)),
      setup_(std::make_unique<og::SimpleSetup>(makeSpace(problem)))
{
    const PlannerKind &kind = kindOf(entry);
    const ob::SpaceInformationPtr &si = setup_->getSpaceInformation();
    setValidity(si, problem, counted_);
    tuneSpace(*si, tuning_, problem);

    setEnds(*setup_, problem, goalTolerance());
    setup_->setPlanner(makePlanner(entry, si));
    briefBtt(entry);

    objective_ = objectiveOf(tuning_, problem, kind);
    needsBottleneck_ = kind.needsBottleneck;
    seeksBottleneck_ = objective_ == bottleneckName(problem);
    if (seeksBottleneck_)
        setBottleneckObjective(access);
    else if (objective_ == "mechanical_work")
        setup_->setOptimizationObjective(
            std::make_shared<ob::MechanicalWorkOptimizationObjective>(si));
    else if (objective_ == "length" || tuning_.find("objective.threshold"))
        setup_->setOptimizationObjective(std::make_shared<ob::PathLengthOptimizationObjective>(si));

    // OMPL.app's files write 0 for "never good enough", but every path would meet it as a
    // clearance.
    if (const Setting *threshold = tuning_.find("objective.threshold")) {
        const double cost = threshold->numberOrInfinity();
        if (cost != 0 || !seeksBottleneck_ || hasExactEdges(problem))
            setup_->getOptimizationObjective()->setCostThreshold(ob::Cost(cost));
    }
}

Trial::~Trial() = default;

/// Tells BTT what an objective cannot.
void Trial::briefBtt(const PlannerEntry &entry)
{
    const std::optional<double> ample = ampleOf(tuning_, problem_);
    auto *btt = dynamic_cast<og::BTT *>(planner().get());
    if (!btt)
        return;
    if (!entry.parameters.find("ample"))
        btt->setAmple(ample);
    if (const auto *scene = std::get_if<MeshScene>(&problem_.scene))
        btt->setMaxChange(Sweep(*scene, *setup_->getStateSpace()));
}

void Trial::setBottleneckObjective(CostAccess access)
{
    const ob::SpaceInformationPtr &si = setup_->getSpaceInformation();
    ob::OptimizationObjectivePtr objective;
    if (problem_.collider) {
        objective = std::make_shared<ob::MaximizeMinClearanceObjective>(si);
    } else if (access == CostAccess::BlackBox) {
        objective = blackBoxObjective(si, problem_, counted_);
    } else if (btt()) {
        // BTT goes straight to the map only through this very type, so it does its own counting.
        objective = std::make_shared<ob::BottleneckObjective>(si, problem_.map);
        preferMapItself(si, problem_);
        plannerCounts_ = true;
    } else {
        objective = exactObjective(si, problem_, counted_);
    }
    setup_->setOptimizationObjective(objective);
}

const ob::PlannerPtr &Trial::planner() const
{
    return setup_->getPlanner();
}

const og::BTT *Trial::btt() const
{
    return dynamic_cast<const og::BTT *>(planner().get());
}

void Trial::checkObjective() const
{
    if (!needsBottleneck_ || seeksBottleneck_)
        return;
    const Setting &objective = *tuning_.find("objective");
    const std::string wanted = bottleneckName(problem_);
    objective.fail(planner()->getName() + " optimises a bottleneck, not " + objective.value +
                   ": use objective = " + wanted + " (--set problem.objective=" + wanted +
                   "), or another planner");
}

std::uint64_t Trial::evaluations() const
{
    return counted_ + (plannerCounts_ ? btt()->numEvaluations() : 0);
}

double Trial::claimedCost() const
{
    const auto &properties = planner()->getPlannerProgressProperties();
    const auto cost = findBestCost(properties);
    if (!seeksBottleneck_ || cost == properties.end())
        return std::numeric_limits<double>::quiet_NaN();
    return std::strtod(cost->second().c_str(), nullptr);
}

double Trial::goalTolerance() const
{
    return goalToleranceOf(tuning_, problem_);
}

Path Trial::path() const
{
    Path path;
    if (setup_->haveSolutionPath())
        for (const ob::State *state : setup_->getSolutionPath().getStates())
            setup_->getStateSpace()->copyToReals(path.emplace_back(), state);
    return path;
}

Verdict Trial::judge(const Path &path) const
{
    Standard standard(problem_);
    standard.goalTolerance = goalTolerance();
    standard.ample = ampleOf(tuning_, problem_);
    if (btt()) {
        standard.proofTolerance = std::min(standard.proofTolerance, btt()->getProofTolerance());
        if (const double ample = btt()->ampleCost().value(); std::isfinite(ample))
            standard.ample = ample;
    }
    return app::judge(problem_, path, standard);
}

bool Trial::accepts(const Verdict &verdict) const
{
    const bool maximizesClearance = seeksBottleneck_ && planner()->getSpecs().optimizingPaths;
    return verdict.valid || (verdict.grazes && !maximizesClearance);
}

ob::PlannerPtr makePlanner(const PlannerEntry &entry, const ob::SpaceInformationPtr &si)
{
    ob::PlannerPtr planner = kindOf(entry).make(si);
    for (const Setting &setting : entry.parameters)
        setParameter(planner->params(), setting, entry.key);
    if (!entry.name.empty())
        planner->setName(entry.name);
    return planner;
}

void seedOmpl(std::uint64_t seed, unsigned run)
{
    std::seed_seq mixer{static_cast<std::uint32_t>(seed), static_cast<std::uint32_t>(seed >> 32),
                        std::uint32_t{run}};
    std::uint32_t mixed = 0;
    mixer.generate(&mixed, &mixed + 1);

    // OMPL logs an error when it is seeded a second time, yet does seed the generators made later.
    const ompl::msg::LogLevel level = ompl::msg::getLogLevel();
    ompl::msg::setLogLevel(ompl::msg::LOG_NONE);
    ompl::RNG::setSeed(std::max(mixed, 1U));
    ompl::msg::setLogLevel(level);
}

} // namespace btt::app
