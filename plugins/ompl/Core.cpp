#include "plugins/ompl/Core.h"

#include <array>
#include <tuple>
#include <utility>

namespace btt::shim {

template <class Part, class Member>
auto &Core::owner(Member Part::*)
{
    if constexpr (std::is_same_v<Part, Space>)
        return space_;
    else
        return std::get<Part &>(std::tie(*this, hooks_, costs_, validity_));
}

template <class Work>
auto Core::guarded(void *user, const Work &work) -> decltype(work())
{
    try {
        return work();
    } catch (...) {
        Core &core = *static_cast<Core *>(user);
        if (!core.failure_)
            core.failure_ = std::current_exception();
        btt_interrupt(core.planner_.get());
        return decltype(work())();
    }
}

template <auto Member, class Result, class... Arguments>
Result Core::call(void *user, Arguments... arguments)
{
    return guarded(
        user, [&] { return (static_cast<Core *>(user)->owner(Member).*Member)(arguments...); });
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

Core::Core(const Space &space, const ob::OptimizationObjectivePtr &objective, Parameters parameters,
           Hooks hooks, bool motionsAlone)
    : space_(space), parameters_(std::move(parameters)), hooks_(std::move(hooks)),
      costs_(space, objective, motionsAlone, parameters_.maxSlope > 0 || parameters_.maxChange),
      validity_(space, parameters_.monotone)
{
    btt_problem problem = btt_default_problem();
    btt_space operations{};
    std::array<bool, BTT_MAX_DIMENSION> monotone{};
    problem.user = this;
    problem.dimension = space.dimension();
    if (const ob::RealVectorBounds *box = space.box()) {
        for (std::size_t axis = 0; axis < problem.dimension; axis++)
            monotone[axis] = validity_.isMonotoneAxis(axis);
        problem.lower = box->low.data();
        problem.upper = box->high.data();
        problem.monotone = monotone.data();
    } else {
        operations = wireSpace();
        problem.space = &operations;
    }
    wireCosts(problem);
    wireValidity(problem);
    if (space.hasSampler())
        problem.sample = call<&Space::draw>;
    if (hooks_.inGoal)
        problem.in_goal = call<&Hooks::inGoal>;
    if (hooks_.sampleGoal)
        problem.sample_goal = call<&Hooks::sampleGoal>;
    if (hooks_.pairValid)
        problem.pair_valid = call<&Hooks::pairValid>;

    btt_options options = parameters_.toOptions(costs_.sign());
    if (problem.is_clearance && options.ample >= 0) // which the core would say in its own sense
        throw ompl::Exception("ample must be above 0 for a clearance");
    if (parameters_.index) {
        wireNeighbours();
        options.neighbours = &neighbours_;
    }
    btt_error error{};
    planner_.reset(btt_create(&problem, &options, &error));
    throwFailure(error.code, error);
}

btt_space Core::wireSpace() const
{
    btt_space operations = btt_default_space();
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
    return operations;
}

void Core::wireCosts(btt_problem &problem) const
{
    if (costs_.source() == Costs::Source::Map) {
        const btt_problem &map = costs_.map();
        wireMap<&btt_problem::cost, &btt_problem::cost_batch, &btt_problem::edge_cost,
                &btt_problem::edge_change, &btt_problem::gradient>(problem);
        if (costs_.mapCanProve() && !hooks_.inGoal)
            wireMap<&btt_problem::rules_out>(problem);
        problem.resolution = map.resolution;
        problem.max_slope = map.max_slope;
        problem.is_clearance = map.is_clearance;
        problem.edge_cost_is_sampled = map.edge_cost_is_sampled;
        return;
    }
    problem.is_clearance = costs_.isClearance();
    problem.edge_steps = call<&Costs::steps>;
    problem.max_slope = parameters_.maxSlope;
    if (parameters_.maxChange)
        problem.edge_change = call<&Core::edgeChange>;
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
    problem.edge_valid_is_exact = validity_.isExact();
    if (costs_.source() == Costs::Source::Map && validity_.map() == costs_.mapItself()) {
        wireMap<&btt_problem::state_valid, &btt_problem::edge_valid>(problem);
        return;
    }
    if (validity_.judgesStates())
        problem.state_valid = call<&Validity::state>;
    if (validity_.judgesEdges())
        problem.edge_valid = call<&Validity::edge>;
}

void Core::wireNeighbours()
{
    neighbours_.user = this;
    neighbours_.create = call<&Core::makeIndex>;
    neighbours_.destroy = [](void * /*user*/, void *index) { delete static_cast<Index *>(index); };
    neighbours_.add = [](void *user, void *index, auto... rest) {
        return guarded(user, [&] { return static_cast<Index *>(index)->add(rest...); });
    };
    neighbours_.nearest = [](void *user, void *index, auto... rest) {
        return guarded(user, [&] { return static_cast<Index *>(index)->nearest(rest...); });
    };
}

btt_run Core::wireRun()
{
    btt_run run = btt_default_run();
    run.user = this;
    run.stop = call<&Hooks::stop>;
    if (hooks_.improved)
        run.improved = call<&Hooks::improved>;
    return run;
}

bool Core::add(decltype(btt_add_start) *function, const ob::State *state)
{
    if (!space_.si()->satisfiesBounds(state) || !space_.si()->isValid(state))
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

void Core::solve(double target, std::uint64_t evaluations)
{
    btt_run run = wireRun();
    run.target = target;
    run.evaluations = evaluations;
    btt_error error{};
    throwFailure(btt_solve(planner_.get(), &run, &error), error);
}

void Core::improve(decltype(btt_shorten) *function, const og::PathGeometric &path)
{
    std::vector<double> states;
    for (unsigned i = 0; i < path.getStateCount(); i++)
        space_.encode(path.getState(i), states);
    const btt_run run = wireRun();
    btt_error error{};
    throwFailure(function(planner_.get(), states.data(), path.getStateCount(), &run, &error),
                 error);
}

std::shared_ptr<og::PathGeometric> Core::path() const
{
    const btt_result &found = result();
    auto path = std::make_shared<og::PathGeometric>(space_.si());
    for (std::size_t i = 0; i < found.waypoints; i++)
        path->append(space_.view(found.path + i * space_.width()));
    if (found.waypoints == 1)
        path->append(space_.view(found.path));
    return path;
}

void Core::visitTree(std::size_t limit, decltype(Hooks::visit) visit)
{
    hooks_.visit = std::move(visit);
    btt_visit_tree(planner_.get(), limit, call<&Hooks::visit>, this);
    throwFailure(BTT_OK, {});
}

double Core::edgeChange(const double *from, const double *to) const
{
    return parameters_.maxChange(space_.view(from), space_.viewEnd(from, to));
}

void Core::throwFailure(btt_code code, const btt_error &error)
{
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
    if (code != BTT_OK)
        throw ompl::Exception(error.message);
}

} // namespace btt::shim
