/* Finds what a path costs, as closely as its use demands. */
#ifndef BTT_BASE_RATE_H
#define BTT_BASE_RATE_H

#include "base/path.h"

/* Scans the edge between two waypoints, and returns the second as it would be with that edge. */
btt_point btt_rate_edge(btt_scanner *scanner, const btt_path *path, size_t from, size_t to,
                        btt_care care, double floor, double limit);

/* The cost below which the details of a path do not matter yet. */
double btt_rate_floor(const btt_path *path);

/* Scans every edge that may hide the path's highest cost or one above `floor`, with this care.
 * Returns false if the world halts, or gives up and does so at an edge above `limit`. */
bool btt_rate_within(btt_scanner *scanner, btt_path *path, btt_care care, double floor,
                     double limit);

static inline bool btt_rate(btt_scanner *scanner, btt_path *path, btt_care care)
{
    return btt_rate_within(scanner, path, care, -INFINITY, INFINITY);
}

/* Keeps the costs that were seen, but has every edge scanned again. */
void btt_rate_forget(btt_path *path);

/* Checks, measures and skims a path of which nothing is known. Returns whether it is valid. */
bool btt_rate_stranger(btt_scanner *scanner, btt_path *path);

/* Finds the very top of a verified path. Were its cost left a hair too low, every later look at
 * that peak would seem to raise it, and no edge near it could be shortened. */
void btt_rate_top(btt_scanner *scanner, btt_path *path);

/* Where a rated path is highest, as its worst edge and a fraction of it. An exact edge does not
 * say, and is searched to within 2^-halvings. */
size_t btt_rate_peak(btt_scanner *scanner, btt_path *path, int halvings, double *fraction);

#endif
