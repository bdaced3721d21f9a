/* A symmetric system with one square block for each bead of a chain, in which neighbouring blocks
 * are joined by springs. */
#ifndef BTT_IMPROVE_BAND_H
#define BTT_IMPROVE_BAND_H

#include <stdbool.h>
#include <stddef.h>

/* Solves blocks[i] x[i] - springs[i] x[i - 1] - springs[i + 1] x[i + 1] = b[i], for `count` blocks
 * of `size` rows. `x` holds b on entry, and the blocks are overwritten. Returns false unless the
 * system is positive definite. */
bool btt_band_solve(size_t count, size_t size, double *blocks, const double *springs, double *x);

#endif
