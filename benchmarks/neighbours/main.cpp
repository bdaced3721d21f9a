// Times each index of nearest neighbours as the planner calls it, in both of its uses.
#include "app/system/Table.h"
#include "plugins/ompl/Neighbours.h"

extern "C" {
#include "search/index.h"
}

#include <ompl/base/spaces/SE2StateSpace.h>
#include <ompl/base/spaces/SE3StateSpace.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <ctime>

namespace {

using namespace btt::shim;

constexpr double secondsPerCell = 0.1;
constexpr std::size_t mostRoundQueries = 1000;

/// What is done to an index: a state is filed, or its k nearest are asked for.
struct Step {
    ob::ScopedState<> state;
    std::size_t k; ///< 0 files it
};

/// The core's index over an OMPL space. Without `asBox` it sees only distances.
class Subject {
public:
    Subject(const Space &space, bool asBox, IndexMaker make) : space_(space), make_(std::move(make))
    {
        btt_space operations = btt_default_space();
        operations.width = space.width();
        operations.distance = [](void *user, const double *from, const double *to) {
            return static_cast<Subject *>(user)->space_.distance(from, to);
        };
        btt_problem problem = btt_default_problem();
        problem.user = given_.user = this;
        problem.dimension = space.dimension();
        problem.space = asBox ? nullptr : &operations;

        given_.create = [](void *user) -> void * {
            return static_cast<Subject *>(user)
                ->make_(static_cast<Subject *>(user)->space_)
                .release();
        };
        given_.destroy = [](void *, void *index) { delete static_cast<Index *>(index); };
        given_.add = [](void *, void *index, auto... rest) {
            return static_cast<Index *>(index)->add(rest...);
        };
        given_.nearest = [](void *, void *index, auto... rest) {
            return static_cast<Index *>(index)->nearest(rest...);
        };
        btt_options options = btt_default_options();
        options.neighbours = make_ ? &given_ : nullptr;
        btt_world_init(&world_, &problem, &options);
        world_.deadline = infinity;
    }
    Subject(const Subject &) = delete;
    Subject &operator=(const Subject &) = delete;
    ~Subject() { btt_index_free(&world_, &index_); }

