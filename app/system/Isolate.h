#ifndef BTT_APP_SYSTEM_ISOLATE_H
#define BTT_APP_SYSTEM_ISOLATE_H

#include <functional>
#include <string>

namespace btt::app {

struct Isolated {
    enum class End { Returned, Crashed, Abandoned };

    End end = End::Returned;
    std::string text; ///< what the work returned, or how it crashed
};

/// Does `work` in a child process, so that nothing it does can harm this one. `keepWaiting` is
/// asked ten times a second, and abandons the work by returning false. Call it with no other
/// thread running.
Isolated isolate(const std::function<std::string()> &work,
                 const std::function<bool()> &keepWaiting);

} // namespace btt::app

#endif
