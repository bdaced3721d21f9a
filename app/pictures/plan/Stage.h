#ifndef BTT_APP_PICTURES_PLAN_STAGE_H
#define BTT_APP_PICTURES_PLAN_STAGE_H

#include "app/pictures/drawing/Relief.h"
#include "app/pictures/plan/Plan.h"

#include <vector>

namespace btt::app::pictures {

using Bodies = std::vector<Body>;

/// An arm's plan in its scene, and where best to look at it from.
class Stage {
public:
    /// How many of the plan's frames go to one of the arm's animation.
    static constexpr std::size_t stride = 5;

    Stage(const Plan &plan, const Arm &arm);

    /// The whole motion, from where obstacles hide little of it.
    Camera overview(const Box &frame) const;
    /// The gap at the tightest spot, from its side.
    Camera closeUp(const Box &frame) const;

    /// Paints what a relief shows, over a floor and with the shadows of what stands still.
    Image paint(const Relief &relief) const;

    const Bodies obstacles;
    const Encounter tightest;
    std::vector<Bodies> poses; ///< one for each frame of the animation, the tightest spot first
    std::vector<Point> trail;  ///< of the robot's tip

private:
    Box regionFor(const Camera &camera) const;
    double visibleShare(const Camera &camera, const Box &region,
                        const std::vector<Point> &points) const;

    std::vector<Point> swept_;  ///< points of the robot along its way
    std::vector<Point> nearby_; ///< and of the obstacles round that
    Point centre_{};
    double radius_ = 0; ///< of a ball round `swept_`
    double floor_ = 0;
};

/// The point of a solid that lies farthest in each of 26 directions, which stand in for its hull.
std::vector<Point> extremesOf(const Solid &solid);

/// The bodies that move, or those that do not.
Bodies those(Bodies bodies, bool move);

void addBodies(Relief &relief, const Bodies &bodies, Colour colour = colours::paper);

} // namespace btt::app::pictures

#endif
