/* The innermost loop of the k-d tree: the distances from one point to a block of others. */
#ifndef BTT_SEARCH_BLOCK_H
#define BTT_SEARCH_BLOCK_H

#include <stddef.h>
#include <stdint.h>

enum { BTT_LANES = 32 };

/* A block holds the first coordinate of all its points, then the second, and so on. Writes their
 * squared distances from `point`, and returns a bit for each that is below `limit`. */
typedef uint32_t (*btt_block_scan)(const float *block, const float *point, size_t dimension,
                                   float limit, float *squares);

uint32_t btt_block_scan_portable(const float *block, const float *point, size_t dimension,
                                 float limit, float *squares);

/* The fastest scan that this processor can run. All give the same answer. */
btt_block_scan btt_block_scan_fastest(void);

#endif
