// The map of a cell with any shapes in it.
#include "app/arms/maps/Geometry.h"
#include "app/arms/maps/Stance.h"

#include <algorithm>
#include <deque>
#include <random>
#include <set>

namespace btt::app::arms {
namespace {

constexpr double skin = 1e-6;                 ///< things nearer than this count as touching
constexpr std::size_t mostStretches = 100000; ///< an edge that needs more is refused
constexpr double longestTurn = 0.4;           ///< of all joints together, for one bound on speed
constexpr double widestZone = 0.01;           ///< a gap between links that does not steer
constexpr double selfScale = 20; ///< how many times such a gap counts, against one to the world

/// Two things that must not touch.
struct Pair {
    std::size_t link;
    std::size_t other;
    bool isSelf;
    double padding = 0;
    std::size_t base = BTT_ARM_NONE; ///< the last joint that moves both
    double zone = widestZone;
};

using Pairs = std::vector<const Pair *>;
using State = std::vector<double>;

double eighthPower(double x)
{
    const double fourth = x * x * x * x;
    return fourth * fourth;
}

class Solids : public Geometry {
public:
    explicit Solids(const Cell &cell)
        : Geometry(cell, {}), lower_(cell.lower), upper_(cell.upper), skeleton_(cell)
    {
        for (const Part &obstacle : cell.obstacles)
            obstacles_.emplace_back(shapes_.emplace_back(obstacle.solids), Placement{});
        listPairs(cell);
        narrowZones();

        btt_problem problem = btt_default_problem();
        problem.dimension = lower_.size();
        problem.lower = lower_.data();
        problem.upper = upper_.data();
        problem.user = this;
        problem.cost = callback<&Solids::cost>;
        problem.state_valid = callback<&Solids::isValid>;
        problem.edge_valid = callback<&Solids::isFree>;
        problem.edge_change = callback<&Solids::change>;
        problem.gradient = [](void *user, const double *states, std::size_t count, double floor,
                              double *costs, double *gradients) {
            const std::size_t width = static_cast<const Solids *>(user)->lower_.size();
            for (std::size_t i = 0; i < count; ++i)
                costs[i] = callback<&Solids::softCost>(user, states + i * width, floor,
                                                       gradients + i * width);
        };
        problem.is_clearance = true;
        problem.edge_valid_is_exact = true;
        btt_error error;
        adopt(btt_map_custom(&problem, &error), error);
    }

    void findGaps(const double *state, btt_gap &world, btt_gap &self) const override
    {
        const Stance stance = stanceAt(state);
        world = narrowest(stance, false);
        self = narrowest(stance, true);
    }

private:
    /// No exception may pass through C. A failure is a NaN, or a refusal.
    template <auto method, typename... Arguments>
    static auto callback(void *user, Arguments... arguments)
        -> decltype((std::declval<const Solids &>().*method)(arguments...))
    {
        const Solids &self = *static_cast<const Solids *>(user);
        try {
            return (self.*method)(arguments...);
        } catch (const std::exception &) {
            return std::numeric_limits<decltype((self.*method)(arguments...))>::quiet_NaN();
        }
    }

    void listPairs(const Cell &cell)
    {
        std::set<std::tuple<std::size_t, std::size_t, bool>> spared;
        for (const auto &[link, other] : cell.ignored)
            spared.emplace(link, other, false);
        for (const auto &[link, other] : cell.mayTouch)
            spared.emplace(link, other, true);
        const auto &mover = skeleton_.mover;
        for (std::size_t i = 0; i < mover.size(); ++i) {
            if (!skeleton_.shapes[i])
                continue;
            for (std::size_t j = 0; j < obstacles_.size() && mover[i] != BTT_ARM_NONE; ++j)
                if (!spared.count({i, j, false}))
                    pairs_.push_back({i, j, false, cell.parts[i].padding});
            for (std::size_t j = i + 1; j < mover.size(); ++j)
                if (skeleton_.shapes[j] && mover[i] != mover[j] && !spared.count({i, j, true}))
                    pairs_.push_back({i, j, true, 0, skeleton_.sharedMover(i, j)});
        }
    }