    const btt_index &take(const Step &step)
    {
        state_.clear();
        space_.encode(step.state.get(), state_);
        if (step.k > 0) {
            btt_index_query(&world_, &index_, state_.data(), step.k, false);
        } else {
            std::copy(state_.begin(), state_.end(), btt_index_next(&world_, &index_));
            btt_index_file(&world_, &index_);
        }
        return index_;
    }

private:
    const Space &space_;
    IndexMaker make_;
    btt_neighbours given_ = btt_default_neighbours();
    btt_world world_{};
    btt_index index_{};
    std::vector<double> state_;
};

ob::ScopedState<> draw(const Space &space, ob::StateSampler &sampler)
{
    ob::ScopedState<> state(space.si());
    sampler.sampleUniform(state.get());
    return state;
}

/// A round files uniform samples, and asks for the k nearest of those that it reaches.
std::vector<Step> roundOf(const Space &space, std::size_t count)
{
    const auto sampler = space.si()->allocStateSampler();
    const double k = std::exp(1) * (1 + 1.0 / space.dimension()) * std::log(count + 1);
    std::vector<Step> steps;
    steps.reserve(2 * count);
    for (std::size_t i = 0; i < count; i++)
        steps.push_back({draw(space, *sampler), 0});
    for (std::size_t i = 0; i < std::min(count, mostRoundQueries); i++)
        steps.push_back({steps[i].state, static_cast<std::size_t>(k) + 2});
    return steps;
}

/// The search for a first path grows a tree towards random states. One step in three succeeds.
std::vector<Step> treeOf(const Space &space, std::size_t count)
{
    const auto sampler = space.si()->allocStateSampler();
    Subject tree(space, space.box(), nullptr);
    std::vector<Step> steps{{draw(space, *sampler), 0}};
    steps.reserve(4 * count);
    std::vector<const ob::State *> filed{steps[0].state.get()};
    tree.take(steps[0]);
    while (filed.size() < count) {
        for (int i = 0; i < 3; i++)
            steps.push_back({draw(space, *sampler), 1});
        const ob::State *base = filed[tree.take(steps.back()).nearest.at[0].to];
        ob::ScopedState<> tip(space.si());
        space.si()->getStateSpace()->interpolate(base, steps.back().state.get(), 0.3, tip.get());
        steps.push_back({tip, 0});
        tree.take(steps.back());
        filed.push_back(steps.back().state.get());
    }
    return steps;
}

double processorSeconds()
{
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// The least microseconds of a query with its share of the filing. `reaches` are the true distances
/// to each k-th nearest, or are filled in. The share of exact answers is added if some are not.
std::string measure(const Space &space, bool asBox, const IndexMaker &make,
                    const std::vector<Step> &steps, std::vector<double> &reaches)
{
    double least = infinity;
    std::vector<double> found;
    for (const double end = processorSeconds() + secondsPerCell; processorSeconds() < end;) {
        Subject subject(space, asBox, make);
        found.clear();
        const double began = processorSeconds();
        for (const Step &step : steps)
            if (const btt_index &index = subject.take(step); step.k > 0)
                found.push_back(index.reach);
        least = std::min(least, processorSeconds() - began);
    }
    if (reaches.empty())
        reaches = found;
    std::size_t exact = 0;
    for (std::size_t i = 0; i < found.size(); i++)
        exact += found[i] < reaches[i] + 1e-6;
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), exact < found.size() ? "%.2f (%zu%% exact)" : "%.2f",
                  1e6 * least / found.size(), 100 * exact / found.size());
    return text.data();
}

void compare(const std::string &title, decltype(roundOf) *workload,
             const std::vector<std::pair<std::string, ob::StateSpacePtr>> &spaces)
{
    const btt::app::MarkdownTable table(
        title + ": microseconds a query, with its share of the filing",
        {"space", "states", "k-d tree", "vantage-point tree", "GNAT", "FLANN"});
    for (const auto &[name, stateSpace] : spaces) {
        const auto si = std::make_shared<ob::SpaceInformation>(stateSpace);
        si->setup();
        const Space space(si);
        for (const std::size_t count : {300, 3000, 10000}) {
            const std::vector<Step> steps = workload(space, count);
            std::vector<double> reaches;
            btt::app::Cells row{name, std::to_string(count)};
            row.push_back(space.box() ? measure(space, true, nullptr, steps, reaches) : "");
            row.push_back(measure(space, false, nullptr, steps, reaches));
            row.push_back(measure(space, space.box(), indexNamed("gnat"), steps, reaches));
#ifdef BTT_HAVE_FLANN
            row.push_back(measure(space, space.box(), indexNamed("flann"), steps, reaches));
#endif
            table.add(row);
        }
    }
}

template <class Kind, class... Arguments>
ob::StateSpacePtr unit(unsigned axes, Arguments... arguments)
{
    const auto space = std::make_shared<Kind>(arguments...);
    ob::RealVectorBounds bounds(axes);
    bounds.setHigh(1);
    space->setBounds(bounds);
    return space;
}

} // namespace

int main()
try {
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    ompl::RNG::setSeed(1);
    const std::vector<std::pair<std::string, ob::StateSpacePtr>> spaces{
        {"R7", unit<ob::RealVectorStateSpace>(7, 7)},
        {"R14", unit<ob::RealVectorStateSpace>(14, 14)},
        {"SE2", unit<ob::SE2StateSpace>(2)},
        {"SE3", unit<ob::SE3StateSpace>(3)}};
    compare("A round's k nearest", roundOf, spaces);
    compare("The nearest in a growing tree", treeOf, spaces);
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
