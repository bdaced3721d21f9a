/* A small solver for satisfiability, which learns from conflicts and takes clauses as they come.
 *
 * Variable v has the literals 2v and 2v + 1, of which exactly one holds. */
#ifndef BTT_MAPS_CURVES_CLAUSES_H
#define BTT_MAPS_CURVES_CLAUSES_H

#include "maps/curves/list.h"

typedef struct btt_variable {
    uint32_t watchers[2];  /* for each literal, the first clause that watches it */
    uint32_t reason;       /* the clause that set it */
    uint32_t depth;        /* how many decisions stood when it was set */
    uint32_t older, newer; /* its neighbours in the queue for decisions */
    uint64_t stamp;        /* rises along that queue; 0 for one that no clause has named */
    bool is_set, is_seen;
    uint8_t side; /* of the literal that holds, or else that is to be tried first */
} btt_variable;

/* Starts as all zeros but `proof`, and is cleared before use. */
typedef struct btt_clauses {
    btt_proof *proof;
    BTT_LIST(btt_variable) variables;
    BTT_LIST(uint32_t) store;  /* the clauses, one after another */
    BTT_LIST(uint32_t) trail;  /* the literals that are set, in order */
    BTT_LIST(uint32_t) lesson; /* the clause being learned */
    uint32_t followed;         /* how much of the trail has had its consequences drawn */
    uint32_t depth;
    uint32_t newest; /* in the queue */
    uint32_t cursor; /* every newer variable is set */
    uint64_t stamp;
    bool is_refuted;
} btt_clauses;

/* Forgets every variable and clause. */
void btt_clauses_clear(btt_clauses *c);
void btt_clauses_release(btt_clauses *c);

/* Adds a variable that keeps to `side` until a clause objects. Returns false if memory runs out. */
bool btt_clauses_add_variable(btt_clauses *c, bool side);

/* Demands that one of these literals holds. They are of different variables. */
void btt_clauses_add(btt_clauses *c, const uint32_t *literals, uint32_t count);

/* Finds sides that meet every clause. False if there are none, or if the proof is abandoned. */
bool btt_clauses_solve(btt_clauses *c);

static inline bool btt_clauses_holds(const btt_clauses *c, uint32_t literal)
{
    return c->variables.at[literal / 2].side == literal % 2;
}

#endif
