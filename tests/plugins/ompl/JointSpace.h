// A space that behaves as MoveIt's does. It derives straight from StateSpace, has no generic bounds
// and more values than dimensions, and its states remember whether they were valid.
#ifndef BTT_TESTS_PLUGINS_OMPL_JOINT_SPACE_H
#define BTT_TESTS_PLUGINS_OMPL_JOINT_SPACE_H

#include <ompl/base/StateSpace.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <optional>

/// Two joints from 0 to 1, and unless it is left out, a third that mimics the first.
class JointSpace : public ompl::base::StateSpace {
public:
    using State = ompl::base::State;

    struct StateType : State {
        std::array<double, 3> values{};
        mutable std::optional<bool> validity;

        void set(double first, double second)
        {
            values = {first, second, first};
            validity.reset();
        }
    };

    explicit JointSpace(bool hasMimic = true) : variables_(hasMimic ? 3 : 2) {}

    /// How many states have been allocated and not freed.
    int liveStates() const { return live_; }

    unsigned getDimension() const override { return 2; }
    double getMaximumExtent() const override { return 2; }
    double getMeasure() const override { return 1; }

    void enforceBounds(State *state) const override
    {
        // Only interpolating and sampling make a state forget.
        for (double &value : state->as<StateType>()->values)
            value = std::clamp(value, 0.0, 1.0);
    }
    bool satisfiesBounds(const State *state) const override
    {
        return std::abs(joint(state, 0) - 0.5) <= 0.5 && std::abs(joint(state, 1) - 0.5) <= 0.5;
    }
    void copyState(State *to, const State *from) const override
    {
        to->as<StateType>()->values = from->as<StateType>()->values;
        to->as<StateType>()->validity = from->as<StateType>()->validity;
    }
    double distance(const State *a, const State *b) const override
    {
        return std::abs(joint(a, 0) - joint(b, 0)) + std::abs(joint(a, 1) - joint(b, 1));
    }
    bool equalStates(const State *a, const State *b) const override { return distance(a, b) == 0; }
    void interpolate(const State *from, const State *to, double t, State *out) const override
    {
        out->as<StateType>()->set(joint(from, 0) + t * (joint(to, 0) - joint(from, 0)),
                                  joint(from, 1) + t * (joint(to, 1) - joint(from, 1)));
    }
    double *getValueAddressAtIndex(State *state, unsigned index) const override
    {
        return index < variables_ ? &state->as<StateType>()->values[index] : nullptr;
    }
    State *allocState() const override
    {
        live_++;
        return new StateType;
    }
    void freeState(State *state) const override
    {
        live_--;
        delete state->as<StateType>();
    }
    ompl::base::StateSamplerPtr allocDefaultStateSampler() const override
    {
        return std::make_shared<Sampler>(this);
    }

protected:
    struct Sampler : ompl::base::StateSampler {
        using StateSampler::StateSampler;
        void sampleUniform(State *state) override
        {
            const double first = rng_.uniform01();
            state->as<StateType>()->set(first, rng_.uniform01());
        }
        void sampleUniformNear(State *state, const State *, double) override
        {
            sampleUniform(state);
        }
        void sampleGaussian(State *state, const State *, double) override { sampleUniform(state); }
    };

private:
    static double joint(const State *state, std::size_t index)
    {
        return state->as<StateType>()->values[index];
    }

    unsigned variables_;
    mutable std::atomic<int> live_ = 0;
};

#endif
