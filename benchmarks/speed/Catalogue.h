#ifndef BTT_BENCHMARKS_SPEED_CATALOGUE_H
#define BTT_BENCHMARKS_SPEED_CATALOGUE_H

// Scenes by name.
#include "benchmarks/problems/Curves.h"
#include "benchmarks/speed/Scene.h"

namespace btt::speed {

using ScenePtr = std::unique_ptr<Scene>;

/// Loads NAME or NAME=OPTIMUM. A name is one of the samples in cfg/, a clearance problem,
/// crossingAGENTS-SEED, or a .cfg file. `overrides` are as for readConfig(). Throws InputError.
ScenePtr loadScene(const std::string &request, const app::Names &overrides);

/// A scene of curves in the plane.
ScenePtr makeCurveScene(const std::string &name, const std::string &costmap,
                        const std::vector<problems::Curve> &curves, const app::Names &overrides);

} // namespace btt::speed

#endif
