#include "tests/plugins/ompl/JointSpace.h"
#include "tests/plugins/ompl/Scene.h"

#include <ompl/base/DiscreteMotionValidator.h>
#include <ompl/base/goals/GoalState.h>

namespace {

using Exceptions = OverTheRidge;

/// Stands in for OMPL's own validator, which leaks its scratch state when the checker throws.
struct TidyValidator : ob::DiscreteMotionValidator {
    using DiscreteMotionValidator::checkMotion;
    using DiscreteMotionValidator::DiscreteMotionValidator;
    bool checkMotion(const ob::State *from, const ob::State *to) const override
    {
        ob::ScopedState<> between(si_->getStateSpace());
        for (int step = 1; step <= 64; step++) {
            si_->getStateSpace()->interpolate(from, to, step / 64.0, between.get());
            if (!si_->isValid(between.get()))
                return false;
        }
        return true;
    }
};

/// Throws once, when one kind of callback has been called often enough.
struct Fuse {
    bool burnIf(const char *name)
    {
        if (source == name && --length == 0)
            throw std::runtime_error("the fuse blew");
        return false;
    }
    std::string source;
    int length;
};

struct FusedSpace : JointSpace {
    explicit FusedSpace(Fuse &shared) : fuse(shared) {}
    double distance(const State *a, const State *b) const override
    {
        return fuse.burnIf("distance") + JointSpace::distance(a, b);
    }
    void interpolate(const State *from, const State *to, double t, State *out) const override
    {
        fuse.burnIf("interpolate");
        JointSpace::interpolate(from, to, t, out);
    }
    ob::StateSamplerPtr allocDefaultStateSampler() const override
    {
        struct FusedSampler : Sampler {
            using Sampler::Sampler;
            void sampleUniform(State *state) override
            {
                space_->as<FusedSpace>()->fuse.burnIf("sampler");
                Sampler::sampleUniform(state);
            }
        };
        return std::make_shared<FusedSampler>(this);
    }
    Fuse &fuse;
};

struct FusedGoal : ob::GoalState {
    using GoalState::GoalState;
    double distanceGoal(const ob::State *state) const override
    {
        return si_->getStateSpace()->as<FusedSpace>()->fuse.burnIf("goal") +
               GoalState::distanceGoal(state);
    }
};

void blowAndGoOn(const ob::StateSpacePtr &space, Fuse &fuse)
{
    const Scene scene(space);
    scene.ask();
    const auto goal = std::make_shared<FusedGoal>(scene.si);
    goal->setState(scene.state({0.9, 0.2}));
    scene.pdef->setGoal(goal);
    scene.minimise([&](double x, double y) { return fuse.burnIf("cost") + ridge(x, y); });
    scene.obstruct([&](double x, double y) { return fuse.burnIf("validity") + wall(x, y); });
    scene.si->setMotionValidator(std::make_shared<TidyValidator>(scene.si));
    scene.pdef->setIntermediateSolutionCallback([&](auto &&...) { fuse.burnIf("report"); });
    const ob::PlannerTerminationCondition ptc([&] { return fuse.burnIf("condition"); });

    scene.planner->setMaxEvaluations(10000000);
    EXPECT_EQ(scene.planner->solve(ptc), Status::ABORT);
    EXPECT_EQ(scene.planner->getLastError(), "the fuse blew");
    EXPECT_EQ(scene.solve(50000), Status::EXACT_SOLUTION);
    EXPECT_TRUE(scene.isSound());
    EXPECT_NEAR(scene.pathCost(), passHeight, 0.02);
}

TEST_F(Exceptions, FromAnyCallbackAbortTheCallLeakNothingAndAllowAnother)
{
    for (const std::string source : {"cost", "validity", "condition", "report", "distance",
                                     "interpolate", "sampler", "goal"}) {
        for (const int length : {1, 2, 3, 50, 700, 2500}) {
            if (source == "report" && length > 1)
                continue;
            SCOPED_TRACE(source + " " + std::to_string(length));
            Fuse fuse{source, length};
            const auto space = std::make_shared<FusedSpace>(fuse);
            blowAndGoOn(space, fuse);
            EXPECT_EQ(space->liveStates(), 0);
        }
    }
}

TEST_F(Exceptions, TheBestPathSurvivesACostThatKeepsThrowing)
{
    double best = HUGE_VAL;
    pdef->setIntermediateSolutionCallback(
        [&](auto *, const auto &, ob::Cost cost) { best = cost.value(); });
    minimise([&](double x, double y) { return best > 1.1 ? ridge(x, y) : throw 42; });
    EXPECT_EQ(solve(), Status::ABORT);
    EXPECT_TRUE(mentions(planner->getLastError(), "no std::exception"));
    EXPECT_NEAR(highest(ridge), best, 1e-3);
    EXPECT_EQ(planner->bestCost().value(), best);
}

} // namespace
