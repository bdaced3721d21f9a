#include "app/formats/tracks/Survey.h"

#include "app/system/InputError.h"

#include <GeographicLib/Geodesic.hpp>

#include <algorithm>
#include <cmath>

extern "C" {
#include "app/formats/span.h"
}

namespace btt::app::tracks {
namespace {

Figure emptyFigure(const Survey &survey, std::size_t columns)
{
    return {survey.file, {}, columns, BTT_DEGREES, {}, {}, survey.notices};
}

double longestGap(const std::vector<Trace> &lines)
{
    double longest = 0;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const Fix &from = lines[i - 1].back(), &to = lines[i].front();
        double gap = 0;
        GeographicLib::Geodesic::WGS84().Inverse(from.latitude, from.longitude, to.latitude,
                                                 to.longitude, gap);
        longest = std::max(longest, gap);
    }
    return longest;
}

void extend(Figure &curve, const Trace &trace)
{
    for (const Fix &fix : trace) {
        if (curve.columns == 3 && !fix.elevation)
            refuse(curve.file, 0,
                   "point " + std::to_string(curve.values.size() / 3 + 1) +
                       " has no elevation; set coordinates = 2 to do without");
        curve.values.insert(curve.values.end(), {fix.longitude, fix.latitude});
        if (curve.columns == 3)
            curve.values.push_back(*fix.elevation);
    }
}

} // namespace

Figure curveOf(const Survey &survey, std::size_t coordinates)
{
    if (coordinates == 1)
        refuse(survey.file, 0, "a track has 2 or 3 coordinates, not 1");
    Figure curve = emptyFigure(survey, coordinates == 3 ? 3 : 2);
    for (const Trace &line : survey.lines)
        extend(curve, line);
    if (const double gap = longestGap(survey.lines); gap > 0)
        curve.notices.push_back(survey.file + " has " + std::to_string(survey.lines.size()) +
                                " parts, which are joined in order, across gaps of up to " +
                                std::to_string(std::lround(std::ceil(gap))) + " m");
    if (!survey.lines.empty())
        return curve;

    if (survey.points.empty())
        refuse(survey.file, 0, "has no points");
    extend(curve, survey.points);
    if (survey.points.size() > 1)
        curve.notices.push_back(survey.file + " has no line, so its " +
                                std::to_string(survey.points.size()) +
                                " points are joined in order");
    return curve;
}

Figure wallsOf(const Survey &survey)
{
    if (survey.lines.empty() && !survey.points.empty())
        refuse(survey.file, 0, "has only points, but walls are lines or polygons");
    Figure walls = emptyFigure(survey, 4);
    for (const Trace &line : survey.lines)
        for (std::size_t i = 1; i < line.size(); ++i)
            walls.values.insert(walls.values.end(), {line[i - 1].longitude, line[i - 1].latitude,
                                                     line[i].longitude, line[i].latitude});
    return walls;
}

void refuse(const std::string &file, std::size_t line, const std::string &cause)
{
    throw InputError(file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause);
}

bool spells(std::string_view text, const char *words)
{
    return btt_span_among({text.data(), text.data() + text.size()}, words);
}

} // namespace btt::app::tracks
