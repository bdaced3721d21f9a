// Other libraries' indices of nearest neighbours, as the core's btt_neighbours.
#ifndef BTT_SHIM_NEIGHBOURS_H
#define BTT_SHIM_NEIGHBOURS_H

#include "plugins/ompl/Space.h"

#include <btt/ompl/BTT.h>

namespace btt::shim {

/// See btt_neighbours.
class Index {
public:
    virtual ~Index() = default;
    virtual bool add(const double *states, std::size_t number) = 0;
    virtual std::size_t nearest(const double *states, const double *state, std::size_t k,
                                std::size_t *numbers) = 0;
};

/// Empty stands for the core's own.
using IndexMaker = std::function<std::unique_ptr<Index>(const Space &)>;

IndexMaker indexOfOmpl(og::BTT::NearestNeighborsAllocator allocate);

/// Throws ompl::Exception unless it is btt, gnat, or flann in a build that has it.
IndexMaker indexNamed(const std::string &name);

/// Defined only in a build that has FLANN.
std::unique_ptr<Index> makeFlannIndex(const Space &space);

} // namespace btt::shim

#endif