    /// Some links are close in most states. Steering by half their usual gap keeps that from
    /// drowning out the world.
    void narrowZones()
    {
        std::minstd_rand dice;
        std::vector<Stance> stances;
        for (State state(lower_.size()); stances.size() < 15;) {
            for (std::size_t k = 0; k < state.size(); ++k)
                state[k] = lower_[k] + (upper_[k] - lower_[k]) * dice() / dice.max();
            stances.push_back(stanceAt(state.data()));
        }
        for (Pair &pair : pairs_) {
            std::vector<double> gaps;
            for (std::size_t i = 0; i < stances.size() && pair.isSelf; ++i)
                if (const auto gap = gapOf(stances[i], pair, 2 * widestZone);
                    !gap || gap->distance > 0)
                    gaps.push_back(gap ? gap->distance : 2 * widestZone);
            std::sort(gaps.begin(), gaps.end());
            if (!gaps.empty())
                pair.zone = gaps[gaps.size() / 2] / 2;
        }
    }

    Stance stanceAt(const double *state) const
    {
        State within(lower_.size());
        for (std::size_t k = 0; k < within.size(); ++k)
            within[k] = std::clamp(state[k], lower_[k], upper_[k]);
        return {skeleton_, posesAt(within.data())};
    }

    /// Along an edge, at a fraction of the way.
    Stance stanceAt(const double *from, const double *to, double t) const
    {
        State state(lower_.size());
        for (std::size_t k = 0; k < state.size(); ++k)
            state[k] = from[k] + t * (to[k] - from[k]);
        return stanceAt(state.data());
    }

    State stepOf(const double *from, const double *to, double share) const
    {
        State step(lower_.size());
        for (std::size_t k = 0; k < step.size(); ++k)
            step[k] = share * (to[k] - from[k]);
        return step;
    }

    const Placed &otherOf(const Stance &stance, const Pair &pair) const
    {
        return pair.isSelf ? stance.placed(pair.other) : obstacles_[pair.other];
    }

    std::optional<Gap> gapOf(const Stance &stance, const Pair &pair, double limit) const
    {
        auto gap = gapWithin(stance.placed(pair.link), otherOf(stance, pair), limit + pair.padding);
        if (gap)
            gap->distance = std::max(gap->distance - pair.padding, 0.0);
        return gap;
    }

    bool isWithin(const Stance &stance, const Pair &pair, double limit) const
    {
        return areWithin(stance.placed(pair.link), otherOf(stance, pair), limit + pair.padding);
    }

    btt_gap narrowest(const Stance &stance, bool isSelf) const
    {
        std::vector<std::pair<double, const Pair *>> queue;
        for (const Pair &pair : pairs_)
            if (pair.isSelf == isSelf)
                queue.emplace_back(roughDistance(stance.placed(pair.link), otherOf(stance, pair)) -
                                       pair.padding,
                                   &pair);
        std::make_heap(queue.begin(), queue.end(), std::greater());

        btt_gap best{{BTT_ARM_NONE, BTT_ARM_NONE}, BTT_ARM_MAX_CLEARANCE, {}};
        for (; !queue.empty() && queue[0].first < best.distance && best.distance > 0;
             queue.pop_back()) {
            const Pair &pair = *queue[0].second;
            if (const auto gap = gapOf(stance, pair, best.distance)) {
                const auto &[a, b] = gap->points;
                best = {{pair.link, pair.other},
                        gap->distance,
                        {{a[0], a[1], a[2]}, {b[0], b[1], b[2]}}};
            }
            std::pop_heap(queue.begin(), queue.end(), std::greater());
        }
        return best;
    }

    double cost(const double *state) const { return -narrowest(stanceAt(state), false).distance; }

    bool isInBox(const double *state) const
    {
        for (std::size_t k = 0; k < lower_.size(); ++k)
            if (!(state[k] >= lower_[k] && state[k] <= upper_[k]))
                return false;
        return true;
    }

    bool isValid(const double *state) const
    {
        const Stance stance = stanceAt(state);
        return isInBox(state) && std::none_of(pairs_.begin(), pairs_.end(), [&](const Pair &pair) {
                   return isWithin(stance, pair, skin);
               });
    }

