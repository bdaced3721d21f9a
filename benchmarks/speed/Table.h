#ifndef BTT_BENCHMARKS_SPEED_TABLE_H
#define BTT_BENCHMARKS_SPEED_TABLE_H

// Markdown tables on standard output, and the text of their cells.
#include "benchmarks/speed/Median.h"

#include <cstddef>
#include <string>
#include <vector>

namespace btt::speed {

using Cells = std::vector<std::string>;

/// Prints each row as soon as it is known, since a table may take minutes.
class Table {
public:
    Table(const std::string &title, const Cells &headings);

    /// Missing cells at the end are left empty.
    void add(Cells row) const;

private:
    std::size_t columns_;
};

std::string formatSeconds(Figure seconds);
std::string formatCount(Figure count);
std::string formatBytes(double bytes);
std::string formatPercent(double share);
std::string formatCost(double cost);

/// How many times `base` goes into `figure`. Empty if `base` is only a bound.
std::string formatRatio(Figure figure, Figure base);

} // namespace btt::speed

#endif
