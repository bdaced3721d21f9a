// What a timeline and a schedule need to know of each cost map.
#ifndef BTT_APP_PICTURES_PLAN_MAP_PLANS_H
#define BTT_APP_PICTURES_PLAN_MAP_PLANS_H

#include "app/problems/Problem.h"

#include <functional>

namespace btt::app::pictures {

/// For each axis, the ascending values at which the plan or its cost may bend.
using Corners = std::vector<std::vector<double>>;

Corners cornersOf(const CurveScene &scene);
Corners cornersOf(const TerrainScene &scene);
Corners cornersOf(const OccupancyScene &scene);

/// The columns that say where things are.
struct Columns {
    std::vector<std::string> names;
    /// Their values in a state, given those of the row before, which may be empty.
    std::function<State(State state, const State &before)> values;
};

Columns columnsOf(const CurveScene &scene);
Columns columnsOf(const TerrainScene &scene);
Columns columnsOf(const OccupancyScene &scene);

} // namespace btt::app::pictures

#endif
