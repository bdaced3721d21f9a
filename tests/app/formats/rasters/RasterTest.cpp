#include "tests/app/formats/Matchers.h"
#include "tests/app/formats/rasters/Rasters.h"
#include "tests/app/formats/rasters/Writers.h"

#include <zlib.h>

namespace btt::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;

const std::string size = "ncols 3\nnrows 2\n";
const std::string place = "xllcorner 10\nyllcorner 20\ncellsize 2\n";
const std::string header = size + place;
const std::string body = "1 2 3\n4 5 6\n";
const Rows heights{{1, 2, 3}, {4, 5, 6}};

/// No two neighbours are alike, and no tile, strip or pass of an interlaced image comes out even.
Rows speckled(int least, int shades)
{
    Rows rows(19, std::vector<double>(37));
    for (int y = 0; y < 19; y++)
        for (int x = 0; x < 37; x++)
            rows[y][x] = least + (x * 7 + y * 13 + x * y / 5) % shades;
    return rows;
}

TEST(Esri, EveryHeaderGivesTheSameGrid)
{
    for (const std::string &top :
         {header, size + "xllcenter 11\nyllcenter 21\ncellsize 2\n",
          size + "xllcorner 10\nyllcenter 21\ndx 2\ndy 2.0\n",
          "CellSize\t2,0\r\nYLLCORNER  20\r\n\r\n XllCorner 1e1 \r\nNROWS 2\r\nNCOLS 3\r\n"s}) {
        const RasterReading grid = readHeights(top + body);
        EXPECT_THAT(grid, Gives(heights)) << top;
        EXPECT_THAT(grid.place, ElementsAre(11, 21, 2, 2)) << top;
    }
}

TEST(Esri, RowsMayWrapOrShareALine)
{
    for (const char *rows : {"1 2\n3\n4 5\n6\n", " 1 2 3 4 5 6", "1,0\t2\t3\n\n4\t5\t6,00\n"})
        EXPECT_THAT(readHeights(header + rows), Gives(heights)) << rows;
}

TEST(Esri, CellsNeedNotBeSquare)
{
    EXPECT_THAT(readHeights(size + "xllcorner 10\nyllcorner 20\ndx 2\ndy 5\n" + body).place,
                ElementsAre(11, 22.5, 2, 5));
}

TEST(Esri, NoDataIsTakenAsGdalWritesIt)
{
    for (const char *rest :
         {"-9999 2 3\n", "NODATA_value 0\n0.0 2 3\n", "-9999 2,000 3,000\n",
          "nodata_value nan\nNaN 2 3\n", "NODATA_value -9999\n-nan 2 3\n", "-1.#IND 2 3\n",
          "NODATA_value null\nnull 2 3\n", "NODATA_value *\n* 2 3\n", "nodata -inf\n-inf 2 3\n",
          "NODATA_value -9999.9\n-9999.900390625 2 3\n",
          "NODATA_value -3.40282e+38\n-3.4028234663852886e+38 2 3\n"})
        EXPECT_THAT(readHeights(header + rest + "4 5 6\n"), Gives({{hole, 2, 3}, {4, 5, 6}}))
            << rest;
    EXPECT_THAT(readHeights(header + "-9999.01 2 3\n4 5 6"), Gives({{-9999.01, 2, 3}, {4, 5, 6}}));
}

TEST(Esri, RefusesBrokenHeaders)
{
    const std::string origin = size + "xllcorner 0\nyllcorner 0\n";
    expectRefusals(readHeights,
                   {{"x,y\n1,2\n", 1, "is none of these: a GeoTIFF"},
                    {origin + body, 4, "the header ends without cellsize"},
                    {origin + "celsize 1\n" + body, 5, "'celsize' is neither a number nor a key"},
                    {origin + "cellsize 0\n" + body, 5, "must be above 0"},
                    {origin + "cellsize 1e308\n" + body, 3, "beyond double precision"},
                    {origin + "dx 1\n" + body, 5, "dx is given without dy"},
                    {origin + "dx 1\ndy -2\n" + body, 6, "must be above 0"},
                    {header + "xllcenter 0\n" + body, 6, "already given on line 3"},
                    {"ncols -3\nnrows 2\n" + place, 1, "ncols is '-3', which is not a whole"},
                    {"ncols 3\nnrows 0\n" + place, 2, "nrows is '0'"}});
}

