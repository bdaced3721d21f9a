#include "plugins/python/core.h"

void btt::python::fail(const btt_error &error)
{
    PyErr_SetString(error.code == BTT_ERROR_MEMORY ? PyExc_MemoryError : PyExc_ValueError,
                    error.message);
    throw py::error_already_set();
}

PYBIND11_MODULE(_core, module)
{
    module.attr("version") = btt_version();
    btt::python::defineMaps(module);
    btt::python::defineSolve(module);
}
