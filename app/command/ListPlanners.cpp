#include "app/command/Commands.h"
#include "app/planners/Planners.h"
#include "app/planners/Trial.h"
#include "app/system/Table.h"
#include "app/system/Terminal.h"

#include <fmt/core.h>
#include <ompl/base/Planner.h>
#include <ompl/base/spaces/SE2StateSpace.h>

namespace btt::app {
namespace {

namespace ob = ompl::base;

/// Some planners can only be made for a space that has bounds and is set up.
ob::SpaceInformationPtr anySpace()
{
    ob::RealVectorBounds bounds(2);
    bounds.setHigh(1);
    auto space = std::make_shared<ob::SE2StateSpace>();
    space->setBounds(bounds);
    auto si = std::make_shared<ob::SpaceInformation>(space);
    si->setStateValidityChecker(std::make_shared<ob::AllValidStateValidityChecker>(si));
    si->setup();
    return si;
}

} // namespace

ExitStatus listPlanners(const Arguments &arguments)
{
    Names keys = arguments.operands();
    if (keys.empty())
        for (const PlannerKind &kind : plannerKinds())
            keys.push_back(kind.key);

    const ob::SpaceInformationPtr si = anySpace();
    for (const std::string &key : keys) {
        const ob::PlannerPtr planner = makePlanner({plannerKey(key)}, si);
        fmt::print("{} ({})\n", key, planner->getName());
        std::vector<Names> rows;
        for (const auto &[name, parameter] : planner->params().getParams())
            rows.push_back({"  " + name, parameter->getValue()});
        printTable(rows, 2);
    }
    return Success;
}

} // namespace btt::app
