#include "benchmarks/speed/Cells.h"
#include "benchmarks/speed/Child.h"
#include "benchmarks/speed/Entrants.h"
#include "benchmarks/speed/Sections.h"
#include "benchmarks/speed/Stopwatch.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace btt::speed {
namespace {

/// A row of the table: what BTT is to prove, and how soon.
struct Challenge {
    std::string scenes; ///< one request, or a family such as crossing12-1..20
    double seconds = 1;
    double gap = 0.01;
    unsigned seeds = usualSeeds;
    const char *slope = nullptr; ///< for max_slope
};

const std::vector<Challenge> crossings = {
    {"crossing7", 0.5, 0.001},
    {"crossing7-1..20", 5, 0.01, 1},
    {"crossing12-1..20", 5, 0.01, 1},
    {"crossing20-1..5", 5},
};

const std::vector<Challenge> otherChallenges = {
    {"loops2"},
    {"loops3"},
    {"loops4"},
    {"leader"},
    {"road100000"},
    {"road1000000", 15, 0.01, 3},
    {"maze201", 0.5},
    {"maze512", 0.5},
    {"office", 0.2},
    {"floor4000", 2, 0.01, 3},
    {"slot", 0.2, 0.03, 20, "1"},
    {"doors", 2, 0.015},
    {"window", 2, 0.03, 20},
};

app::Names membersOf(const std::string &family)
{
    const std::size_t dash = family.rfind('-'), dots = family.rfind("..");
    if (dots == std::string::npos || dash > dots ||
        family.find_first_not_of("0123456789.", dash + 1) != std::string::npos)
        return {family};
    const auto number = [](const std::string &text) {
        return app::Setting{"a scene's seed", text, "--scenes"}.count(1'000'000);
    };
    app::Names members;
    const std::uint64_t first = number(family.substr(dash + 1, dots - dash - 1));
    const app::Setting last{"the last seed", family.substr(dots + 2), "--scenes"};
    if (number(last.value) < first)
        last.expected("no lower than the first");
    for (std::uint64_t seed = first; seed <= number(last.value); ++seed)
        members.push_back(family.substr(0, dash + 1) + std::to_string(seed));
    return members;
}

/// The scene is loaded in the child, since a large map takes most of the memory.
Outcome loadAndRun(const SceneSource &source, const Challenge &challenge, const Options &options,
                   unsigned seed)
{
    app::PlannerEntry planner = options.planners.front();
    if (challenge.slope && !options.plannersAreChosen)
        planner.parameters.set({"max_slope", challenge.slope, __FILE__});
    return inChild(planner.key, [&] {
        const Stopwatch loading;
        const ScenePtr scene = source.load(options.overrides);
        const double seconds = loading.seconds();
        Outcome outcome = run({*scene, planner, app::CostAccess::Exact, challenge.seconds}, seed);
        outcome.loadingSeconds = seconds;
        return outcome;
    });
}

/// How far apart the best and the worst are, as a share of the larger.
double spreadOf(const std::vector<double> &costs)
{
    const auto [low, high] = std::minmax_element(costs.begin(), costs.end());
    return *low == *high && std::isfinite(*low)
               ? 0
               : (*high - *low) / std::max(std::abs(*low), std::abs(*high));
}

Cells measure(const Challenge &challenge, const Options &options)
{
    std::vector<double> seconds, loading;
    double spread = 0, worstGap = 0, bytes = 0;
    unsigned optimal = 0, within = 0;
    for (const std::string &request : membersOf(challenge.scenes)) {
        const SceneSource source(request);
        std::vector<double> costs;
        for (unsigned seed = 1; seed <= challenge.seeds; ++seed) {
            const Outcome outcome = loadAndRun(source, challenge, options, seed);
            costs.push_back(outcome.cost);
            seconds.push_back(outcome.seconds);
            loading.push_back(outcome.loadingSeconds);
            optimal += outcome.isOptimal;
            within += outcome.provedGap <= challenge.gap;
            worstGap = std::max(worstGap, outcome.provedGap);
            bytes = std::max(bytes, outcome.bytes);
        }
        const double own = spreadOf(costs);
        spread = std::isfinite(own) ? std::max(spread, own) : HUGE_VAL;
    }
    return {challenge.scenes,
            formatSeconds({challenge.seconds}),
            fmt::format("{} of {}", optimal, seconds.size()),
            fmt::format("{} within {:g}%", within, 100 * challenge.gap),
            std::isfinite(worstGap) ? formatPercent(worstGap) : "no proof",
            challenge.seeds > 1 ? formatPercent(spread) : "",
            formatSeconds({median(seconds)}),
            formatSeconds({*std::max_element(seconds.begin(), seconds.end())}),
            formatSeconds({median(loading)}),
            formatBytes(bytes)};
}

/// A scene that is asked for keeps the terms of its usual challenge, if it has one.
Challenge challengeOf(const std::string &scenes)
{
    for (const std::vector<Challenge> *challenges : {&crossings, &otherChallenges})
        for (const Challenge &challenge : *challenges)
            if (challenge.scenes == scenes)
                return challenge;
    return {scenes};
}

void printChallenges(const Options &options, std::vector<Challenge> challenges)
{
    if (!options.scenes.empty()) {
        challenges.resize(options.scenes.size());
        std::transform(options.scenes.begin(), options.scenes.end(), challenges.begin(),
                       challengeOf);
    }
    const MarkdownTable table("What " + options.planners.front().name + " proves",
                              {"scene", "time limit", "ended optimal", "proved", "worst gap",
                               "spread of seeds", "median time", "longest", "loading",
                               "peak memory"});
    for (Challenge &challenge : challenges) {
        challenge.seconds = options.seconds.value_or(challenge.seconds);
        challenge.seeds = options.seeds.value_or(challenge.seeds);
        table.add(measure(challenge, options));
    }
}

} // namespace

void printCrossings(const Options &options)
{
    printChallenges(options, crossings);
}

void printProofs(const Options &options)
{
    printChallenges(options, otherChallenges);
}

} // namespace btt::speed
