// Any bytes as a curve, as walls and as a path.
#include "tests/app/formats/Files.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const std::string content(data, data + size);
    btt::test::readCurve(content, size % 4);
    btt::test::readWalls(content);
    btt::test::readPath(content, 1 + size % 7);
    return 0;
}
