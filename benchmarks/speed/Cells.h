#ifndef BTT_BENCHMARKS_SPEED_CELLS_H
#define BTT_BENCHMARKS_SPEED_CELLS_H

// The text of a table's cells.
#include "app/system/Table.h"
#include "benchmarks/speed/Figure.h"

#include <string>

namespace btt::speed {

using app::Cells;
using app::MarkdownTable;

std::string formatSeconds(Figure seconds);
std::string formatCount(Figure count);
std::string formatBytes(double bytes);
std::string formatPercent(double share);
std::string formatCost(double cost);

/// How many times `base` goes into `figure`. Empty if `base` is only a bound.
std::string formatRatio(Figure figure, Figure base);

} // namespace btt::speed

#endif
