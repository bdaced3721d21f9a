/* Algorithm 1 of Solovey and Halperin, with lazy edges.
 *
 * The paper takes vertices in order of c(x), the cost of reaching them, and that never falls. So
 * one `level` stands for all of c: the tree is whatever can be reached without passing it, and it
 * rises only when nothing more can be. Two things follow.
 *
 * An edge's cost matters only as "above the level or not". An edge is first just offered to its
 * head, which waits for the level to reach its own cost. It is evaluated when the head comes up,
 * and put off again as soon as it passes the level. The first edge that fits settles the head.
 *
 * All that fits under the level ties, and is taken nearest the goal first. */
#include "search/search.h"

#include "base/rehearsal.h"
#include "base/sampling.h"
#include "base/validity.h"

#include <stdlib.h>

enum { OFFERS_PER_WORK = 8 };

/* With a memo: how many candidates, and offers of each, have the start of their edge wished for. */
enum { WISHED_CANDIDATES = 15, WISHED_OFFERS = 16, WISHES_PER_EDGE = 7 };

static btt_world *world_of(const btt_search *s)
{
    return s->scanner->world;
}

static bool is_reached(const btt_search *s, uint32_t x)
{
    return s->tree.vertices.at[x].parent != BTT_NONE;
}

/* Queues a vertex (`from` is BTT_NONE) or an edge, keyed by the least that it can cost. */
static void enqueue(btt_search *s, btt_entry entry)
{
    if (entry.key >= s->round.cutoff)
        return;
    const bool ready = entry.key <= s->level;
    if (ready)
        entry.key = s->tree.vertices.at[entry.to].to_go;
    btt_heap_push(world_of(s), ready ? &s->ready : &s->waiting, entry);
}

/* Lines 1 to 4. The graph makes its samples only when `near` asks for them. */
void btt_search_begin(btt_search *s, btt_round round)
{
    s->round = round;
    s->level = round.floor;
    s->ready.count = s->waiting.count = s->offers.count = 0;
    s->spare_offers = s->unexpanded = s->closest = BTT_NONE;
    s->tree.graph->reset(s->tree.graph, s->tree.query, round.samples, round.scouting);
    btt_tree_reset(&s->tree);
    for (uint32_t x = 0; x < s->tree.starts && !world_of(s)->halt; x++)
        enqueue(s, (btt_entry){s->tree.vertices.at[x].cost, x, BTT_NONE, 0});
}

/* Line 12: notes the edge from z. The shortest of x's offers will be tried first. */
static void offer(btt_search *s, uint32_t z, uint32_t x, float nearness)
{
    btt_vertex *head = &s->tree.vertices.at[x];
    if (is_reached(s, x) || head->cost >= s->round.cutoff)
        return;
    if (head->nearest == BTT_NONE) {
        enqueue(s, (btt_entry){head->cost, x, BTT_NONE, 0});
        head->nearest = world_of(s)->halt ? BTT_NONE : z;
        head->nearness = nearness;
        return;
    }

    uint32_t index = s->spare_offers;
    if (index != BTT_NONE)
        s->spare_offers = s->offers.at[index].next;
    else if (BTT_RESERVE(world_of(s), s->offers, s->offers.count + 1))
        index = (uint32_t)s->offers.count++;
    else
        return;
    const bool is_nearest = nearness <= head->nearness;
    s->offers.at[index] = (btt_offer){is_nearest ? head->nearest : z, head->offers};
    head->offers = index;
    head->nearest = is_nearest ? z : head->nearest;
    head->nearness = is_nearest ? nearness : head->nearness;
}

/* The next offer takes the place of the nearest. */
static void drop_offer(btt_search *s, btt_vertex *head)
{
    const uint32_t index = head->offers;
    head->nearest = BTT_NONE;
    if (index == BTT_NONE)
        return;
    head->nearest = s->offers.at[index].from;
    head->offers = s->offers.at[index].next;
    s->offers.at[index].next = s->spare_offers;
    s->spare_offers = index;
}

static void wish_for_strangers(btt_search *s)
{
    const btt_tree *tree = &s->tree;
    double state[BTT_MAX_DIMENSION];
    for (size_t i = 0; i < tree->graph->neighbours.count; i++) {
        const uint32_t sample = tree->graph->neighbours.at[i].sample;
        if (sample >= tree->vertex_of.count || tree->vertex_of.at[sample] == BTT_NONE)
            btt_wish(world_of(s), tree->graph->state(tree->graph, sample, state));
    }
}

/* Lines 10 and 11. */
static void expand(btt_search *s, uint32_t z)
{
    btt_world *w = world_of(s);
    btt_tree *tree = &s->tree;
    btt_graph *graph = tree->graph;

    const double began = btt_clock();
    graph->near(graph, btt_tree_state(tree, z, 0));
    w->neighbour_seconds += btt_clock() - began;
    if (w->memo && !w->halt)
        wish_for_strangers(s);
    if (!w->halt)
        btt_tree_meet_neighbours(tree);

    for (size_t i = 0; i < graph->neighbours.count && btt_spend(w, i % OFFERS_PER_WORK == 0); i++) {
        const btt_neighbour x = graph->neighbours.at[i];
        offer(s, z, tree->vertex_of.at[x.sample], x.nearness);
    }
    const double *state = btt_tree_state(tree, z, 0);
    for (uint32_t goal = (uint32_t)tree->starts; goal < tree->ends && !w->halt; goal++)
        if (graph->reaches(graph, state, btt_tree_state(tree, goal, 1)))
            offer(s, z, goal, 0);
}

