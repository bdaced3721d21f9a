// Any bytes as a terrain, and as an occupancy map's image.
#include "tests/app/formats/rasters/Rasters.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    btt::test::readHeights({data, data + size});
    btt::test::readShades({data, data + size});
    return 0;
}
