#include "app/arms/maps/Geometry.h"

#include "app/system/InputError.h"

namespace btt::app::arms {

Geometry::Geometry(const Cell &cell, const std::vector<btt_sphere> &spheres)
    : links_(cell.links.size())
{
    btt_robot_parts parts = btt_default_robot_parts();
    parts.dimension = cell.lower.size();
    parts.lower = cell.lower.data();
    parts.upper = cell.upper.data();
    parts.links = cell.links.data();
    parts.link_count = cell.links.size();
    parts.spheres = spheres.data();
    parts.sphere_count = spheres.size();
    parts.allowed = cell.mayTouch.data();
    parts.allowed_count = cell.mayTouch.size();
    btt_error error;
    robot_.reset(btt_robot_create(&parts, &error));
    if (!robot_)
        throw InputError(error.message);
}

void Geometry::adopt(btt_map *map, const btt_error &error)
{
    if (!map)
        throw InputError(error.message);
    map_.reset(map);
}

std::vector<btt_pose> Geometry::posesAt(const double *state) const
{
    std::vector<btt_pose> poses(links_);
    btt_error error;
    if (btt_robot_poses(robot_.get(), state, poses.data(), &error) != BTT_OK)
        throw InputError(error.message);
    return poses;
}

} // namespace btt::app::arms
