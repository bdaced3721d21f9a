/* The queries, for one state in each lane of a vector. The file that includes this defines:
 *
 *   KERNEL, LANES         the name of its btt_kernel, and how many floats a vector holds
 *   vec, wide             vectors of LANES floats, and of half as many doubles
 *   madd(a, b, c)         a * b + c
 *   least, most, root     the lesser, the greater and the square root, in each lane
 *   at_most(a, b)         a bit for each lane in which a <= b
 *   greatest(a)           the greatest of the lanes
 *   following, preceding  each lane's neighbour, or the lane itself at the end
 *   column_of(rows, k)    a wide vector of element k of each row
 *   confine(a, low, high) a wide vector, kept within limits
 *   narrow(a, b)          two wide vectors, rounded into one vec */
#ifndef BTT_MAPS_ARM_KERNEL_KERNEL_H
#define BTT_MAPS_ARM_KERNEL_KERNEL_H

#include "maps/arm/kernel/cost.h"
#include "maps/arm/kernel/edge.h"
#include "maps/arm/kernel/gradient.h"
#include "maps/arm/kernels.h"

void KERNEL(btt_problem *problem)
{
    problem->cost = cost;
    problem->cost_batch = cost_batch;
    problem->gradient = gradient;
    problem->state_valid = state_valid;
    problem->edge_valid = edge_valid;
    problem->edge_change = edge_change;
}

#endif
