#include "app/formats/tracks/Foreign.h"

#include "app/formats/tracks/Survey.h"

#include <filesystem>
#include <fstream>

namespace btt::app::tracks {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t headBytes = 4096;
constexpr std::size_t anywhere = std::string::npos;

struct Format {
    std::string_view sign;
    std::size_t offset; ///< of the sign
    const char *name;
    const char *command;
};

constexpr const char *byOffice = "soffice --headless --convert-to csv IN";
constexpr const char *byGdal = "ogr2ogr -t_srs EPSG:4326 OUT.geojson IN";
constexpr const char *fromNmea = "gpsbabel -i nmea -f IN -o gpx -F OUT.gpx";
constexpr const char *fromWkt =
    "(echo WKT,id; sed 's/.*/\"&\",1/' IN) | ogr2ogr -f GeoJSON OUT.geojson CSV:/vsistdin/";
constexpr std::string_view zip = "PK\3\4";

/// The first that fits counts. What a ZIP archive is shows in the names of its members.
constexpr Format zipped[] = {
    {"xl/", anywhere, "an Excel workbook", byOffice},
    {"[Content_Types].xml", anywhere, "an Excel workbook", byOffice},
    {"opendocument.spreadsheet", anywhere, "an OpenDocument spreadsheet", byOffice},
    {".kml", anywhere, "KMZ", "unzip -p IN '*.kml' | gpsbabel -i kml -f - -o gpx -F OUT.gpx"},
    {zip, 0, "a ZIP archive", "unzip IN"}};

constexpr Format others[] = {
    {"\x1F\x8B", 0, "compressed with gzip", "gunzip -k IN"},
    {"1AY&SY", 4, "compressed with bzip2", "bunzip2 -k IN"},
    {"\xFD\x37zXZ", 0, "compressed with xz", "unxz -k IN"},
    {"\x28\xB5\x2F\xFD", 0, "compressed with Zstandard", "unzstd IN"},
    {"\xD0\xCF\x11\xE0", 0, "an Excel workbook", byOffice},
    {".FIT", 8, "Garmin FIT", "gpsbabel -i garmin_fit -f IN -o gpx -F OUT.gpx"},
    {"\0\0\x27\x0A"sv, 0, "a shapefile", byGdal},
    {"GPKG", 68, "a GeoPackage", byGdal},
    {"fgb\3", 0, "FlatGeobuf", byGdal},
    {"PAR1\x15", 0, "Parquet",
     "python3 -c 'import sys, pandas; pandas.read_parquet(sys.argv[1]).to_csv(sys.stdout)' IN > "
     "OUT.csv"},
    {"\x93NUMPY", 0, "a NumPy array",
     "python3 -c 'import sys, numpy; numpy.savetxt(sys.stdout, numpy.load(sys.argv[1]))' IN > "
     "OUT.txt"},
    {"MATLAB 5.0 MAT", 0, "a MATLAB file",
     "python3 -c 'import sys, numpy, scipy.io; numpy.savetxt(sys.stdout, "
     "scipy.io.loadmat(sys.argv[1])[\"VARIABLE\"])' IN > OUT.txt"},
    {"#ROSBAG", 0, "a ROS bag", "rostopic echo -b IN -p TOPIC > OUT.csv"},
    {"<kml", anywhere, "KML", "gpsbabel -i kml -f IN -o gpx -F OUT.gpx"},
    {"<TrainingCenterDatabase", anywhere, "Garmin TCX",
     "gpsbabel -i gtrnctr -f IN -o gpx -F OUT.gpx"},
    {"<osm ", anywhere, "OpenStreetMap XML", "gpsbabel -i osm -f IN -o gpx -F OUT.gpx"},
    {"opengis.net/gml", anywhere, "GML", byGdal},
    {"\"Topology\"", anywhere, "TopoJSON", "ogr2ogr OUT.geojson IN"},
    {"\"esriGeometry", anywhere, "Esri JSON", byGdal},
    {"$GPGGA,", anywhere, "an NMEA log", fromNmea},
    {"$GPRMC,", anywhere, "an NMEA log", fromNmea},
    {"$GNGGA,", anywhere, "an NMEA log", fromNmea},
    {"$GNRMC,", anywhere, "an NMEA log", fromNmea},
    {"\nHFDTE", anywhere, "an IGC flight log", "gpsbabel -i igc -f IN -o gpx -F OUT.gpx"},
    {"OziExplorer Track", 0, "an OziExplorer track", "gpsbabel -i ozi -f IN -o gpx -F OUT.gpx"},
    {"LINESTRING", 0, "well-known text (WKT)", fromWkt},
    {"MULTILINESTRING", 0, "well-known text (WKT)", fromWkt},
    {"POLYGON", 0, "well-known text (WKT)", fromWkt}};

template <typename Formats>
void refuseAnyOf(const Formats &formats, const std::string &file, std::string_view head)
{
    for (const Format &format : formats) {
        const std::size_t found =
            head.find(format.sign, format.offset == anywhere ? 0 : format.offset);
        if (found != std::string::npos && (format.offset == anywhere || found == format.offset))
            refuse(file, 0,
                   std::string("is ") + format.name +
                       ", which is not read; convert it with: " + commandOn(file, format.command));
    }
}

std::string forShell(const std::string &name)
{
    if (name.find_first_of(" \t\n\"#$&'()*;<>?[\\]`{|}~!") == std::string::npos)
        return name;
    std::string word = "'";
    for (const char letter : name)
        word += letter == '\'' ? "'\\''" : std::string(1, letter);
    return word + "'";
}

} // namespace

void refuseIfForeign(const std::string &file)
{
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored))
        return;
    std::string head(headBytes, '\0');
    std::ifstream in(file, std::ios::binary);
    head.resize(static_cast<std::size_t>(in.read(head.data(), headBytes).gcount()));
    if (head.rfind(zip, 0) == 0)
        refuseAnyOf(zipped, file, head);
    else if (head.find("<gpx") == std::string::npos) // whose extensions may mention others
        refuseAnyOf(others, file, head);
}

std::string commandOn(const std::string &file, std::string_view pattern)
{
    std::string command(pattern);
    const std::size_t in = command.find(" IN") + 1, out = command.find(" OUT");
    const std::string stem = forShell(std::filesystem::path(file).replace_extension().string());
    const std::string name = forShell(file);
    command.replace(in, 2, name);
    if (out != std::string::npos)
        command.replace(out < in ? out + 1 : out + name.size() - 1, 3, stem);
    return command;
}

} // namespace btt::app::tracks
