#include "tests/app/arms/Oracle.h"

#include <Eigen/Geometry>
#include <fmt/format.h>

#include <algorithm>
#include <random>
#include <set>

namespace btt::test {
namespace {

using Eigen::AngleAxisd;
using Eigen::Isometry3d;
using Eigen::Vector2d;
using Eigen::Vector3d;

enum class Kind { Sphere, Box, Cylinder, Cone, Mesh };

struct Piece {
    Kind kind;
    Vector3d half;
    Isometry3d pose;
};

Vector2d ontoSegment(const Vector2d &p, const Vector2d &a, const Vector2d &b)
{
    return a + std::clamp((p - a).dot(b - a) / (b - a).squaredNorm(), 0.0, 1.0) * (b - a);
}

// In the plane of a round solid's axis: the distance from it, and the height.
Vector2d ontoProfile(const Piece &piece, const Vector2d &p)
{
    const double r = piece.half.x(), h = piece.half.z();
    if (piece.kind == Kind::Cylinder)
        return {std::min(p.x(), r), std::clamp(p.y(), -h, h)};
    if (p.y() >= -h && p.x() <= r * (h - p.y()) / (2 * h))
        return p;
    const Vector2d side = ontoSegment(p, {r, -h}, {0, h}), base = ontoSegment(p, {0, -h}, {r, -h});
    return (side - p).norm() < (base - p).norm() ? side : base;
}

Vector3d onto(const Piece &piece, const Vector3d &point)
{
    Vector3d p = piece.pose.linear().transpose() * (point - piece.pose.translation());
    if (piece.kind == Kind::Box) {
        p = p.cwiseMin(piece.half).cwiseMax(-piece.half);
    } else if (piece.kind == Kind::Sphere) {
        p *= std::min(1.0, piece.half.x() / p.norm());
    } else {
        const double out = std::max(p.head<2>().norm(), 1e-300);
        const Vector2d q = ontoProfile(piece, {out, p.z()});
        p = {p.x() * q.x() / out, p.y() * q.x() / out, q.y()};
    }
    return piece.pose * p;
}

// Projected gradient descent on the squared distance, with Nesterov's momentum.
double distanceOf(const Piece &a, const Piece &b)
{
    Vector3d x = a.pose.translation(), ahead = x;
    for (int step = 0, run = 0; step < 20000; ++step, ++run) {
        const Vector3d next = onto(a, onto(b, ahead));
        if ((next - ahead).norm() < 1e-11) {
            x = next;
            break;
        }
        if ((ahead - next).dot(next - x) > 0)
            run = 0;
        ahead = next + run / (run + 3.0) * (next - x);
        x = next;
    }
    const double distance = (x - onto(b, x)).norm();
    return distance < 1e-8 ? 0 : distance;
}

double distanceOf(const std::vector<Piece> &first, const std::vector<Piece> &second, double least)
{
    for (const Piece &a : first)
        for (const Piece &b : second)
            if ((a.pose.translation() - b.pose.translation()).norm() <
                least + a.half.norm() + b.half.norm())
                least = std::min(least, distanceOf(a, b));
    return least;
}

// A box as the faces of an OBJ file, each cut into cuts x cuts squares.
std::string facesOf(const Piece &box, const Vector3d &scale, int cuts)
{
    std::string text;
    for (int face = 0; face < 6; ++face) {
        const int axis = face / 2, sign = face % 2 * 2 - 1;
        for (int square = 0; square < cuts * cuts; ++square) {
            for (const auto &[du, dv] : {std::pair(0, 0), {1, 0}, {1, 1}, {0, 1}}) {
                const int u = square / cuts + du, v = square % cuts + dv;
                Vector3d p;
                p[axis] = sign;
                p[(axis + 1) % 3] = sign * (2.0 * u - cuts) / cuts;
                p[(axis + 2) % 3] = (2.0 * v - cuts) / cuts;
                p = (box.pose * p.cwiseProduct(box.half)).cwiseQuotient(scale);
                text += fmt::format("v {:.9f} {:.9f} {:.9f}\n", p.x(), p.y(), p.z());
            }
            text += scale.prod() > 0 ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n";
        }
    }
    return text;
}

std::string words(const Vector3d &v, const char *gap = " ")
{
    return fmt::format("{}", fmt::join(v.data(), v.data() + 3, gap));
}

std::string yamlOf(const Isometry3d &pose, const char *shift = "position",
                   const char *turn = "orientation")
{
    const Eigen::Quaterniond q(pose.linear());
    return fmt::format("{{{}: [{}], {}: {{w: {}, x: {}, y: {}, z: {}}}}}", shift,
                       words(pose.translation(), ", "), turn, q.w(), q.x(), q.y(), q.z());
}

struct Thing {
    std::string name;
    int parent = -1;
    Isometry3d origin = Isometry3d::Identity();
    Vector3d axis = Vector3d::UnitZ();
    bool slides = false;
    int variable = -1;
    double multiplier = 1;
    double offset = 0;
    int mover = -1;
    double padding = 0;
    std::vector<Piece> pieces;
};

} // namespace

struct RandomCell::Model {
    std::mt19937 dice;
    bool onlySpheres = false;
    std::map<std::string, std::string> files;
    std::vector<Thing> things; // links and what they hold, and then obstacles
    std::size_t links = 0;
    std::vector<std::size_t> leaders;
    std::set<std::pair<std::size_t, std::size_t>> spared;
    std::string heldNames, heldValues;

