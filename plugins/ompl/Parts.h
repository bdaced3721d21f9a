// The spaces that a space is made of.
#ifndef BTT_SHIM_PARTS_H
#define BTT_SHIM_PARTS_H

#include "plugins/ompl/common.h"

#include <ompl/base/spaces/WrapperStateSpace.h>

#include <vector>

namespace btt::shim {

/// The way down to a part: its component in each compound, and `unwrap` in each wrapper.
using Place = std::vector<unsigned>;
constexpr unsigned unwrap = ~0U;

template <class State>
State *partOf(State *state, const Place &place)
{
    for (const unsigned step : place)
        state = step == unwrap ? state->template as<ob::WrapperStateSpace::StateType>()->getState()
                               : state->template as<ob::CompoundState>()->components[step];
    return state;
}

/// Calls visit(part, place, isLeaf) for the space and all that is in it.
template <class Visit>
void forEachPart(const ob::StateSpace &space, const Visit &visit, const Place &place = {})
{
    // isCompound() will not do: it is true of wrappers too.
    const auto *compound = dynamic_cast<const ob::CompoundStateSpace *>(&space);
    const auto *wrapper = dynamic_cast<const ob::WrapperStateSpace *>(&space);
    visit(space, place, !compound && !wrapper);
    const unsigned count = compound ? compound->getSubspaceCount() : wrapper != nullptr;
    for (unsigned i = 0; i < count; i++) {
        Place below = place;
        below.push_back(compound ? i : unwrap);
        forEachPart(compound ? *compound->getSubspace(i) : *wrapper->getSpace(), visit, below);
    }
}

} // namespace btt::shim

#endif