    /// Those of some pairs that may touch within a step of a stance; or nothing, if one does there.
    std::optional<Pairs> doubtful(const Stance &stance, const Pairs &pairs, const State &step) const
    {
        Pairs left;
        std::size_t link = BTT_ARM_NONE;
        double inWorld = 0;
        for (const Pair *pair : pairs) {
            if (!pair->isSelf && pair->link != link)
                inWorld = stance.travel(link = pair->link, BTT_ARM_NONE, step.data());
            const double travel = pair->isSelf
                                      ? stance.travel(pair->link, pair->base, step.data()) +
                                            stance.travel(pair->other, pair->base, step.data())
                                      : inWorld;
            if (!isWithin(stance, *pair, travel + skin / 2))
                continue;
            if (isWithin(stance, *pair, skin))
                return std::nullopt;
            left.push_back(pair);
        }
        return left;
    }

    /// Halves an edge until, on every stretch, each pair is farther apart at the middle than it can
    /// travel from there. Long stretches come first, since they find a collision soonest.
    bool isFree(const double *from, const double *to) const
    {
        struct Stretch {
            double middle;
            double half;
            Pairs pairs;
        };
        if (!isInBox(from) || !isInBox(to))
            return false;
        std::deque<Stretch> waiting{{0.5, 0.5, {}}};
        for (const Pair &pair : pairs_)
            waiting[0].pairs.push_back(&pair);
        for (std::size_t count = 0; !waiting.empty(); waiting.pop_front()) {
            const auto &[middle, half, pairs] = waiting.front();
            const auto left = doubtful(stanceAt(from, to, middle), pairs, stepOf(from, to, half));
            if (!left || ++count > mostStretches)
                return false;
            for (const double side : {-0.5, 0.5})
                if (!left->empty())
                    waiting.push_back({middle + side * half, half / 2, *left});
        }
        return true;
    }

    /// The clearance changes no faster than the fastest point moves.
    double change(const double *from, const double *to) const
    {
        double turn = 0;
        for (const btt_link &link : skeleton_.links)
            if (link.variable != BTT_ARM_NONE && link.joint == BTT_JOINT_REVOLUTE)
                turn += std::abs(link.multiplier * (to[link.variable] - from[link.variable]));
        const int pieces = static_cast<int>(std::min(1000.0, 1 + turn / longestTurn));
        const State step = stepOf(from, to, 0.5 / pieces);
        double fastest = 0;
        for (int piece = 0; piece < pieces; ++piece) {
            const Stance stance = stanceAt(from, to, (piece + 0.5) / pieces);
            for (std::size_t link = 0; link < skeleton_.links.size(); ++link)
                if (skeleton_.shapes[link])
                    fastest = std::max(fastest, stance.speed(link, step.data()));
        }
        return 2 * pieces * fastest;
    }

    /// Minus the distance whose inverse is the 8-norm of the pairs' inverses. A pair's share falls
    /// to nothing at the fade, or for two links at their zone.
    double softCost(const double *state, double floor, double *gradient) const
    {
        const double fade = std::clamp(-floor, skin, BTT_ARM_MAX_CLEARANCE);
        const Stance stance = stanceAt(state);
        double *const end = gradient + lower_.size();
        std::fill(gradient, end, 0);
        double sum = eighthPower(1 / fade);
        for (const Pair &pair : pairs_) {
            const double scale = pair.isSelf ? selfScale : 1;
            const double limit = pair.isSelf ? std::min(pair.zone, fade / scale) : fade;
            const auto gap = gapOf(stance, pair, limit);
            if (!gap)
                continue;
            if (gap->distance < skin / 2) {
                std::fill(gradient, end, 0);
                return 0;
            }
            const double power = eighthPower(1 / (scale * gap->distance));
            sum += power - eighthPower(1 / (scale * limit));
            const Point way = gap->points[1] - gap->points[0];
            const Point force = (power / gap->distance / norm(way)) * way;
            stance.addWork(pair.link, gap->points[0], force, gradient);
            if (pair.isSelf)
                stance.addWork(pair.other, gap->points[1], -1 * force, gradient);
        }
        const double soft = std::pow(sum, -0.125);
        std::for_each(gradient, end, [&](double &slope) { slope *= soft / sum; });
        return -soft;
    }

    State lower_;
    State upper_;
    Skeleton skeleton_;
    std::deque<Shape> shapes_;
    std::vector<Placed> obstacles_;
    std::vector<Pair> pairs_; ///< by link
};

} // namespace

std::unique_ptr<const Geometry> solidGeometry(const Cell &cell)
{
    return std::make_unique<Solids>(cell);
}

} // namespace btt::app::arms
