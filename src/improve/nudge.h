/* Nudging: the stretch round a peak moves aside, towards lower cost. It works in any space. */
#ifndef BTT_IMPROVE_NUDGE_H
#define BTT_IMPROVE_NUDGE_H

#include "improve/peak.h"

typedef struct btt_nudger {
    btt_states states;
} btt_nudger;

/* Sketches the stretch round a peak moved to where the peak's state costs less, or returns false.
 */
bool btt_nudge(btt_nudger *nudger, btt_editor *e, const btt_peak *peak);

void btt_nudger_free(btt_world *w, btt_nudger *nudger);

#endif
