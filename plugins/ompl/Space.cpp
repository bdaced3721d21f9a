#include "plugins/ompl/Space.h"

#include <boost/math/constants/constants.hpp>
#include <btt/btt.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/base/spaces/TimeStateSpace.h>
#include <ompl/base/spaces/WrapperStateSpace.h>
#include <ompl/util/Exception.h>

#include <algorithm>
#include <cmath>
#include <string>

namespace btt::shim {
namespace {

static_assert(sizeof(void *) <= sizeof(double), "a slot must hold a pointer");

void store(const ob::State *state, double *slot)
{
    std::memcpy(slot, &state, sizeof(void *));
}

// isCompound() will not do: it is true of wrappers too.
std::vector<ob::StateSpacePtr> partsOf(const ob::StateSpace &space)
{
    if (const auto *compound = dynamic_cast<const ob::CompoundStateSpace *>(&space))
        return compound->getSubspaces();
    if (const auto *wrapper = dynamic_cast<const ob::WrapperStateSpace *>(&space))
        return {wrapper->getSpace()};
    return {};
}

std::size_t estimateBytes(const ob::StateSpace &space)
{
    constexpr std::size_t heapOverhead = 64; // an object and the array that it points to
    const auto parts = partsOf(space);
    std::size_t bytes = heapOverhead;
    for (const auto &part : parts)
        bytes += estimateBytes(*part);
    if (parts.empty())
        bytes += std::max<std::size_t>(space.getSerializationLength(),
                                       space.getDimension() * sizeof(double));
    return bytes;
}

} // namespace

Space::Space(ob::StateSpacePtr space) : space_(std::move(space))
{
    requireBounds(*space_);
    const auto *vectors = exactly<ob::RealVectorStateSpace>(space_.get());
    if (vectors && dimension() <= BTT_MAX_DIMENSION)
        box_ = &vectors->getBounds();
    else if (!isCar())
        chart_ = Chart::of(space_);
    const auto &values = space_->getValueLocations();
    for (unsigned axis = 0; axis < values.size(); axis++)
        if (values[axis].stateLocation.space->getType() == ob::STATE_SPACE_SO2)
            angles_.push_back(axis);
}

void Space::encode(const ob::State *state, std::vector<double> &out) const
{
    if (box_) {
        const double *values = state->as<ob::RealVectorStateSpace::StateType>()->values;
        out.insert(out.end(), values, values + dimension());
    } else {
        store(state, &out.emplace_back());
    }
}

bool Space::isCar() const
{
    return dynamic_cast<const ob::ReedsSheppStateSpace *>(space_.get()) ||
           (dynamic_cast<const ob::SE2StateSpace *>(space_.get()) && !space_->isMetricSpace());
}

std::size_t Space::ownedBytes() const
{
    return estimateBytes(*space_);
}

double Space::distance(const double *from, const double *to) const
{
    return space_->distance(view(from), view(to));
}

void Space::interpolate(const double *from, const double *to, double t, double *out) const
{
    space_->interpolate(view(from), view(to), t, view(out));
    wrapAngles(view(out));
}

void Space::blend(const double *from, const double *to, double t, double *out) const
{
    space_->as<ob::SE2StateSpace>()->CompoundStateSpace::interpolate(view(from), view(to), t,
                                                                     view(out));
    wrapAngles(view(out));
}

// Halfway from 3 to -3, OMPL gives exactly pi. That is out of bounds, and its distance asserts so.
void Space::wrapAngles(ob::State *state) const
{
    constexpr double pi = boost::math::double_constants::pi;
    if (angles_.empty() || space_->satisfiesBounds(state))
        return;
    for (const unsigned axis : angles_)
        if (double *angle = space_->getValueAddressAtIndex(state, axis); angle && *angle == pi)
            *angle = -pi;
}

bool Space::init(double *state) const
{
    store(space_->allocState(), state);
    return true;
}

void Space::copy(double *to, const double *from) const
{
    space_->copyState(view(to), view(from));
}

void Space::release(double *state) const
{
    space_->freeState(view(state));
}

void requireBounds(const ob::StateSpace &space)
{
    for (const auto &part : partsOf(space))
        requireBounds(*part);
    const auto *time = dynamic_cast<const ob::TimeStateSpace *>(&space);
    const double extent = space.getMaximumExtent();
    const bool unset = time ? !time->isBounded() : extent <= 0 && space.getDimension() > 0;
    if (unset || !std::isfinite(extent))
        throw ompl::Exception("the state space " + space.getName() +
                              " is unbounded: give it finite bounds with setBounds");
}

void appendBounds(const ob::StateSpace &space, std::vector<double> &out)
{
    for (const auto &part : partsOf(space))
        appendBounds(*part, out);
    if (const auto *vectors = dynamic_cast<const ob::RealVectorStateSpace *>(&space))
        for (const auto &corner : {vectors->getBounds().low, vectors->getBounds().high})
            out.insert(out.end(), corner.begin(), corner.end());
}

void requireAxes(const ob::StateSpace &space, std::size_t count)
{
    const std::size_t axes = countAxes(space);
    if (axes == 0)
        throw ompl::Exception("monotone motion needs a space that has getValueAddressAtIndex");
    if (count != axes)
        throw ompl::Exception("monotone has " + std::to_string(count) +
                              " values, but the space has " + std::to_string(axes) + " axes");
}

} // namespace btt::shim
