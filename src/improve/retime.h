/* Re-timing: two groups of axes each keep their route, but follow it on a clock of their own. */
#ifndef BTT_IMPROVE_RETIME_H
#define BTT_IMPROVE_RETIME_H

#include "improve/lattice.h"
#include "improve/peak.h"

typedef struct btt_group {
    BTT_ARRAY(double) times; /* at which the group passes each waypoint of the route */
    size_t next;             /* the waypoint that it is heading for */
    bool is_straight;        /* whether its route has no bends */
} btt_group;

typedef struct btt_retimer {
    btt_path route; /* the sketch as it was */
    size_t head;    /* the waypoints of the route between which the clocks run */
    size_t tail;
    unsigned char group_of[BTT_MAX_DIMENSION];
    btt_group groups[2];
    btt_lattice lattice;
} btt_retimer;

/* Sketches a better timing of the stretch round a peak in a box, or returns false. */
bool btt_retime(btt_retimer *retimer, btt_editor *e, const btt_peak *peak);

void btt_retimer_free(btt_world *w, btt_retimer *retimer);

#endif
