#include "plugins/ompl/Validity.h"

#include "plugins/ompl/BTTAccess.h"
#include "plugins/ompl/MapValidity.h"

#include <ompl/base/DiscreteMotionValidator.h>

#include <algorithm>

namespace btt::shim {

Validity::Validity(const Space &space, std::vector<bool> monotone) : space_(space), si_(space.si())
{
    if (std::find(monotone.begin(), monotone.end(), true) != monotone.end())
        parameter_.emplace(si_, monotone.size() == 1 ? std::vector<bool>() : std::move(monotone));

    bool stock = exactly<ob::SpaceInformation>(si_.get());
    const ob::MotionValidator *validator = si_->getMotionValidator().get();
    while (const auto *outer = dynamic_cast<const ob::MonotoneMotionValidator *>(validator)) {
        installed_.push_back(outer);
        stock = stock && exactly<ob::MonotoneMotionValidator>(outer);
        validator = ob::BTTAccess::inner(*outer);
    }
    const auto *checker = exactly<MapChecker>(si_->getStateValidityChecker().get());
    if (const auto *own = exactly<MapValidator>(validator);
        stock && own && checker && own->map == checker->map) {
        map_ = own->map.get();
        isExact_ = own->isExact();
    }
    stock = stock && exactly<ob::DiscreteMotionValidator>(validator);

    judgesStates_ = !space.box() || !exactly<ob::AllValidStateValidityChecker>(
                                        si_->getStateValidityChecker().get());
    judgesEdges_ = judgesStates_ || !stock;
}

bool Validity::isMonotoneAxis(std::size_t axis) const
{
    return (parameter_ && parameter_->isMonotoneAxis(axis)) ||
           std::any_of(installed_.begin(), installed_.end(),
                       [axis](const auto *validator) { return validator->isMonotoneAxis(axis); });
}

bool Validity::state(const double *state) const
{
    // A waypoint cut from a curved motion may lie outside the bounds.
    const StateView view = space_.view(state);
    return (space_.box() || si_->satisfiesBounds(view)) && si_->isValid(view);
}

bool Validity::edge(const double *from, const double *to) const
{
    const StateView a = space_.view(from);
    const StateView b = space_.view(to);
    if (!space_.box() &&
        (!space_.allows(a, b) || (parameter_ && !ob::BTTAccess::isMonotone(*parameter_, a, b))))
        return false;
    return si_->checkMotion(a, b);
}

} // namespace btt::shim
