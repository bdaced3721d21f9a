// Plans and benchmarks as documents for people. Each function returns the whole text of one file,
// in UTF-8 and the same in every locale. Names may hold any bytes.
#ifndef BTT_APP_PICTURES_PICTURES_H
#define BTT_APP_PICTURES_PICTURES_H

#include "app/problems/Judge.h"
#include "app/problems/Problem.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace btt::app {

/// A self-contained SVG of a path of at least one waypoint, valid or not. `verdict` is judge()'s,
/// `source` says where the path is from, and `bound` is a cost that no path can beat.
std::string planSvg(const Problem &problem, const Path &path, const Verdict &verdict,
                    const std::string &source, std::optional<double> bound = std::nullopt);

/// The same path as a table, fine enough that moving straight between its rows follows the plan.
std::string scheduleCsv(const Problem &problem, const Path &path, const Verdict &verdict);

/// The outcome of a benchmark. Costs are in the sense of stateCost(): a separation is positive.
struct Report {
    /// The best cost that a planner claimed at some time. One that is not finite is no path yet.
    struct Sample {
        double seconds = 0;
        double cost = 0;
    };

    struct Run {
        bool solved = false; ///< it returned a path that keeps every rule of the problem
        double cost = 0;     ///< of that path, as judged; ignored unless solved
        double seconds = 0;
        std::vector<Sample> progress{}; ///< in order of time; may be empty
    };

    struct Planner {
        std::string name;
        std::vector<Run> runs{};
    };

    using Facts = std::vector<std::pair<std::string, std::string>>;

    std::string problem;   ///< its name
    std::string costName;  ///< as Problem::costName
    bool maximize = false; ///< whether a high cost is good
    std::vector<Planner> planners;
    Facts settings; ///< names and values, shown as they are
    Facts versions;
};

/// A self-contained HTML page.
std::string reportHtml(const Report &report);

} // namespace btt::app

#endif
