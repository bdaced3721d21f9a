#include "app/pictures/plan/Plan.h"

#include "app/pictures/drawing/Canvas.h"

namespace btt::app::pictures {
namespace {

constexpr std::size_t mostCorners = 10000;

// Seconds of animation.
constexpr double playing = 12;
constexpr double pauseAtBottleneck = 1.5;
constexpr double pauseAtEnds = 0.5;

std::vector<double> frameTimes(double bottleneck)
{
    std::vector<double> times;
    const auto play = [&](double from, double to, double seconds) {
        const long frames = std::lround(seconds * Canvas::framesPerSecond);
        for (long frame = 0; frame < frames; ++frame)
            times.push_back(mix(from, to, static_cast<double>(frame) / frames));
    };
    play(bottleneck, bottleneck, pauseAtBottleneck);
    play(bottleneck, 1, (1 - bottleneck) * playing);
    play(1, 1, pauseAtEnds);
    play(0, 0, pauseAtEnds);
    play(0, bottleneck, bottleneck * playing);
    return times;
}

} // namespace

Plan::Plan(const Problem &solved, const Path &path, const Verdict &verdict,
           std::optional<double> provenBound)
    : problem(solved),
      bound(provenBound && std::isfinite(*provenBound) ? provenBound : std::nullopt),
      ample(verdict.ample)
{
    const Timeline timeline(problem, path, verdict, mostCorners);
    bottleneck = timeline.bottleneck();
    for (std::size_t index = 0; index < timeline.steps(); ++index)
        steps.push_back(timeline.step(index));
    for (const double time : frameTimes(bottleneck.time))
        frames.push_back({time, timeline.stateAtTime(time)});
}

Line Plan::route(std::size_t x, std::size_t y) const
{
    Line line;
    for (const Moment &step : steps)
        line.push_back({step.state[x], step.state[y]});
    return line;
}

} // namespace btt::app::pictures
