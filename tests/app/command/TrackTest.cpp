// Curves as people have them: GPS tracks, columns by name, and formats that are not read.
#include "tests/app/CommandTest.h"

#include <cmath>
#include <random>
#include <sstream>

namespace btt::test {
namespace {

using testing::DoubleNear;

struct Place {
    double lon;
    double lat;
};

/// Vincenty's solution of the inverse problem on WGS 84, which GeographicLib does not use.
double geodesic(Place from, Place to)
{
    const double a = 6378137, f = 1 / 298.257223563, b = a * (1 - f), degree = M_PI / 180;
    const double u1 = std::atan((1 - f) * std::tan(from.lat * degree));
    const double u2 = std::atan((1 - f) * std::tan(to.lat * degree));
    const double s1 = std::sin(u1), c1 = std::cos(u1), s2 = std::sin(u2), c2 = std::cos(u2);
    const double east = std::remainder(to.lon - from.lon, 360) * degree;
    double lambda = east, sine = 0, cosine = 0, arc = 0, level = 0, mid = 0;
    for (int i = 0; i < 20; ++i) {
        sine = std::hypot(c2 * std::sin(lambda), c1 * s2 - s1 * c2 * std::cos(lambda));
        cosine = s1 * s2 + c1 * c2 * std::cos(lambda);
        arc = std::atan2(sine, cosine);
        const double heading = c1 * c2 * std::sin(lambda) / sine;
        level = 1 - heading * heading;
        mid = level > 0 ? cosine - 2 * s1 * s2 / level : 0;
        const double c = f / 16 * level * (4 + f * (4 - 3 * level));
        lambda = east + (1 - c) * f * heading *
                            (arc + c * sine * (mid + c * cosine * (2 * mid * mid - 1)));
    }
    const double u = level * (a * a - b * b) / (b * b);
    const double scale = 1 + u / 16384 * (4096 + u * (-768 + u * (320 - 175 * u)));
    const double k = u / 1024 * (256 + u * (-128 + u * (74 - 47 * u)));
    return b * scale * (arc - k * sine * (mid + k / 4 * cosine * (2 * mid * mid - 1)));
}

/// Roughly so many kilometres east and north of a place, also across a pole.
Place offset(Place from, double east, double north)
{
    const double degree = M_PI / 180, lat = from.lat * degree, radius = 6371;
    const double out = radius * std::cos(lat) - north * std::sin(lat);
    const double up = radius * std::sin(lat) + north * std::cos(lat);
    return {std::remainder(from.lon + std::atan2(east, out) / degree, 360),
            std::atan2(up, std::hypot(east, out)) / degree};
}

std::string inDegrees(const std::vector<Place> &places)
{
    std::ostringstream text;
    text.precision(17);
    text << "lat,lon\n";
    for (const Place &place : places)
        text << place.lat << ',' << place.lon << '\n';
    return text.str();
}

std::string gpx(const std::string &body)
{
    return "<?xml version=\"1.0\"?>\n<gpx version=\"1.1\">" + body + "</gpx>\n";
}

std::string lineString(const std::string &coordinates)
{
    return R"({"type": "LineString", "coordinates": )" + coordinates + "}";
}

std::string repeated(const std::string &text, std::size_t times)
{
    std::string result;
    while (times-- > 0)
        result += text;
    return result;
}

const std::string northward = "lon,lat\n10,60\n10,60.01\n";

class Tracks : public CommandTest {
protected:
    /// The files are called a and b whatever they hold.
    Exit run(const std::string &command, const std::string &a, const std::string &b,
             const std::string &keys = "costmap = frechet") const
    {
        write("a", a);
        write("b", b);
        write("diagonal.path", "0 0\n1 1\n");
        write("run.cfg", "[problem]\ncurve.1 = a\ncurve.2 = b\n" + keys);
        return btt(command);
    }

    Exit solve(const std::string &a, const std::string &b,
               const std::string &keys = "costmap = frechet") const
    {
        return run("solve run.cfg --json --csv plan.csv --svg plan.svg", a, b, keys);
    }

