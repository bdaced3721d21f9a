// The extension module btt._core, which btt/_core.pyi describes.
#ifndef BTT_PLUGINS_PYTHON_CORE_H
#define BTT_PLUGINS_PYTHON_CORE_H

#include <pybind11/pybind11.h>

#include <btt/maps.h>

namespace btt::python {

namespace py = pybind11;

void defineMaps(py::module_ &module);
void defineSolve(py::module_ &module);

/// A map is a capsule named "btt_map", so that another extension can make one.
const btt_map *mapIn(const py::capsule &capsule);

/// Raises the error in Python.
[[noreturn]] void fail(const btt_error &error);

} // namespace btt::python

#endif
