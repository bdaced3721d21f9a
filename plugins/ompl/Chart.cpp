#include "plugins/ompl/Chart.h"

#include <Eigen/Geometry>
#include <ompl/base/spaces/SO3StateSpace.h>

namespace btt::shim {
namespace {

Eigen::Quaterniond rotationOf(const ob::State *state)
{
    const auto &q = *state->as<ob::SO3StateSpace::StateType>();
    return {q.w, q.x, q.y, q.z};
}

bool isRotation(const ob::StateSpacePtr &space)
{
    return space->getType() == ob::STATE_SPACE_SO3;
}

} // namespace

std::optional<Chart> Chart::of(const ob::StateSpacePtr &space)
{
    Chart chart;
    return chart.add(space, {}, 1) ? std::optional(std::move(chart)) : std::nullopt;
}

bool Chart::add(const ob::StateSpacePtr &space, Place place, double weight)
{
    if (const auto *compound = dynamic_cast<const ob::CompoundStateSpace *>(space.get())) {
        unsigned dimension = 0;
        place.push_back(0);
        for (unsigned &i = place.back(); i < compound->getSubspaceCount(); i++) {
            const double own = compound->getSubspaceWeight(i);
            dimension += compound->getSubspace(i)->getDimension();
            if (!add(compound->getSubspace(i), place, own > 0 ? weight * own : weight))
                return false;
        }
        return dimension == space->getDimension();
    }
    parts_.push_back({space, std::move(place), weight,
                      exactly<ob::RealVectorStateSpace>(space.get()) != nullptr,
                      ob::ScopedState<>(space)});
    if (isRotation(space))
        return dynamic_cast<const ob::SO3StateSpace *>(space.get());
    return countAxes(*space) == space->getDimension() &&
           !dynamic_cast<const ob::WrapperStateSpace *>(space.get());
}

void Chart::difference(const ob::State *from, const ob::State *to, double *step) const
{
    for (const Part &part : parts_) {
        const ob::StateSpace &space = *part.space;
        const ob::State *a = partOf(from, part.place);
        const ob::State *b = partOf(to, part.place);
        if (isRotation(part.space)) {
            // OMPL's distance between rotations is half their angle.
            const Eigen::AngleAxisd turn(rotationOf(b) * rotationOf(a).conjugate());
            Eigen::Map<Eigen::Vector3d>{step} = turn.axis() * (turn.angle() / 2 * part.weight);
            step += 3;
            continue;
        }
        // An angle wraps round, so take the way in which the motion sets out.
        const double share = part.isFlat ? 1 : 1e-6;
        if (!part.isFlat) {
            space.interpolate(a, b, share, part.scratch.get());
            b = part.scratch.get();
        }
        for (unsigned k = 0; k < space.getDimension(); k++)
            *step++ = (*space.getValueAddressAtIndex(b, k) - *space.getValueAddressAtIndex(a, k)) *
                      (part.weight / share);
    }
}

void Chart::shift(const ob::State *state, const double *step, ob::State *out) const
{
    for (const Part &part : parts_) {
        const ob::StateSpace &space = *part.space;
        const ob::State *from = partOf(state, part.place);
        ob::State *moved = partOf(out, part.place);
        if (isRotation(part.space)) {
            const Eigen::Vector3d turn = Eigen::Vector3d(step) * (2 / part.weight);
            const Eigen::Quaterniond q =
                (Eigen::AngleAxisd(turn.norm(), turn.normalized()) * rotationOf(from)).normalized();
            auto &rotation = *moved->as<ob::SO3StateSpace::StateType>();
            std::tie(rotation.x, rotation.y, rotation.z, rotation.w) =
                std::tuple(q.x(), q.y(), q.z(), q.w());
            step += 3;
            continue;
        }
        // A state may remember things, as MoveIt's do their validity, until it is interpolated.
        ob::State *values = part.isFlat ? moved : part.scratch.get();
        space.copyState(values, from);
        for (unsigned k = 0; k < space.getDimension(); k++)
            *space.getValueAddressAtIndex(values, k) += *step++ / part.weight;
        space.enforceBounds(values);
        if (!part.isFlat) {
            space.interpolate(from, values, 1, moved);
            space.enforceBounds(moved);
        }
    }
}

std::size_t countAxes(const ob::StateSpace &space)
{
    ob::State *state = space.allocState();
    unsigned count = 0;
    while (space.getValueAddressAtIndex(state, count))
        count++;
    space.freeState(state);
    return count;
}

} // namespace btt::shim