    double between(double low, double high) { return low + (high - low) * dice() / 0x1p32; }
    int below(std::size_t count) { return static_cast<int>(dice() % count); }
    double limit(std::size_t axis) const { return things[leaders[axis]].slides ? 0.3 : 2.5; }

    Vector3d vector(double low, double high)
    {
        const double x = between(low, high), y = between(low, high);
        return {x, y, between(low, high)};
    }

    Isometry3d pose(double reach, std::string *asUrdf = nullptr)
    {
        const Vector3d xyz = vector(-reach, reach), rpy = vector(-3, 3);
        if (asUrdf)
            *asUrdf += fmt::format("<origin xyz='{}' rpy='{}'/>", words(xyz), words(rpy));
        return Eigen::Translation3d(xyz) * AngleAxisd(rpy.z(), Vector3d::UnitZ()) *
               AngleAxisd(rpy.y(), Vector3d::UnitY()) * AngleAxisd(rpy.x(), Vector3d::UnitX());
    }

    Vector3d addPrimitive(Thing &thing, Kind kind, const Isometry3d &at, double size)
    {
        Vector3d half = vector(size / 8, size);
        half.y() = kind == Kind::Box ? half.y() : half.x();
        thing.pieces.push_back({kind, half, at});
        return half;
    }

    // Returns its file's name.
    std::string addMesh(Thing &thing, const Isometry3d &at, double size, const Vector3d &scale)
    {
        std::string name = fmt::format("mesh{}.obj", files.size());
        for (int boxes = 1 + below(3); boxes > 0; --boxes) {
            const Piece box{Kind::Box, vector(size / 8, size), pose(size)};
            files[name] += facesOf(box, scale, below(6) ? 1 : 8);
            thing.pieces.push_back({Kind::Box, box.half, at * box.pose});
        }
        return name;
    }

    std::string addCollision(Thing &link)
    {
        std::string text = "<collision>";
        const Isometry3d at = pose(0.08, &text);
        const int choice = onlySpheres ? 0 : below(5);
        text += "<geometry>";
        if (choice > 2) {
            const Vector3d scale = vector(0.5, 2).cwiseProduct(Vector3d(1, below(2) * 2 - 1, 1));
            text += fmt::format("<mesh filename='{}' scale='{}'/>", addMesh(link, at, 0.05, scale),
                                words(scale));
        } else {
            const Vector3d h = addPrimitive(link, static_cast<Kind>(choice), at, 0.07);
            text += choice == 0 ? fmt::format("<sphere radius='{}'/>", h.x())
                    : choice == 1
                        ? fmt::format("<box size='{}'/>", words(2 * h))
                        : fmt::format("<cylinder radius='{}' length='{}'/>", h.x(), 2 * h.z());
        }
        return text + "</geometry></collision>";
    }

