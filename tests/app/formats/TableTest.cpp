#include "tests/app/formats/Matchers.h"

#include <algorithm>
#include <random>

namespace btt::test {
namespace {

Reading curve(const std::string &content)
{
    return readCurve(content);
}

void expectCurves(const Rows &expected, const std::vector<std::string> &contents)
{
    for (const std::string &content : contents)
        EXPECT_THAT(readCurve(content), Gives(expected)) << content;
}

std::string repeat(const std::string &text, size_t times)
{
    std::string result;
    while (times-- > 0)
        result += text;
    return result;
}

const Rows points{{1.5, -2}, {3, 4.25}};

TEST(Curve, AnySeparator)
{
    expectCurves(points, {"1.5,-2\n3,4.25\n", "1.5;-2\n3;4.25", "1.5\t-2\n3\t4.25\n",
                          "  1.5   -2 \n  3   4.25\n", "1.5 , -2\n3,\t4.25\n", "1.5,-2,\n3,4.25,\n",
                          "1.5\t-2\n3\t\t4.25\n", "x\ty\n1.5 -2\n\t3 \t 4.25\n",
                          "sep=|\nx|y\n1.5|-2\n3|4.25\n", "1.5,\u00A0-2\n3,4.25\u00A0\n"});
}

TEST(Curve, DecimalCommas)
{
    expectCurves(points, {"1,5;-2\n3;4,25\n", "x\ty\n1,5\t-2\n3\t4,25\n", "1,5 -2\n3 4,25\n",
                          "x,y\n\"1,5\",-2\n3,\"4,25\"\n"});
    expectCurves({{1.25, 950}}, {"1,250;950\n"});
}

TEST(Curve, Quotes)
{
    expectCurves(points, {"\"x\",\"y\"\n\"1.5\",\"-2\"\n\"3\",\"4.25\"\n", "'1.5' '-2'\n'3' '4.25'",
                          "note,x,y\n\"a, \"\"b\"\"; c\",1.5,-2\n5\" nail,3,4.25\n"});
}

TEST(Curve, TitlesCommentsAndBlankRows)
{
    expectCurves(points,
                 {"\n\n1.5,-2\n\n , \n\"\",\"\"\n3,4.25\n\n",
                  "# one\n% two\n1.5,-2 # first\n// three\n#9,9\n3,4.25\n",
                  "Lap 3\n2024-05-01, dry\n\nx,y\n1.5,-2\n3,4.25\n",
                  "2024 season\n# x_m,y_m\n1.5,-2\n3,4.25\n", "A track of my own\n1.5,-2\n3,4.25\n",
                  "# y against x\n1.5 -2\n3 4.25\n", "# here y follows x\n1.5 -2\n3 4.25\n",
                  "# y,x\nx,y\n1.5,-2\n3,4.25\n", "x,y\n# y,x\n1.5,-2\n3,4.25\n"});
}

TEST(Curve, NamesFindTheColumns)
{
    for (const char *titles :
         {"t,y,x", "T,Y,X", "# s_m, y_m, x_m", ",y,x", "t,Y [m],X (m)", "t,pos.y,pos.x",
          "t,PosY,PosX", "vel_x,y,x", "x_ref,y,x", "# columns: t y x", "#\tt\ty\tx",
          "# t y x in metres", "t y [m] x [m]", "\"# t\",\"y\",\"x\""})
        expectCurves(points, {titles + std::string("\n0,-2,1.5\n1,4.25,3\n")});
}

TEST(Curve, UnknownNamesLeaveTwoColumnsInOrder)
{
    expectCurves(points, {"u,v\n1.5,-2\n3,4.25\n"});
}

testing::Matcher<Reading> IsNamed(btt_naming naming)
{
    return testing::Field("naming", &Reading::naming, naming);
}

TEST(Curve, EastAndNorthGoByName)
{
    for (const char *titles : {"t,north,east", "t,Northing (m),Easting (m)", "# t N E",
                               "t,utm_n,utm_e", "t north [m] east [m]"})
        EXPECT_THAT(readCurve(titles + std::string("\n0,-2,1.5\n1,4.25,3\n")),
                    AllOf(Gives(points), IsNamed(BTT_COMPASS)))
            << titles;
    expectCurves({{1, 2, 3}}, {"up,north,east\n3,2,1", "north,east,down\n2,1,3"});
    expectCurves(points, {"North East Road\n1.5 -2\n3 4.25", "# north, east, dry\n1.5,-2\n3,4.25"});
}

TEST(Curve, LongitudeAndLatitudeGoByName)
{
    for (const char *titles :
         {"t,lat,lon", "t,Latitude,LONGITUDE", "# t lat lng", "t,lat_deg,long_deg",
          "t,Latitude (°),Longitude (°)", "t,lat [\260N],lon [\260E]", "t,GPSLatitude,GPSLongitude",
          "shape_id,shape_pt_lat,shape_pt_lon", "t lat (deg) lon (deg)", "z,lat,lon"})
        EXPECT_THAT(readCurve(titles + std::string("\n0,-2,1.5\n1,4.25,3\n")),
                    AllOf(Gives(points), IsNamed(BTT_DEGREES)))
            << titles;
    EXPECT_THAT(readCurve("Altitude (m),lat,lon\n300,2,1", 3), Gives({{1, 2, 300}}));
    EXPECT_THAT(readCurve("lat,lon,alt [ft]\n2,1,3", 3), IsRefused(1, "no column for elevation"));
    expectRefusals(curve, {{"lon,lat\n1,2\n60,120", 3, "the latitude is not from -90 to 90"},
                           {"lon,lat\n500000,2", 2, "the longitude is not from -180 to 360"}});
}

TEST(Curve, XAndYComeBeforeDegreesAndLengthsAreNotDegrees)
{
    EXPECT_THAT(readCurve("lon,lat,y,x\n9,9,2,1"), AllOf(Gives({{1, 2}}), IsNamed(BTT_XY)));
    for (const char *titles : {"long [m],lat [m]", "long_m,lat_m", "lon [m] lat [m]"})
        EXPECT_THAT(readCurve(titles + std::string("\n500,2")),
                    AllOf(Gives({{500, 2}}), IsNamed(BTT_UNNAMED)))
            << titles;
}

TEST(Curve, MayHaveOneCoordinate)
{
    const Rows series{{0}, {4.5}, {1}};
    expectCurves(series, {"0\n4.5\n1", "x\n0\n4.5\n1", "Depth log\n0\n4.5 # deep\n1\n",
                          "X [m]\n0,0\n4,5\n1", "# x\n0\n4,5\n1", "0;\n4.5;\n1;", "0,\n4.5,\n1,",
                          "note,x\na,0\nb,4.5\nc,1"});
    EXPECT_THAT(readCurve("t,x,y\n7,0,7\n8,4.5,8\n9,1,9", 1), Gives(series));
    EXPECT_THAT(readCurve("0,1\n1,2", 1), IsRefused(1, "name the one to read x"));
    EXPECT_THAT(readCurve("0\n1", 2), IsRefused(1, "y is missing"));
    expectRefusals(curve, {{"0\n4\nNaN", 3, "not a finite number"},
                           {"NaN\n4\n5", 1, "is not a row of 1 number"},
                           {"x\n950\n1,050", 3, "decimals or thousands"},
                           {repeat("0\n", 2000) + "1 2", 2001, "the row has 2 cells"}});
}

TEST(Curve, RefusesARowForEachCoordinate)
{
    for (const std::string &content : std::vector<std::string>{
             "0 2 4 6 8\n0 0 0 3 0", "Lap 1\n0,2,4,6,8\n0,0,0,3,0\n1,1,1,1,1", "0 4 1 5 2",
             "x,0,2\ny,0,3", ",0,1,2\nt,0,1,2\nlat,5,5,5\nlon,1,2,3",
             repeat(repeat("1.5;", 5000) + "\n", 2)})
        EXPECT_THAT(readCurve(content), IsRefused(0, "a row for each coordinate")) << content;
    expectCurves(points, {"x,y,a,b,c\n1.5,-2,0,0,0\n3,4.25,0,0,0", "1.5 -2 0 0\n3 4.25 0 0"});
    EXPECT_THAT(readCurve(repeat("1 2 3 4 5 6\n", 4)), Gives(Rows(4, {1, 2})));
}

TEST(Curve, AQuotedLabelMayHoldLineBreaks)
{
    expectCurves(points, {"note,x,y\n\"a\r\n\r\n# \"\"b\"\"\",1.5,-2\n\"c\nd\",3,4.25\n",
                          "1.5;-2;\"a\nb\";\"c\nd\"\n3;4.25;e;f", "1.5 -2 \"a\nb\"\n3 4.25 c",
                          "\"Y\n[m]\",\"X\n[m]\"\n-2,1.5\n4.25,3",
                          "\"Lap 3,\ndry\"\nx,y\n1.5,-2\n3,4.25", "1.5,-2,a \"b\n3,4.25,c\"\n"});
    expectRefusals(curve, {{"x,y,note\n1,2,\"a\nb\"\n3,oops,c", 4, "y is 'oops'"},
                           {"x,y\n1,\"2\n3\"", 2, "y is '2 3'"},
                           {"x,y,note\n1,2,\"\n3,4,\"\n", 2, "a quote runs on over line 3"},
                           {"n,x,y\n\"a,1,2\nb,3,4\nc\",5,6\n", 2, "a quote runs on over line 3"},
                           {"x,y,note\n1,2,\"a\n3,4,\"b\"\n", 2, "a quote is not closed"}});
}

TEST(Curve, ExtraColumnsMayHoldAnything)
{
    expectCurves(points, {"1.5,-2,9,start\n3,4.25,NaN,\n", "x y colour\n1.5 -2 #f00\n3 4.25 #00f\n",
                          "name\tx\tw\ty\nfirst stop\t1.5\t\t-2\n\t3\t7\t4.25\n"});
}

TEST(Curve, KeepsRepeatedPointsAndASinglePoint)
{
    expectCurves({{1, 2}, {1, 2}}, {"1,2\n1,2\n"});
    expectCurves({{1, 2}}, {"1,2", "x y\n1 2"});
}

TEST(Curve, HasAThirdCoordinateOnlyIfNamedOrAskedFor)
{
    expectCurves({{1, 2}}, {"1,2,3", "x,y,width\n1,2,3"});
    expectCurves({{1, 2, 3}}, {"x,y,z\n1,2,3", "# Z_m;x_m;y_m\n3;1;2"});
    EXPECT_THAT(readCurve("x,y,z\n1,2,3", 2), Gives({{1, 2}}));
    EXPECT_THAT(readCurve("1,2,3,4", 3), Gives({{1, 2, 3}}));
    EXPECT_THAT(readCurve("t,x,y,height\n0,1,2,3", 3), Gives({{1, 2, 3}}));
    EXPECT_THAT(readCurve("1,2", 3), IsRefused(1, "z is missing"));
    EXPECT_THAT(readCurve("x,y\n1,2", 3), IsRefused(1, "the header has no column for z"));
    EXPECT_THAT(readCurve("1,2,3,4", 4), IsRefused(0, "1 to 3 coordinates, not 4"));
}

TEST(Curve, RefusesBrokenRows)
{
    expectRefusals(curve,
                   {{"x,y\n1,2\n3,NaN\n", 3, "y is 'NaN', which is not a finite number"},
                    {"1,2\r\n\r\n# c\r\n-inf,2\r\n", 4, "x is '-inf'"},
                    {"1,2\n3,\n", 2, "y is missing"},
                    {"1,2\n3\n", 2, "y is missing"},
                    {"x\ty\tw\n1\t2\t3\n4\t\t6\n", 3, "y is missing"},
                    {"1 2 3\n4 6\n", 2, "a cell is missing: the row has 2, but line 1 has 3"},
                    {"1,2\nend\n", 2, "x is 'end', which is not a number"},
                    {"x,y\n1,2\nx,y\n3,4\n", 3, "x is 'x'"},
                    {"1,2\n#N/A,#N/A\n", 2, "x is '#N/A'"},
                    {"1,2\n3;4\n", 2, "x is '3;4'"},
                    {"1,2\n\"3,4\n", 2, "a quote is not closed"},
                    {"x,y\n", 0, "has no rows of numbers"},
                    {"# nothing\n", 0, "has no rows of numbers"}});
}

TEST(Curve, NeverTakesABrokenFirstRowForATitle)
{
    expectRefusals(curve, {{"1,oops\n3,4\n", 1, "'1,oops' is not a row of 2 numbers"},
                           {"NaN,NaN\n3,4\n", 1, "is not a row of 2 numbers"},
                           {"1\n3 4\n", 1, "is not a row of 2 numbers"},
                           {"#REF!,#REF!\n3,4\n", 1, "is not a row of 2 numbers"},
                           {"x,y\none,two\n3,4\n", 2, "x is 'one'"},
                           {"# x,y\none,two\n3,4\n", 2, "x is 'one'"}});
}

TEST(Curve, RefusesWhatIsAmbiguous)
{
    expectRefusals(curve, {{"x,y\n1,5,2,5\n", 2, "for decimal commas, separate the cells with"},
                           {"1,5;2\n3.5;4\n", 2, "x is '3.5', but line 1 has '1,5'"},
                           {"950\t7\n1,050\t8\n", 2, "could mark decimals or thousands"},
                           {"\"1,050\",7\n", 1, "could mark decimals or thousands"},
                           {"x_m,y_m,x_px\n1,2,3\n", 1, "columns 1 and 3 are both named x"},
                           {"time,u,v\n1,2,3\n", 1, "does not name the columns x and y"},
                           {"y,other\n1,2\n", 1, "does not name the columns x and y"},
                           {"py,px\n1,2\n", 1, "does not name the columns x and y"},
                           {"colour,x,y\n#f00,1,2\nred,3,4\n", 2, "could be a row or a comment"},
                           {"stop,x,y\na,1,2\nb,3,4\nTotal,4,6\n", 4, "a summary of the rows"}});
}

TEST(Curve, QuotesALongCellInPartAndInWholeCharacters)
{
    EXPECT_THAT(readCurve("x,y\n1," + repeat("路", 1000)),
                IsRefused(2, "y is '" + repeat("路", 14) + "...'"));
}

TEST(Curve, LimitsRowsAndColumns)
{
    const std::string widest = "x,y" + repeat(",w", BTT_IO_MAX_COLUMNS - 2) + "\n1,2" +
                               repeat(",0", BTT_IO_MAX_COLUMNS - 2);
    EXPECT_THAT(readCurve(widest), Gives({{1, 2}}));
    EXPECT_THAT(readCurve(widest + ",0"), IsRefused(2, "over the limit of 1024 columns"));
    EXPECT_THAT(readCurve(repeat(repeat("1,2\n", 1000), BTT_IO_MAX_ROWS / 1000) + "1,2\n"),
                IsRefused(BTT_IO_MAX_ROWS + 1, "over the limit of 10000000 rows"));
}

// Writes tables in a random mix of the accepted styles.
class Style {
public:
    explicit Style(unsigned seed) : random_(seed)
    {
        separator_ = pick({",", ", ", ";", " ; ", "\t", " ", "   "});
        lineEnd_ = pick({"\n", "\r\n", "\r"});
        quote_ = pick({"", "", "\""});
        mark_ = separator_[0] == ',' ? '.' : pick({".", ","})[0];
        top_ = pick({"", "\uFEFF"}) + pick({"", "# a comment" + lineEnd_, "Survey" + lineEnd_});
        if (random_() % 3) {
            std::shuffle(order_.begin(), order_.end(), random_);
            top_ += pick({"", "# "}) + row({pick({"x", "X", "x_m"}), pick({"y", "Y", "y_m"}), "w"});
        }
    }

