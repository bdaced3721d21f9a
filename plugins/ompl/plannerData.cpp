#include "plugins/ompl/plannerData.h"

#include <ompl/base/ScopedState.h>

#include <deque>

namespace btt::shim {

void addPlannerData(Core &core, ob::PlannerData &data)
{
    constexpr std::size_t mostVertices = 10000;
    const ob::SpaceInformationPtr &si = data.getSpaceInformation();

    // PlannerData keeps pointers, so nothing goes into it until all the states are at hand.
    std::deque<ob::ScopedState<>> tree;
    std::vector<std::size_t> parents;
    core.visitTree(mostVertices, [&](const double *state, std::size_t parent) {
        tree.emplace_back(si->getStateSpace(), core.space().view(state));
        parents.push_back(parent);
    });
    const auto best = core.path();
    std::vector<const ob::State *> path(best->getStates().begin(), best->getStates().end());

    for (std::size_t i = 0; i < tree.size(); i++) {
        if (parents[i] != i) {
            data.addEdge(tree[parents[i]].get(), tree[i].get());
            continue;
        }
        data.addStartVertex(tree[i].get());
        if (!path.empty() && si->equalStates(path.front(), tree[i].get()))
            path.front() = tree[i].get();
    }
    if (!path.empty())
        data.addStartVertex(path.front());
    for (std::size_t i = 1; i < path.size(); i++)
        data.addEdge(path[i - 1], path[i]);
    if (core.result().status >= BTT_SOLVED)
        data.addGoalVertex(path.back());
    data.decoupleFromPlanner();
}

} // namespace btt::shim