    // Each joint is planned for, fixed, held at a value, or mimics an earlier one.
    std::string addJoint(Thing &link)
    {
        const int index = static_cast<int>(things.size());
        link.parent = below(3) ? index - 1 : below(index);
        std::string text;
        link.origin = pose(0.3, &text);
        const Vector3d axis = vector(-1, 1);
        link.axis = axis.normalized();
        const int role = index < 3 ? 3 : below(7);
        link.slides = role != 0 && below(4) == 0;
        if (role == 1) {
            link.offset = between(-0.3, 0.3);
            heldNames += fmt::format("j{}, ", index);
            heldValues += fmt::format("{}, ", link.offset);
        } else if (role == 2) {
            link.variable = below(leaders.size());
            link.multiplier = between(-1.5, 1.5) * (link.slides ? 0.1 : 1);
            link.offset = between(-0.2, 0.2);
            text += fmt::format("<mimic joint='j{}' multiplier='{}' offset='{}'/>",
                                leaders[link.variable], link.multiplier, link.offset);
        } else if (role > 2) {
            link.variable = static_cast<int>(leaders.size());
            leaders.push_back(index);
        }
        link.mover = link.variable >= 0 ? index : things[link.parent].mover;
        return fmt::format("<joint name='j{0}' type='{1}'><parent link='l{2}'/><child link='l{0}'/>"
                           "{3}<axis xyz='{4}'/><limit lower='-{5}' upper='{5}' effort='1' "
                           "velocity='1'/></joint>\n",
                           index,
                           role == 0     ? "fixed"
                           : link.slides ? "prismatic"
                                         : "revolute",
                           link.parent, text, words(axis), link.slides ? 0.3 : 2.5);
    }

    void makeRobot()
    {
        std::string urdf, srdf;
        for (std::size_t i = 0, count = 4 + below(5); i < count; ++i) {
            Thing link;
            link.name = fmt::format("l{}", i);
            urdf += "<link name='" + link.name + "'>";
            for (int shapes = i == 1 ? 1 : below(4); shapes > 0; --shapes)
                urdf += addCollision(link);
            urdf += "</link>\n" + (i > 0 ? addJoint(link) : "");
            if (i > 0 && below(3)) {
                spared.emplace(link.parent, i);
                srdf +=
                    fmt::format("<disable_collisions link1='l{}' link2='l{}'/>", i, link.parent);
            }
            things.push_back(link);
        }
        things[0].origin = pose(0.2);
        files["urdf"] = "<robot name='random'>" + urdf + "</robot>";
        files["srdf"] = "<robot name='random'>" + srdf + "</robot>";
    }

    std::string objectOf(Thing &thing, int kinds, double reach, double size)
    {
        const Isometry3d outer = pose(reach), inner = pose(size);
        const auto kind = static_cast<Kind>(below(kinds));
        const std::string head = fmt::format("id: {}, pose: {}", thing.name, yamlOf(outer));
        if (kind == Kind::Mesh)
            return fmt::format("{}, meshes: [{{resource: {}}}], mesh_poses: [{}]", head,
                               addMesh(thing, outer * inner, size, Vector3d::Ones()),
                               yamlOf(inner));
        const Vector3d h = addPrimitive(thing, kind, outer * inner, size);
        const std::string sizes = kind == Kind::Sphere ? fmt::format("{}", h.x())
                                  : kind == Kind::Box  ? words(2 * h, ", ")
                                                       : fmt::format("{}, {}", 2 * h.z(), h.x());
        return fmt::format(
            "{}, primitives: [{{type: {}, dimensions: [{}]}}], primitive_poses: [{}]", head,
            "2134"[static_cast<int>(kind)], sizes, yamlOf(inner));
    }

