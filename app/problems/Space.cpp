#include "app/problems/Space.h"

#include "app/problems/Dubins.h"

#include <ompl/base/spaces/RealVectorStateProjections.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/base/spaces/SE3StateSpace.h>
#include <ompl/tools/config/MagicConstants.h>

namespace btt::app {
namespace {

namespace ob = ompl::base;

template <typename Space, typename... Arguments>
ob::StateSpacePtr bounded(const Problem &problem, Arguments... arguments)
{
    ob::RealVectorBounds bounds(0);
    bounds.low = problem.lower;
    bounds.high = problem.upper;
    auto space = std::make_shared<Space>(arguments...);
    space->setBounds(bounds);
    return space;
}

ob::StateSpacePtr boxOf(const Problem &problem)
{
    ob::StateSpacePtr space = bounded<ob::RealVectorStateSpace>(problem, problem.lower.size());
    if (problem.lower.size() == 2) {
        // OMPL 1.5's own projection of a plane aborts the planners that use it, such as KPIECE.
        std::vector<double> cellSizes;
        for (const unsigned axis : {0U, 1U})
            cellSizes.push_back((problem.upper[axis] - problem.lower[axis]) /
                                ompl::magic::PROJECTION_DIMENSION_SPLITS);
        space->registerDefaultProjection(
            std::make_shared<ob::RealVectorOrthogonalProjectionEvaluator>(
                space, cellSizes, std::vector<unsigned>{0, 1}));
    }
    return space;
}

ob::StateSpacePtr spaceOf(const Problem &problem)
{
    const auto *scene = std::get_if<MeshScene>(&problem.scene);
    if (!scene)
        return boxOf(problem);

    switch (scene->space) {
    case MeshScene::Space::SE2:
        return bounded<ob::SE2StateSpace>(problem);
    case MeshScene::Space::Dubins:
        return bounded<DubinsSpace>(problem, scene->turningRadius, false);
    case MeshScene::Space::DubinsSymmetric:
        return bounded<DubinsSpace>(problem, scene->turningRadius, true);
    case MeshScene::Space::ReedsShepp:
        return bounded<ob::ReedsSheppStateSpace>(problem, scene->turningRadius);
    case MeshScene::Space::SE3:
        break;
    }
    return bounded<ob::SE3StateSpace>(problem);
}

} // namespace

ob::StateSpacePtr makeSpace(const Problem &problem)
{
    ob::StateSpacePtr space = spaceOf(problem);
    space->setLongestValidSegmentFraction(problem.resolution);
    space->setup();
    return space;
}

ob::ScopedState<> toOmpl(const ob::StateSpacePtr &space, const State &state)
{
    ob::ScopedState<> result(space);
    space->copyFromReals(result.get(), state);
    return result;
}

Pose poseOf(const Problem &problem, const ob::State *state)
{
    if (problem.lower.size() == 2) {
        const auto *planar = state->as<ob::SE2StateSpace::StateType>();
        return Pose::planar(planar->getX(), planar->getY(), planar->getYaw());
    }
    const auto *spatial = state->as<ob::SE3StateSpace::StateType>();
    const auto &turn = spatial->rotation();
    return {{spatial->getX(), spatial->getY(), spatial->getZ()}, {turn.x, turn.y, turn.z, turn.w}};
}

} // namespace btt::app
