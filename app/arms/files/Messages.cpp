#include "app/arms/files/Messages.h"

#include "app/arms/Vectors.h"

#include <fmt/format.h>

namespace btt::app::arms {
namespace {

std::array<double, 4> rotationOf(const Yaml &quaternion)
{
    const std::vector<double> q = quaternion.numbers({"x", "y", "z", "w"});
    const double length = std::hypot(norm({q[0], q[1], q[2]}), q[3]);
    if (length == 0) // what a message holds if nobody sets it, and no turn to MoveIt
        return {0, 0, 0, 1};
    return {q[0] / length, q[1] / length, q[2] / length, q[3] / length};
}

void readValues(Posture &posture, const Yaml &joints, const Robot &robot, Sources &sources)
{
    joints.allowOnly({"header", "name", "position", "velocity", "effort"});
    const std::vector<Yaml> names = joints["name"].items();
    const std::vector<Yaml> values = joints["position"].itemsFor(joints["name"]);
    Names unknown;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::size_t joint = robot.findJoint(names[i].text());
        if (joint == none)
            unknown.push_back(names[i].text());
        else if (!posture.values.emplace(joint, values[i].number()).second)
            names[i].fail(fmt::format("joint '{}' is given twice", names[i].text()));
    }
    if (!unknown.empty())
        sources.notice(fmt::format("{}: the URDF has no joint {}", joints.file(), listOf(unknown)));
}

void readPlacements(Posture &posture, const Yaml &joints, const Robot &robot,
                    const Semantics &semantics)
{
    joints.allowOnly({"header", "joint_names", "transforms", "twist", "wrench"});
    const std::vector<Yaml> names = joints["joint_names"].items();
    const std::vector<Yaml> transforms = joints["transforms"].itemsFor(joints["joint_names"]);
    const Yaml frame = joints["header"]["frame_id"];
    if (!names.empty() && !isWorld(frameName(frame.text()), robot, semantics))
        frame.fail(fmt::format("multi_dof_joint_state is in the frame '{}'; give it in the world's",
                               frame.text()));
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string name = names[i].text();
        std::size_t joint = robot.findJoint(name);
        if (joint == none && (semantics.virtualJoint.empty() || name == semantics.virtualJoint))
            joint = 0;
        else if (joint == none || robot.links[joint].joint.kind != Joint::Kind::Floating)
            names[i].fail(fmt::format("'{}' is no floating, planar or virtual joint", name));
        if (!posture.placements.emplace(joint, placementOf(transforms[i])).second)
            names[i].fail(fmt::format("'{}' places a link that is placed already", name));
    }
}

} // namespace

Point pointOf(const Yaml &point)
{
    const std::vector<double> numbers = point.numbers({"x", "y", "z"});
    return {numbers[0], numbers[1], numbers[2]};
}

Placement placementOf(const Yaml &pose)
{
    const bool isTransform = pose["translation"] || pose["rotation"];
    const char *shift = isTransform ? "translation" : "position";
    const char *turn = isTransform ? "rotation" : "orientation";
    pose.allowOnly({shift, turn});
    Placement placement;
    if (pose[shift])
        placement.position = pointOf(pose[shift]);
    if (pose[turn])
        placement.rotation = rotationOf(pose[turn]);
    return placement;
}

std::string frameName(const std::string &name)
{
    return name.substr(!name.empty() && name[0] == '/');
}

bool isWorld(const std::string &frame, const Robot &robot, const Semantics &semantics)
{
    if (frame.empty() || frame == frameName(semantics.worldFrame))
        return true;
    return semantics.worldFrame.empty() && (frame == "world" || frame == robot.links[0].name);
}

Posture postureOf(const Yaml &state, const Robot &robot, const Semantics &semantics,
                  Sources &sources)
{
    state.allowOnly(
        {"joint_state", "multi_dof_joint_state", "attached_collision_objects", "is_diff"});
    Posture posture;
    readValues(posture, state["joint_state"], robot, sources);
    readPlacements(posture, state["multi_dof_joint_state"], robot, semantics);
    return posture;
}

Solid primitiveOf(const Yaml &shape, Sources &sources)
{
    shape.allowOnly({"type", "dimensions", "polygon"});
    const std::size_t type =
        choiceOf(shape["type"], {"", "box", "sphere", "cylinder", "cone", "prism"});
    const Yaml sizes = shape["dimensions"];
    if (type == 1)
        return sources.primitive(Solid::Kind::Box, pointOf(sizes), sizes.where());
    if (type == 2)
        return sources.primitive(Solid::Kind::Sphere, sizes.numbers({"radius"})[0] * Point{2, 2, 2},
                                 sizes.where());
    if (type == 5)
        shape["type"].fail("a prism is not supported; give it as a mesh");
    const std::vector<double> size = sizes.numbers({"height", "radius"});
    return sources.primitive(type == 3 ? Solid::Kind::Cylinder : Solid::Kind::Cone,
                             {2 * size[1], 2 * size[1], size[0]}, sizes.where());
}

Solid meshOf(const Yaml &mesh, Sources &sources)
{
    // Robowflex, which wrote MotionBenchMaker's scenes, may name a file and its scale.
    if (const Yaml resource = mesh["resource"]) {
        mesh.allowOnly({"resource", "dimensions"});
        return sources.mesh(resource.scalar(), mesh.file(),
                            mesh["dimensions"] ? pointOf(mesh["dimensions"]) : Point{1, 1, 1});
    }
    mesh.allowOnly({"vertices", "triangles", "resource"});
    std::vector<Point> vertices;
    for (const Yaml &vertex : mesh["vertices"].items())
        vertices.push_back(pointOf(vertex));
    std::vector<Triangle> triangles;
    for (const Yaml &entry : mesh["triangles"].items()) {
        const Point indices = pointOf(entry.isMap() ? entry["vertex_indices"] : entry);
        Triangle &triangle = triangles.emplace_back();
        for (std::size_t k = 0; k < 3; ++k) {
            const double index = indices[k];
            if (index < 0 || index >= vertices.size() || index != std::floor(index))
                entry.fail(
                    fmt::format("a triangle names vertex {}, of {}", index, vertices.size()));
            triangle[k] = vertices[static_cast<std::size_t>(index)];
        }
    }
    return sources.mesh(std::move(triangles), mesh.where());
}

Placement planeOf(const Yaml &plane)
{
    plane.allowOnly({"coef"});
    const std::vector<double> coef = plane["coef"].numbers({"a", "b", "c", "d"});
    const double length = norm({coef[0], coef[1], coef[2]});
    if (length < 1e-9)
        plane.fail("a plane's normal has no length");
    // Its two sides are alike, so take the normal that z turns to by at most a right angle.
    const double scale = std::copysign(1 / length, coef[2]);
    const Point normal = scale * Point{coef[0], coef[1], coef[2]};
    const double size = std::sqrt(2 + 2 * normal[2]);
    return {-scale * coef[3] * normal,
            {-normal[1] / size, normal[0] / size, 0, (1 + normal[2]) / size}};
}

std::size_t choiceOf(const Yaml &value, const Names &names)
{
    const Setting given = value.scalar();
    Names words;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i].empty())
            continue;
        // ROS 2 prints a byte as a character, or in base 64.
        const std::string base64{'A', "AQgw"[i % 4], '=', '='};
        if (given.value == std::to_string(i) ||
            given.value == std::string(1, static_cast<char>(i)) || (i < 4 && given.value == base64))
            return i;
        words.push_back(names[i]);
    }
    return std::find(names.begin(), names.end(), given.oneOf(words)) - names.begin();
}

} // namespace btt::app::arms
