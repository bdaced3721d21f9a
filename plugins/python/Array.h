// Arrays cross as plain buffers, so that one build serves every version of NumPy.
#ifndef BTT_PLUGINS_PYTHON_ARRAY_H
#define BTT_PLUGINS_PYTHON_ARRAY_H

#include <pybind11/pybind11.h>

#include <cstddef>

namespace btt::python {

namespace py = pybind11;

/// A view of a contiguous array. The package has converted it, and checked it for the user.
template <typename T>
class Array {
public:
    explicit Array(const py::buffer &buffer) : info_(buffer.request())
    {
        if (info_.format != py::format_descriptor<T>::format() ||
            !PyBuffer_IsContiguous(info_.view(), 'C'))
            throw py::type_error("expected a contiguous array of another type");
    }

    std::size_t rows() const { return info_.shape.at(0); }
    std::size_t columns() const { return info_.shape.at(1); }

    /// Throws unless there are `count` items.
    const T *items(std::size_t count) const
    {
        if (static_cast<std::size_t>(info_.size) != count)
            throw py::value_error("expected an array of another size");
        return static_cast<const T *>(info_.ptr);
    }

    /// Throws unless it is a matrix.
    const T *matrix() const { return items(rows() * columns()); }

private:
    py::buffer_info info_;
};

/// A copy, which Python may keep and change.
inline py::bytearray bytesOf(const double *numbers, std::size_t count)
{
    return {reinterpret_cast<const char *>(numbers), count * sizeof(double)};
}

} // namespace btt::python

#endif
