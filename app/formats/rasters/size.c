#include "app/formats/rasters/size.h"

#include <math.h>
#include <stdlib.h>

bool btt_check_size(const btt_source *source, size_t line, size_t columns, size_t rows)
{
    if (columns == 0 || rows == 0)
        return BTT_FAIL(source, line, "the raster has no cells");
    return columns <= BTT_IO_MAX_CELLS / rows ||
           BTT_FAIL(source, line, "%zu columns by %zu rows is over the limit of %d cells", columns,
                    rows, BTT_IO_MAX_CELLS);
}

void *btt_allocate_cells(const btt_source *source, size_t line, size_t columns, size_t rows,
                         size_t possible, size_t bytes)
{
    if (!btt_check_size(source, line, columns, rows))
        return NULL;
    void *cells = calloc(possible < columns * rows ? possible + 1 : columns * rows, bytes);
    if (!cells)
        btt_report(source, 0, "out of memory");
    return cells;
}

bool btt_check_cell_count(const btt_source *source, size_t line, size_t count, size_t columns,
                          size_t rows)
{
    if (count < columns * rows)
        return BTT_FAIL(source, line,
                        "the raster is cut off: it has %zu of %zu cells (%zu columns by %zu rows)",
                        count, columns * rows, columns, rows);
    if (count > columns * rows)
        return BTT_FAIL(source, line,
                        "there is more data than the header's %zu columns by %zu rows", columns,
                        rows);
    return true;
}

bool btt_check_axis(const btt_source *source, size_t line, double first, size_t cells, double size)
{
    const double end = first + (double)cells * size;
    if (!isfinite(end) || first + size == first || end - size == end)
        return BTT_FAIL(source, line,
                        "the origin and the cell size give coordinates beyond double precision");
    return true;
}
