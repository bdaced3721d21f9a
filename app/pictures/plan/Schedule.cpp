// The plan as a table.
#include "app/pictures/Pictures.h"
#include "app/pictures/plan/Timeline.h"
#include "app/pictures/plan/Track.h"
#include "app/system/InputError.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace btt::app {
namespace {

using pictures::Timeline;

/// About a gigabyte of text.
constexpr std::size_t mostNumbers = 50'000'000;

/// The columns that say where things are.
struct Columns {
    std::vector<std::string> names;
    /// Their values in a state, given those of the row before, which may be empty.
    std::function<State(State state, const State &before)> values;
};

Columns columnsOf(const CurveScene &scene)
{
    Columns columns;
    for (std::size_t agent = 1; agent <= scene.curves.size(); ++agent) {
        columns.names.push_back(fmt::format("progress{}", agent));
        for (std::size_t axis = 0; axis < scene.coordinates; ++axis)
            columns.names.push_back(fmt::format("{}{}", "xyz"[axis], agent));
    }
    columns.values = [&scene, tracks = pictures::tracksOf(scene)](const State &state,
                                                                  const State &) {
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

/// Moving straight from a yaw near π to one near −π would turn the long way round.
State withNearestYaw(State state, const State &before)
{
    if (!before.empty())
        state[2] += 2 * M_PI * std::round((before[2] - state[2]) / (2 * M_PI));
    return state;
}

/// So would moving to the far one of a rotation's two quaternions.
State withNearestQuaternion(State state, const State &before)
{
    const auto rotation = state.begin() + 3;
    if (!before.empty() && std::inner_product(rotation, state.end(), before.begin() + 3, 0.0) < 0)
        std::transform(rotation, state.end(), rotation, std::negate<>());
    return state;
}

Columns columnsOf(const MeshScene &scene)
{
    if (scene.space == MeshScene::Space::SE3)
        return {{"x", "y", "z", "qx", "qy", "qz", "qw"}, withNearestQuaternion};
    return {{"x", "y", "yaw"}, withNearestYaw};
}

} // namespace

std::string scheduleCsv(const Problem &problem, const Path &path, const Verdict &verdict)
{
    const Columns columns = std::visit([](const auto &s) { return columnsOf(s); }, problem.scene);
    const std::size_t mostRows = mostNumbers / (3 + columns.names.size());
    const Timeline timeline(problem, path, verdict, mostRows);
    if (timeline.skipsCorners())
        throw InputError(
            fmt::format("the plan passes more than {} corners, too many for a schedule", mostRows));

    std::string text = "step,time,cost";
    for (const std::string &name : columns.names)
        text += ',' + name;
    text += '\n';
    State row;
    for (std::size_t index = 0; index < timeline.steps(); ++index) {
        pictures::Moment moment = timeline.step(index);
        row = columns.values(std::move(moment.state), row);
        // Not format_to: clang cannot link that to a fmt 9 that gcc built.
        text += fmt::format("{},{},{}", index, moment.time, moment.cost + 0.0);
        for (const double value : row)
            text += fmt::format(",{}", value + 0.0); // never "-0"
        text += '\n';
    }
    return text;
}

} // namespace btt::app
