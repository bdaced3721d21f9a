#include "app/arms/maps/Shells.h"

#include "app/arms/Vectors.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace btt::app::arms {
namespace {

using Index = std::uint32_t;
using Corners = std::array<Index, 3>;

/// For each vertex, the least of those that it is connected to.
std::vector<Index> rootsOf(const std::vector<Corners> &faces, std::size_t vertices)
{
    std::vector<Index> roots(vertices);
    std::iota(roots.begin(), roots.end(), 0);
    const auto find = [&](Index at) {
        while (roots[at] != at)
            at = roots[at] = roots[roots[at]];
        return at;
    };
    for (const Corners &face : faces) {
        const Corners found{find(face[0]), find(face[1]), find(face[2])};
        for (const Index root : found)
            roots[root] = *std::min_element(found.begin(), found.end());
    }
    for (Index i = 0; i < vertices; ++i)
        roots[i] = find(i);
    return roots;
}

struct Survey {
    bool isOpen = false;     ///< an edge has an odd number of faces
    bool isConfused = false; ///< its faces disagree on which side is out
    double volume = 0;

    int sense() const { return isOpen ? 0 : volume < 0 && !isConfused ? -1 : 1; }
};

/// Of each shell, at the index of its root.
std::vector<Survey> survey(const std::vector<Corners> &faces, const std::vector<Point> &points,
                           const std::vector<Index> &roots)
{
    std::vector<Survey> surveys(points.size());
    std::vector<std::tuple<Index, Index, int>> edges;
    for (const Corners &face : faces) {
        const auto at = [&](std::size_t k) { return points[face[k]] - points[roots[face[0]]]; };
        surveys[roots[face[0]]].volume += dot(at(0), cross(at(1), at(2)));
        for (std::size_t k = 0; k < 3; ++k)
            if (const Index a = face[k], b = face[(k + 1) % 3]; a != b)
                edges.emplace_back(std::min(a, b), std::max(a, b), a < b ? 1 : -1);
    }
    std::sort(edges.begin(), edges.end());
    for (auto at = edges.begin(); at != edges.end();) {
        const auto [a, b, way] = *at;
        int balance = 0;
        for (; at != edges.end() && std::get<0>(*at) == a && std::get<1>(*at) == b; ++at)
            balance += std::get<2>(*at);
        surveys[roots[a]].isOpen |= balance % 2 != 0;
        surveys[roots[a]].isConfused |= balance != 0;
    }
    return surveys;
}

} // namespace

void Shells::add(const std::vector<Triangle> &triangles, const Placement &placement)
{
    std::vector<Point> points;
    for (const Triangle &triangle : triangles)
        points.insert(points.end(), triangle.begin(), triangle.end());
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::vector<Corners> own(triangles.size());
    for (std::size_t i = 0; i < own.size(); ++i)
        for (std::size_t k = 0; k < 3; ++k)
            own[i][k] =
                std::lower_bound(points.begin(), points.end(), triangles[i][k]) - points.begin();

    const std::vector<Index> roots = rootsOf(own, points.size());
    const std::vector<Survey> surveys = survey(own, points, roots);
    const Index first = vertices.size();
    std::vector<Index> shellOf(points.size());
    for (Index i = 0; i < points.size(); ++i) {
        vertices.push_back(placement * points[i]);
        shellOf[i] = shells.size();
        if (roots[i] == i)
            shells.push_back({first + i, surveys[i].sense()});
    }
    for (const auto &[a, b, c] : own)
        faces.push_back({{first + a, first + b, first + c}, shellOf[roots[a]]});
}

} // namespace btt::app::arms
