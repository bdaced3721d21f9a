#ifndef BTT_BENCHMARKS_SPEED_SECTIONS_H
#define BTT_BENCHMARKS_SPEED_SECTIONS_H

// Each of these prints its tables.
#include "benchmarks/speed/Options.h"

namespace btt::speed {

/// The time and the evaluations that each planner needs to come within `gap` of the optimum.
void printRace(const Options &options, const app::Names &usualScenes, app::CostAccess access,
               double gap);

/// The costs of the planners' paths after equal time, and how many are within `gap`.
void printEqualTime(const Options &options, const app::Names &usualScenes, double gap);

/// The time and the memory that BTT and the plain algorithm need for one large graph.
void printFixedGraphs(const Options &options);

/// Where BTT's time goes on its way to within `gap`.
void printProfile(const Options &options, double gap);

/// How BTT's time and memory grow with samples, curve points and agents.
void printScaling(const Options &options, double gap);

/// The time that each planner needs for an arm's first path, and to come within `gap`.
void printArms(const Options &options, double gap);

/// What BTT proves, how soon and in how much memory: on crossings, and on the other scenes.
void printCrossings(const Options &options);
void printProofs(const Options &options);

} // namespace btt::speed

#endif
