#include "maps/arm/balls.h"

#include "numeric.h"

#include <stdlib.h>

typedef struct builder {
    btt_node *next;
    size_t bunch;
    double margin;
} builder;

/* The radius that holds all the balls about a centre, and the ball that sets it. */
static double radius_about(btt_xyz centre, const btt_ball *balls, size_t count, size_t *farthest)
{
    double radius = -1;
    for (size_t i = 0; i < count; i++) {
        const double reach = btt_xyz_distance(centre, balls[i].centre) + balls[i].radius;
        if (reach > radius) {
            radius = reach;
            *farthest = i;
        }
    }
    return radius;
}

/* Nearly the centre of the least ball round them all: ever shorter steps towards the farthest. */
static btt_xyz middle_of(const btt_ball *balls, size_t count)
{
    btt_xyz centre = balls[0].centre, best = centre;
    double least = INFINITY;
    for (int step = 1; step <= 12 && count > 1; step++) {
        size_t farthest = 0;
        const double radius = radius_about(centre, balls, count, &farthest);
        if (radius < least) {
            least = radius;
            best = centre;
        }
        centre = btt_xyz_add(centre, 1.0 / step, btt_xyz_add(balls[farthest].centre, -1, centre));
    }
    return best;
}

static int compare(double a, double b, const btt_ball *first, const btt_ball *second)
{
    if (a != b)
        return a < b ? -1 : 1;
    return (first->item > second->item) - (first->item < second->item);
}

static int by_x(const void *a, const void *b)
{
    return compare(((const btt_ball *)a)->centre.x, ((const btt_ball *)b)->centre.x, a, b);
}

static int by_y(const void *a, const void *b)
{
    return compare(((const btt_ball *)a)->centre.y, ((const btt_ball *)b)->centre.y, a, b);
}

static int by_z(const void *a, const void *b)
{
    return compare(((const btt_ball *)a)->centre.z, ((const btt_ball *)b)->centre.z, a, b);
}

/* Cuts across the middle of the longest side, but leaves each part a quarter of the balls or more.
 * Returns the size of the first. */
static size_t cut(btt_ball *balls, size_t count)
{
    double low[3] = {INFINITY, INFINITY, INFINITY}, high[3] = {-INFINITY, -INFINITY, -INFINITY};
    double at[3];
    for (size_t i = 0; i < count; i++) {
        btt_xyz_store(balls[i].centre, at);
        for (size_t k = 0; k < 3; k++) {
            low[k] = btt_min(low[k], at[k]);
            high[k] = btt_max(high[k], at[k]);
        }
    }
    size_t axis = 0;
    for (size_t k = 1; k < 3; k++)
        if (high[k] - low[k] > high[axis] - low[axis])
            axis = k;
    qsort(balls, count, sizeof *balls, axis == 0 ? by_x : axis == 1 ? by_y : by_z);
    const size_t quarter = (count + 3) / 4;
    size_t first = quarter;
    for (; first < count - quarter; first++) {
        btt_xyz_store(balls[first].centre, at);
        if (2 * at[axis] >= low[axis] + high[axis])
            break;
    }
    return first;
}

static btt_node *enclose(builder *tree, const btt_ball *balls, size_t count)
{
    btt_node *node = tree->next++;
    *node = (btt_node){.size = 1, .item = balls[0].item};
    btt_xyz_round(middle_of(balls, count), node->centre);
    size_t farthest;
    const double radius = radius_about(btt_node_centre(node), balls, count, &farthest);
    node->radius = (float)((radius + tree->margin) * (1 + 2 * BTT_ROUNDING));
    return node;
}

static void add_node(builder *tree, btt_ball *balls, size_t count);

static void add_parts(builder *tree, btt_ball *balls, size_t count, int cuts)
{
    if (count == 1) {
        enclose(tree, balls, 1);
    } else if (cuts == 0 || count <= tree->bunch) {
        add_node(tree, balls, count);
    } else {
        const size_t first = cut(balls, count);
        add_parts(tree, balls, first, cuts - 1);
        add_parts(tree, balls + first, count - first, cuts - 1);
    }
}

static void add_node(builder *tree, btt_ball *balls, size_t count)
{
    btt_node *node = enclose(tree, balls, count);
    if (count > tree->bunch)
        add_parts(tree, balls, count, 2);
    else
        for (size_t i = 0; i < count; i++)
            enclose(tree, balls + i, 1);
    node->size = (uint32_t)(tree->next - node);
}

size_t btt_tree_build(btt_ball *balls, size_t count, size_t bunch, double margin, btt_node *nodes)
{
    builder tree = {nodes, bunch, margin};
    add_node(&tree, balls, count);
    return nodes->size;
}
