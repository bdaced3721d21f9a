#include "app/formats/rasters/heights.h"

#include <stdlib.h>

bool btt_allocate_heights(const btt_source *source, size_t line, size_t possible,
                          btt_raster *raster)
{
    if (raster->columns > BTT_IO_MAX_CELLS / raster->rows)
        return BTT_FAIL(source, line, "%zu columns by %zu rows is over the limit of %d cells",
                        raster->columns, raster->rows, BTT_IO_MAX_CELLS);
    const size_t claimed = raster->columns * raster->rows;
    raster->heights = malloc((possible < claimed ? possible + 1 : claimed) * sizeof(double));
    return raster->heights || BTT_FAIL(source, 0, "out of memory");
}

bool btt_check_height_count(const btt_source *source, size_t line, size_t count,
                            const btt_raster *raster)
{
    const size_t claimed = raster->columns * raster->rows;
    if (count < claimed)
        return BTT_FAIL(
            source, line,
            "the raster is cut off: it has %zu of %zu heights (%zu columns by %zu rows)", count,
            claimed, raster->columns, raster->rows);
    if (count > claimed)
        return BTT_FAIL(source, line,
                        "there is more data than the header's %zu columns by %zu rows",
                        raster->columns, raster->rows);
    return true;
}
