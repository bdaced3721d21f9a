// The constructors of the ready-made maps.
#include "plugins/python/Array.h"
#include "plugins/python/Gil.h"
#include "plugins/python/core.h"

#include <memory>
#include <vector>

namespace btt::python {
namespace {

const char *const capsuleName = "btt_map";

void destroyMapIn(PyObject *capsule)
{
    btt_map_destroy(static_cast<btt_map *>(PyCapsule_GetPointer(capsule, capsuleName)));
}

/// Calls a constructor without the lock, and with an error after its arguments.
template <typename Constructor, typename... Arguments>
py::capsule build(Constructor constructor, Arguments... arguments)
{
    btt_error error{};
    Gil gil;
    gil.release();
    std::unique_ptr<btt_map, void (*)(btt_map *)> map(constructor(arguments..., &error),
                                                      btt_map_destroy);
    gil.take();
    if (!map)
        fail(error);
    py::capsule capsule(map.get(), capsuleName, destroyMapIn);
    static_cast<void>(map.release()); // NOLINT(bugprone-unused-return-value): the capsule has it
    return capsule;
}

struct Curves {
    std::vector<Array<double>> arrays;
    std::vector<btt_curve> all;

    Curves(const py::list &list, std::size_t axes)
    {
        for (const py::handle item : list) {
            const Array<double> &points = arrays.emplace_back(item.cast<py::buffer>());
            all.push_back({points.items(points.rows() * axes), points.rows()});
        }
    }
};

template <auto constructor>
py::capsule pairwise(const py::list &list, std::size_t axes)
{
    const Curves curves(list, axes);
    return build(constructor, curves.all.data(), curves.all.size(), axes);
}

py::capsule leader(const py::list &list, const py::buffer &segments)
{
    const Curves curves(list, 2);
    const Array<double> walls(segments);
    return build(btt_map_leader, curves.all.data(), curves.all.size(),
                 walls.items(4 * walls.rows()), walls.rows());
}

py::capsule terrain(const py::buffer &grid, double x0, double y0, double width, double height)
{
    const Array<double> heights(grid);
    return build(btt_map_terrain_oblong, heights.matrix(), heights.columns(), heights.rows(), x0,
                 y0, width, height);
}

py::capsule clearance(const py::buffer &grid, double cellSize, const py::buffer &pose,
                      double radius)
{
    const Array<std::uint8_t> blocked(grid);
    const Array<double> origin(pose);
    return build(btt_map_clearance, blocked.matrix(), blocked.columns(), blocked.rows(), cellSize,
                 origin.items(3), radius);
}

} // namespace

const btt_map *mapIn(const py::capsule &capsule)
{
    const void *map = PyCapsule_GetPointer(capsule.ptr(), capsuleName);
    if (!map)
        throw py::error_already_set();
    return static_cast<const btt_map *>(map);
}

void defineMaps(py::module_ &module)
{
    module.def("frechet", pairwise<btt_map_frechet>);
    module.def("separation", pairwise<btt_map_separation>);
    module.def("leader", leader);
    module.def("terrain", terrain);
    module.def("clearance", clearance);
    module.def("is_negated", [](const py::capsule &map) { return btt_map_is_negated(mapIn(map)); });
}

} // namespace btt::python
