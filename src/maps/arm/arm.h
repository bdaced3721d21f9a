/* The map of an arm: a robot among solids. */
#ifndef BTT_MAPS_ARM_ARM_H
#define BTT_MAPS_ARM_ARM_H

#include "maps/arm/scene.h"
#include "maps/map.h"

typedef struct btt_arm {
    btt_map map;
    btt_robot *robot;
    btt_solids world;
} btt_arm;

#endif
