#include "app/pictures/plan/MapPlans.h"

#include "app/pictures/plan/Track.h"

#include <fmt/core.h>

namespace btt::app::pictures {

Corners cornersOf(const CurveScene &scene)
{
    Corners corners;
    for (const Track &track : tracksOf(scene))
        corners.push_back(track.fractions());
    return corners;
}

Corners cornersOf(const TerrainScene &scene)
{
    Corners corners(2);
    for (std::size_t i = 0; i < scene.columns; ++i)
        corners[0].push_back(scene.x0 + i * scene.cellWidth);
    for (std::size_t i = 0; i < scene.rows; ++i)
        corners[1].push_back(scene.y0 + i * scene.cellHeight);
    return corners;
}

Corners cornersOf(const OccupancyScene & /*scene*/)
{
    return {};
}

Columns columnsOf(const CurveScene &scene)
{
    Columns columns;
    for (std::size_t agent = 1; agent <= scene.curves.size(); ++agent) {
        columns.names.push_back(fmt::format("progress{}", agent));
        for (std::size_t axis = 0; axis < scene.coordinates; ++axis)
            columns.names.push_back(fmt::format("{}{}", "xyz"[axis], agent));
    }
    columns.values = [&scene, tracks = tracksOf(scene)](const State &state, const State &) {
        State row;
        for (std::size_t agent = 0; agent < tracks.size(); ++agent) {
            const Point point = tracks[agent].at(state[agent]);
            row.push_back(state[agent]);
            row.insert(row.end(), point.begin(), point.begin() + scene.coordinates);
        }
        return row;
    };
    return columns;
}

Columns columnsOf(const TerrainScene & /*scene*/)
{
    return {{"x", "y"}, [](State state, const State &) { return state; }};
}

Columns columnsOf(const OccupancyScene & /*scene*/)
{
    return columnsOf(TerrainScene{});
}

} // namespace btt::app::pictures
