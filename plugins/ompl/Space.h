// How the core's states stand for OMPL's.
#ifndef BTT_SHIM_SPACE_H
#define BTT_SHIM_SPACE_H

#include "plugins/ompl/Chart.h"

#include <ompl/base/spaces/RealVectorStateSpace.h>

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

    operator ob::State *() const { return state_; }

private:
    ob::RealVectorStateSpace::StateType vector_;
    ob::State *state_ = &vector_;
};

/// A RealVectorStateSpace is the core's box, and a state is its coordinates. In any other space a
/// state is one slot that holds a State *, and the core moves by the space's own operations.
class Space {
public:
    explicit Space(ob::StateSpacePtr space);

    /// The box, or null.
    const ob::RealVectorBounds *box() const { return box_; }
    std::size_t dimension() const { return space_->getDimension(); }
    std::size_t width() const { return box_ ? dimension() : 1; }

    StateView view(const double *state) const { return {box_ != nullptr, state}; }

    /// Appends a state in the core's form, which is good for as long as `state` is.
    void encode(const ob::State *state, std::vector<double> &out) const;

    /// Whether motions are a car's, so that `blend` differs from `interpolate`.
    bool isCar() const;
    std::size_t ownedBytes() const;

    // The operations of btt_space.
    double distance(const double *from, const double *to) const;
    void interpolate(const double *from, const double *to, double t, double *out) const;
    void blend(const double *from, const double *to, double t, double *out) const;
    bool hasChart() const { return chart_.has_value(); }
    void difference(const double *from, const double *to, double *step) const
    {
        chart_->difference(view(from), view(to), step);
    }
    void shift(const double *state, const double *step, double *out) const
    {
        chart_->shift(view(state), step, view(out));
    }
    bool init(double *state) const;
    void copy(double *to, const double *from) const;
    void release(double *state) const;

private:
    void wrapAngles(ob::State *state) const;

    ob::StateSpacePtr space_;
    const ob::RealVectorBounds *box_ = nullptr;
    std::optional<Chart> chart_;
    std::vector<unsigned> angles_; ///< the axes that are SO2
};

/// Throws ompl::Exception unless the space can be sampled.
void requireBounds(const ob::StateSpace &space);

/// Appends the bounds of every part of the space that is a real vector space.
void appendBounds(const ob::StateSpace &space, std::vector<double> &out);

/// Throws ompl::Exception unless `count` monotone flags are one for each axis.
void requireAxes(const ob::StateSpace &space, std::size_t count);

} // namespace btt::shim

#endif
