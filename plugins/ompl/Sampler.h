// Where the core's samples come from, when they are not its own.
#ifndef BTT_SHIM_SAMPLER_H
#define BTT_SHIM_SAMPLER_H

#include "plugins/ompl/Space.h"

#include <ompl/base/SpaceInformation.h>

namespace btt::shim {

/// The user's valid-state sampler if there is one, and otherwise the space's state sampler.
class Sampler {
public:
    Sampler(const Space &space, ob::SpaceInformationPtr si);

    /// Whether it is uniform in a box, where the core does better by sampling on demand.
    bool isUniformInBox() const;

    bool draw(double *state) const;

private:
    const Space &space_;
    ob::SpaceInformationPtr si_;
    ob::ValidStateSamplerPtr validStates_;
    ob::StateSamplerPtr states_;
};

} // namespace btt::shim

#endif
