#include "plugins/ompl/Sampler.h"

#include <ompl/base/samplers/UniformValidStateSampler.h>

namespace btt::shim {

Sampler::Sampler(const Space &space, ob::SpaceInformationPtr si)
    : space_(space), si_(std::move(si)), validStates_(si_->allocValidStateSampler())
{
    // The default would check states that the search may never come near.
    if (!validStates_ || exactly<ob::UniformValidStateSampler>(validStates_.get()))
        states_ = si_->allocStateSampler();
}

bool Sampler::isUniformInBox() const
{
    return space_.box() && exactly<ob::RealVectorStateSampler>(states_.get());
}

bool Sampler::draw(double *state) const
{
    const StateView view = space_.view(state);
    if (states_)
        states_->sampleUniform(view);
    else if (!validStates_->sample(view))
        return false;
    return si_->satisfiesBounds(view);
}

} // namespace btt::shim
