// Letting go of Python's global lock, in a way that is safe while the interpreter exits.
#ifndef BTT_PLUGINS_PYTHON_GIL_H
#define BTT_PLUGINS_PYTHON_GIL_H

#include <pybind11/pybind11.h>

#include <unistd.h>

#include <utility>

namespace btt::python {

/// Runs a step of Python's C API that may wait for the lock. Once the interpreter is exiting, it
/// ends a daemon thread there by unwinding its stack, and our destructors would run without the
/// lock. Such a thread sleeps instead, as it does by itself from Python 3.14 on.
template <typename Step>
void outlastingPython(const Step &step)
{
    struct Guard {
        bool returned = false;
        ~Guard()
        {
            if (!returned)
                for (;;)
                    pause();
        }
    } guard;
    step();
    guard.returned = true;
}

/// The lock, which the thread holds when this is made and again when it is gone.
class Gil {
public:
    Gil() = default;
    Gil(const Gil &) = delete;
    Gil &operator=(const Gil &) = delete;
    ~Gil() { take(); }

    bool isHeld() const { return saved_ == nullptr; }

    void release()
    {
        if (isHeld())
            saved_ = PyEval_SaveThread();
    }

    void take()
    {
        if (!isHeld())
            outlastingPython([&] { PyEval_RestoreThread(std::exchange(saved_, nullptr)); });
    }

private:
    PyThreadState *saved_ = nullptr;
};

} // namespace btt::python

#endif
