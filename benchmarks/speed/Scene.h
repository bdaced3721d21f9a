#ifndef BTT_BENCHMARKS_SPEED_SCENE_H
#define BTT_BENCHMARKS_SPEED_SCENE_H

#include "app/planners/Trial.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace ompl::geometric {
class PathGeometric;
}

namespace btt::speed {

/// A planner that has been given a scene.
class Attempt {
public:
    virtual ~Attempt() = default;

    virtual ompl::geometric::SimpleSetup &setup() const = 0;
    virtual std::uint64_t evaluations() const = 0;
};

/// A problem to measure planners on, and the judge of their paths.
class Scene {
public:
    Scene(std::string title, bool maximize) : name(std::move(title)), maximize_(maximize) {}
    virtual ~Scene() = default;

    virtual std::unique_ptr<Attempt> prepare(const app::PlannerEntry &planner,
                                             app::CostAccess access) const = 0;

    /// The true cost of a path, or worstCost() if it breaks a rule.
    virtual double judge(const ompl::geometric::PathGeometric &path) const = 0;

    /// Throws InputError unless the scene is a cost map.
    virtual const app::Problem &mapProblem() const;

    double worstCost() const;
    bool isBetter(double a, double b) const { return maximize_ ? a > b : a < b; }

    /// Throws InputError if the optimum is not known.
    double knownOptimum() const;

    /// How much worse than the known optimum a cost is, as a share of it.
    double gap(double cost) const;

    std::string name;
    std::optional<double> optimum;

private:
    bool maximize_;
};

} // namespace btt::speed

#endif
