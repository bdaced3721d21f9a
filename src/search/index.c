/* Chooses between the user's index and our own two. */
#include "search/index.h"

#include <stdlib.h>

btt_neighbours btt_default_neighbours(void)
{
    return (btt_neighbours){0};
}

static void destroy_given(const btt_world *w, btt_index *x)
{
    if (x->given)
        w->options.neighbours->destroy(w->options.neighbours->user, x->given);
    x->given = NULL;
}

/* Brings the user's index up to date. One that was cut short is in doubt, and is made anew. */
static bool update_given(btt_world *w, btt_index *x)
{
    const btt_neighbours *given = w->options.neighbours;
    if (!x->given) {
        x->given = given->create(given->user);
        x->given_count = 0;
    }
    bool is_sound = x->given != NULL;
    for (; is_sound && x->given_count < x->count && btt_spend(w, 2); x->given_count++)
        is_sound = given->add(given->user, x->given, x->states.at, x->given_count) && !w->halt;
    if (!is_sound) {
        destroy_given(w, x);
        if (!w->halt)
            w->halt = BTT_HALT_MEMORY;
    }
    return !w->halt;
}

/* The user's index knows nothing of monotone axes, so it is asked for more until enough pass. */
static void search_given(btt_world *w, btt_index *x, btt_nearest *q)
{
    const btt_neighbours *given = w->options.neighbours;
    for (size_t asked = q->k; update_given(w, x); asked *= 4) {
        asked = asked < x->count ? asked : x->count;
        if (!BTT_RESERVE(w, x->answers, asked))
            return;
        const size_t count =
            given->nearest(given->user, x->given, x->states.at, q->state, asked, x->answers.at);
        if (w->halt)
            destroy_given(w, x);
        q->found->count = 0;
        for (size_t i = 0; i < count && i < asked && !w->halt; i++) {
            const uint32_t number = (uint32_t)x->answers.at[i];
            if (x->answers.at[i] < x->count && btt_nearest_allows(w, q, number))
                btt_nearest_offer(w, q, number, btt_nearest_distance(w, q, number));
        }
        btt_spend(w, asked + (uint64_t)sqrt((double)x->count)); /* about what a tree takes */
        if (q->found->count == q->k || count < asked || asked == x->count)
            return;
    }
}

double *btt_index_next(btt_world *w, btt_index *x)
{
    return btt_states_resize(w, &x->states, x->count + 1) ? btt_state(w, &x->states, x->count)
                                                          : NULL;
}

void btt_index_file(btt_world *w, btt_index *x)
{
    if (w->options.neighbours) {
        if (x->count == 0)
            destroy_given(w, x);
    } else if (w->is_box) {
        btt_kd_add(w, &x->kd, &x->states, (uint32_t)x->count);
    } else {
        btt_vantage_add(w, &x->vantage, &x->states, (uint32_t)x->count);
    }
    x->count += !w->halt;
}

void btt_index_query(btt_world *w, btt_index *x, const double *state, size_t k, bool inwards)
{
    btt_nearest q = {&x->states, state, k, inwards, &x->nearest, INFINITY};
    x->nearest.count = 0;
    if (x->count > 0 && BTT_RESERVE(w, x->nearest, k < x->count ? k : x->count)) {
        if (w->options.neighbours)
            search_given(w, x, &q);
        else if (w->is_box)
            btt_kd_search(w, &x->kd, &q);
        else
            btt_vantage_search(w, &x->vantage, &q);
    }
    x->reach = q.reach;
}

void btt_index_free(btt_world *w, btt_index *x)
{
    destroy_given(w, x);
    btt_kd_free(&x->kd);
    btt_vantage_free(&x->vantage);
    btt_states_free(w, &x->states);
    free(x->answers.at);
    free(x->nearest.at);
}
