#ifndef BTT_BENCHMARKS_SPEED_CATALOGUE_H
#define BTT_BENCHMARKS_SPEED_CATALOGUE_H

// Scenes by name.
#include "benchmarks/problems/Curves.h"
#include "benchmarks/speed/Scene.h"

namespace btt::speed {

using ScenePtr = std::unique_ptr<Scene>;

class TemporaryFolder;

/// NAME or NAME=OPTIMUM. A name is one of the samples in cfg/, a clearance problem, a .cfg file,
/// or one of crossingAGENTS-SEED, roadPOINTS, mazeSIZE and floorSIZE, whose files are written here.
class SceneSource {
public:
    explicit SceneSource(const std::string &request);

    /// `overrides` are as for readConfig(). Throws InputError.
    ScenePtr load(const app::Names &overrides) const;

private:
    std::string name_; // or the path of the file written
    std::optional<std::string> optimum_;
    std::shared_ptr<const TemporaryFolder> folder_;
};

inline ScenePtr loadScene(const std::string &request, const app::Names &overrides)
{
    return SceneSource(request).load(overrides);
}

/// A scene of curves in the plane.
ScenePtr makeCurveScene(const std::string &name, const std::string &costmap,
                        const std::vector<problems::Curve> &curves, const app::Names &overrides);

} // namespace btt::speed

#endif
