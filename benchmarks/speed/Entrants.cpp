#include "benchmarks/speed/Entrants.h"

namespace btt::speed {
namespace {

struct Tuning {
    const char *planner;
    const char *parameter;
    const char *value;
};

// What paid on the built-in scenes. No step there is as long as this range.
constexpr Tuning tunings[] = {
    {"rrtstar", "range", "100"},
    {"trrtstar", "range", "100"},
    {"bitstar", "rewire_factor", "2"},
};

} // namespace

app::PlannerEntry entrant(const std::string &key)
{
    app::PlannerEntry entry{key, key};
    for (const Tuning &tuning : tunings)
        if (key == tuning.planner)
            entry.parameters.set({tuning.parameter, tuning.value, __FILE__});
    return entry;
}

app::PlannerEntry onOneGraph(const std::string &key, std::uint64_t samples)
{
    app::PlannerEntry entry = entrant(key);
    entry.parameters.set({"num_samples", std::to_string(samples), "--samples"});
    if (key == "btt")
        entry.parameters.set({"refine", "0", __FILE__});
    return entry;
}

} // namespace btt::speed