    void makeScene()
    {
        std::string scene = "link_padding:\n";
        const double shared = below(2) * 0.01;
        for (Thing &link : things) {
            link.padding = onlySpheres ? shared : below(3) * shared;
            scene += fmt::format("- {{link_name: {}, padding: {}}}\n", link.name, link.padding);
        }
        Thing held;
        held.name = "held";
        held.parent = static_cast<int>(things.size()) - 1;
        held.mover = things.back().mover;
        held.padding = things.back().padding;
        const std::size_t touched = below(things.size());
        spared.emplace(touched, things.size());
        scene +=
            fmt::format("robot_state:\n joint_state: {{name: [{}], position: [{}]}}\n"
                        " multi_dof_joint_state: {{joint_names: [base], transforms: [{}]}}\n"
                        " attached_collision_objects: [{{link_name: l{}, touch_links: [l{}], "
                        "object: {{{}}}}}]\n"
                        "world:\n collision_objects:\n",
                        heldNames, heldValues, yamlOf(things[0].origin, "translation", "rotation"),
                        held.parent, touched, objectOf(held, onlySpheres ? 1 : 5, 0.15, 0.04));
        things.push_back(held);
        links = things.size();

        for (int i = 0; i < 7; ++i) {
            Thing obstacle;
            obstacle.name = fmt::format("o{}", i);
            scene += " - {" + objectOf(obstacle, onlySpheres ? 3 : 5, 0.8, 0.18) + "}\n";
            things.push_back(obstacle);
        }
        spared.emplace(2, links);
        files["scene"] = scene + "allowed_collision_matrix:\n entry_names: [o0, l2]\n"
                                 " entry_values: [[false, true], [true, false]]\n";
    }

    std::vector<std::vector<Piece>> placed(const State &state) const
    {
        std::vector<Isometry3d> poses;
        std::vector<std::vector<Piece>> pieces;
        for (const Thing &thing : things) {
            const double value =
                thing.offset + (thing.variable < 0 ? 0 : thing.multiplier * state[thing.variable]);
            Isometry3d at = thing.parent < 0 ? thing.origin : poses[thing.parent] * thing.origin;
            poses.push_back(thing.slides ? at.translate(value * thing.axis)
                                         : at.rotate(AngleAxisd(value, thing.axis)));
            pieces.push_back(thing.pieces);
            for (Piece &piece : pieces.back())
                piece.pose = at * piece.pose;
        }
        return pieces;
    }

    template <typename Counts>
    double least(const State &state, Counts counts) const
    {
        const auto pieces = placed(state);
        double best = 1000;
        for (std::size_t i = 0; i < links; ++i) {
            for (std::size_t j = i + 1; j < things.size(); ++j) {
                const double padding = j < links ? 0 : things[i].padding;
                if (things[i].mover != things[j].mover && !spared.count({i, j}) && counts(i, j))
                    best = distanceOf(pieces[i], pieces[j], best + padding) - padding;
            }
        }
        return std::max(best, 0.0);
    }
};

RandomCell::RandomCell(unsigned seed, bool onlySpheres) : model_(std::make_unique<Model>())
{
    model_->dice.seed(seed);
    model_->onlySpheres = onlySpheres;
    model_->makeRobot();
    model_->makeScene();
    files = model_->files;
    for (const std::size_t leader : model_->leaders)
        joints += fmt::format("j{} ", leader);
}

RandomCell::~RandomCell() = default;

RandomCell::State RandomCell::randomState()
{
    return near(State(model_->leaders.size()), 2.5);
}

RandomCell::State RandomCell::near(const State &state, double radius)
{
    State other;
    for (std::size_t k = 0; k < state.size(); ++k)
        other.push_back(model_->between(std::max(state[k] - radius, -model_->limit(k)),
                                        std::min(state[k] + radius, model_->limit(k))));
    return other;
}

double RandomCell::clearance(const State &state) const
{
    return model_->least(state, [&](std::size_t, std::size_t j) { return j >= model_->links; });
}

double RandomCell::selfDistance(const State &state) const
{
    return model_->least(state, [&](std::size_t, std::size_t j) { return j < model_->links; });
}

double RandomCell::distance(const State &state, const std::string &a, const std::string &b) const
{
    return model_->least(state, [&](std::size_t i, std::size_t j) {
        return std::minmax(a, b) == std::minmax(model_->things[i].name, model_->things[j].name);
    });
}

} // namespace btt::test
