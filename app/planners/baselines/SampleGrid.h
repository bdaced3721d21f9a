#ifndef BTT_APP_PLANNERS_BASELINES_SAMPLE_GRID_H
#define BTT_APP_PLANNERS_BASELINES_SAMPLE_GRID_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace btt::baselines {

/** Uniform samples of the unit cube, and some given points, stored cell by cell in a flat grid. */
class SampleGrid {
public:
    using Index = std::uint32_t;
    using Point = std::vector<double>;

    /** The dimension is the size of `monotone`. */
    explicit SampleGrid(const std::vector<bool> &monotone);

    /** Draws and indexes the samples. Returns false if `stop` cut that short. */
    bool fill(const std::vector<Point> &given, std::size_t samples, std::uint64_t seed,
              const std::function<bool()> &stop);

    std::size_t size() const { return cellStart_.back(); }
    const double *point(Index index) const { return &points_[index * dimension_]; }
    Index indexOfGiven(std::size_t position) const { return given_[position]; }

    /** The other points within `radius` that are not behind this one on any monotone axis. */
    void successors(Index from, double radius, std::vector<Index> &found) const;

private:
    std::size_t slabOf(double coordinate) const;
    std::size_t cellOf(const double *point) const;
    void searchSlabs(Index from, double radius, std::size_t axis, std::size_t cell, double slack,
                     std::vector<Index> &found) const;
    void searchRange(Index from, double radius, Index begin, Index end,
                     std::vector<Index> &found) const;

    std::size_t dimension_;
    std::vector<double> leastStep_; // for each axis: 0 if it is monotone, otherwise -1
    std::size_t slabs_ = 1;         // cells along each axis
    std::unique_ptr<double[]> points_;
    std::vector<Index> cellStart_{0};
    std::vector<Index> given_;
};

} // namespace btt::baselines

#endif
