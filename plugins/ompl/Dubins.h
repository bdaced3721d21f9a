// Keeps from OMPL the motions on which its Dubins spaces fail an assertion, and so end the process.
#ifndef BTT_SHIM_DUBINS_H
#define BTT_SHIM_DUBINS_H

#include "plugins/ompl/Parts.h"

#include <ompl/base/ScopedState.h>

#include <optional>

namespace btt::shim {

class DubinsGuard {
public:
    explicit DubinsGuard(const ob::StateSpacePtr &space);

    bool isNeeded() const { return !cars_.empty(); }

    /// Whether it might. This is also true of a few motions beside those that would.
    bool wouldAbort(const ob::State *from, const ob::State *to) const;

    /// The state itself, or else one a hair from it that is not unsafe, until the next call.
    template <class IsUnsafe>
    const ob::State *avoid(const ob::State *state, const IsUnsafe &isUnsafe) const
    {
        for (int tries = 0; isNeeded() && isUnsafe(state); tries++)
            state = nudge(state, tries);
        return state;
    }

private:
    struct Car {
        Place place;
        double radius;
        double extent;
        bool isSymmetric;
    };

    const ob::State *nudge(const ob::State *state, int tries) const;

    std::vector<Car> cars_;
    mutable std::optional<ob::ScopedState<>> nudged_;
};

} // namespace btt::shim

#endif
