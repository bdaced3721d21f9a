// How the core's states stand for OMPL's.
#ifndef BTT_SHIM_SPACE_H
#define BTT_SHIM_SPACE_H

#include "plugins/ompl/Chart.h"
#include "plugins/ompl/Dubins.h"

#include <ompl/base/SpaceInformation.h>

#include <cstring>
#include <vector>

namespace btt::shim {

/// A state of the core, seen as an OMPL state without a copy.
class StateView {
public:
    StateView(bool isBox, const double *state)
    {
        vector_.values = const_cast<double *>(state);
        if (!isBox)
            std::memcpy(&state_, state, sizeof(void *));
    }

    explicit StateView(const ob::State *state) : state_(const_cast<ob::State *>(state)) {}

    operator ob::State *() const { return state_; }

private:
    ob::RealVectorStateSpace::StateType vector_;
    ob::State *state_ = &vector_;
};

/// A RealVectorStateSpace is the core's box, and a state is its coordinates. In any other space a
/// state is one slot that holds a State *, and the core moves by the space's own operations.
class Space {
public:
    explicit Space(ob::SpaceInformationPtr information);

    const ob::SpaceInformationPtr &si() const { return si_; }
    const DubinsGuard &guard() const { return guard_; }

    /// The box, or null.
    const ob::RealVectorBounds *box() const { return box_; }
    std::size_t dimension() const { return dimension_; }
    std::size_t width() const { return box_ ? dimension_ : 1; }

    StateView view(const double *state) const { return {box_ != nullptr, state}; }

    /// The view of `to` to hand OMPL with `from`. It differs only in a motion that is not allowed.
    StateView viewEnd(const double *from, const double *to) const
    {
        if (!guard_.isNeeded())
            return view(to);
        return StateView(guard_.avoid(
            view(to), [&](const ob::State *end) { return guard_.wouldAbort(view(from), end); }));
    }

    /// Appends a state in the core's form, which is good for as long as `state` is.
    void encode(const ob::State *state, std::vector<double> &out) const;

    /// Whether the space itself can make this motion.
    bool allows(const ob::State *from, const ob::State *to) const;

    /// Whether motions are a car's, so that `blend` differs from `interpolate`.
    bool isCar() const;
    bool hasChart() const { return chart_.has_value(); }
    std::size_t ownedBytes() const;

    /// Whether samples must be drawn. If they are uniform in a box, the core does better itself.
    bool hasSampler() const { return validStates_ || states_; }
    bool draw(double *state) const;

    // The operations of btt_space.
    double distance(const double *from, const double *to) const;
    void interpolate(const double *from, const double *to, double t, double *out) const;
    void blend(const double *from, const double *to, double t, double *out) const;
    void difference(const double *from, const double *to, double *step) const;
    void shift(const double *state, const double *step, double *out) const;
    bool init(double *state) const;
    void copy(double *to, const double *from) const { space_->copyState(view(to), view(from)); }
    void release(double *state) const { space_->freeState(view(state)); }

private:
    void chooseSampler();
    void wrapAngles(ob::State *state) const;

    ob::SpaceInformationPtr si_;
    ob::StateSpacePtr space_;
    std::size_t dimension_;
    DubinsGuard guard_;
    const ob::RealVectorBounds *box_ = nullptr;
    const ob::CompoundStateSpace *spaceTime_;
    std::optional<Chart> chart_;
    std::vector<unsigned> angles_; ///< the axes that are SO2
    ob::ValidStateSamplerPtr validStates_;
    ob::StateSamplerPtr states_;
};

/// The space's maximum extent, but finite for a bounded SpaceTimeStateSpace.
double extentOf(const ob::StateSpace &space);

/// Throws ompl::Exception unless the space can be sampled.
void requireBounds(const ob::StateSpace &space);

/// Appends the bounds of every part of the space that is a real vector space.
void appendBounds(const ob::StateSpace &space, std::vector<double> &out);

/// Throws ompl::Exception unless `count` monotone flags are one for each axis.
void requireAxes(const ob::StateSpace &space, std::size_t count);

} // namespace btt::shim

#endif
