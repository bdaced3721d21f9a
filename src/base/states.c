#include "base/states.h"

#include <stdlib.h>

bool btt_states_resize(btt_world *w, btt_states *states, size_t count)
{
    if (count > states->capacity &&
        !btt_grow(w, &states->at, &states->capacity, count, w->width * sizeof(double)))
        return false;
    for (; w->space.init && states->initialised < count; states->initialised++) {
        if (!btt_charge(w, w->space.owned_bytes))
            return false;
        if (!w->space.init(w->problem.user, btt_state(w, states, states->initialised))) {
            if (!w->halt)
                w->halt = BTT_HALT_MEMORY;
            return false;
        }
    }
    states->count = count;
    return true;
}

bool btt_states_add(btt_world *w, btt_states *states, const double *state)
{
    if (!btt_states_resize(w, states, states->count + 1))
        return false;
    btt_copy(w, btt_state(w, states, states->count - 1), state);
    return true;
}

void btt_states_free(btt_world *w, btt_states *states)
{
    for (size_t i = 0; i < states->initialised; i++)
        w->space.release(w->problem.user, btt_state(w, states, i));
    free(states->at);
}
