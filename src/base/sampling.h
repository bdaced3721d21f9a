/* The cost of an edge from equal steps, where nothing bounds it between them. */
#ifndef BTT_BASE_SAMPLING_H
#define BTT_BASE_SAMPLING_H

#include "base/scanner.h"

/* Whether the slope seen so far says where a peak could hide. It does not if all has been level, or
 * if forbidden states make cliffs. */
static inline bool btt_slope_warns(const btt_scanner *scanner)
{
    return scanner->slope > 0 && scanner->slope < INFINITY;
}

/* Raises `edge`, which holds the higher of its ends, to the highest sample. */
void btt_sample_edge(btt_scanner *scanner, const btt_edge_query *query, btt_edge *edge);

/* Wishes for about so many of the first states that a scan of the edge would ask for. */
void btt_wish_for_edge(btt_scanner *scanner, const btt_edge_query *query, size_t count);

/* Wishes for the states that halve a part of an edge, and its halves, up to `count` in all. */
void btt_wish_for_halves(btt_world *w, const double *from, const double *to, btt_span span,
                         size_t count);

#endif
