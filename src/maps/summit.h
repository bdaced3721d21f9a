/* The highest cost on an edge, for a map that knows only how fast its cost may change. */
#ifndef BTT_MAPS_SUMMIT_H
#define BTT_MAPS_SUMMIT_H

#include <btt/btt.h>

/* The cost of the highest state found. No state is higher by more than a thousandth of its size, or
 * by more than a millionth of the edge's change. */
double btt_summit(const btt_problem *problem, const double *from, const double *to);

#endif
