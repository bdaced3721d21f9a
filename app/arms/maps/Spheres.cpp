#include "app/arms/maps/Geometry.h"
#include "app/system/InputError.h"

#include <optional>

namespace btt::app::arms {
namespace {

btt_obstacle obstacleOf(const Solid &solid, double padding)
{
    btt_obstacle obstacle = btt_default_obstacle();
    obstacle.shape = solid.kind == Solid::Kind::Box        ? BTT_SHAPE_BOX
                     : solid.kind == Solid::Kind::Cylinder ? BTT_SHAPE_CYLINDER
                                                           : BTT_SHAPE_SPHERE;
    obstacle.pose = poseOf(solid.placement);
    for (std::size_t k = 0; k < 3; ++k)
        obstacle.sides[k] = 2 * solid.half[k];
    obstacle.radius = solid.half[0];
    obstacle.length = 2 * solid.half[2];
    obstacle.padding = padding;
    return obstacle;
}

class Spheres : public Geometry {
public:
    Spheres(const Cell &cell, const std::vector<btt_sphere> &spheres, double padding)
        : Geometry(cell, spheres)
    {
        std::vector<btt_obstacle> obstacles;
        std::vector<std::size_t> firstOf;
        for (std::size_t i = 0; i < cell.obstacles.size(); ++i) {
            firstOf.push_back(obstacles.size());
            for (const Solid &solid : cell.obstacles[i].solids) {
                obstacles.push_back(obstacleOf(solid, padding));
                owners_.push_back(i);
            }
        }
        std::vector<btt_pair> ignored;
        for (const auto &[link, object] : cell.ignored)
            for (std::size_t k = 0; k < cell.obstacles[object].solids.size(); ++k)
                ignored.push_back({link, firstOf[object] + k});

        btt_scene scene = btt_default_scene();
        scene.obstacles = obstacles.data();
        scene.obstacle_count = obstacles.size();
        scene.allowed = ignored.data();
        scene.allowed_count = ignored.size();
        btt_error error;
        adopt(btt_map_arm(robot(), &scene, &error), error);
    }

    void findGaps(const double *state, btt_gap &world, btt_gap &self) const override
    {
        btt_error error;
        if (btt_arm_gaps(map(), state, &world, &self, &error) != BTT_OK)
            throw InputError(error.message);
        if (world.pair.other != BTT_ARM_NONE)
            world.pair.other = owners_[world.pair.other];
    }

private:
    std::vector<std::size_t> owners_; ///< the object that each of the map's obstacles is part of
};

} // namespace

std::unique_ptr<const Geometry> sphereGeometry(const Cell &cell)
{
    for (const Part &obstacle : cell.obstacles)
        for (const Solid &solid : obstacle.solids)
            if (solid.kind == Solid::Kind::Cone || solid.kind == Solid::Kind::Mesh)
                return nullptr;

    // If all links have one padding, the obstacles can have it instead.
    std::optional<double> padding;
    std::vector<btt_sphere> spheres;
    for (std::size_t i = 0; i < cell.parts.size(); ++i) {
        const Part &part = cell.parts[i];
        const bool moves = cell.moverOf(i) != BTT_ARM_NONE;
        for (const Solid &solid : part.solids) {
            if (solid.kind != Solid::Kind::Sphere || (moves && padding && padding != part.padding))
                return nullptr;
            if (moves)
                padding = part.padding;
            const auto [x, y, z] = solid.placement.position;
            spheres.push_back({i, {x, y, z}, solid.half[0]});
        }
    }
    return std::make_unique<Spheres>(cell, spheres, padding.value_or(0));
}

} // namespace btt::app::arms
