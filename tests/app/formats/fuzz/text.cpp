// Decoded text must decode to itself.
#include "tests/app/formats/Files.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const auto once = btt::test::readText({data, data + size});
    // The line in front keeps the text from starting like a binary format.
    if (once.error.empty() && btt::test::readText("\n" + once.text).text != "\n" + once.text)
        throw std::logic_error("decoding twice changes the text");
    return 0;
}
