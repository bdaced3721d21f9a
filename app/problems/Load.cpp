#include "app/problems/Load.h"

#include "app/problems/ArmProblem.h"
#include "app/problems/RigidBody.h"
#include "app/problems/Tuning.h"
#include "app/problems/maps/CostMaps.h"
#include "app/system/InputError.h"

#include <filesystem>

namespace btt::app {
namespace {

void allowKeys(const Config &config, const Names &own)
{
    config.problem.allowOnly(Names{"name"} + own + tuningKeys(), "[problem] key");
}

Problem loadKind(const Config &config)
{
    if (const Setting *control = config.problem.find("control"))
        control->fail("problems with controls are not supported: btt plans geometric paths only");

    if (const Setting *costmap = config.problem.find("costmap")) {
        const CostMapKind kind = costmap->choice(costMapKinds());
        allowKeys(config, kind.keys(config));
        return kind.load(config);
    }
    if (config.problem.find("urdf")) {
        allowKeys(config, armKeys());
        return loadArmProblem(config);
    }
    if (config.problem.find("robot") || config.problem.find("world")) {
        allowKeys(config, rigidBodyKeys());
        return loadRigidBody(config);
    }
    Names keys = rigidBodyKeys() + armKeys();
    for (const auto &[name, kind] : costMapKinds())
        keys = keys + kind.keys(config);
    allowKeys(config, keys);
    throw InputError(config.file +
                     ": [problem] needs 'costmap', or 'robot' and 'world', or 'urdf'");
}

} // namespace

Problem loadProblem(const Config &config)
{
    Problem problem = loadKind(config);
    const Setting *name = config.problem.find("name");
    problem.name = name && !name->value.empty()
                       ? name->value
                       : std::filesystem::path(config.file).stem().string();

    for (const Setting &setting : config.problem)
        if (contains(tuningKeys(), setting.key))
            problem.tuning.set(setting);
    problem.goalTolerance = goalToleranceOf(problem.tuning, problem);
    problem.ample = ampleOf(problem.tuning, problem);
    problem.resolution = resolutionOf(problem.tuning, problem);
    return problem;
}

} // namespace btt::app
