// One solve, from a dictionary of settings that are named as the C library's fields.
#include "plugins/python/Callbacks.h"
#include "plugins/python/core.h"

#include <memory>

namespace btt::python {
namespace {

class Settings {
public:
    explicit Settings(py::dict all) : all_(std::move(all)) {}

    /// These leave the field as it is if there is no such setting.
    template <typename T>
    void read(const char *name, T &field) const
    {
        if (all_.contains(name))
            field = all_[name].cast<T>();
    }

    template <typename T>
    void read(const char *name, const T *&field, std::size_t count) const
    {
        if (all_.contains(name))
            field = Array<T>(all_[name]).items(count); // the dictionary keeps it alive
    }

private:
    py::dict all_;
};

btt_problem problemOf(const Settings &settings, Callbacks &callbacks)
{
    btt_problem problem = btt_default_problem();
    py::capsule map;
    settings.read("map", map);
    if (map) {
        problem = btt_map_problem(mapIn(map));
    } else {
        problem.dimension = callbacks.dimension;
        problem.user = &callbacks;
        problem.cost_batch = Callbacks::costBatch;
        problem.gradient = callbacks.gradient ? Callbacks::gradients : nullptr;
    }
    if (problem.dimension != callbacks.dimension || !map == !callbacks.cost)
        throw py::value_error("expected a cost, or a map of the states' dimension");
    settings.read("lower", problem.lower, problem.dimension);
    settings.read("upper", problem.upper, problem.dimension);
    settings.read("monotone", problem.monotone, problem.dimension);
    settings.read("resolution", problem.resolution);
    settings.read("max_slope", problem.max_slope);
    return problem;
}

btt_options optionsOf(const Settings &settings)
{
    btt_options options = btt_default_options();
    settings.read("num_samples", options.num_samples);
    settings.read("seed", options.seed);
    settings.read("eta", options.eta);
    settings.read("tolerance", options.tolerance);
    settings.read("memory_limit", options.memory_limit);
    settings.read("refine", options.refine);
    settings.read("ample", options.ample);
    settings.read("proof_tolerance", options.proof_tolerance);
    settings.read("ease", options.ease);
    return options;
}

btt_run runOf(const Settings &settings, Callbacks &callbacks)
{
    btt_run run = btt_default_run();
    settings.read("seconds", run.seconds);
    settings.read("evaluations", run.evaluations);
    settings.read("target", run.target);
    run.stop = Callbacks::stop;
    run.improved = callbacks.progress ? Callbacks::improved : nullptr;
    run.user = &callbacks;
    return run;
}

void addEnds(btt_planner *planner, decltype(btt_add_start) add, const Array<double> &ends,
             std::size_t dimension)
{
    const double *states = ends.items(ends.rows() * dimension);
    btt_error error{};
    for (std::size_t i = 0; i < ends.rows(); ++i)
        if (add(planner, states + i * dimension, &error) != BTT_OK)
            fail(error);
}

py::dict solve(const py::buffer &from, const py::buffer &to, const py::dict &all)
{
    const Array<double> starts(from);
    const Array<double> goals(to);
    const Settings settings(all);
    Callbacks callbacks;
    callbacks.dimension = starts.columns();
    settings.read("cost", callbacks.cost);
    settings.read("gradient", callbacks.gradient);
    settings.read("progress", callbacks.progress);
    settings.read("hears_signals", callbacks.hearsSignals);

    const btt_problem problem = problemOf(settings, callbacks);
    const btt_options options = optionsOf(settings);
    const btt_run run = runOf(settings, callbacks);
    btt_error error{};
    const std::unique_ptr<btt_planner, void (*)(btt_planner *)> planner(
        btt_create(&problem, &options, &error), btt_destroy);
    if (!planner)
        fail(error);
    callbacks.planner = planner.get();
    addEnds(planner.get(), btt_add_start, starts, problem.dimension);
    addEnds(planner.get(), btt_add_goal, goals, problem.dimension);

    // A cost in Python would have to wait for the lock at every call. It shares it as it runs.
    if (!callbacks.cost)
        callbacks.gil.release();
    const btt_code code = btt_solve(planner.get(), &run, &error);
    callbacks.gil.take();
    if (callbacks.failure)
        std::rethrow_exception(callbacks.failure);
    if (code != BTT_OK)
        fail(error);
    return fieldsOf(*btt_get_result(planner.get()), problem.dimension);
}

} // namespace

void defineSolve(py::module_ &module)
{
    module.def("solve", solve);
}

} // namespace btt::python
