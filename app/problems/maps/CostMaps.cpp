#include "app/problems/maps/CostMaps.h"

#include "app/problems/maps/Curves.h"
#include "app/problems/maps/Occupancy.h"
#include "app/problems/maps/Terrain.h"

namespace btt::app {

std::vector<std::pair<std::string, CostMapKind>> costMapKinds()
{
    using Cost = CurveScene::Cost;
    const auto curves = [](Cost cost) {
        return CostMapKind{curveKeys,
                           [cost](const Config &config) { return loadCurves(config, cost); }};
    };
    return {{"frechet", curves(Cost::Frechet)},
            {"separation", curves(Cost::Separation)},
            {"leader", curves(Cost::Leader)},
            {"terrain", {terrainKeys, loadTerrain}},
            {"clearance", {occupancyKeys, loadOccupancy}}};
}

} // namespace btt::app
