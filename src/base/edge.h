/* The cost of an edge, found with as few evaluations as the question allows: from the problem's
 * `edge_cost`, by a proof from its slope, or by sampling. */
#ifndef BTT_BASE_EDGE_H
#define BTT_BASE_EDGE_H

#include "base/scanner.h"

/* An edge of which only the ends are known. */
static inline btt_edge btt_edge_of_ends(const btt_edge_query *query)
{
    btt_edge edge = {.cost = query->from_cost, .at = 0, .ceiling = INFINITY};
    btt_edge_raise(&edge, query->to_cost, 1);
    return edge;
}

btt_edge btt_edge_scan(btt_scanner *scanner, const btt_edge_query *query);

/* Finds where an edge with an exact cost is highest, to within 2^-halvings of it. */
double btt_edge_locate(btt_scanner *scanner, const double *from, const double *to, int halvings);

#endif
