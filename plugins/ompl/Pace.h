#ifndef BTT_SHIM_PACE_H
#define BTT_SHIM_PACE_H

#include <cstdint>

namespace btt::shim {

/// Lets something happen at once the first 32 times, and later only when the work has grown by an
/// eighth. `now` is any count that grows with the work.
class Pace {
public:
    bool isDue(std::uint64_t now) const { return now >= due_; }
    void note(std::uint64_t now) { due_ = ++times_ < 32 ? now : now + now / 8 + 1; }

private:
    std::uint64_t times_ = 0;
    std::uint64_t due_ = 0;
};

} // namespace btt::shim

#endif
