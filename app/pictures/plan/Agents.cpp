#include "app/pictures/plan/Agents.h"

namespace btt::app::pictures {
namespace {

bool straddles(Vec a, Vec b, Vec from, Vec to)
{
    return (cross(to - from, a - from) < 0) != (cross(to - from, b - from) < 0);
}

} // namespace

Line Formation::leash() const
{
    const auto [from, to] = pair.value_or(std::array<std::size_t, 2>{});
    return {positions[from], positions[to]};
}

Agents::Agents(const CurveScene &scene)
    : led_(scene.cost == CurveScene::Cost::Leader), tracks_(tracksOf(scene))
{
    const std::vector<double> &w = scene.walls;
    for (std::size_t i = 0; i < w.size(); i += 4)
        walls_.push_back({{w[i], w[i + 1]}, {w[i + 2], w[i + 3]}});
}

Line Agents::curve(std::size_t agent) const
{
    Line line(tracks_[agent].fractions().size());
    for (std::size_t i = 0; i < line.size(); ++i)
        line[i] = fromAbove(tracks_[agent].corner(i));
    return line;
}

bool Agents::isHidden(Vec from, Vec to) const
{
    return std::any_of(walls_.begin(), walls_.end(), [&](const Line &wall) {
        return straddles(wall[0], wall[1], from, to) && straddles(from, to, wall[0], wall[1]);
    });
}

Formation Agents::formation(const std::vector<double> &state, double cost) const
{
    Formation formation;
    std::vector<Point> points;
    for (std::size_t agent = 0; agent < count(); ++agent) {
        points.push_back(tracks_[agent].at(state[agent]));
        formation.positions.push_back(fromAbove(points.back()));
    }

    // The cost says which pair it is. Walls only settle a tie, as a view may just graze one.
    double least = infinity;
    for (std::size_t i = 0; i < (led_ ? 1 : count()); ++i)
        for (std::size_t j = i + 1; j < count(); ++j) {
            double misfit = std::abs(distance(points[i], points[j]) - cost);
            if (misfit < least && isHidden(formation.positions[i], formation.positions[j]))
                misfit += 1e-9 * cost;
            if (misfit < least) {
                least = misfit;
                formation.pair = {i, j};
            }
        }
    return formation;
}

} // namespace btt::app::pictures
