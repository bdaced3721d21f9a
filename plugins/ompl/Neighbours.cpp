#include "plugins/ompl/Neighbours.h"

#include <ompl/datastructures/NearestNeighborsGNATNoThreadSafety.h>

namespace btt::shim {
namespace {

/// Its elements are the states' numbers, so no state is copied.
class OmplIndex final : public Index {
public:
    OmplIndex(const Space &space, std::shared_ptr<ompl::NearestNeighbors<std::size_t>> index)
        : index_(std::move(index))
    {
        if (!index_)
            throw ompl::Exception("the allocator of nearest neighbors returned null");
        index_->setDistanceFunction([this, &space](std::size_t a, std::size_t b) {
            const auto stateOf = [&](std::size_t number) {
                return number == asked ? asked_ : states_ + number * space.width();
            };
            return space.distance(stateOf(a), stateOf(b));
        });
    }

    bool add(const double *states, std::size_t number) override
    {
        states_ = states;
        index_->add(number);
        return true;
    }

    std::size_t nearest(const double *states, const double *state, std::size_t k,
                        std::size_t *numbers) override
    {
        states_ = states;
        asked_ = state;
        if (k == 1)
            found_.assign(1, index_->nearest(asked));
        else
            index_->nearestK(asked, k, found_);
        return std::copy_n(found_.begin(), std::min(k, found_.size()), numbers) - numbers;
    }

private:
    static constexpr std::size_t asked = SIZE_MAX; ///< the number of the state asked about

    const double *states_ = nullptr;
    const double *asked_ = nullptr;
    std::vector<std::size_t> found_;
    std::shared_ptr<ompl::NearestNeighbors<std::size_t>> index_;
};

} // namespace

IndexMaker indexOfOmpl(og::BTT::NearestNeighborsAllocator allocate)
{
    return [allocate = std::move(allocate)](const Space &space) {
        return std::make_unique<OmplIndex>(space, allocate());
    };
}

IndexMaker indexNamed(const std::string &name)
{
    if (name == "btt")
        return nullptr;
    if (name == "gnat")
        return indexOfOmpl([] {
            return std::make_shared<ompl::NearestNeighborsGNATNoThreadSafety<std::size_t>>();
        });
    if (name != "flann")
        throw ompl::Exception("nearest_neighbors must be btt, gnat or flann, not '" + name + "'");
#ifdef BTT_HAVE_FLANN
    return makeFlannIndex;
#else
    throw ompl::Exception("nearest_neighbors cannot be flann: BTT or OMPL was built without it");
#endif
}

} // namespace btt::shim
