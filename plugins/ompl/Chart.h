// Coordinates near a state, which let the core descend in a space that is no box.
#ifndef BTT_SHIM_CHART_H
#define BTT_SHIM_CHART_H

#include "plugins/ompl/Parts.h"

#include <ompl/base/ScopedState.h>

#include <optional>
#include <vector>

namespace btt::shim {

/// A step has a coordinate for each dimension, and is about as long as the space's distance.
class Chart {
public:
    /// None if some part of the space has no coordinates of its own, as a constrained one has not.
    static std::optional<Chart> of(const ob::StateSpacePtr &space);

    void difference(const ob::State *from, const ob::State *to, double *step) const;
    void shift(const ob::State *state, const double *step, ob::State *out) const;

private:
    struct Part {
        ob::StateSpacePtr space;
        Place place;
        double weight;
        bool isFlat; ///< whether its motions are straight in its values
        mutable ob::ScopedState<> scratch;
    };

    bool add(const ob::StateSpacePtr &space, Place place, double weight);

    std::vector<Part> parts_;
};

/// How many real values a state has. It may be more than the space's dimension.
std::size_t countAxes(const ob::StateSpace &space);

} // namespace btt::shim

#endif
