// A planner of the C library, wired to OMPL's objects.
#ifndef BTT_SHIM_CORE_H
#define BTT_SHIM_CORE_H

#include "plugins/ompl/Costs.h"
#include "plugins/ompl/Sampler.h"
#include "plugins/ompl/Space.h"
#include "plugins/ompl/Validity.h"

#include <btt/ompl/BTT.h>
#include <ompl/base/Goal.h>
#include <ompl/geometric/PathGeometric.h>

#include <exception>
#include <functional>
#include <memory>

namespace btt::shim {

/// An exception from a callback never unwinds through C: it interrupts the core, and is thrown
/// again once the core has returned. The core's own errors are thrown as ompl::Exception.
class Core {
public:
    struct Problem {
        ob::SpaceInformationPtr si;
        ob::OptimizationObjectivePtr objective;
        bool motionsAlone = false; ///< see Costs
        std::vector<bool> monotone;
        ob::GoalPtr region; ///< null if only the added goals end a path
        double maxSlope = 0;
        og::BTT::MaxChangeFn maxChange{};
    };

    /// The callbacks of btt_run.
    class Observer {
    public:
        virtual bool shouldStop() = 0;
        virtual void improved(const btt_result *result) = 0;

    protected:
        ~Observer() = default;
    };

    Core(const Problem &problem, const btt_options &options);
    Core(const Core &) = delete;
    Core &operator=(const Core &) = delete;

    const Costs &costs() const { return costs_; }
    const Validity &validity() const { return validity_; }

    /// These return false if the state is not valid.
    bool addStart(const ob::State *state) { return add(btt_add_start, state); }
    bool addGoal(const ob::State *state) { return add(btt_add_goal, state); }

    void solve(const btt_run &limits, Observer &observer);
    /// `function` is btt_shorten or btt_ease.
    void improve(decltype(btt_shorten) *function, const og::PathGeometric &path,
                 Observer &observer);

    const btt_result &result() const { return *btt_get_result(planner_.get()); }

    /// A copy of a result's path. It has a motion even if the start is a goal.
    std::shared_ptr<og::PathGeometric> pathOf(const btt_result &result) const;

    /// See btt_visit_tree.
    using Visitor = std::function<void(const ob::State *state, std::size_t parent)>;
    void visitTree(std::size_t limit, const Visitor &visitor);

private:
    /// Calls a method of the Core that `user` points to, or of the part of it that has the method.
    template <auto Method, class Result, class... Arguments>
    static Result call(void *user, Arguments... arguments);
    template <class Part, class Method>
    Part &owner(Method Part::*);

    /// Gives the problem those of these callbacks that the map has.
    template <auto... Fields>
    void wireMap(btt_problem &problem) const;
    template <auto Field, class Result, class... Arguments>
    static Result askMap(void *user, Arguments... arguments);

    void wireSpace(btt_problem &problem, btt_space &operations) const;
    void wireCosts(btt_problem &problem) const;
    void wireValidity(btt_problem &problem) const;
    btt_run wireRun(btt_run run, Observer &observer);

    bool add(decltype(btt_add_start) *function, const ob::State *state);
    double edgeChange(const double *from, const double *to) const;
    bool inGoal(const double *state, double *distance) const;
    void visit(const double *state, std::size_t parent) const;

    void keepFailure();
    void throwFailure(btt_code code, const btt_error &error);

    Space space_;
    Costs costs_;
    Validity validity_;
    Sampler sampler_;
    ob::SpaceInformationPtr si_;
    ob::GoalPtr region_;
    og::BTT::MaxChangeFn maxChange_;
    Observer *observer_ = nullptr;
    const Visitor *visitor_ = nullptr;
    std::exception_ptr failure_;
    // Last, since it releases its states through the members above.
    std::unique_ptr<btt_planner, decltype(btt_destroy) *> planner_{nullptr, btt_destroy};
};

} // namespace btt::shim

#endif
