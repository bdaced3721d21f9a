#include "plugins/python/Callbacks.h"

#include <algorithm>
#include <limits>

namespace btt::python {
namespace {

/// Taking the lock from a busy thread takes 5 ms, so this is as often as is cheap.
constexpr std::chrono::milliseconds listeningInterval(50);
constexpr unsigned stopsPerLook = 64; ///< at the clock, which would take a few percent of the time

/// Takes a step with the lock held, unless one has failed before.
template <typename Step>
void attempt(Callbacks &self, const Step &step) noexcept
{
    if (self.failure)
        return;
    const bool wasHeld = self.gil.isHeld();
    self.gil.take();
    try {
        step();
    } catch (const std::exception &) {
        self.failure = std::current_exception();
        btt_interrupt(self.planner);
    }
    if (!wasHeld)
        self.gil.release();
}

py::object call(const py::object &function, const py::object &argument)
{
    PyObject *answer = nullptr;
    outlastingPython([&] { answer = PyObject_CallOneArg(function.ptr(), argument.ptr()); });
    if (!answer)
        throw py::error_already_set();
    return py::reinterpret_steal<py::object>(answer);
}

void copyFrom(const py::object &array, std::size_t count, double *numbers)
{
    std::copy_n(Array<double>(array).items(count), count, numbers);
}

} // namespace

void Callbacks::costBatch(void *user, const double *states, std::size_t count, double *costs)
{
    Callbacks &self = *static_cast<Callbacks *>(user);
    std::fill_n(costs, count, std::numeric_limits<double>::infinity());
    attempt(self, [&] {
        copyFrom(call(self.cost, bytesOf(states, count * self.dimension)), count, costs);
    });
}

void Callbacks::gradients(void *user, const double *states, std::size_t count, double /*floor*/,
                          double *costs, double *derivatives)
{
    Callbacks &self = *static_cast<Callbacks *>(user);
    const std::size_t size = count * self.dimension;
    std::fill_n(costs, count, std::numeric_limits<double>::infinity());
    std::fill_n(derivatives, size, 0);
    attempt(self, [&] {
        const py::tuple both = call(self.gradient, bytesOf(states, size));
        copyFrom(both[0], count, costs);
        copyFrom(both[1], size, derivatives);
    });
}

bool Callbacks::stop(void *user)
{
    Callbacks &self = *static_cast<Callbacks *>(user);
    using Clock = std::chrono::steady_clock;
    if (self.hearsSignals && ++self.stops % stopsPerLook == 0 &&
        Clock::now() - self.lastListened > listeningInterval) {
        self.lastListened = Clock::now();
        attempt(self, [] {
            if (PyErr_CheckSignals() != 0)
                throw py::error_already_set();
        });
    }
    return self.isDismissed || self.failure;
}

void Callbacks::improved(void *user, const btt_result *result)
{
    Callbacks &self = *static_cast<Callbacks *>(user);
    if (!self.isDismissed)
        attempt(self, [&] {
            self.isDismissed = call(self.progress, fieldsOf(*result, self.dimension)).cast<bool>();
        });
}

py::dict fieldsOf(const btt_result &result, std::size_t dimension)
{
    py::dict fields;
    fields["status"] = static_cast<int>(result.status);
    fields["reason"] = static_cast<int>(result.reason);
    fields["cost"] = result.cost;
    fields["bound"] = result.bound;
    fields["proved"] = result.proved;
    fields["path"] = bytesOf(result.path, result.waypoints * dimension);
    fields["bottleneck"] = result.bottleneck;
    fields["exposure"] = result.exposure;
    fields["ample"] = result.ample;
    fields["evaluations"] = result.evaluations;
    fields["warning"] = result.warning ? result.warning : "";
    return fields;
}

} // namespace btt::python
