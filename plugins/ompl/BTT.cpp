#include <btt/ompl/BTT.h>

#include "plugins/ompl/Solver.h"
#include "plugins/ompl/plannerData.h"

#include <ompl/base/objectives/MaximizeMinClearanceObjective.h>
#include <ompl/util/RandomNumbers.h>

#include <mutex>
#include <utility>

namespace ompl::geometric {

using namespace btt::shim;

namespace {

// ParallelPlan starts planners on one problem without setting up either.
std::recursive_mutex settingUp;

base::OptimizationObjectivePtr objectiveOf(base::ProblemDefinition &pdef, const std::string &name)
{
    if (!pdef.hasOptimizationObjective()) {
        OMPL_INFORM("%s: No optimization objective specified. Defaulting to maximizing the minimum "
                    "clearance.",
                    name.c_str());
        pdef.setOptimizationObjective(
            std::make_shared<base::MaximizeMinClearanceObjective>(pdef.getSpaceInformation()));
    }
    return pdef.getOptimizationObjective();
}

} // namespace

class __attribute__((visibility("hidden"))) BTT::Impl {
public:
    /// Changes one parameter, or throws and changes nothing.
    template <class Value>
    void set(Value Parameters::*field, Value value)
    {
        Parameters changed = parameters;
        changed.*field = std::move(value);
        changed.check();
        parameters = std::move(changed);
    }

    /// Keeps the solver if it can resume, and otherwise begins a new one.
    void prepare(BTT &planner)
    {
        Premises premises = readPremises(planner);
        if (solver && !solver->canResume(premises)) {
            solver->withdraw();
            forget();
        }
        progress.setSign(signOf(*premises.objective));
        if (!solver)
            solver = std::make_unique<Solver>(planner, std::move(premises), drawSeed(), progress);
    }

    void forget()
    {
        solver.reset();
        progress.reset();
    }

    void report(const BTT &planner, const std::string &error)
    {
        OMPL_ERROR("%s: %s", planner.getName().c_str(), error.c_str());
        progress.setError(error);
    }

    /// A benchmark solves the same problem many times, and should hear of it once.
    void warn(const BTT &planner)
    {
        const std::string warning = planner.getLastWarning();
        if (!warning.empty() && warning != std::exchange(warned_, warning))
            OMPL_WARN("%s: %s", planner.getName().c_str(), warning.c_str());
    }

    Parameters parameters;
    std::uint64_t maxEvaluations = 0;
    Progress progress;
    std::unique_ptr<Solver> solver;

private:
    Premises readPremises(BTT &planner) const
    {
        if (!planner.pdef_)
            throw Exception("no problem definition is set");
        const std::lock_guard lock(settingUp);
        requireBounds(*planner.si_->getStateSpace());
        if (!planner.si_->isSetup())
            planner.si_->setup();
        if (!planner.isSetup())
            planner.setup();
        return {*planner.si_, objectiveOf(*planner.pdef_, planner.getName()), parameters};
    }

    std::uint64_t drawSeed() { return static_cast<std::uint64_t>(rng_.uniform01() * 0x1p53); }

