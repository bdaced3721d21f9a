#include "app/formats/tracks/Read.h"

#include "app/formats/tracks/Foreign.h"
#include "app/formats/tracks/GeoJson.h"
#include "app/formats/tracks/Gpx.h"
#include "app/system/InputError.h"

#include <memory>
#include <sstream>

namespace btt::app {
namespace {

template <typename Parse>
Figure parseTable(const std::string &file, const Parse &parse)
{
    btt_table table{};
    btt_io_error error;
    if (!parse(&table, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_table, void (*)(btt_table *)> owner(&table, btt_table_free);

    Figure figure;
    figure.file = file;
    figure.values.assign(table.values, table.values + table.rows * table.columns);
    figure.columns = table.columns;
    figure.naming = table.naming;
    figure.cells.assign(table.cell, table.cell + table.columns);
    std::istringstream names(table.header ? table.header : "");
    for (std::string name; std::getline(names, name);)
        figure.header.push_back(name);

    if (table.mentions_degrees)
        figure.notices.push_back(file + " is read as plain x and y; if it holds degrees, name its "
                                        "columns lon and lat");
    const bool isCurve = table.columns < 4;
    if (isCurve && table.naming == BTT_UNNAMED && table.cells > 2 &&
        table.cells > std::max(table.rows, table.columns))
        figure.notices.push_back(file + " is read as " + std::to_string(table.rows) +
                                 (table.rows == 1 ? " point" : " points") +
                                 "; if it has a row for each coordinate, transpose it");
    return figure;
}

template <typename FromTable, typename FromSurvey>
Figure readFigure(const std::string &file, const FromTable &fromTable, const FromSurvey &fromSurvey)
{
    try {
        btt_text text{};
        btt_io_error error;
        if (!btt_read_text(file.c_str(), &text, &error))
            throw InputError(error.message);
        const std::unique_ptr<btt_text, void (*)(btt_text *)> owner(&text, btt_text_free);

        const std::string_view content(text.data, text.size);
        if (tracks::isXml(content))
            return fromSurvey(tracks::parseGpx(file, content));
        if (tracks::isJson(content))
            return fromSurvey(tracks::parseGeoJson(file, content));
        return parseTable(file, [&](btt_table *table, btt_io_error *failure) {
            return fromTable(&text, table, failure);
        });
    } catch (const InputError &) {
        tracks::refuseIfForeign(file);
        throw;
    }
}

} // namespace

Figure readCurve(const std::string &file, std::size_t coordinates)
{
    return readFigure(
        file,
        [&](const btt_text *text, btt_table *table, btt_io_error *error) {
            return btt_parse_curve(file.c_str(), text, coordinates, table, error);
        },
        [&](const tracks::Survey &survey) { return tracks::curveOf(survey, coordinates); });
}

Figure readWalls(const std::string &file)
{
    return readFigure(
        file,
        [&](const btt_text *text, btt_table *table, btt_io_error *error) {
            return btt_parse_walls(file.c_str(), text, table, error);
        },
        tracks::wallsOf);
}

} // namespace btt::app