    /// With both agents at the same pace.
    Exit check(const std::string &a, const std::string &b,
               const std::string &keys = "costmap = frechet") const
    {
        return run("check run.cfg diagonal.path --json --csv plan.csv", a, b, keys);
    }

    static double costOf(const Exit &exit)
    {
        EXPECT_EQ(exit.status, 0) << exit.err;
        return exit.status == 0 ? exit.json()["cost"].get<double>() : NAN;
    }

    Rows schedule() const
    {
        std::istringstream lines(read("plan.csv"));
        Rows rows;
        std::string line;
        for (std::getline(lines, line); std::getline(lines, line);)
            rows.push_back(Json::parse("[" + line + "]"));
        return rows;
    }
};

TEST_F(Tracks, ColumnsGoByName)
{
    const std::string east = "east,north\n0,100\n10,100\n", north = "north,east\n100,0\n100,10\n";
    EXPECT_NEAR(costOf(solve(east, north)), 0, 1e-9);
    EXPECT_NEAR(costOf(solve("lon,lat\n10,60\n10.01,60\n", "lat,lon\n60,10\n60,10.01\n")), 0, 1e-9);

    const Exit plain = check("x,y\n0,100\n10,100\n", north);
    EXPECT_EQ(costOf(plain), 0);
    EXPECT_THAT(plain.err, HasSubstr("x in a is taken as east"));
    const Exit bare = check(north, "100,0\n100,10\n");
    EXPECT_EQ(costOf(bare), 0);
    EXPECT_THAT(bare.err, HasSubstr("b is read with north first"));
    EXPECT_TRUE(refuses(check("e,n,up\n1,2,3", "n,e,down\n2,1,-3"), {"up in a and down in b"}));
}

TEST_F(Tracks, TheSameNamesInAnotherOrderAreNeverReadByPosition)
{
    for (const char *other : {"v,u\n7,1\n8,2\n", "# V U\n7 1\n8 2\n"}) {
        const Exit exit = check("u,v\n1,7\n2,8\n", other);
        EXPECT_EQ(costOf(exit), 0);
        EXPECT_THAT(exit.err, HasSubstr("matched by name"));
    }
    const std::string three = "costmap = frechet\ncoordinates = 3";
    EXPECT_EQ(costOf(check("p,q,r\n1,2,3\n", "r,p,q\n3,1,2\n", three)), 0);
    EXPECT_TRUE(refuses(check("x,y,h,t\n1,2,3,4\n", "x,y,t,h\n1,2,4,3\n", three),
                        {"the same columns in different orders"}));
    EXPECT_EQ(costOf(check("# A to B\n1 2 3\n", "# B to A\n1 2 3\n")), 0);
}

TEST_F(Tracks, ARowForEachCoordinateIsNeverMisreadInSilence)
{
    EXPECT_TRUE(refuses(solve("0 2 4 6 8 10\n0 0 0 0 0 0\n", "0 2 4 6 8 10\n0 0 0 3 0 0\n"),
                        {"a row for each coordinate", "transpose"}));
    EXPECT_THAT(check("0 2 4\n0 0 0\n", "x,y\n0,0\n").err, HasSubstr("a is read as 2 points"));
}

TEST_F(Tracks, CurvesMayHaveOneCoordinate)
{
    EXPECT_NEAR(costOf(solve("0\n4\n1\n5\n", "0\n5\n", "CostMap = Frechet")), 1.5, 1e-3);
    EXPECT_THAT(read("plan.csv"), HasSubstr("cost,progress1,x1,progress2,x2\n"));
    EXPECT_THAT(read("plan.svg"),
                AllOf(HasSubstr("The agents on their line"), Not(HasSubstr("nan"))));
    EXPECT_NEAR(costOf(solve("0\n4\n", "6\n", "costmap = separation")), 2, 1e-9);
    EXPECT_TRUE(refuses(check("0,0\n", "0\n"), {"curve.2 has 1 coordinate and"}));
    EXPECT_TRUE(refuses(check("0\n", "0\n", "costmap = leader"), {"2-D"}));
}

TEST_F(Tracks, DegreesBecomeMetresAndComeBack)
{
    EXPECT_NEAR(costOf(solve(northward, "lon,lat\n10.001,60\n10.001,60.01\n")), 55.8, 0.001);
    EXPECT_THAT(read("plan.csv"), HasSubstr("progress1,lon1,lat1,progress2,lon2,lat2\n"));
    EXPECT_THAT(schedule().front(),
                ElementsAre(0, 0, DoubleNear(55.8, 0.001), 0, 10, 60, 0, 10.001, 60));
    EXPECT_THAT(read("plan.svg"), HasSubstr("metres east"));

    // The short way between these crosses the date line.
    EXPECT_NEAR(costOf(check("lon,lat\n179.9,0\n-179.9,0\n", "lon,lat\n180,0\n")), 11131.95, 0.1);
    EXPECT_EQ(schedule().back()[4], -179.9);
}

TEST_F(Tracks, DistancesAreWithinATenthOfAPercentOfTheGeodesic)
{
    ASSERT_NEAR(geodesic({0, 0}, {0, 90}), 10001965.729, 0.01); // the quarter meridian
    std::mt19937 random(1);
    std::uniform_real_distribution<double> anywhere(-70, 70);
    for (const Place middle : std::vector<Place>{
             {10, 60}, {0, 0}, {180, -17}, {-179.5, 66}, {30, 89.7}, {0, -90}, {-70, -45}}) {
        // The first steps are short and in the corners, where the projection is worst.
        std::vector<Place> a, b;
        for (const auto &[east, north] : {std::pair{70, 70}, {-70, -70}, {70, -70}, {-70, 70}}) {
            a.push_back(offset(middle, east, north));
            b.push_back(offset(middle, 0.999 * east, 0.999 * north));
        }
        for (int i = 0; i < 20; ++i)
            (i % 2 ? a : b).push_back(offset(middle, anywhere(random), anywhere(random)));
        b.back() = offset(middle, 70, 70); // 198 km from a's end
        a.back() = offset(middle, -70, -70);

        ASSERT_EQ(check(inDegrees(a), inDegrees(b)).status, 0);
        const Rows rows = schedule();
        EXPECT_NEAR(rows.front()[2] / geodesic(a.front(), b.front()), 1, 1e-3);
        EXPECT_NEAR(rows.back()[2] / geodesic(a.back(), b.back()), 1, 1e-3);
        for (const auto &row : rows)
            ASSERT_NEAR(row[2] / geodesic({row[4], row[5]}, {row[7], row[8]}), 1, 1e-3);
    }
}

TEST_F(Tracks, TheWholeSquareOf200KilometresIsTrueAndStepsAreGeodesics)
{
    // A meridian is a geodesic, and this one is 100 km from the middle.
    const Place corner{0, -0.9}, near{0.001, -0.899};
    ASSERT_EQ(check(inDegrees({corner, {0, 0.9}}), inDegrees({near, {1.79, 0.9}})).status, 0);
    EXPECT_NEAR(schedule().front()[2] / geodesic(corner, near), 1, 1e-3);
    for (const auto &row : schedule())
        ASSERT_NEAR(row[4], 0, 1e-7);
}

TEST_F(Tracks, RefusesALargerExtentAndAMixWithPlainCoordinates)
{
    EXPECT_TRUE(refuses(check(northward, "lon,lat\n10,62\n"), {"span 223 km", "200 km", "in b"}));
    EXPECT_TRUE(refuses(check(northward, "lon,lat\n-170,-60\n"), {"span 20004 km"}));
    for (const char *plain : {"x,y\n10,60\n", "10,60\n", "east,north\n10,60\n"})
        EXPECT_TRUE(refuses(check(plain, northward), {"b is in degrees, but a has plain x and y"}));
    EXPECT_THAT(check("lon_rad,lat_rad\n0,1\n", "0,1\n").err,
                HasSubstr("a is read as plain x and y"));
}

TEST_F(Tracks, ReadsGpxAndGeoJson)
{
    const std::string from = R"( lat="60" lon="10"/>)", to = R"( lon='10' lat=" 60.01 "/>)";
    const std::string line = lineString("[[10, 60], [10, 60.01, 5]]");
    const std::string feature = R"({"geometry": )" + line + R"(, "type": "Feature"})";
    for (
        const std::string &track : {
            gpx("<trk><trkseg><trkpt" + from + "<trkpt" + to + "</trkseg></trk>"),
            gpx(R"(<wpt lat="1" lon="1"/><rte><rtept)" + from + "<rtept" + to + "</rte>"),
            "<g:gpx><g:trk><g:trkseg><g:trkpt" + from + "<g:TrkPt" + to +
                R"(</g:trkseg><g:extensions><trkpt lat="1" lon="1"/></g:extensions></g:trk></g:gpx>)",
            line,
            "\uFEFF\r\n" + feature,
            R"({"Type": "featurecollection", "crs": {"properties": {"name": "EPSG:4326"}},
                 "features": [{"type": "Feature", "geometry": null},
                 {"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 1]}}, )" +
                feature + "]}",
        }) {
        const Exit exit = solve(track, northward);
        EXPECT_NEAR(costOf(exit), 0, 1e-9) << track;
        EXPECT_EQ(exit.err, "") << track;
    }

    for (const auto &[track, notice] : std::vector<std::pair<std::string, std::string>>{
             {gpx("<trk><trkseg><trkpt" + from + "</trkseg><trkseg/><trkseg><trkpt" + to +
                  "</trkseg></trk>"),
              "2 parts, which are joined in order, across gaps of up to 1115 m"},
             {gpx(R"(<rte><rtept lat="1" lon="1"/></rte><trk><trkpt)" + from + "<trkpt" + to +
                  "</trk>"),
              "routes are left out"},
             {gpx("<wpt" + from + "<wpt" + to), "2 points are joined"},
             {R"({"type": "MultiLineString", "coordinates": [[[10, 60]], [[10, 60.01]]]})",
              "2 parts"},
         }) {
        const Exit exit = check(track, northward);
        EXPECT_NEAR(costOf(exit), 0, 1e-9) << track;
        EXPECT_THAT(exit.err, HasSubstr(notice));
    }
}

TEST_F(Tracks, ElevationCountsOnlyIfAskedFor)
{
    const std::string high = gpx(R"(<rte><rtept lat="60" lon="10"><ele>130</ele></rtept></rte>)");
    const std::string three = "costmap = frechet\ncoordinates = 3";
    EXPECT_EQ(costOf(check(high, lineString("[[10, 60, 100]]"))), 0);
    EXPECT_EQ(costOf(check(high, lineString("[[10, 60, 100]]"), three)), 30);
    EXPECT_THAT(read("plan.csv"), AllOf(HasSubstr("lat1,ele1,"), HasSubstr(",10,60,130,")));
    EXPECT_TRUE(
        refuses(check(high, lineString("[[10, 60]]"), three), {"point 1 has no elevation"}));
}

TEST_F(Tracks, ALeadersWallsMayBeInDegrees)
{
    const std::string follower = "lon,lat\n10.001,60\n10.001,60.01\n";
    const auto behind = [&](const std::string &walls) {
        write("walls", walls);
        return check(northward, follower, "costmap = leader\nwalls = walls");
    };
    EXPECT_NEAR(costOf(behind("lat1,lon1,lat2,lon2\n60,10.002,60.01,10.002\n")), 55.8, 0.001);
    EXPECT_NEAR(costOf(behind("x1,y1,x2,y2\n")), 55.8, 0.001);
    for (const char *between :
         {"lat1,lon1,lat2,lon2\n60.004,10.0005,60.006,10.0005\n",
          R"({"type": "Polygon", "coordinates": [[[10.0004, 60.004], [10.0006, 60.004],
              [10.0005, 60.006], [10.0004, 60.004]]]})"})
        EXPECT_EQ(behind(between).json()["valid"], false);
    EXPECT_TRUE(refuses(behind("10,60,10,61\n"), {"walls has plain x and y", "lon1"}));
}

TEST_F(Tracks, RefusesBrokenAndOversizedDocuments)
{
    for (const auto &[track, cause] : std::vector<std::pair<std::string, std::string>>{
             {gpx("<trk>\n<trkpt lat=\"60\"/></trk>"), "a:3: lon is missing"},
             {gpx(R"(<rte><rtept lat="NaN" lon="1"/></rte>)"), "a:2: lat is 'NaN'"},
             {gpx(R"(<rte><rtept lat="95" lon="1"/></rte>)"), "a:2: the latitude is not"},
             {gpx("<trk/>"), "a: has no points"},
             {"<gpx><trk><trkseg>", "not well-formed XML"},
             {gpx("") + "<gpx/>", "outside <gpx>"},
             {"<html></html>", "not GPX"},
             {gpx(repeated("<a>", 32) + repeated("</a>", 32)), "nested more than 32 deep"},
             {gpx(repeated("<a>", 100'000)), "nested more than 32 deep"},
             {gpx("<a" + repeated(" b=''", 257) + "/>"), "limit of 256 attributes"},
             {gpx(repeated(repeated("<", 1000), 10'000)), "limit of 10000000 tags"},
             {lineString("[[10, 60], [10]]"), "a: /coordinates/1: expected two numbers"},
             {lineString("[[60, 100]]"), "a: /coordinates/0: the latitude is not"},
             {lineString("[[10, 1e999]]"), "too large"},
             {lineString("[[10, 60],\n]"), "a:2: not valid JSON"},
             {lineString(repeated("[", 100'000)), "nested more than 32 deep"},
             {lineString(repeated(repeated(",", 1000), 10'000)), "limit of 10000000 values"},
             {R"({"type": "Circle"})", "'Circle' is not one of GeoJSON's"},
             {R"({"type": "Point", "crs": {"properties": {"name": "EPSG:3857"}}})", "ogr2ogr"},
             {"[[1, 2], [3, 4]]", "jq -r"},
         })
        EXPECT_TRUE(refuses(check(track, northward), {cause})) << track.substr(0, 100);
    EXPECT_EQ(costOf(check("[m],[m]\n1,2\n", "<x>,<y>\n1,2\n")), 0); // tables, all the same
}

TEST_F(Tracks, NamesAFormatThatIsNotReadAndHowToConvertIt)
{
    using namespace std::string_literals;
    for (const auto &[start, parts] : std::vector<std::pair<std::string, std::vector<std::string>>>{
             {"<?xml version=\"1.0\"?><kml/>", {"is KML", "gpsbabel -i kml -f a -o gpx -F a.gpx"}},
             {"<TrainingCenterDatabase/>", {"TCX", "-i gtrnctr"}},
             {"\x0E\x10\0\0\0\0\0\0.FIT"s, {"FIT", "-i garmin_fit"}},
             {"\0\0\x27\x0A"s, {"shapefile", "ogr2ogr -t_srs EPSG:4326 a.geojson a"}},
             {"PK\3\4....xl/workbook.xml", {"Excel", "--convert-to csv a"}},
             {"PK\3\4....doc.kml", {"KMZ"}},
             {"\x1F\x8B\x08", {"gzip", "gunzip -k a"}},
             {"$GPGGA,123519,4807.038,N,01131.000,E\n", {"NMEA"}},
             {R"({"type": "Topology"})", {"TopoJSON"}},
         })
        EXPECT_TRUE(refuses(check(start, northward), parts));

    write("Ann's run.kml", "<kml/>");
    EXPECT_TRUE(refuses(btt("solve run.cfg --set \"problem.curve.1=Ann's run.kml\""),
                        {R"(-f 'Ann'\''s run.kml' -o gpx -F 'Ann'\''s run'.gpx)"}));
}

} // namespace
} // namespace btt::test
