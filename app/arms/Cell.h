// A robot among its obstacles, with nothing left of the files that it came from.
#ifndef BTT_APP_ARMS_CELL_H
#define BTT_APP_ARMS_CELL_H

#include "app/arms/Solid.h"

#include <btt/arm.h>

#include <string>
#include <vector>

namespace btt::app::arms {

struct Part {
    std::string name;
    std::vector<Solid> solids; ///< in the frame of a link, or for an obstacle in the world
    double padding = 0;        ///< of a link, towards obstacles
};

struct Cell {
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<btt_link> links; ///< an object that is held is a link too
    std::vector<Part> parts;     ///< one for each link
    std::vector<Part> obstacles;
    std::vector<btt_pair> mayTouch; ///< two links, the earlier first
    std::vector<btt_pair> ignored;  ///< a link and an obstacle

    /// The nearest link, from this one towards the root, whose joint moves; or BTT_ARM_NONE.
    std::size_t moverOf(std::size_t link) const
    {
        while (link != BTT_ARM_NONE && links[link].variable == BTT_ARM_NONE)
            link = links[link].parent;
        return link;
    }
};

inline btt_pose poseOf(const Placement &placement)
{
    const auto &[p, q] = placement;
    return {{p[0], p[1], p[2]}, {q[0], q[1], q[2], q[3]}};
}

inline Placement placementOf(const btt_pose &pose)
{
    const auto &[p, q] = pose;
    return {{p[0], p[1], p[2]}, {q[0], q[1], q[2], q[3]}};
}

} // namespace btt::app::arms

#endif