TEST(Esri, RefusesBrokenHeights)
{
    expectRefusals(readHeights,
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
        const RasterReading image = readHeights(content);
        EXPECT_THAT(image, Gives(heights)) << content;
        EXPECT_THAT(image.place, ElementsAre(0, 0, 1, 1));
    }
}

TEST(Pgm, SixteenBitsComeHighByteFirst)
{
    EXPECT_THAT(readHeights("P5 2 1 65535\n\1\2\xFF\xFF"), Gives({{258, 65535}}));
    EXPECT_THAT(readHeights("P2 2 1 65535\n258 65535"), Gives({{258, 65535}}));
}

TEST(Pgm, RawPixelsMayLookLikeBlanksOrComments)
{
    EXPECT_THAT(readHeights("P5\n4 1\n255\n\n #\r"), Gives({{10, 32, 35, 13}}));
    EXPECT_THAT(readHeights("P5\r2 1\r255\r\n\1"), Gives({{10, 1}}));
}

TEST(Pgm, RefusesBrokenImages)
{
    expectRefusals(readHeights,
                   {{"P6 1 1 255\nrgb", 0, "is a PPM image"},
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

const std::string octile = "type octile\nheight 2\nwidth 4\nmap\n";

TEST(MovingAi, GroundAndSwampAreWhite)
{
    for (const std::string &content :
         {octile + ".GS@\nOTW.\n", "\nWidth\t4\r\nHEIGHT 2\r\nMap\r\n.GS@ \r\n\r\nOTW."s}) {
        EXPECT_THAT(readShades(content), Gives({{1, 1, 1, 0}, {0, 0, 0, 1}})) << content;
        EXPECT_EQ(readShades(content).white, 1U);
    }
}

TEST(MovingAi, RefusesBrokenMaps)
{
    expectRefusals(
        readShades,
        {{"type octile\nheight 2\nmap\n..\n", 3, "the header ends without width"},
         {"type octile\nheight 1\nwidth 1\n.\n", 4, "expected type, height, width or map"},
         {"height 2\nheight 2\n", 2, "height is given twice"},
         {"height two\n", 1, "height is 'two'"},
         {octile + "....\n..#.\n", 6, "cell 3 is none of .GS@OTW"},
         {octile + "....\n...\n", 6, "the row has 3 cells, but width is 4"},
         {octile + ".....\n...\n", 5, "the row has 5 cells"},
         {octile + "....\n", 5, "cut off: it has 4 of 8"},
         {octile + "....\n....\n....\n", 7, "more data"},
         {"height 9000\nwidth 9000\nmap\n.", 3, "over the limit"},
         {"height 8192\nwidth 8192\nmap\n.", 4, "the row has 1 cells"}});
}

TEST(PngImage, GreysOfEveryDepthAreAsStored)
{
    const auto gamma = [](png_structp png, png_infop info) { png_set_gAMA(png, info, 1); };
    for (const int bits : {1, 2, 4, 8, 16})
        for (const int interlace : {PNG_INTERLACE_NONE, PNG_INTERLACE_ADAM7}) {
            const Png png{PNG_COLOR_TYPE_GRAY, bits, interlace, gamma};
            for (const Rows &rows : {speckled(0, 1 << bits), Rows{{1}, {0}, {1}}}) {
                EXPECT_THAT(readHeights(png.of(rows)), Gives(rows)) << bits << " " << interlace;
                EXPECT_EQ(readShades(png.of(rows)).white, (1U << bits) - 1);
            }
        }
}

TEST(PngImage, AColourIsItsLumaButNoHeight)
{
    const std::string colours = Png{PNG_COLOR_TYPE_RGB}.of({{255, 0, 0, 0, 255, 0, 0, 0, 255}});
    EXPECT_THAT(readShades(colours), Gives({{76, 150, 29}}));
    EXPECT_THAT(readHeights(colours), IsRefused(0, "is in colour"));
    EXPECT_THAT(readHeights(Png{PNG_COLOR_TYPE_RGB, 16}.of({{65535, 65535, 65535, 9, 9, 9}})),
                Gives({{65535, 9}}));
}

TEST(PngImage, WhatIsNotOpaqueIsAHole)
{
    const auto palette = [](png_structp png, png_infop info) {
        const png_color colours[] = {{1, 1, 1}, {3, 3, 3}};
        const png_byte alpha[] = {254};
        png_set_PLTE(png, info, colours, 2);
        png_set_tRNS(png, info, alpha, 1, nullptr);
    };
    const auto keyed = [](png_structp png, png_infop info) {
        const png_color_16 key{0, 0, 0, 0, 1};
        png_set_tRNS(png, info, nullptr, 0, &key);
    };
    for (const std::string &content :
         {Png{PNG_COLOR_TYPE_GA}.of({{3, 255, 1, 254}}),
          Png{PNG_COLOR_TYPE_RGBA, 16}.of({{3, 3, 3, 65535, 1, 1, 1, 255}}),
          Png{PNG_COLOR_TYPE_PALETTE, 1, 0, palette}.of({{1, 0}}),
          Png{PNG_COLOR_TYPE_GRAY, 2, 0, keyed}.of({{3, 1}})}) {
        EXPECT_THAT(readShades(content), Gives({{3, hole}}));
        EXPECT_THAT(readHeights(content), Gives({{3, hole}}));
    }
}

TEST(PngImage, RefusesDamageAndHugeClaims)
{
    const std::string whole = Png{}.of(speckled(0, 256));
    std::string flipped = whole;
    flipped[whole.size() / 2] ^= 1;
    const auto claiming = [&](png_uint_32 side) {
        std::vector<png_byte> bytes(whole.begin(), whole.end());
        png_save_uint_32(&bytes[16], side);
        png_save_uint_32(&bytes[20], side);
        png_save_uint_32(&bytes[29], crc32(0, &bytes[12], 17));
        return std::string(bytes.begin(), bytes.end());
    };
    expectRefusals(readShades, {{whole.substr(0, whole.size() / 2), 0, "cut off"},
                                {flipped, 0, "the PNG image is damaged"},
                                {claiming(2000000000), 0, "over the limit of 67108864"},
                                {claiming(8192), 0, "cannot hold 8192 by 8192 cells"}});
}

constexpr uint32_t pixelScale = 33550, tiePoints = 33922, transformation = 34264;
constexpr uint32_t gdalMetadata = 42112, gdalNoData = 42113;

template <typename T>
void expectEveryLayout(const Rows &rows)
{
    for (const char *mode : {"wl", "wb", "w8"})
        for (const int compression : {COMPRESSION_NONE, COMPRESSION_LZW, COMPRESSION_ADOBE_DEFLATE})
            for (const uint32_t tile : {0, 16}) {
                // libtiff 4.5 cannot write predicted floats in a foreign byte order.
                if (std::is_same_v<T, float> && mode == "wb"s &&
                    compression == COMPRESSION_ADOBE_DEFLATE)
                    continue;
                EXPECT_THAT(readHeights(Tiff{mode, compression, tile}.of<T>(rows)), Gives(rows))
                    << sizeof(T) << " " << mode << " " << compression << " " << tile;
            }
}

TEST(GeoTiff, EveryTypeAndLayoutGivesTheSameGrid)
{
    expectEveryLayout<uint8_t>(speckled(0, 256));
    expectEveryLayout<int8_t>(speckled(-100, 200));
    expectEveryLayout<uint16_t>(speckled(40000, 500));
    expectEveryLayout<int16_t>(speckled(-400, 500));
    expectEveryLayout<int32_t>(speckled(-100000, 500));
    expectEveryLayout<int64_t>(speckled(-100000, 500));
    expectEveryLayout<float>(speckled(-400, 500));
    expectEveryLayout<double>({{0.1, -1e100}, {3, 4}});
    EXPECT_THAT(readHeights(Tiff{}.of<uint32_t>({{4e9}})), Gives({{4e9}}));
}

TEST(GeoTiff, LiesWhereItsTagsSay)
{
    Tiff tiff;
    EXPECT_THAT(readHeights(tiff.of<float>(heights)).place, ElementsAre(0, 0, 1, 1));
    tiff.numbers = {{pixelScale, {2, 5, 0}}, {tiePoints, {1, 1, 0, 12, 25, 0}}};
    EXPECT_THAT(readHeights(tiff.of<float>(heights)).place, ElementsAre(11, 22.5, 2, 5));
    tiff.keys = {1, 1, 0, 2, 1024, 0, 1, 1, 1025, 0, 1, 2}; // pixels are points
    EXPECT_THAT(readHeights(tiff.of<float>(heights)).place, ElementsAre(10, 25, 2, 5));

    tiff.keys.back() = 1;
    tiff.numbers = {{transformation, {2, 0, 0, 10, 0, 5, 0, 20, 0, 0, 0, 0, 0, 0, 0, 1}}};
    const RasterReading southFirst = readHeights(tiff.of<float>(heights));
    EXPECT_THAT(southFirst, Gives({heights[1], heights[0]}));
    EXPECT_THAT(southFirst.place, ElementsAre(11, 22.5, 2, 5));
    tiff.numbers[transformation][1] = 0.1;
    EXPECT_THAT(readHeights(tiff.of<float>(heights)), IsRefused(0, "north up with: gdalwarp"));
}

TEST(GeoTiff, NoDataAndScaleAreGdals)
{
    Tiff tiff;
    for (const char *marker : {"-9999.9", "nan", "-inf", "-3.40282e+38", "0"}) {
        tiff.texts[gdalNoData] = marker;
        EXPECT_THAT(readHeights(tiff.of<float>({{1, std::stod(marker), NAN}})),
                    Gives({{1, hole, hole}}))
            << marker;
    }
    tiff.texts = {{gdalNoData, "-32768"},
                  {gdalMetadata, R"(<Item name="OFFSET" sample="0" role="offset">100</Item>
                                    <Item name="SCALE" sample="0" role="scale">0.5</Item>)"}};
    EXPECT_THAT(readHeights(tiff.of<int16_t>({{3, -32768}})), Gives({{101.5, hole}}));
}

TEST(GeoTiff, BlocksThatAreLeftOutHaveNoDataOrAreZero)
{
    Tiff tiff;
    tiff.sparse = true;
    tiff.compression = COMPRESSION_LZW;
    const Rows rows{{1}, {2}, {3}, {4}};
    EXPECT_THAT(readHeights(tiff.of<uint8_t>(rows)), Gives({{1}, {2}, {3}, {0}}));
    tiff.texts[gdalNoData] = "9";
    EXPECT_THAT(readHeights(tiff.of<uint8_t>(rows)), Gives({{1}, {2}, {3}, {hole}}));
}

TEST(GeoTiff, SkipsOverviewsButRefusesAMask)
{
    Tiff tiff;
    tiff.second = FILETYPE_REDUCEDIMAGE;
    EXPECT_THAT(readHeights(tiff.of<float>(heights)), Gives(heights));
    tiff.second = FILETYPE_MASK;
    EXPECT_THAT(readHeights(tiff.of<float>(heights)), IsRefused(0, "with a mask"));
}

TEST(GeoTiff, RefusesWhatItCannotReadRight)
{
    const auto with = [](const std::vector<std::pair<uint32_t, uint32_t>> &fields) {
        Tiff tiff{"w", COMPRESSION_LZW, 16};
        tiff.amend = [fields](TIFF *file) {
            TIFFSetField(file, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
            for (const auto &[tag, value] : fields)
                TIFFSetField(file, tag, value);
        };
        return tiff.of<int16_t>(heights);
    };
    const std::string whole = Tiff{"w", COMPRESSION_ADOBE_DEFLATE}.of<float>(speckled(0, 500));
    Tiff marked;
    marked.texts[gdalNoData] = "low";
    Tiff placed;
    placed.numbers[tiePoints] = {1, 2};
    expectRefusals(
        readHeights,
        {{with({{TIFFTAG_SAMPLESPERPIXEL, 3}}), 0, "has 3 bands; take the one with the heights"},
         {with({{TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP}}), 0, "samples of 16 bits in format 3"},
         {with({{TIFFTAG_IMAGEWIDTH, 9000},
                {TIFFTAG_IMAGELENGTH, 9000},
                {TIFFTAG_TILEWIDTH, 4096},
                {TIFFTAG_TILELENGTH, 256}}),
          0, "over the limit of 67108864"},
         {with({{TIFFTAG_TILEWIDTH, 4096}, {TIFFTAG_TILELENGTH, 2048}}), 0,
          "tiles of 4096 by 2048"},
         {with({{TIFFTAG_TILEWIDTH, 32}}), 0, "damaged or cut off"},
         {whole.substr(0, whole.size() / 2), 0, "damaged or cut off"},
         {whole.substr(0, 8) + std::string(40, 'x') + whole.substr(48), 0, "damaged or cut off"},
         {Tiff{}.of<float>({{1, HUGE_VAL}}), 0, "row 1, column 2 is infinite"},
         {marked.of<float>(heights), 0, "the no-data value is 'low'"},
         {placed.of<float>(heights), 0, "tag 33922 cannot be read"}});
}

TEST(Raster, ReadsTextInAnyEncoding)
{
    const auto utf16 = [](const std::string &text) {
        std::string bytes = "\xFF\xFE";
        for (const char letter : text)
            bytes += {letter, '\0'};
        return bytes;
    };
    EXPECT_THAT(readHeights(utf16("P2\r\n2 1\r\n9\r\n7 8\r\n")), Gives({{7, 8}}));
    EXPECT_THAT(readHeights(utf16("ncols 2\rnrows 1\rxllcorner 0\ryllcorner 0\rcellsize 1\r7 8")),
                Gives({{7, 8}}));
    EXPECT_THAT(readShades(utf16("height 1\r\nwidth 2\r\nmap\r\n.@")), Gives({{1, 0}}));
}

TEST(Raster, NamesOtherFormatsAndHowToConvertThem)
{
    expectRefusals(
        readHeights,
        {{"\xFF\xD8\xFF\xE0", 0,
          "a JPEG image, which is not read; convert it with: gdal_translate"},
         {"CDF\1\0\0"s, 0, "a netCDF file"},
         {"north: 10\nsouth: 0\n", 0, "a GRASS ASCII grid"},
         {"\x1F\x8B\x08", 0, "gunzip"},
         {octile + "....\n....\n", 0, "a MovingAI map, which is for costmap = clearance"}});
    expectRefusals(readShades,
                   {{"BM6\0\0\0"s, 0, "a BMP image, which is not read; convert it with: convert"},
                    {Tiff{}.of<uint8_t>(heights), 0, "convert IN OUT.png"},
                    {header + body, 0, "which is for costmap = terrain"},
                    {"image: map.pgm\n", 1, "whose name must end in .yaml"}});
}

TEST(Raster, KnowsTheShadesOfAnOccupancyMap)
{
    EXPECT_TRUE(readHeights("P2 3 1 255 0 205 254").likeOccupancy);
    EXPECT_TRUE(readHeights(Png{}.of({{0, 255}})).likeOccupancy);
    EXPECT_FALSE(readHeights("P2 2 1 1 0 1").likeOccupancy);
    EXPECT_FALSE(readHeights(Png{}.of(speckled(0, 256))).likeOccupancy);
}

TEST(Raster, RefusesHeadersThatClaimHugeSizes)
{
    expectRefusals(readHeights,
                   {{"ncols 8193\nnrows 8192\n" + place + body, 2, "over the limit of 67108864"},
                    {"ncols 18446744073709551619\nnrows 2\n" + place + body, 1, "over the limit"},
                    {"ncols 8192\nnrows 8192\n" + place + body, 7, "it has 6 of 67108864"},
                    {"P5 65536 65536 255\n\1", 1, "over the limit"},
                    {"P2 4294967297 1 255\n1", 1, "over the limit"},
                    {"P5 8192 8192 65535\n\1\1", 0, "it has 1 of 67108864"}});
}

} // namespace
} // namespace btt::test