/* Lines 9 and 15: x leaves V and joins the tree. */
static void reach(btt_search *s, uint32_t x, uint32_t parent)
{
    if (!BTT_RESERVE(world_of(s), s->tree.reached, s->tree.reached.count + 1))
        return;
    btt_vertex *vertex = &s->tree.vertices.at[x];
    while (vertex->nearest != BTT_NONE)
        drop_offer(s, vertex);
    vertex->parent = parent;
    s->tree.reached.at[s->tree.reached.count++] = x;
    s->unexpanded = x;
    if (s->closest == BTT_NONE || vertex->to_go < s->tree.vertices.at[s->closest].to_go)
        s->closest = x;
}

static bool is_edge(btt_search *s, const double *from, const double *to)
{
    btt_graph *graph = s->tree.graph;
    return (!graph->joins || graph->joins(graph, from, to)) && btt_edge_valid(s->scanner, from, to);
}

static inline btt_edge_query query_of(const btt_search *s, btt_entry edge)
{
    return (btt_edge_query){.from = btt_tree_state(&s->tree, edge.from, 0),
                            .to = btt_tree_state(&s->tree, edge.to, 1),
                            .from_cost = s->tree.vertices.at[edge.from].cost,
                            .to_cost = s->tree.vertices.at[edge.to].cost,
                            .care = s->round.scouting ? BTT_SKIM : BTT_EVERY_STEP,
                            .floor = s->level,
                            .limit = s->level,
                            .done = s->round.scouting ? 0 : edge.done};
}

static void wish_for_edge(btt_search *s, uint32_t from, uint32_t to)
{
    const btt_edge_query query = query_of(s, (btt_entry){.to = to, .from = from});
    btt_wish_for_edge(s->scanner, &query, WISHES_PER_EDGE);
}

/* Most edges fail at one of their first samples, and then the next is tried. */
static void wish_for_offers(btt_search *s, uint32_t x)
{
    const btt_vertex *head = &s->tree.vertices.at[x];
    if (head->nearest != BTT_NONE)
        wish_for_edge(s, head->nearest, x);
    uint32_t index = head->offers;
    for (int i = 0; i < WISHED_OFFERS && index != BTT_NONE; i++, index = s->offers.at[index].next)
        wish_for_edge(s, s->offers.at[index].from, x);
}

/* If this edge takes a call, that call makes a start on those that may follow it. */
static void rehearse_edge(btt_search *s, btt_entry edge)
{
    for (btt_rehearsal r = {.world = world_of(s), .scanner = s->scanner}; btt_rehearse(&r);) {
        const btt_edge_query query = query_of(s, edge);
        btt_edge_scan(s->scanner, &query);
        if (!btt_skip_wait(world_of(s)) || r.tries > 1)
            continue;
        wish_for_offers(s, edge.to);
        for (size_t i = 0; i < s->ready.count && i < WISHED_CANDIDATES; i++)
            wish_for_offers(s, s->ready.at[i].to);
    }
}

/* Lines 13 and 14: an edge that fits under the level reaches its head, and any other is put off. */
static void try_edge(btt_search *s, btt_entry edge, bool known_valid)
{
    btt_edge_query query = query_of(s, edge);
    if (!known_valid && !is_edge(s, query.from, query.to))
        return;
    if (world_of(s)->memo) {
        rehearse_edge(s, edge);
        query = query_of(s, edge); /* whose states the wishes have overwritten */
    }
    const btt_edge seen = btt_edge_scan(s->scanner, &query);
    if (world_of(s)->halt)
        return;
    if (seen.cost <= s->level)
        reach(s, edge.to, edge.from);
    else
        enqueue(s, (btt_entry){seen.cost, edge.to, edge.from, seen.done});
}

static void try_offers(btt_search *s, uint32_t x)
{
    btt_vertex *head = &s->tree.vertices.at[x];
    while (head->nearest != BTT_NONE) {
        try_edge(s, (btt_entry){.to = x, .from = head->nearest}, false);
        if (is_reached(s, x) || world_of(s)->halt)
            return;
        drop_offer(s, head);
    }
}

btt_progress btt_search_step(btt_search *s)
{
    btt_world *w = world_of(s);

    /* Lines 7 to 11: the vertex just reached ends the search, or offers its edges. */
    const uint32_t z = s->unexpanded;
    if (z != BTT_NONE) {
        if ((z >= s->tree.starts && z < s->tree.ends) ||
            btt_in_goal(w, btt_tree_state(&s->tree, 0, 1), btt_tree_state(&s->tree, z, 0))) {
            s->closest = z;
            return BTT_FOUND;
        }
        expand(s, z);
        if (!w->halt)
            s->unexpanded = BTT_NONE;
        return BTT_SEARCHING;
    }

    /* Line 5: when nothing is left at this level, raise it to the next candidate's. */
    if (s->ready.count == 0) {
        if (s->waiting.count == 0)
            return BTT_EXHAUSTED;
        s->level = s->waiting.at[0].key;
    }
    while (s->waiting.count > 0 && s->waiting.at[0].key <= s->level && btt_spend(w, 1))
        enqueue(s, btt_heap_pop(&s->waiting));
    if (s->ready.count == 0 || !btt_spend(w, 1))
        return BTT_SEARCHING;

    /* Line 6: try to reach the candidate nearest the goal. */
    const btt_entry next = btt_heap_pop(&s->ready);
    if (is_reached(s, next.to))
        return BTT_SEARCHING;
    if (next.to < s->tree.starts)
        reach(s, next.to, next.to);
    else if (next.from == BTT_NONE)
        try_offers(s, next.to);
    else
        try_edge(s, next, true);
    if (w->halt)
        btt_heap_push(w, &s->ready, next);
    return BTT_SEARCHING;
}

void btt_search_free(btt_search *s)
{
    btt_tree_free(&s->tree);
    free(s->ready.at);
    free(s->waiting.at);
    free(s->offers.at);
}
