// The way from the planner's callbacks to Python's functions.
#ifndef BTT_PLUGINS_PYTHON_CALLBACKS_H
#define BTT_PLUGINS_PYTHON_CALLBACKS_H

#include "plugins/python/Array.h"
#include "plugins/python/Gil.h"

#include <btt/btt.h>

#include <chrono>
#include <exception>

namespace btt::python {

/// The `user` of one solve. An exception ends the solve, and is kept until C has returned.
struct Callbacks {
    py::object cost;
    py::object gradient;
    py::object progress;
    std::size_t dimension = 0;
    bool hearsSignals = false; ///< as only the main thread does
    btt_planner *planner = nullptr;

    Gil gil;
    std::exception_ptr failure;
    bool isDismissed = false; ///< by `progress`
    unsigned stops = 0;
    std::chrono::steady_clock::time_point lastListened = std::chrono::steady_clock::now();

    static void costBatch(void *user, const double *states, std::size_t count, double *costs);
    static void gradients(void *user, const double *states, std::size_t count, double floor,
                          double *costs, double *derivatives);
    static bool stop(void *user);
    static void improved(void *user, const btt_result *result);
};

/// The fields of a result, with a copy of its path.
py::dict fieldsOf(const btt_result &result, std::size_t dimension);

} // namespace btt::python

#endif
