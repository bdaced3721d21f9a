#include <btt/ompl/MonotoneMotionValidator.h>

#include "plugins/ompl/Space.h"

#include <ompl/base/DiscreteMotionValidator.h>
#include <ompl/base/ScopedState.h>

namespace ompl::base {

MonotoneMotionValidator::MonotoneMotionValidator(const SpaceInformationPtr &si,
                                                 std::vector<bool> axes, MotionValidatorPtr inner)
    : MotionValidator(si), axes_(std::move(axes)),
      inner_(inner ? std::move(inner) : si->getMotionValidator()),
      realVector_(btt::shim::exactly<RealVectorStateSpace>(si->getStateSpace().get()))
{
    if (axes_.empty())
        axes_.assign(btt::shim::countAxes(*si->getStateSpace()), true);
    btt::shim::requireAxes(*si->getStateSpace(), axes_.size());
    if (!inner_)
        inner_ = std::make_shared<DiscreteMotionValidator>(si);
}

bool MonotoneMotionValidator::checkMotion(const State *from, const State *to) const
{
    return count(isMonotone(from, to) && inner_->checkMotion(from, to));
}

bool MonotoneMotionValidator::checkMotion(const State *from, const State *to,
                                          std::pair<State *, double> &lastValid) const
{
    if (isMonotone(from, to))
        return count(inner_->checkMotion(from, to, lastValid));
    if (lastValid.first && lastValid.first != from)
        si_->copyState(lastValid.first, from);
    lastValid.second = 0;
    return count(false);
}

bool MonotoneMotionValidator::isMonotone(const State *from, const State *to) const
{
    if (!isAhead(from, to, 0))
        return false;
    if (realVector_)
        return true;

    // An angle may wrap, and a car may swing back, on its way to a state that is ahead.
    const StateSpacePtr &space = si_->getStateSpace();
    const double rounding = 1e-12 * btt::shim::extentOf(*space);
    const unsigned steps = space->validSegmentCount(from, to);
    ScopedState<> last(space, from);
    ScopedState<> next(space);
    for (unsigned i = 1; i < steps; i++) {
        space->interpolate(from, to, static_cast<double>(i) / steps, next.get());
        if (!isAhead(last.get(), next.get(), rounding))
            return false;
        last = next;
    }
    return isAhead(last.get(), to, rounding);
}

bool MonotoneMotionValidator::isMonotoneAxis(std::size_t axis) const
{
    return axis < axes_.size() && axes_[axis];
}

bool MonotoneMotionValidator::isAhead(const State *from, const State *to, double slack) const
{
    const StateSpace &space = *si_->getStateSpace();
    const auto value = [&](const State *state, unsigned axis) {
        return realVector_ ? state->as<RealVectorStateSpace::StateType>()->values[axis]
                           : *space.getValueAddressAtIndex(state, axis);
    };
    for (unsigned axis = 0; axis < axes_.size(); axis++)
        if (axes_[axis] && value(to, axis) + slack < value(from, axis))
            return false;
    return true;
}

bool MonotoneMotionValidator::count(bool valid) const
{
    // Parallel planners share a validator, and the base class's counters are plain integers.
    __atomic_fetch_add(valid ? &valid_ : &invalid_, 1, __ATOMIC_RELAXED);
    return valid;
}

} // namespace ompl::base
