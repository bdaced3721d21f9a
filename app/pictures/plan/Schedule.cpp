// The plan as a table.
#include "app/pictures/Pictures.h"
#include "app/pictures/plan/MapPlans.h"
#include "app/pictures/plan/Timeline.h"
#include "app/system/InputError.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace btt::app {
namespace {

using pictures::Columns;
using pictures::columnsOf;
using pictures::Timeline;

/// About a gigabyte of text.
constexpr std::size_t mostNumbers = 50'000'000;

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

Columns columnsOf(const Arm &arm)
{
    return {arm.joints, [](State state, const State &) { return state; }};
}

/// Curves that were read in degrees are written in degrees.
Columns inDegrees(Columns columns, const CurveScene &scene)
{
    const std::size_t stride = 1 + scene.coordinates; // an agent's progress, and its place
    for (std::size_t i = 0; i < columns.names.size(); ++i)
        if (i % stride > 0)
            columns.names[i].replace(0, 1, std::array{"lon", "lat", "ele"}[i % stride - 1]);
    columns.values = [&scene, stride, metres = columns.values](State state, const State &before) {
        State row = metres(std::move(state), before);
        for (std::size_t x = 1; x < row.size(); x += stride)
            std::copy_n(scene.toDegrees(row[x], row[x + 1]).begin(), 2, &row[x]);
        return row;
    };
    return columns;
}

/// A joint's name may hold anything.
std::string cellOf(const std::string &name)
{
    if (name.find_first_of(",\"\r\n") == std::string::npos)
        return name;
    return '"' + boost::replace_all_copy(name, "\"", "\"\"") + '"';
}

} // namespace

std::string scheduleCsv(const Problem &problem, const Path &path, const Verdict &verdict)
{
    Columns columns = std::visit([](const auto &s) { return columnsOf(s); }, problem.scene);
    if (const auto *curves = std::get_if<CurveScene>(&problem.scene); curves && curves->toDegrees)
        columns = inDegrees(std::move(columns), *curves);
    const std::size_t mostRows = mostNumbers / (3 + columns.names.size());
    const Timeline timeline(problem, path, verdict, mostRows);
    if (timeline.skipsCorners())
        throw InputError(
            fmt::format("the plan passes more than {} corners, too many for a schedule", mostRows));

    std::string text = "step,time,cost";
    for (const std::string &name : columns.names)
        text += ',' + cellOf(name);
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
