/* Arrays that grow during a proof. */
#ifndef BTT_MAPS_RASTER_GROW_H
#define BTT_MAPS_RASTER_GROW_H

#include <stdint.h>
#include <stdlib.h>

/* The array with room for one more than `count` items. NULL leaves the old one as it was. */
static inline void *btt_grow(void *array, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return array;
    const size_t larger = 2 * count + 64;
    void *grown = larger <= SIZE_MAX / item_size ? realloc(array, larger * item_size) : NULL;
    if (grown)
        *capacity = larger;
    return grown;
}

#endif
