#ifndef BTT_APP_PICTURES_PLAN_AGENTS_H
#define BTT_APP_PICTURES_PLAN_AGENTS_H

#include "app/pictures/drawing/Geometry.h"
#include "app/pictures/plan/Track.h"

#include <array>
#include <optional>
#include <vector>

namespace btt::app::pictures {

inline Vec fromAbove(const Point &point)
{
    return {point[0], point[1]};
}

/// The agents of a scene at one moment.
struct Formation {
    Line positions;
    /// The two whose distance is the cost. None where the state is forbidden.
    std::optional<std::array<std::size_t, 2>> pair;

    /// From one of those to the other; of no length if there are none.
    Line leash() const;
};

/// The agents and walls of a scene, seen from above. The scene must outlive this.
class Agents {
public:
    explicit Agents(const CurveScene &scene);

    std::size_t count() const { return tracks_.size(); }
    Line curve(std::size_t agent) const;
    const std::vector<Line> &walls() const { return walls_; }

    Formation formation(const std::vector<double> &state, double cost) const;

private:
    bool isHidden(Vec from, Vec to) const;

    bool led_;
    std::vector<Track> tracks_;
    std::vector<Line> walls_;
};

} // namespace btt::app::pictures

#endif
