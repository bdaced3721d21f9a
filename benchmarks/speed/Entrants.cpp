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

// And what paid on arms, in radians.
constexpr Tuning armTunings[] = {
    {"rrtconnect", "range", "1"},
};

template <std::size_t count>
app::PlannerEntry tuned(const std::string &key, const Tuning (&settings)[count])
{
    app::PlannerEntry entry{key, key};
    for (const Tuning &tuning : settings)
        if (key == tuning.planner)
            entry.parameters.set({tuning.parameter, tuning.value, __FILE__});
    return entry;
}

} // namespace

app::PlannerEntry entrant(const std::string &key)
{
    return tuned(key, tunings);
}

std::vector<app::PlannerEntry> armEntrants()
{
    std::vector<app::PlannerEntry> entries;
    for (const char *key : {"btt", "rrtconnect", "trrtstar", "rrtstar", "bitstar", "prmstar"})
        entries.push_back(tuned(key, armTunings));
    return entries;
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
