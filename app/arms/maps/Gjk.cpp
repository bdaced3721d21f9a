#include "app/arms/maps/Gjk.h"

namespace btt::app::arms {
namespace {

/// The nearest point so far, as a blend of the four.
struct Choice {
    std::array<double, 4> weights;
    Point point;

    void consider(const std::array<double, 4> &blend, const Point &other)
    {
        if (dot(other, other) <= dot(point, point))
            *this = {blend, other};
    }
};

using Points = std::array<Point, 4>;

/// Each of these has the newest point, which is the last, as a corner.
void tryEdge(Choice &choice, const Points &p, std::size_t i)
{
    const Point edge = p[i] - p[3];
    const double along = -dot(p[3], edge);
    if (along <= 0)
        return;
    std::array<double, 4> weights{};
    weights[i] = std::min(along / dot(edge, edge), 1.0);
    weights[3] = 1 - weights[i];
    choice.consider(weights, p[3] + weights[i] * edge);
}

void tryFace(Choice &choice, const Points &p, std::size_t i, std::size_t j)
{
    const Point first = p[i] - p[3];
    const Point second = p[j] - p[3];
    const Point normal = cross(first, second);
    const double area = dot(normal, normal);
    if (area <= 1e-24 * dot(first, first) * dot(second, second))
        return;
    std::array<double, 4> weights{};
    weights[i] = dot(cross(second, p[3]), normal) / area;
    weights[j] = dot(cross(p[3], first), normal) / area;
    weights[3] = 1 - weights[i] - weights[j];
    if (weights[i] >= 0 && weights[j] >= 0 && weights[3] >= 0)
        choice.consider(weights, (dot(normal, p[3]) / area) * normal);
}

void tryInside(Choice &choice, const Points &p)
{
    const Points e{p[0] - p[3], p[1] - p[3], p[2] - p[3]};
    const double volume = dot(e[0], cross(e[1], e[2]));
    std::array<double, 4> weights{0, 0, 0, 1};
    Point point = p[3];
    for (std::size_t i = 0; i < 3 && volume != 0; ++i) {
        weights[i] = -dot(p[3], cross(e[(i + 1) % 3], e[(i + 2) % 3])) / volume;
        weights[3] -= weights[i];
        point = point + weights[i] * e[i];
    }
    if (*std::min_element(weights.begin(), weights.end()) > 0)
        choice.consider(weights, point);
}

} // namespace

void Simplex::add(const Witness &witness)
{
    witnesses_[3] = witness;
    Points p{};
    for (std::size_t i = 0; i < 4; ++i)
        p[i] = witnesses_[i][0] - witnesses_[i][1];

    // Trying every face costs little, and spares the tests of signs that rounding can mislead.
    Choice choice{{0, 0, 0, 1}, p[3]};
    for (std::size_t i = 0; i < size_; ++i)
        tryEdge(choice, p, i);
    for (std::size_t i = 0; i < size_; ++i)
        for (std::size_t j = 0; j < i; ++j)
            tryFace(choice, p, i, j);
    if (size_ == 3)
        tryInside(choice, p);

    nearest_ = choice.point;
    size_ = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        if (choice.weights[i] > 0) {
            witnesses_[size_] = witnesses_[i];
            weights_[size_++] = choice.weights[i];
        }
    }
}

Witness Simplex::blend() const
{
    Witness sum{};
    for (std::size_t i = 0; i < size_; ++i)
        for (std::size_t side = 0; side < 2; ++side)
            sum[side] = sum[side] + weights_[i] * witnesses_[i][side];
    return sum;
}

const Witness &Simplex::heaviest() const
{
    return witnesses_[std::max_element(weights_.begin(), weights_.begin() + size_) -
                      weights_.begin()];
}

} // namespace btt::app::arms
