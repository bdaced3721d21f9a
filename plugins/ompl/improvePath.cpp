#include <btt/ompl/BTT.h>

#include "plugins/ompl/Core.h"
#include "plugins/ompl/Parameters.h"

namespace ompl::geometric {
namespace {

using btt::shim::Core;

class Deadline final : public Core::Observer {
public:
    explicit Deadline(const base::PlannerTerminationCondition &ptc) : ptc_(ptc) {}
    bool shouldStop() override { return ptc_(); }
    void improved(const btt_result * /*result*/) override {}

private:
    const base::PlannerTerminationCondition &ptc_;
};

bool improve(decltype(btt_shorten) *function, PathGeometric &path,
             const base::OptimizationObjectivePtr &objective, std::optional<double> ample,
             const base::PlannerTerminationCondition &ptc)
{
    const base::SpaceInformationPtr &si = path.getSpaceInformation();
    if (!si->isSetup())
        si->setup();
    btt::shim::Parameters parameters;
    parameters.ample = ample;
    parameters.check();

    // Left to sample edges itself, the core would find peaks that path.cost() steps over, and feel
    // free to rise to them. Easing cannot do without the costs of states, and is checked
    // afterwards.
    Core core({si, objective, /*motionsAlone=*/function == btt_shorten, {}, nullptr},
              parameters.options(0, objective ? btt::shim::signOf(*objective) : 1));
    if (path.getStateCount() < 2)
        return false;
    Deadline deadline(ptc);
    core.improve(function, path, deadline);
    if (core.result().status < BTT_SOLVED)
        return false;

    const auto better = core.pathOf(core.result());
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
