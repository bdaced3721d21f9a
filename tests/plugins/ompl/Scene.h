// Small problems whose optimum is known, and a judge that shares no code with the planner.
#ifndef BTT_TESTS_PLUGINS_OMPL_SCENE_H
#define BTT_TESTS_PLUGINS_OMPL_SCENE_H

#include <btt/ompl/BTT.h>
#include <btt/ompl/BottleneckObjective.h>
#include <gtest/gtest.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>

#include <functional>
#include <string>
#include <vector>

namespace ob = ompl::base;
namespace og = ompl::geometric;

using Reals = std::vector<double>;
using Status = ob::PlannerStatus;

/// A function of a state's first two values.
using Field = std::function<double(double x, double y)>;

/// A ridge along x = 0.5. Its lowest point is a pass of height 1 at y = 0.8.
double ridge(double x, double y);
constexpr double passHeight = 1;

/// The clearance from a wall along x = 0.5, which has a door about y = 0.75.
double wall(double x, double y);
constexpr double doorClearance = 0.12;

ob::RealVectorBounds unitBounds(unsigned dimension);

template <class Space = ob::RealVectorStateSpace>
std::shared_ptr<Space> unitBox(unsigned dimension = 2)
{
    auto space = std::make_shared<Space>(dimension);
    space->setBounds(unitBounds(dimension));
    return space;
}

/// A space whose first `axes` values are positions from 0 to 1.
template <class Space, class... Arguments>
std::shared_ptr<Space> bounded(unsigned axes, Arguments... arguments)
{
    auto space = std::make_shared<Space>(arguments...);
    space->setBounds(unitBounds(axes));
    return space;
}

double valueOf(const Field &field, const ob::StateSpace &space, const ob::State *state);
Reals realsOf(const ob::StateSpace &space, const ob::State *state);

testing::AssertionResult mentions(const std::string &text, const std::string &part);

/// Records OMPL's log from this level up, for as long as it lives.
class Log : public ompl::msg::OutputHandler {
public:
    explicit Log(ompl::msg::LogLevel level);
    Log(const Log &) = delete;
    Log &operator=(const Log &) = delete;
    ~Log() override;

    void log(const std::string &line, ompl::msg::LogLevel level, const char *file, int at) override;

    /// How many lines mention this.
    long count(const std::string &part) const;

private:
    std::vector<std::string> lines_;
};

/// Terminates after it has been asked this many times.
ob::PlannerTerminationCondition afterPolls(int count);

/// A planner and its problem. Making one seeds OMPL.
struct Scene {
    explicit Scene(const ob::StateSpacePtr &space = unitBox());
    explicit Scene(ob::SpaceInformationPtr information);

    ob::ScopedState<> state(const Reals &reals) const;

    /// The default leads from one side of the ridge or the wall to the other.
    void ask(const Reals &start = {0.1, 0.2}, const Reals &goal = {0.9, 0.2}) const;

    ob::OptimizationObjectivePtr minimise(const Field &cost) const;

    /// Installs a checker with this clearance. States are valid where it is positive.
    void obstruct(const Field &clearance) const;

    Status::StatusType solve(std::uint64_t evaluations = 100000) const;

    og::PathGeometric &path() const;
    std::vector<Reals> waypoints() const;
    double pathCost() const;
    double recordedCost() const;

    /// The extremes of a field along the path, sampled far more finely than OMPL does.
    double highest(const Field &field) const;
    double lowest(const Field &field) const;

    /// Whether the path is valid, joins a start to the goal, and has the cost that is reported.
    testing::AssertionResult isSound() const;

    ob::SpaceInformationPtr si;
    ob::ProblemDefinitionPtr pdef;
    std::shared_ptr<og::BTT> planner;
};

/// A fixture whose problem is to cross the ridge.
class OverTheRidge : public testing::Test, protected Scene {
protected:
    OverTheRidge()
    {
        ask();
        minimise(ridge);
    }
};

#endif
