#include <btt/ompl/BTT.h>

#include "plugins/ompl/Core.h"

#include <algorithm>

namespace ompl::geometric {
namespace {

using namespace btt::shim;

bool improve(decltype(btt_shorten) *function, PathGeometric &path,
             const base::OptimizationObjectivePtr &objective, std::optional<double> ample,
             const base::PlannerTerminationCondition &ptc)
{
    const base::SpaceInformationPtr &si = path.getSpaceInformation();
    if (!si->isSetup())
        si->setup();
    Parameters parameters;
    parameters.ample = ample;
    parameters.check();
    Hooks hooks;
    hooks.stop = [&] { return ptc(); };

    // Left to sample edges itself, the core would find peaks that path.cost() steps over, and feel
    // free to rise to them. Easing cannot do without the costs of states, so it is checked after.
    const Space space(si);
    Core core(space, objective, parameters, hooks, /*motionsAlone=*/function == btt_shorten);
    const std::vector<base::State *> &states = path.getStates();
    const auto wouldAbort = [&](auto *from, auto *to) {
        return space.guard().wouldAbort(from, to);
    };
    if (states.size() < 2 ||
        std::adjacent_find(states.begin(), states.end(), wouldAbort) != states.end())
        return false;
    core.improve(function, path);
    if (core.result().status < BTT_SOLVED)
        return false;

    const auto better = core.path();
    if (better->length() == path.length() && better->getStateCount() == path.getStateCount())
        return false;
    if (objective->isCostBetterThan(path.cost(objective), better->cost(objective)))
        return false;
    path.getStates().swap(better->getStates());
    return true;
}

} // namespace

bool shortenBottleneckPath(PathGeometric &path, const base::OptimizationObjectivePtr &objective,
                           const base::PlannerTerminationCondition &ptc)
{
    return improve(btt_shorten, path, objective, std::nullopt, ptc);
}

bool easeBottleneckPath(PathGeometric &path, const base::OptimizationObjectivePtr &objective,
                        std::optional<double> ample, const base::PlannerTerminationCondition &ptc)
{
    return improve(btt_ease, path, objective, ample, ptc);
}

} // namespace ompl::geometric
