// A call to a map takes about as long as reading a clock, so the map's share is sampled instead:
// its callbacks raise a flag, and a timer's signal looks at it. This uses the C library directly.
#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Sections.h"

#include <fmt/format.h>
#include <sys/time.h>

#include <atomic>
#include <chrono>
#include <cmath>
#include <csignal>
#include <stdexcept>

namespace btt::speed {
namespace {

enum Place { outside, inPlanner, inMap, placeCount };

volatile std::sig_atomic_t place = outside;
std::atomic<unsigned> sightings[placeCount];

/// Counts sightings while it lives.
class Sampler {
public:
    Sampler()
    {
        for (auto &count : sightings)
            count = 0;
        std::signal(SIGALRM, [](int) { ++sightings[place]; });
        setPeriod(500);
    }

    ~Sampler() { setPeriod(0); }

    static unsigned total() { return sightings[inPlanner] + sightings[inMap]; }

private:
    static void setPeriod(suseconds_t microseconds)
    {
        const itimerval timer{{0, microseconds}, {0, microseconds}};
        setitimer(ITIMER_REAL, &timer, nullptr);
    }
};

struct InMap {
    InMap() { place = inMap; }
    ~InMap() { place = inPlanner; }
};

/// Calls a callback of the btt_problem at `user`, with the flag raised.
template <auto callback, class... Arguments>
auto flagged(void *user, Arguments... arguments)
{
    const auto &map = *static_cast<const btt_problem *>(user);
    const InMap flag;
    return (map.*callback)(map.user, arguments...);
}

template <auto callback>
void forward(const btt_problem &map, btt_problem &problem)
{
    if (map.*callback)
        problem.*callback = flagged<callback>;
}

/// `map` must outlive the result.
btt_problem instrument(btt_problem &map, const app::Problem &source, app::CostAccess access)
{
    btt_problem problem = access == app::CostAccess::Exact ? map : btt_default_problem();
    problem.dimension = map.dimension;
    problem.lower = map.lower;
    problem.upper = map.upper;
    problem.user = &map;
    forward<&btt_problem::cost>(map, problem);
    forward<&btt_problem::state_valid>(map, problem);
    forward<&btt_problem::edge_valid>(map, problem);
    if (access == app::CostAccess::Exact) {
        forward<&btt_problem::cost_batch>(map, problem);
        forward<&btt_problem::edge_cost>(map, problem);
        forward<&btt_problem::edge_change>(map, problem);
        forward<&btt_problem::gradient>(map, problem);
        forward<&btt_problem::rules_out>(map, problem);
    }
    double squaredDiagonal = 0;
    for (std::size_t i = 0; i < source.lower.size(); ++i)
        squaredDiagonal += std::pow(source.upper[i] - source.lower[i], 2);
    problem.resolution = source.resolution * std::sqrt(squaredDiagonal);
    return problem;
}

struct Work {
    unsigned runs = 0;
    double seconds = 0;
    double neighbourSeconds = 0;
};

void solveOnce(const btt_problem &problem, const app::Problem &source, const btt_run &run,
               Work &work)
{
    btt_options options = btt_default_options();
    options.seed = ++work.runs;
    btt_error error;
    const std::unique_ptr<btt_planner, void (*)(btt_planner *)> planner(
        btt_create(&problem, &options, &error), btt_destroy);
    if (!planner || btt_add_start(planner.get(), source.start.data(), &error) != BTT_OK ||
        btt_add_goal(planner.get(), source.goal.data(), &error) != BTT_OK)
        throw std::runtime_error(error.message);

    const auto start = std::chrono::steady_clock::now();
    place = inPlanner;
    const btt_code code = btt_solve(planner.get(), &run, &error);
    place = outside;
    work.seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (code != BTT_OK)
        throw std::runtime_error(error.message);
    work.neighbourSeconds += btt_get_result(planner.get())->neighbour_seconds;
}

/// One seed after another, until the shares are known to about a percentage point.
Cells profile(const Scene &scene, app::CostAccess access, double cap, double gap)
{
    constexpr unsigned enoughSightings = 2000;
    const app::Problem &source = scene.mapProblem();
    btt_problem map = btt_map_problem(source.map.get());
    btt_problem problem = instrument(map, source, access);
    const auto monotone = std::make_unique<bool[]>(source.monotone.size());
    std::copy(source.monotone.begin(), source.monotone.end(), monotone.get());
    problem.monotone = monotone.get();

    btt_run run = btt_default_run();
    run.seconds = cap;
    const double optimum = scene.knownOptimum();
    run.target = (source.maximize ? -optimum : optimum) + gap * std::abs(optimum);

    Work work;
    for (const Sampler sampler; Sampler::total() < enoughSightings;)
        solveOnce(problem, source, run, work);
    const double mapShare = static_cast<double>(sightings[inMap]) / Sampler::total();
    const double neighbourShare = work.neighbourSeconds / work.seconds;
    const auto whole = [](double share) { return fmt::format("{:.0f}%", 100 * share); };
    return {scene.name,
            access == app::CostAccess::Exact ? "ready-made" : "black box",
            std::to_string(work.runs),
            formatSeconds({work.seconds / work.runs}),
            whole(mapShare),
            whole(neighbourShare),
            whole(1 - mapShare - neighbourShare)};
}

} // namespace

void printProfile(const Options &options, double gap)
{
    const std::vector<ScenePtr> scenes = options.loadScenes(paperScenes);
    const MarkdownTable table(
        fmt::format("Where BTT's time to within {:g}% goes", 100 * gap),
        {"scene", "map", "runs", "mean time", "cost map", "samples and neighbours", "the rest"});
    for (const ScenePtr &scene : scenes)
        for (const app::CostAccess access : {app::CostAccess::BlackBox, app::CostAccess::Exact})
            table.add(profile(*scene, access, options.cap, gap));
}

} // namespace btt::speed
