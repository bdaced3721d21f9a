#include "app/planners/baselines/SampleGrid.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace btt::baselines {
namespace {

constexpr double samplesPerCell = 8;
constexpr std::size_t batchSize = 256;

/** Calls `visit(points, count)` on the samples that a seed gives, a batch at a time. */
template <class Visit>
bool forEachBatch(std::size_t dimension, std::size_t samples, std::uint64_t seed,
                  const std::function<bool()> &stop, Visit visit)
{
    std::mt19937_64 engine(seed);
    std::vector<double> batch(batchSize * dimension);
    for (std::size_t done = 0; done < samples; done += batchSize) {
        if (stop())
            return false;
        for (double &coordinate : batch)
            coordinate = static_cast<double>(static_cast<std::int64_t>(engine() >> 11)) * 0x1p-53;
        visit(batch.data(), std::min(batchSize, samples - done));
    }
    return true;
}

} // namespace

SampleGrid::SampleGrid(const std::vector<bool> &monotone) : dimension_(monotone.size())
{
    for (const bool forwardOnly : monotone)
        leastStep_.push_back(forwardOnly ? 0 : -1);
}

// A counting sort. Drawing the samples once for each of its passes saves a second copy of them.
bool SampleGrid::fill(const std::vector<Point> &given, std::size_t samples, std::uint64_t seed,
                      const std::function<bool()> &stop)
{
    const double slabs = std::floor(std::pow(samples / samplesPerCell, 1.0 / dimension_));
    slabs_ = std::max<std::size_t>(1, slabs);
    cellStart_.assign(std::llround(std::pow(slabs_, dimension_)) + 1, 0);

    const auto count = [this](const double *points, std::size_t size) {
        for (std::size_t i = 0; i < size; ++i)
            ++cellStart_[cellOf(points + i * dimension_)];
    };
    for (const Point &point : given)
        count(point.data(), 1);
    if (!forEachBatch(dimension_, samples, seed, stop, count))
        return false;
    std::partial_sum(cellStart_.begin(), cellStart_.end(), cellStart_.begin());

    // Each cell fills from its end. Finding a batch's places first lets its cache misses overlap.
    points_.reset(new double[size() * dimension_]);
    std::vector<Index> places(batchSize);
    const auto place = [&](const double *points, std::size_t size) {
        for (std::size_t i = 0; i < size; ++i)
            places[i] = --cellStart_[cellOf(points + i * dimension_)];
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t axis = 0; axis < dimension_; ++axis)
                points_[places[i] * dimension_ + axis] = points[i * dimension_ + axis];
    };
    given_.clear();
    for (const Point &point : given) {
        place(point.data(), 1);
        given_.push_back(places[0]);
    }
    return forEachBatch(dimension_, samples, seed, stop, place);
}

void SampleGrid::successors(Index from, double radius, std::vector<Index> &found) const
{
    found.clear();
    searchSlabs(from, radius, 0, 0, radius * radius, found);
}

std::size_t SampleGrid::slabOf(double coordinate) const
{
    const auto slabs = static_cast<long>(slabs_);
    return std::clamp(static_cast<long>(coordinate * slabs), 0L, slabs - 1);
}

std::size_t SampleGrid::cellOf(const double *point) const
{
    std::size_t cell = 0;
    for (std::size_t axis = 0; axis < dimension_; ++axis)
        cell = cell * slabs_ + slabOf(point[axis]);
    return cell;
}

// Visits only cells that meet the ball. `slack` is the squared radius that earlier axes have left.
void SampleGrid::searchSlabs(Index from, double radius, std::size_t axis, std::size_t cell,
                             double slack, std::vector<Index> &found) const
{
    const double centre = point(from)[axis];
    const double reach = std::sqrt(std::max(slack, 0.0));
    const std::size_t first = slabOf(centre + leastStep_[axis] * reach);
    const std::size_t last = slabOf(centre + reach);
    cell *= slabs_;
    if (axis + 1 == dimension_) {
        searchRange(from, radius, cellStart_[cell + first], cellStart_[cell + last + 1], found);
        return;
    }
    const double side = 1.0 / slabs_;
    for (std::size_t slab = first; slab <= last; ++slab) {
        const double gap = centre - std::clamp(centre, slab * side, (slab + 1) * side);
        searchSlabs(from, radius, axis + 1, cell + slab, slack - gap * gap, found);
    }
}

void SampleGrid::searchRange(Index from, double radius, Index begin, Index end,
                             std::vector<Index> &found) const
{
    const double *centre = point(from);
    for (Index index = begin; index < end; ++index) {
        const double *other = point(index);
        double squared = 0;
        bool ahead = true;
        for (std::size_t axis = 0; axis < dimension_; ++axis) {
            const double step = other[axis] - centre[axis];
            squared += step * step;
            ahead &= step >= leastStep_[axis];
        }
        if (ahead && squared <= radius * radius && index != from)
            found.push_back(index);
    }
}

} // namespace btt::baselines
