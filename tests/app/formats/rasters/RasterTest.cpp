#include "tests/app/formats/Matchers.h"

#include <cmath>

namespace btt::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::IsNan;

const std::string size = "ncols 3\nnrows 2\n";
const std::string place = "xllcorner 10\nyllcorner 20\ncellsize 2\n";
const std::string header = size + place;
const std::string body = "1 2 3\n4 5 6\n";
const Rows heights{{1, 2, 3}, {4, 5, 6}};

std::vector<double> placeOf(const Reading &reading)
{
    return {reading.raster.x0, reading.raster.y0, reading.raster.cell_size};
}

TEST(Esri, EveryHeaderGivesTheSameGrid)
{
    for (const std::string &top :
         {header, size + "xllcenter 11\nyllcenter 21\ncellsize 2\n",
          size + "xllcorner 10\nyllcenter 21\ndx 2\ndy 2.0\n",
          "CellSize\t2,0\r\nYLLCORNER  20\r\n\r\n XllCorner 1e1 \r\nNROWS 2\r\nNCOLS 3\r\n"s}) {
        const Reading grid = readRaster(top + body);
        EXPECT_THAT(grid, Gives(heights)) << top;
        EXPECT_THAT(placeOf(grid), ElementsAre(11, 21, 2)) << top;
    }
}

TEST(Esri, RowsMayWrapOrShareALine)
{
    for (const char *rows : {"1 2\n3\n4 5\n6\n", " 1 2 3 4 5 6", "1,0\t2\t3\n\n4\t5\t6,00\n"})
        EXPECT_THAT(readRaster(header + rows), Gives(heights)) << rows;
}

TEST(Esri, NoDataBecomesNan)
{
    for (const char *rest : {"1 -9999 3\n", "NODATA_value 0\n1 0.0 3\n", "1,000 -9999 3,000\n",
                             "nodata_value nan\n1 NaN 3\n",
                             "NODATA_value -3.40282e+38\n1 -3.4028234663852886e+38 3\n"})
        EXPECT_THAT(readRaster(header + rest + "4 5 6\n").rows,
                    ElementsAre(ElementsAre(1, IsNan(), 3), heights[1]))
            << rest;
}

TEST(Esri, RefusesBrokenHeaders)
{
    const std::string origin = size + "xllcorner 0\nyllcorner 0\n";
    expectRefusals(readRaster,
                   {{"x,y\n1,2\n", 1, "is none of these: a GeoTIFF"},
                    {origin + body, 4, "the header ends without cellsize"},
                    {origin + "celsize 1\n" + body, 5, "'celsize' is neither a number nor a key"},
                    {origin + "cellsize 0\n" + body, 5, "must be above 0"},
                    {origin + "cellsize 1e308\n" + body, 3, "beyond double precision"},
                    {origin + "dx 1\n" + body, 5, "dx is given without dy"},
                    {header + "xllcenter 0\n" + body, 6, "already given on line 3"},
                    {"ncols -3\nnrows 2\n" + place, 1, "ncols is '-3', which is not a whole"},
                    {"ncols 3\nnrows 0\n" + place, 2, "nrows is '0'"}});
}

TEST(Esri, RefusesBrokenHeights)
{
    expectRefusals(readRaster,
                   {{header, 5, "cut off: it has 0 of 6 cells"},
                    {header + "1 2 3\n", 6, "cut off: it has 3 of 6 cells"},
                    {header + "1 2 3\n4 6\n", 7, "it has 2 heights, but ncols is 3"},
                    {header + body + "7\n", 8, "more data than the header's 3 columns by 2 rows"},
                    {header + "1 2 3\n4 five 6\n", 7, "'five', which is not a number"},
                    {header + "1 2 3\n4 inf 6\n", 7, "not a finite number"},
                    {header + "950 960 970\n980 990 1,000\n", 7, "decimals or thousands"}});
}

TEST(Pgm, PlainAndRawGiveTheSameGrid)
{
    for (const std::string &content :
         {"P2\n# by hand\n3 2\n255\n" + body, "P2 3 2 6 1 2 3#c\n4 5 6"s,
          "P5\n# c\n3 2\n255\n\1\2\3\4\5\6"s, "P5\r\n3 2\r\n255\r\n\1\2\3\4\5\6"s,
          "P5 3 2 255 \1\2\3\4\5\6\n"s, "P5 3 2 256\n\0\1\0\2\0\3\0\4\0\5\0\6"s}) {
        const Reading image = readRaster(content);
        EXPECT_THAT(image, Gives(heights)) << content;
        EXPECT_THAT(placeOf(image), ElementsAre(0, 0, 1));
    }
}

TEST(Pgm, SixteenBitsComeHighByteFirst)
{
    EXPECT_THAT(readRaster("P5 2 1 65535\n\1\2\xFF\xFF"), Gives({{258, 65535}}));
    EXPECT_THAT(readRaster("P2 2 1 65535\n258 65535"), Gives({{258, 65535}}));
}

TEST(Pgm, RawPixelsMayLookLikeBlanksOrComments)
{
    EXPECT_THAT(readRaster("P5\n4 1\n255\n\n #\r"), Gives({{10, 32, 35, 13}}));
    EXPECT_THAT(readRaster("P5\r2 1\r255\r\n\1"), Gives({{10, 1}}));
}

TEST(Pgm, RefusesBrokenImages)
{
    expectRefusals(readRaster, {{"P6 1 1 255\nrgb", 0, "is a PPM image"},
                                {"P5\n3\n", 2, "the height is missing"},
                                {"P5 \x80 1 255\n", 1, "the width is not a whole number"},
                                {"P2\n1 1\n65536\n0", 3, "over the limit of 65535"},
                                {"P2\n2 1\n9\n1\n10", 5, "a pixel is 10"},
                                {"P2\n2 1\n9\n1 2.5", 4, "a pixel is '2.5'"},
                                {"P2\n2 2\n9\n1 2\n3\n", 5, "cut off: it has 3 of 4"},
                                {"P2\n1 1\n9\n1\n2\n", 5, "more data"},
                                {"P5 2 1 9\n\1\x0B", 0, "row 1, column 2 is 11, above the maximum"},
                                {"P5 2 1 256\n\1\0\1"s, 0, "cut off: it has 1 of 2"},
                                {"P5\r\n2 1\r\n255\r\n\1", 0, "cut off: it has 1 of 2"},
                                {"P5 1 1 255\n\1\2", 0, "more data"}});
}

TEST(Raster, RefusesHeadersThatClaimHugeSizes)
{
    expectRefusals(readRaster,
                   {{"ncols 8193\nnrows 8192\n" + place + body, 2, "over the limit of 67108864"},
                    {"ncols 18446744073709551619\nnrows 2\n" + place + body, 1, "over the limit"},
                    {"ncols 8192\nnrows 8192\n" + place + body, 7, "it has 6 of 67108864"},
                    {"P5 65536 65536 255\n\1", 1, "over the limit"},
                    {"P2 4294967297 1 255\n1", 1, "over the limit"},
                    {"P5 8192 8192 65535\n\1\1", 0, "it has 1 of 67108864"}});
}

} // namespace
} // namespace btt::test
