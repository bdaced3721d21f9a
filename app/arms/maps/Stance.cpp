#include "app/arms/maps/Stance.h"

namespace btt::app::arms {

Skeleton::Skeleton(const Cell &cell) : links(cell.links), shapes(cell.links.size())
{
    for (std::size_t i = 0; i < links.size(); ++i) {
        if (!cell.parts[i].solids.empty())
            shapes[i].emplace(cell.parts[i].solids);
        mover.push_back(cell.moverOf(i));
        above.push_back(cell.moverOf(links[i].parent));
    }
}

std::size_t Skeleton::sharedMover(std::size_t a, std::size_t b) const
{
    a = mover[a];
    b = mover[b];
    while (a != b && a != BTT_ARM_NONE && b != BTT_ARM_NONE) {
        std::size_t &later = a > b ? a : b;
        later = above[later];
    }
    return a == b ? a : BTT_ARM_NONE;
}

Stance::Stance(const Skeleton &skeleton, const std::vector<btt_pose> &poses)
    : skeleton_(skeleton), placed_(poses.size()), axes_(poses.size())
{
    for (std::size_t i = 0; i < poses.size(); ++i) {
        const Placement placement = placementOf(poses[i]);
        if (const auto &shape = skeleton.shapes[i])
            placed_[i] = Placed(*shape, placement);
        const auto &[x, y, z] = skeleton.links[i].axis;
        if (skeleton.mover[i] == i)
            axes_[i] = {placement.position, Frame(placement).directionOut({x, y, z})};
    }
}

bool Stance::slides(std::size_t joint) const
{
    return skeleton_.links[joint].joint == BTT_JOINT_PRISMATIC;
}

double Stance::rateOf(std::size_t joint, const double *step) const
{
    return skeleton_.links[joint].multiplier * step[skeleton_.links[joint].variable];
}

double Stance::fastestOn(std::size_t link, const Point &spin, const Point &drift) const
{
    // Speed is convex in the place, so over a box it is greatest at a corner.
    const auto &[shape, frame, centre] = placed_[link];
    const Shape::Node &bounds = shape->root();
    const Point middle = drift + cross(spin, centre);
    const Point x = bounds.half[0] * cross(spin, frame.x);
    const Point y = bounds.half[1] * cross(spin, frame.y);
    const Point z = bounds.half[2] * cross(spin, frame.z);
    double most = 0;
    for (const Point &corner : {x + y + z, x + y - z, x - y + z, x - y - z})
        most = std::max(most, dot(corner, corner) + 2 * std::abs(dot(corner, middle)));
    return std::min(std::sqrt(dot(middle, middle) + most),
                    norm(middle) + norm(spin) * bounds.radius);
}

double Stance::leverOf(std::size_t link, std::size_t joint) const
{
    const auto &[origin, direction] = axes_[joint];
    return slides(joint) ? 1 : fastestOn(link, direction, cross(origin, direction));
}

double Stance::travel(std::size_t link, std::size_t base, const double *step) const
{
    // Move the joints one at a time, from the root out: each then finds its lever as it is here.
    double sum = 0;
    for (std::size_t joint = skeleton_.mover[link]; joint != base; joint = skeleton_.above[joint])
        sum += std::abs(rateOf(joint, step)) * leverOf(link, joint);
    return sum;
}

double Stance::speed(std::size_t link, const double *step) const
{
    // From the link inwards, each of these is for the joints passed so far.
    double sum = 0;    // the speed if they all pulled one way, which also bounds the travel
    double change = 0; // how far the velocity can stray from what it is here
    Point spin{};
    Point drift{};
    for (std::size_t joint = skeleton_.mover[link]; joint != BTT_ARM_NONE;
         joint = skeleton_.above[joint]) {
        const auto &[origin, direction] = axes_[joint];
        const double rate = rateOf(joint, step);
        if (slides(joint)) {
            sum += std::abs(rate);
            drift = drift + rate * direction;
            continue;
        }
        // The joints beyond change its lever, and it turns their velocities and its own.
        const double beyond = sum;
        sum += std::abs(rate) * (leverOf(link, joint) + beyond);
        change += std::abs(rate) * (beyond + sum);
        spin = spin + rate * direction;
        drift = drift + rate * cross(origin, direction);
    }
    return std::min(sum, fastestOn(link, spin, drift) + change);
}

void Stance::addWork(std::size_t link, const Point &point, const Point &force,
                     double *gradient) const
{
    for (std::size_t joint = skeleton_.mover[link]; joint != BTT_ARM_NONE;
         joint = skeleton_.above[joint]) {
        const auto &[origin, direction] = axes_[joint];
        const Point velocity = slides(joint) ? direction : cross(direction, point - origin);
        const btt_link &own = skeleton_.links[joint];
        gradient[own.variable] += own.multiplier * dot(force, velocity);
    }
}

} // namespace btt::app::arms
