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
    /// Changes one of the parameters, or throws and changes nothing.
    template <class Value>
    void set(Value &field, Value value)
    {
        std::swap(field, value);
        try {
            parameters.check();
        } catch (...) {
            field = std::move(value);
            throw;
        }
        isStale = isStale || field != value;
    }

    void setIndex(IndexMaker index, std::string name)
    {
        parameters.index = std::move(index);
        indexName = std::move(name);
        isStale = true;
    }

    /// Keeps the solver if it can resume, and otherwise begins a new one.
    void prepare(BTT &planner)
    {
        setUp(planner);
        if (solver && (isStale || !solver->canResume())) {
            solver->withdraw();
            forget();
        }
        isStale = false;
        if (solver)
            return;
        parameters.options.seed = static_cast<std::uint64_t>(rng_.uniform01() * 0x1p53);
        solver = std::make_unique<Solver>(planner, parameters, progress);
    }

    void forget()
    {
        solver.reset();
        progress.reset();
    }

    /// Keeps the error. Some hosts solve one problem again and again, and should hear of it once.
    void report(const BTT &planner, const std::string &error)
    {
        progress.setError(error);
        if (error != std::exchange(error_, error) && !error.empty())
            OMPL_ERROR("%s: %s", planner.getName().c_str(), error.c_str());
        const std::string warning = planner.getLastWarning();
        if (!warning.empty() && warning != std::exchange(warning_, warning))
            OMPL_WARN("%s: %s", planner.getName().c_str(), warning.c_str());
    }

    Parameters parameters;
    bool isStale = false; ///< whether they have changed since the solver began
    std::string indexName = "btt";
    std::uint64_t maxEvaluations = 0;
    Progress progress;
    std::unique_ptr<Solver> solver;

private:
    void setUp(BTT &planner)
    {
        if (!planner.pdef_)
            throw Exception("no problem definition is set");
        const std::lock_guard lock(settingUp);
        requireBounds(*planner.si_->getStateSpace());
        if (!planner.si_->isSetup())
            planner.si_->setup();
        if (!planner.isSetup())
            planner.setup();
        progress.setSign(signOf(*objectiveOf(*planner.pdef_, planner.getName())));
    }

    RNG rng_;
    std::string error_; ///< the latest that were logged
    std::string warning_;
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
    track("best cost REAL", &btt_result::cost);
    track("cost bound REAL", &btt_result::bound);
    track("proved cost REAL", &btt_result::proved);
    track("exposure REAL", &btt_result::exposure);
    track("evaluations INTEGER", &btt_result::evaluations);
    track("rounds INTEGER", &btt_result::rounds);
    track("samples INTEGER", &btt_result::samples);
}

BTT::~BTT() = default;

base::PlannerStatus BTT::solve(const base::PlannerTerminationCondition &ptc)
{
    impl_->progress.setError({});
    base::PlannerStatus status = base::PlannerStatus::ABORT;
    std::string error;
    try {
        impl_->prepare(*this);
        const std::uint64_t most = impl_->maxEvaluations;
        status = impl_->solver->solve(ptc, most > 0 ? most : btt_default_run().evaluations);
        if (impl_->solver->core().result().reason == BTT_OUT_OF_MEMORY)
            error =
                "out of memory, with memory_limit at " + toText(getMemoryLimit()) + " megabytes";
    } catch (const Refusal &refusal) {
        // The next call judges the starts and goals anew: the world may have changed.
        impl_->forget();
        status = refusal.status;
        error = refusal.what();
    } catch (const std::exception &thrown) {
        error = thrown.what();
    } catch (...) {
        error = "a callback threw something that is no std::exception";
    }
    impl_->report(*this, error);
    if (status == base::PlannerStatus::EXACT_SOLUTION && msg::getLogLevel() <= msg::LOG_INFO)
        OMPL_INFORM("%s: Found a path of cost %s. Do not simplify it: OMPL's simplifier ignores "
                    "the bottleneck.",
                    getName().c_str(), toText(bestCost().value()).c_str());
    return status;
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
    impl_->set(impl_->parameters.options.num_samples, count);
}

std::uint64_t BTT::getNumSamples() const
{
    return impl_->parameters.options.num_samples;
}

void BTT::setMonotone(const std::vector<bool> &axes)
{
    if (axes.size() != 1)
        requireAxes(*si_->getStateSpace(), axes.size());
    impl_->set(impl_->parameters.monotone, axes);
}

std::vector<bool> BTT::getMonotone() const
{
    return impl_->parameters.monotone;
}

void BTT::setRefine(bool refine)
{
    impl_->set(impl_->parameters.options.refine, refine);
}

bool BTT::getRefine() const
{
    return impl_->parameters.options.refine;
}

void BTT::setEta(double eta)
{
    impl_->set(impl_->parameters.options.eta, eta);
}

double BTT::getEta() const
{
    return impl_->parameters.options.eta;
}

void BTT::setTolerance(double tolerance)
{
    impl_->set(impl_->parameters.options.tolerance, tolerance);
}

double BTT::getTolerance() const
{
    return impl_->parameters.options.tolerance;
}

void BTT::setMemoryLimit(double megabytes)
{
    impl_->set(impl_->parameters.memoryLimit, megabytes);
}

double BTT::getMemoryLimit() const
{
    return impl_->parameters.memoryLimit;
}

void BTT::setMaxSlope(double slope)
{
    impl_->set(impl_->parameters.maxSlope, slope);
}

double BTT::getMaxSlope() const
{
    return impl_->parameters.maxSlope;
}

void BTT::setMaxChange(MaxChangeFn change)
{
    impl_->isStale = impl_->isStale || change || impl_->parameters.maxChange;
    impl_->parameters.maxChange = std::move(change);
}

void BTT::setProofTolerance(double tolerance)
{
    impl_->set(impl_->parameters.options.proof_tolerance, tolerance);
}

double BTT::getProofTolerance() const
{
    return impl_->parameters.options.proof_tolerance;
}

void BTT::setAmple(std::optional<double> cost)
{
    impl_->set(impl_->parameters.ample, cost);
}

std::optional<double> BTT::getAmple() const
{
    return impl_->parameters.ample;
}

void BTT::setEase(bool ease)
{
    impl_->set(impl_->parameters.options.ease, ease);
}

bool BTT::getEase() const
{
    return impl_->parameters.options.ease;
}

void BTT::setNearestNeighborsName(const std::string &name)
{
    if (name != impl_->indexName)
        impl_->setIndex(indexNamed(name), name);
}

std::string BTT::getNearestNeighborsName() const
{
    return impl_->indexName;
}

void BTT::setNearestNeighbors(NearestNeighborsAllocator allocate)
{
    if (!allocate)
        throw Exception("setNearestNeighbors needs a function");
    impl_->setIndex(indexOfOmpl(std::move(allocate)), "custom");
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
    return impl_->progress.figures().status == BTT_OPTIMAL;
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
    const char *warning = impl_->progress.figures().warning;
    return warning ? warning : "";
}

} // namespace ompl::geometric
