#include "plugins/ompl/Space.h"

#include <btt/btt.h>
#include <ompl/base/samplers/UniformValidStateSampler.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/base/spaces/TimeStateSpace.h>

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

/// A SpaceTimeStateSpace, known by its shape since OMPL 1.5 has no such class. Otherwise null.
const ob::CompoundStateSpace *asSpaceTime(const ob::StateSpace &space)
{
    if (std::isfinite(space.getMaximumExtent()))
        return nullptr;
    const auto *both = dynamic_cast<const ob::CompoundStateSpace *>(&space);
    return both && both->getSubspaceCount() == 2 &&
                   dynamic_cast<const ob::TimeStateSpace *>(both->getSubspace(1).get())
               ? both
               : nullptr;
}

double timeOf(const ob::State *state)
{
    return state->as<ob::CompoundState>()->as<ob::TimeStateSpace::StateType>(1)->position;
}

// OMPL has no way to ask whether a sampler was set but to make one, which seeds a large generator.
struct RevealedInformation : ob::SpaceInformation {
    using SpaceInformation::vssa_;
};
struct RevealedSpace : ob::StateSpace {
    using StateSpace::ssa_;
};

} // namespace

Space::Space(ob::SpaceInformationPtr information)
    : si_(std::move(information)), space_(si_->getStateSpace()), dimension_(space_->getDimension()),
      guard_(space_), spaceTime_(asSpaceTime(*space_))
{
    requireBounds(*space_);
    const auto *vectors = exactly<ob::RealVectorStateSpace>(space_.get());
    if (vectors && dimension_ <= BTT_MAX_DIMENSION)
        box_ = &vectors->getBounds();
    else if (!isCar())
        chart_ = Chart::of(space_);
    const auto &values = space_->getValueLocations();
    for (unsigned axis = 0; axis < values.size(); axis++)
        if (values[axis].stateLocation.space->getType() == ob::STATE_SPACE_SO2)
            angles_.push_back(axis);
    chooseSampler();
}

void Space::chooseSampler()
{
    if ((*si_).*&RevealedInformation::vssa_)
        validStates_ = si_->allocValidStateSampler();
    // The default would check states that the search may never come near.
    if (exactly<ob::UniformValidStateSampler>(validStates_.get()))
        validStates_.reset();
    if (!validStates_ && (!box_ || (*space_).*&RevealedSpace::ssa_))
        states_ = si_->allocStateSampler();
    if (box_ && exactly<ob::RealVectorStateSampler>(states_.get()))
        states_.reset();
}

bool Space::draw(double *state) const
{
    if (states_)
        states_->sampleUniform(view(state));
    return (states_ || validStates_->sample(view(state))) && si_->satisfiesBounds(view(state));
}

void Space::encode(const ob::State *state, std::vector<double> &out) const
{
    if (box_)
        out.insert(out.end(), valuesOf(state), valuesOf(state) + dimension_);
    else
        store(state, &out.emplace_back());
}

// In space and time, a motion that is too fast has an infinite distance.
bool Space::allows(const ob::State *from, const ob::State *to) const
{
    return !guard_.wouldAbort(from, to) &&
           (!spaceTime_ || (timeOf(from) <= timeOf(to) && space_->distance(from, to) < infinity));
}

bool Space::isCar() const
{
    return dynamic_cast<const ob::ReedsSheppStateSpace *>(space_.get()) ||
           (dynamic_cast<const ob::SE2StateSpace *>(space_.get()) && !space_->isMetricSpace());
}

std::size_t Space::ownedBytes() const
{
    constexpr std::size_t heapOverhead = 64; // an object and the array that it points to
    std::size_t bytes = 0;
    forEachPart(*space_, [&](const ob::StateSpace &part, const Place & /*place*/, bool isLeaf) {
        bytes += heapOverhead;
        if (isLeaf)
            bytes += std::max<std::size_t>(part.getSerializationLength(),
                                           part.getDimension() * sizeof(double));
    });
    return bytes;
}

double Space::distance(const double *from, const double *to) const
{
    return spaceTime_ ? spaceTime_->CompoundStateSpace::distance(view(from), viewEnd(from, to))
                      : space_->distance(view(from), viewEnd(from, to));
}

void Space::interpolate(const double *from, const double *to, double t, double *out) const
{
    space_->interpolate(view(from), viewEnd(from, to), t, view(out));
    wrapAngles(view(out));
}

void Space::blend(const double *from, const double *to, double t, double *out) const
{
    space_->as<ob::SE2StateSpace>()->CompoundStateSpace::interpolate(view(from), view(to), t,
                                                                     view(out));
    wrapAngles(view(out));
}

void Space::difference(const double *from, const double *to, double *step) const
{
    chart_->difference(view(from), view(to), step);
}

void Space::shift(const double *state, const double *step, double *out) const
{
    chart_->shift(view(state), step, view(out));
}

// Halfway from 3 to -3, OMPL gives exactly pi. That is out of bounds, and its distance asserts so.
void Space::wrapAngles(ob::State *state) const
{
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

double extentOf(const ob::StateSpace &space)
{
    const ob::CompoundStateSpace *both = asSpaceTime(space);
    return both ? both->CompoundStateSpace::getMaximumExtent() : space.getMaximumExtent();
}

void requireBounds(const ob::StateSpace &space)
{
    forEachPart(space, [](const ob::StateSpace &part, const Place & /*place*/, bool isLeaf) {
        const auto *time = dynamic_cast<const ob::TimeStateSpace *>(&part);
        const double extent = part.getMaximumExtent();
        const bool unset = time ? !time->isBounded() : extent <= 0 && part.getDimension() > 0;
        if (isLeaf && (unset || !std::isfinite(extent)))
            throw ompl::Exception("the state space " + part.getName() +
                                  " is unbounded: give it finite bounds with setBounds");
    });
    if (!std::isfinite(extentOf(space)))
        throw ompl::Exception("the state space " + space.getName() +
                              " has an infinite extent although its parts are bounded, which BTT "
                              "takes only of a SpaceTimeStateSpace that is in no other space");
}

void appendBounds(const ob::StateSpace &space, std::vector<double> &out)
{
    forEachPart(space, [&](const ob::StateSpace &part, const Place & /*place*/, bool /*isLeaf*/) {
        if (const auto *vectors = dynamic_cast<const ob::RealVectorStateSpace *>(&part))
            for (const auto *corner : {&vectors->getBounds().low, &vectors->getBounds().high})
                out.insert(out.end(), corner->begin(), corner->end());
        if (const auto *time = dynamic_cast<const ob::TimeStateSpace *>(&part))
            out.insert(out.end(), {time->getMinTimeBound(), time->getMaxTimeBound()});
    });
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
