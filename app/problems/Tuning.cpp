#include "app/problems/Tuning.h"

namespace btt::app {

const Names &samplerKeys()
{
    static const Names keys{"nr_attempts", "nr_improve_attempts", "standard_deviation"};
    return keys;
}

const Names &tuningKeys()
{
    static const Names keys = Names{"ample",
                                    "objective",
                                    "objective.threshold",
                                    "threshold",
                                    "sampler",
                                    "longest_valid_segment_fraction",
                                    "valid_segment_count_factor",
                                    "projection.cellsize_factor",
                                    "projection.cellsize.0",
                                    "projection.cellsize.1",
                                    "projection.cellsize.2"} +
                              samplerKeys();
    return keys;
}

Section tuningFor(const Problem &problem, const Section &overrides)
{
    overrides.allowOnly(tuningKeys(), "per-planner [problem] key");
    Section tuning = problem.tuning;
    for (const Setting &setting : overrides)
        tuning.set(setting);
    return tuning;
}

double goalToleranceOf(const Section &tuning, const Problem &problem)
{
    const Setting *setting = tuning.find("threshold");
    if (!setting)
        return problem.goalTolerance;
    if (setting->number() < 0)
        setting->expected("0 or more");
    return setting->number();
}

double resolutionOf(const Section &tuning, const Problem &problem)
{
    const Setting *setting = tuning.find("longest_valid_segment_fraction");
    if (!setting)
        return problem.resolution;

    // OMPL counts a motion's steps in an int, and the judge takes ten for each.
    if (setting->number() < 1e-7 || setting->number() >= 1)
        setting->expected("at least 1e-7 and below 1");
    return setting->number();
}

std::optional<double> ampleOf(const Section &tuning, const Problem &problem)
{
    const Setting *setting = tuning.find("ample");
    if (!setting)
        return std::nullopt;
    if (setting->number() <= 0 && hasTrueZero(problem))
        setting->expected("a " + problem.costName + " above 0");
    return setting->number();
}

} // namespace btt::app
