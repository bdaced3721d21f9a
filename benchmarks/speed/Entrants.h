#ifndef BTT_BENCHMARKS_SPEED_ENTRANTS_H
#define BTT_BENCHMARKS_SPEED_ENTRANTS_H

// The planners that are compared, and their settings.
#include "app/config/Config.h"

#include <cstdint>

namespace btt::speed {

inline const app::Names usualEntrants = {"btt",     "btt_plain", "trrtstar",
                                         "rrtstar", "bitstar",   "prmstar"};

/// BTT with its defaults, or a peer with the best settings that we found for it.
app::PlannerEntry entrant(const std::string &key);

/// BTT and its peers for arms, whose joints call for other settings.
std::vector<app::PlannerEntry> armEntrants();

/// `btt` or `btt_plain` as the paper's algorithm, on one graph of that size.
app::PlannerEntry onOneGraph(const std::string &key, std::uint64_t samples);

} // namespace btt::speed

#endif