    std::string write(const std::vector<std::vector<std::string>> &rows)
    {
        std::string text = top_;
        for (const auto &cells : rows)
            text += row(cells);
        return text;
    }

private:
    std::string pick(const std::vector<std::string> &choices)
    {
        return choices[random_() % choices.size()];
    }

    std::string row(const std::vector<std::string> &cells)
    {
        std::string text;
        for (const size_t column : order_)
            text += (text.empty() ? "" : separator_) + quote_ + cells[column] + quote_;
        std::replace(text.begin(), text.end(), '.', mark_);
        return text + lineEnd_ + pick({"", "", lineEnd_});
    }

    std::mt19937 random_;
    std::string separator_, lineEnd_, quote_, top_;
    char mark_;
    std::vector<size_t> order_{0, 1, 2};
};

TEST(Curve, EveryMixOfStylesGivesTheSamePoints)
{
    for (unsigned seed = 0; seed < 1000; seed++) {
        const std::string content = Style(seed).write({{"1.5", "-2", "0.5"}, {"3", "4.25", "7"}});
        ASSERT_THAT(readCurve(content), Gives(points)) << content;
    }
}

TEST(Curve, NoMixOfStylesHidesABrokenCell)
{
    for (unsigned seed = 0; seed < 2000; seed++) {
        std::vector<std::vector<std::string>> rows{{"1.5", "-2", "0.5"}, {"3", "4.25", "7"}};
        rows[seed % 2][seed / 2 % 2] = std::vector{"", "NaN", "word", "#N/A"}[seed / 4 % 4];
        const std::string content = Style(seed).write(rows);
        ASSERT_THAT(readCurve(content).error, testing::ContainsRegex("^FILE:[0-9]+: ")) << content;
    }
}

TEST(Walls, GoByNameOrByPosition)
{
    for (const char *content : {"1,2,3,4", "x1,y1,x2,y2\n1,2,3,4", "id;X_1;X_2;Y_1;Y_2\na;1;3;2;4",
                                "x0 y0 x1 y1\n1 2 3 4", "lat1,lon1,lat2,lon2\n2,1,4,3",
                                "north_1,east_1,north_2,east_2\n2,1,4,3"})
        EXPECT_THAT(readWalls(content), Gives({{1, 2, 3, 4}})) << content;
}

TEST(Walls, MayBeNone)
{
    EXPECT_THAT(readWalls("x1,y1,x2,y2\n"), Gives({}));
    EXPECT_THAT(readWalls("# none\n"), Gives({}));
}

TEST(Walls, RefusesTooFewColumnsAndADoubtfulOrder)
{
    expectRefusals(readWalls, {{"1,2,3\n", 1, "y2 is missing"},
                               {"x,y\n1,2\n", 2, "x2 is missing"},
                               {"x0,x1,y0,y1\n1,2,3,4\n", 1, "the columns x1, y1, x2 and y2"}});
}

TEST(Path, ReadsStatesAsOmplPrintsThem)
{
    EXPECT_THAT(readPath("7.5 -12 0 \n5.25 -12.5 6.1e-17 \n\n", 3),
                Gives({{7.5, -12, 0}, {5.25, -12.5, 6.1e-17}}));
    EXPECT_THAT(readPath("0\n0.5\n1", 1), Gives({{0}, {0.5}, {1}}));
}

TEST(Path, HasExactlyTheColumnsAskedFor)
{
    expectRefusals([](const std::string &content) { return readPath(content, 3); },
                   {{"1 2 3\n4 5\n", 2, "expected 3 numbers, but '4 5' has 2 cells"},
                    {"1 2 3 4\n", 1, "expected 3 numbers"},
                    {"1 2 3\n4 nan 6\n", 2, "not a finite number"}});
    EXPECT_THAT(readPath("1", 0), IsRefused(0, "1 to 1024 coordinates, not 0"));
}

} // namespace
} // namespace btt::test
