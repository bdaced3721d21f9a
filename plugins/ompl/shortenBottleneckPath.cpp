#include <btt/ompl/BTT.h>

#include "plugins/ompl/Core.h"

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

} // namespace

bool shortenBottleneckPath(PathGeometric &path, const base::OptimizationObjectivePtr &objective,
                           const base::PlannerTerminationCondition &ptc)
{
    const base::SpaceInformationPtr &si = path.getSpaceInformation();
    if (!si->isSetup())
        si->setup();

    // Left to sample edges itself, the core would find peaks that path.cost() steps over, and feel
    // free to rise to them.
    Core core({si, objective, /*motionsAlone=*/true, {}, nullptr}, btt_default_options());
    if (path.getStateCount() < 3)
        return false;
    Deadline deadline(ptc);
    core.shorten(path, deadline);
    if (core.result().status < BTT_SOLVED)
        return false;

    const auto shorter = core.pathOf(core.result());
    if (shorter->length() >= path.length() && shorter->getStateCount() >= path.getStateCount())
        return false;
    path.getStates().swap(shorter->getStates());
    return true;
}

} // namespace ompl::geometric
