// Random robots and scenes, as files and as plain geometry. It shares nothing with app/arms: each
// mesh is a few boxes, and a distance comes from projecting onto two solids in turn.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace btt::test {

class RandomCell {
public:
    using State = std::vector<double>;

    // With `onlySpheres`, the links are spheres and the scene has no cone or mesh.
    RandomCell(unsigned seed, bool onlySpheres);
    ~RandomCell();

    std::map<std::string, std::string> files; // urdf, srdf, scene and the meshes
    std::string joints;

    State randomState();
    // Within `radius` of a state on each axis, and within the limits.
    State near(const State &state, double radius);

    // Each is 0 in contact.
    double clearance(const State &state) const;
    double selfDistance(const State &state) const;
    double distance(const State &state, const std::string &a, const std::string &b) const;

private:
    struct Model;
    std::unique_ptr<Model> model_;
};

} // namespace btt::test
