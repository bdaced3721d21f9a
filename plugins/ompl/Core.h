// A planner of the C library, wired to OMPL's objects.
#ifndef BTT_SHIM_CORE_H
#define BTT_SHIM_CORE_H

#include "plugins/ompl/Costs.h"
#include "plugins/ompl/Parameters.h"
#include "plugins/ompl/Validity.h"

#include <ompl/geometric/PathGeometric.h>

#include <exception>
#include <functional>
#include <memory>

namespace btt::shim {

/// The core's callbacks that are not about the space, the costs or validity. Any may be empty.
struct Hooks {
    std::function<bool()> stop;
    std::function<void(const btt_result *)> improved;
    std::function<bool(const double *, double *)> inGoal;
    std::function<bool(double *)> sampleGoal;
    std::function<bool(const double *, const double *)> pairValid;
    std::function<void(const double *, std::size_t)> visit;
};

/// An exception from a callback never unwinds through C: it interrupts the core, and is thrown
/// again once the core has returned. The core's own errors are thrown as ompl::Exception.
class Core {
public:
    /// See Costs for `motionsAlone`.
    Core(const Space &space, const ob::OptimizationObjectivePtr &objective, Parameters parameters,
         Hooks hooks, bool motionsAlone = false);
    Core(const Core &) = delete;
    Core &operator=(const Core &) = delete;

    const Space &space() const { return space_; }
    const Costs &costs() const { return costs_; }
    const Validity &validity() const { return validity_; }
    const btt_result &result() const { return *btt_get_result(planner_.get()); }

    /// `function` is btt_add_start or btt_add_goal. Returns false if the state is not valid.
    bool add(decltype(btt_add_start) *function, const ob::State *state);

    void solve(double target, std::uint64_t evaluations);

    /// `function` is btt_shorten or btt_ease.
    void improve(decltype(btt_shorten) *function, const og::PathGeometric &path);

    /// A copy of the result's path. It has a motion even if the start is a goal.
    std::shared_ptr<og::PathGeometric> path() const;

    /// See btt_visit_tree.
    void visitTree(std::size_t limit, decltype(Hooks::visit) visit);

private:
    /// Calls a member of the Core that `user` points to, or of the part of it that has the member.
    template <auto Member, class Result, class... Arguments>
    static Result call(void *user, Arguments... arguments);
    template <class Work>
    static auto guarded(void *user, const Work &work) -> decltype(work());
    template <class Part, class Member>
    auto &owner(Member Part::*);

    /// Gives the problem those of these callbacks that the map has.
    template <auto... Fields>
    void wireMap(btt_problem &problem) const;
    template <auto Field, class Result, class... Arguments>
    static Result askMap(void *user, Arguments... arguments);

    btt_space wireSpace() const;
    void wireCosts(btt_problem &problem) const;
    void wireValidity(btt_problem &problem) const;
    void wireNeighbours();
    btt_run wireRun();

    double edgeChange(const double *from, const double *to) const;
    void *makeIndex() const { return parameters_.index(space_).release(); }
    void throwFailure(btt_code code, const btt_error &error);

    const Space &space_;
    Parameters parameters_;
    Hooks hooks_;
    Costs costs_;
    Validity validity_;
    btt_neighbours neighbours_ = btt_default_neighbours();
    std::exception_ptr failure_;
    // Last, since it releases its states through the members above.
    std::unique_ptr<btt_planner, decltype(btt_destroy) *> planner_{nullptr, btt_destroy};
};

} // namespace btt::shim

#endif
