// Any bytes as two curves and as walls, in any format, and brought to one frame.
#include "app/formats/tracks/Align.h"
#include "app/formats/tracks/Read.h"
#include "app/system/InputError.h"
#include "tests/app/formats/Files.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    using namespace btt::app;
    const uint8_t *cut = std::find(data, data + size, '@'); // where another file starts
    const btt::test::TemporaryFile first({data, cut});
    const btt::test::TemporaryFile second({cut == data + size ? data : cut + 1, data + size});
    try {
        std::vector<Figure> figures{readCurve(first.name(), size % 4)};
        figures.push_back(size % 8 == 2 ? readWalls(second.name())
                                        : readCurve(second.name(), figures[0].columns));
        align(figures);
        for (const Figure &figure : figures)
            if (!std::all_of(figure.values.begin(), figure.values.end(),
                             [](double value) { return std::isfinite(value); }))
                throw std::logic_error("a coordinate is not finite");
    } catch (const InputError &) {
        return 0;
    }
    return 0;
}
