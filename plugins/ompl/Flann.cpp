// FLANN's k-d tree in a box, and elsewhere its hierarchical clustering, as OMPL wraps it.
#include "plugins/ompl/Neighbours.h"

#include <ompl/datastructures/NearestNeighborsFLANN.h>

namespace btt::shim {
namespace {

/// FLANN's exact tree cannot grow. So the newest states are scanned, until it pays to rebuild it.
class KdTree final : public Index {
public:
    explicit KdTree(std::size_t dimension) : dimension_(dimension) {}

    bool add(const double * /*states*/, std::size_t number) override
    {
        count_ = number + 1;
        return true;
    }

    std::size_t nearest(const double *states, const double *state, std::size_t k,
                        std::size_t *numbers) override
    {
        if (const std::size_t fresh = count_ - built_; fresh * fresh > 32 * count_) {
            // The tree keeps a copy of the coordinates, in its own order.
            tree_.emplace(flann::Matrix(const_cast<double *>(states), count_, dimension_));
            tree_->buildIndex();
            built_ = count_;
        }
        flann::KNNSimpleResultSet<double> found(k);
        if (tree_)
            tree_->findNeighbors(found, state, exact_);
        for (std::size_t i = built_; i < count_; i++)
            found.addPoint(Distance()(states + i * dimension_, state, dimension_), i);
        distances_.resize(k);
        found.copy(numbers, distances_.data(), k);
        return found.size();
    }

private:
    using Distance = flann::L2<double>;

    std::size_t dimension_;
    std::size_t count_ = 0;
    std::size_t built_ = 0;
    std::optional<flann::KDTreeSingleIndex<Distance>> tree_;
    flann::SearchParams exact_{flann::FLANN_CHECKS_UNLIMITED};
    std::vector<double> distances_;
};

} // namespace

std::unique_ptr<Index> makeFlannIndex(const Space &space)
{
    using Clusters = ompl::NearestNeighborsFLANNHierarchicalClustering<std::size_t>;
    if (space.box())
        return std::make_unique<KdTree>(space.dimension());
    return indexOfOmpl([] { return std::make_shared<Clusters>(); })(space);
}

} // namespace btt::shim
