/* Whether an edge may be travelled. The problem's `edge_valid` may look only at steps, and a taut
 * path would find the gaps between them. So a path gets a closer look before it is handed over. */
#ifndef BTT_BASE_VALIDITY_H
#define BTT_BASE_VALIDITY_H

#include "base/path.h"

/* The search's check. It looks closer, too, once an inspection has failed. */
bool btt_edge_valid(btt_scanner *scanner, const double *from, const double *to);

/* Whether the states round an edge are valid too, where validity is what holds paths back. An end
 * that `is_fixed` cannot be moved off a wall, so the margin narrows towards it. */
bool btt_edge_has_margin(btt_scanner *scanner, const double *from, const double *to,
                         const bool is_fixed[2]);

/* The closer look, at each rated edge that has not had it. A faulty edge gets an infinite peak, for
 * refinement to repair. Returns whether the path has none. */
bool btt_inspect(btt_scanner *scanner, btt_path *path);

#endif
