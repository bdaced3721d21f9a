/* The queries that a planner calls. They are written once, and compiled for each instruction set.
 */
#ifndef BTT_MAPS_ARM_KERNELS_H
#define BTT_MAPS_ARM_KERNELS_H

#include <btt/btt.h>

/* Each sets the callbacks of an arm's problem. */
typedef void btt_kernel(btt_problem *problem);
btt_kernel btt_kernel_portable, btt_kernel_avx2, btt_kernel_avx512;

/* Those that this processor can run, slowest first, and then NULL. */
btt_kernel *btt_kernel_at(size_t index);

#endif
