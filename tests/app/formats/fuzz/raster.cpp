// Any bytes as an ESRI ASCII grid or a PGM image.
#include "tests/app/formats/Files.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    btt::test::readRaster({data, data + size});
    return 0;
}