    RNG rng_;
    std::string warned_;
};

BTT::BTT(const base::SpaceInformationPtr &si) : Planner(si, "BTT"), impl_(std::make_unique<Impl>())
{
    specs_.recognizedGoal = base::GOAL_ANY;
    specs_.approximateSolutions = true;
    specs_.optimizingPaths = true;
    specs_.directed = true;
    specs_.canReportIntermediateSolutions = true;

    declareParameters(*this);
    const auto track = [this](const char *name, auto figure) {
        addPlannerProgressProperty(name, [this, figure] {
            // ompl_benchmark_statistics takes inf and nan for no value, but stores -inf as text.
            const std::string text = toText(impl_->progress.figures().*figure);
            return text == "-inf" ? "nan" : text;
        });
    };
    track("best cost REAL", &Progress::Figures::cost);
    track("cost bound REAL", &Progress::Figures::bound);
    track("proved cost REAL", &Progress::Figures::proved);
    track("exposure REAL", &Progress::Figures::exposure);
    track("evaluations INTEGER", &Progress::Figures::evaluations);
    track("rounds INTEGER", &Progress::Figures::rounds);
    track("samples INTEGER", &Progress::Figures::samples);
}

BTT::~BTT() = default;

base::PlannerStatus BTT::solve(const base::PlannerTerminationCondition &ptc)
{
    impl_->progress.setError({});
    try {
        impl_->prepare(*this);
        const base::PlannerStatus status = impl_->solver->solve(ptc, impl_->maxEvaluations);
        impl_->warn(*this);
        if (impl_->solver->ranOutOfMemory())
            impl_->report(*this, "out of memory, with memory_limit at " + toText(getMemoryLimit()) +
                                     " megabytes");
        if (status == base::PlannerStatus::EXACT_SOLUTION)
            OMPL_INFORM("%s: Found a path of cost %s. Do not simplify it: OMPL's simplifier "
                        "ignores the bottleneck.",
                        getName().c_str(), toText(bestCost().value()).c_str());
        return status;
    } catch (const Refusal &refusal) {
        // The next call judges the starts and goals anew: the world may have changed.
        impl_->forget();
        impl_->report(*this, refusal.what());
        return refusal.status;
    } catch (const std::exception &error) {
        impl_->report(*this, error.what());
    } catch (...) {
        impl_->report(*this, "a callback threw something that is no std::exception");
    }
    return base::PlannerStatus::ABORT;
}

void BTT::setup()
{
    const std::lock_guard lock(settingUp);
    Planner::setup();
    // Chosen now, before a planner that shares the problem chooses path length.
    if (pdef_)
        impl_->progress.setSign(signOf(*objectiveOf(*pdef_, getName())));
}

void BTT::clear()
{
    Planner::clear();
    impl_->forget();
    impl_->progress.setError({});
}

void BTT::setProblemDefinition(const base::ProblemDefinitionPtr &pdef)
{
    if (pdef != pdef_)
        impl_->forget();
    Planner::setProblemDefinition(pdef);
}

void BTT::getPlannerData(base::PlannerData &data) const
{
    Planner::getPlannerData(data);
    if (impl_->solver)
        addPlannerData(impl_->solver->core(), data);
}

// ---- Parameters ----

void BTT::setNumSamples(std::uint64_t count)
{
    impl_->set(&Parameters::numSamples, count);
}

std::uint64_t BTT::getNumSamples() const
{
    return impl_->parameters.numSamples;
}

void BTT::setMonotone(const std::vector<bool> &axes)
{
    if (axes.size() != 1)
        requireAxes(*si_->getStateSpace(), axes.size());
    impl_->set(&Parameters::monotone, axes);
}

std::vector<bool> BTT::getMonotone() const
{
    return impl_->parameters.monotone;
}

void BTT::setRefine(bool refine)
{
    impl_->set(&Parameters::refine, refine);
}

bool BTT::getRefine() const
{
    return impl_->parameters.refine;
}

void BTT::setEta(double eta)
{
    impl_->set(&Parameters::eta, eta);
}

double BTT::getEta() const
{
    return impl_->parameters.eta;
}

void BTT::setTolerance(double tolerance)
{
    impl_->set(&Parameters::tolerance, tolerance);
}

double BTT::getTolerance() const
{
    return impl_->parameters.tolerance;
}

void BTT::setMemoryLimit(double megabytes)
{
    impl_->set(&Parameters::memoryLimit, megabytes);
}

double BTT::getMemoryLimit() const
{
    return impl_->parameters.memoryLimit;
}

void BTT::setMaxSlope(double slope)
{
    impl_->set(&Parameters::maxSlope, slope);
}

double BTT::getMaxSlope() const
{
    return impl_->parameters.maxSlope;
}

void BTT::setMaxChange(MaxChangeFn change)
{
    impl_->parameters.maxChange =
        change ? std::make_shared<MaxChangeFn>(std::move(change)) : nullptr;
}

void BTT::setProofTolerance(double tolerance)
{
    impl_->set(&Parameters::proofTolerance, tolerance);
}

double BTT::getProofTolerance() const
{
    return impl_->parameters.proofTolerance;
}

void BTT::setAmple(std::optional<double> cost)
{
    impl_->set(&Parameters::ample, cost);
}

std::optional<double> BTT::getAmple() const
{
    return impl_->parameters.ample;
}

void BTT::setEase(bool ease)
{
    impl_->set(&Parameters::ease, ease);
}

bool BTT::getEase() const
{
    return impl_->parameters.ease;
}

void BTT::setMaxEvaluations(std::uint64_t count)
{
    impl_->maxEvaluations = count;
}

std::uint64_t BTT::getMaxEvaluations() const
{
    return impl_->maxEvaluations;
}

// ---- Results ----

base::Cost BTT::bestCost() const
{
    return base::Cost(impl_->progress.figures().cost);
}

base::Cost BTT::provedCost() const
{
    return base::Cost(impl_->progress.figures().proved);
}

double BTT::exposure() const
{
    return impl_->progress.figures().exposure;
}

base::Cost BTT::ampleCost() const
{
    return base::Cost(impl_->progress.figures().ample);
}

base::Cost BTT::costBound() const
{
    return base::Cost(impl_->progress.figures().bound);
}

bool BTT::isOptimal() const
{
    return impl_->progress.figures().optimal;
}

double BTT::bottleneckPosition() const
{
    return impl_->progress.figures().bottleneck;
}

std::uint64_t BTT::numEvaluations() const
{
    return impl_->progress.figures().evaluations;
}

std::string BTT::getLastError() const
{
    return impl_->progress.error();
}

std::string BTT::getLastWarning() const
{
    return impl_->progress.figures().warning;
}

} // namespace ompl::geometric
