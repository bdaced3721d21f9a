#ifndef BTT_BENCHMARKS_PROBLEMS_CROSSING_H
#define BTT_BENCHMARKS_PROBLEMS_CROSSING_H

#include "benchmarks/problems/Curves.h"

#include <cstdint>

namespace btt::problems {

constexpr std::size_t minCrossingAgents = 2;
constexpr std::size_t maxCrossingAgents = 32;

/// Routes through a junction, for the `separation` map: each bends through the middle of the unit
/// disc, between places on two rings. Some two agents cannot pass each other with nine tenths of
/// the separation of the start or of the goal, so neither sets the optimum.
/// Throws std::invalid_argument if the number of agents is out of range.
std::vector<Curve> makeCrossing(std::size_t agents, std::uint64_t seed);

/// Writes that scene as FOLDER/crossingAGENTS-SEED.cfg, and returns that path.
std::filesystem::path writeCrossing(const std::filesystem::path &folder, std::size_t agents,
                                    std::uint64_t seed);

} // namespace btt::problems

#endif
