#include "plugins/ompl/Core.h"

#include <array>
#include <tuple>
#include <utility>

namespace btt::shim {

template <class Part, class Method>
Part &Core::owner(Method Part::*)
{
    if constexpr (std::is_same_v<Part, Observer>)
        return *observer_;
    else
        return std::get<Part &>(std::tie(*this, space_, costs_, validity_, sampler_));
}

template <auto Method, class Result, class... Arguments>
Result Core::call(void *user, Arguments... arguments)
{
    Core &core = *static_cast<Core *>(user);
    try {
        return (core.owner(Method).*Method)(arguments...);
    } catch (...) {
        core.keepFailure();
        return Result();
    }
}

template <auto Field, class Result, class... Arguments>
Result Core::askMap(void *user, Arguments... arguments)
{
    const btt_problem &map = static_cast<Core *>(user)->costs_.map();
    return (map.*Field)(map.user, arguments...);
}

template <auto... Fields>
void Core::wireMap(btt_problem &problem) const
{
    ((costs_.map().*Fields ? problem.*Fields = askMap<Fields> : nullptr), ...);
}

Core::Core(const Problem &problem, const btt_options &options)
    : space_(problem.si->getStateSpace()),
      costs_(space_, problem.si, problem.objective, problem.motionsAlone,
             problem.maxSlope > 0 || problem.maxChange),
      validity_(space_, problem.si, problem.monotone), sampler_(space_, problem.si),
      si_(problem.si), region_(problem.region), maxChange_(problem.maxChange)
{
    btt_problem wired = btt_default_problem();
    btt_space operations{};
    std::array<bool, BTT_MAX_DIMENSION> monotone{};
    wired.user = this;
    wired.dimension = space_.dimension();
    if (const ob::RealVectorBounds *box = space_.box()) {
        for (std::size_t axis = 0; axis < wired.dimension; axis++)
            monotone[axis] = validity_.isMonotoneAxis(axis);
        wired.lower = box->low.data();
        wired.upper = box->high.data();
        wired.monotone = monotone.data();
    } else {
        wireSpace(wired, operations);
    }
    wired.max_slope = problem.maxSlope;
    if (maxChange_)
        wired.edge_change = call<&Core::edgeChange>;
    wireCosts(wired);
    wireValidity(wired);
    if (!sampler_.isUniformInBox())
        wired.sample = call<&Sampler::draw>;
    if (region_)
        wired.in_goal = call<&Core::inGoal>;

    btt_error error{};
    planner_.reset(btt_create(&wired, &options, &error));
    throwFailure(error.code, error);
}

void Core::wireSpace(btt_problem &problem, btt_space &operations) const
{
    operations.width = space_.width();
    operations.distance = call<&Space::distance>;
    operations.interpolate = call<&Space::interpolate>;
    if (space_.isCar())
        operations.blend = call<&Space::blend>;
    if (space_.hasChart()) {
        operations.difference = call<&Space::difference>;
        operations.shift = call<&Space::shift>;
    }
    operations.init = call<&Space::init>;
    operations.copy = call<&Space::copy>;
    operations.release = call<&Space::release>;
    operations.owned_bytes = space_.ownedBytes();
    problem.space = &operations;
}

void Core::wireCosts(btt_problem &problem) const
{
    if (costs_.source() == Costs::Source::Map) {
        const btt_problem &map = costs_.map();
        wireMap<&btt_problem::cost, &btt_problem::cost_batch, &btt_problem::edge_cost,
                &btt_problem::edge_change, &btt_problem::gradient>(problem);
        if (costs_.mapCanProve() && !region_)
            wireMap<&btt_problem::rules_out>(problem);
        problem.resolution = map.resolution;
        problem.max_slope = map.max_slope;
        problem.is_clearance = map.is_clearance;
        problem.edge_cost_is_sampled = map.edge_cost_is_sampled;
        return;
    }
    problem.is_clearance = costs_.isClearance();
    problem.edge_steps = call<&Costs::steps>;
    if (costs_.source() == Costs::Source::States) {
        problem.cost = call<&Costs::state>;
    } else {
        problem.cost = call<&Costs::stateBound>;
        problem.edge_cost = call<&Costs::motion>;
        problem.edge_cost_is_sampled = true;
    }
}

void Core::wireValidity(btt_problem &problem) const
{
    if (costs_.source() == Costs::Source::Map && validity_.map() == costs_.mapItself()) {
        wireMap<&btt_problem::state_valid, &btt_problem::edge_valid>(problem);
        problem.edge_valid_is_exact = costs_.map().edge_valid_is_exact;
        return;
    }
    if (validity_.judgesStates())
        problem.state_valid = call<&Validity::state>;
    if (validity_.judgesEdges())
        problem.edge_valid = call<&Validity::edge>;
}

btt_run Core::wireRun(btt_run run, Observer &observer)
{
    observer_ = &observer;
    run.user = this;
    run.stop = call<&Observer::shouldStop>;
    run.improved = call<&Observer::improved>;
    return run;
}

bool Core::add(decltype(btt_add_start) *function, const ob::State *state)
{
    if (!si_->satisfiesBounds(state) || !si_->isValid(state))
        return false;
    std::vector<double> encoded;
    space_.encode(state, encoded);
    btt_error error{};
    const btt_code code = function(planner_.get(), encoded.data(), &error);
    if (code == BTT_ERROR_ARGUMENT) // such as NaN, which satisfies OMPL's bounds
        return false;
    throwFailure(code, error);
    return true;
}

void Core::solve(const btt_run &limits, Observer &observer)
{
    const btt_run run = wireRun(limits, observer);
    btt_error error{};
    throwFailure(btt_solve(planner_.get(), &run, &error), error);
}

void Core::improve(decltype(btt_shorten) *function, const og::PathGeometric &path,
                   Observer &observer)
{
    std::vector<double> states;
    for (unsigned i = 0; i < path.getStateCount(); i++)
        space_.encode(path.getState(i), states);
    const btt_run run = wireRun(btt_default_run(), observer);
    btt_error error{};
    throwFailure(function(planner_.get(), states.data(), path.getStateCount(), &run, &error),
                 error);
}

std::shared_ptr<og::PathGeometric> Core::pathOf(const btt_result &result) const
{
    auto path = std::make_shared<og::PathGeometric>(si_);
    const std::size_t width = space_.width();
    for (std::size_t i = 0; i < result.waypoints; i++)
        path->append(space_.view(result.path + i * width));
    if (result.waypoints == 1)
        path->append(space_.view(result.path));
    return path;
}

void Core::visitTree(std::size_t limit, const Visitor &visitor)
{
    visitor_ = &visitor;
    btt_visit_tree(planner_.get(), limit, call<&Core::visit>, this);
    throwFailure(BTT_OK, {});
}

double Core::edgeChange(const double *from, const double *to) const
{
    return maxChange_(space_.view(from), space_.view(to));
}

bool Core::inGoal(const double *state, double *distance) const
{
    return region_->isSatisfied(space_.view(state), distance);
}

void Core::visit(const double *state, std::size_t parent) const
{
    if (!failure_)
        (*visitor_)(space_.view(state), parent);
}

void Core::keepFailure()
{
    if (!failure_)
        failure_ = std::current_exception();
    if (planner_)
        btt_interrupt(planner_.get());
}

void Core::throwFailure(btt_code code, const btt_error &error)
{
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
    if (code != BTT_OK)
        throw ompl::Exception(error.message);
}

} // namespace btt::shim
