#include "app/formats/tracks/Align.h"

#include "app/system/InputError.h"

#include <algorithm>
#include <functional>

namespace btt::app {
namespace {

using Words = std::vector<std::string>;

/// Column i becomes what column `order[i]` was.
void reorder(Figure &figure, const std::vector<std::size_t> &order)
{
    const auto apply = [&](auto &values) {
        for (auto row = values.begin(); row != values.end(); row += figure.columns) {
            std::array<std::decay_t<decltype(*row)>, BTT_IO_MAX_NAMES> old{};
            std::copy_n(row, figure.columns, old.begin());
            for (std::size_t i = 0; i < figure.columns; ++i)
                row[i] = old[order[i]];
        }
    };
    apply(figure.values);
    apply(figure.cells);
}

/// The name of each column that was read, or nothing for one that has none.
Words namesRead(const Figure &figure)
{
    Words names;
    for (const std::size_t cell : figure.cells)
        names.push_back(cell < figure.header.size() ? figure.header[cell] : "");
    return names;
}

bool hasSameWords(Words a, Words b)
{
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    return a == b;
}

/// Names that are not known still say which columns of two files belong together.
void matchNames(const Figure &model, Figure &figure)
{
    const Words wanted = namesRead(model);
    Words present = namesRead(figure);
    if (wanted == present || !hasSameWords(model.header, figure.header))
        return;
    if (!hasSameWords(wanted, present))
        throw InputError(model.file + " and " + figure.file +
                         " have the same columns in different orders, and not all coordinates "
                         "have known names; name them x, y and z");
    std::vector<std::size_t> order;
    for (const std::string &name : wanted) {
        const auto found = std::find(present.begin(), present.end(), name);
        order.push_back(static_cast<std::size_t>(found - present.begin()));
        *found = "\n"; // taken
    }
    reorder(figure, order);
    figure.notices.push_back("the columns of " + figure.file + " are matched by name to those of " +
                             model.file);
}

template <typename Test>
const Figure *findFigure(const std::vector<Figure> &figures, const Test &test)
{
    const auto found = std::find_if(figures.begin(), figures.end(), [&](const Figure &figure) {
        return !figure.values.empty() && test(figure);
    });
    return found == figures.end() ? nullptr : &*found;
}

bool isNorthFirst(const Figure &figure)
{
    return figure.naming == BTT_COMPASS && figure.cells[1] < figure.cells[0];
}

/// Where north comes first in every file that has names, it does in those that have none.
void followCompass(std::vector<Figure> &figures)
{
    const Figure *model = findFigure(figures, isNorthFirst);
    if (!model)
        return;
    const bool unanimous = !findFigure(figures, [](const Figure &figure) {
        return figure.naming != BTT_UNNAMED && !isNorthFirst(figure);
    });
    for (Figure &figure : figures) {
        if (figure.naming == BTT_COMPASS || figure.values.empty())
            continue;
        if (unanimous)
            reorder(figure, {1, 0, figure.columns == 4 ? 3U : 2U, 2});
        figure.notices.push_back(unanimous ? figure.file + " is read with north first, as " +
                                                 model->file + " has it"
                                           : "x in " + figure.file + " is taken as east, though " +
                                                 model->file + " has north first");
    }
}

void checkVertical(const std::vector<Figure> &figures)
{
    const auto pointing = [&](const char *way) {
        return findFigure(figures, [&](const Figure &figure) {
            return figure.cells.size() == 3 && namesRead(figure)[2].find(way) != std::string::npos;
        });
    };
    const Figure *up = pointing("up"), *down = pointing("down");
    if (up && down && up != down)
        throw InputError("the third coordinate is up in " + up->file + " and down in " +
                         down->file + "; negate one, or set coordinates = 2");
}

} // namespace

std::optional<Projection> align(std::vector<Figure> &figures)
{
    const auto inDegrees = [](const Figure &figure) { return figure.naming == BTT_DEGREES; };
    if (const Figure *degrees = findFigure(figures, inDegrees)) {
        if (const Figure *plain = findFigure(figures, std::not_fn(inDegrees)))
            throw InputError(degrees->file + " is in degrees, but " + plain->file +
                             " has plain x and y; if those are degrees too, name its columns " +
                             (plain->columns == 4 ? "lon1, lat1, lon2 and lat2" : "lon and lat") +
                             (plain->naming == BTT_XY ? ", with none named x or y" : ""));
        return project(figures);
    }

    for (auto figure = figures.begin(); figure != figures.end(); ++figure)
        for (auto model = figures.begin(); model != figure; ++model)
            if (model->columns == figure->columns)
                matchNames(*model, *figure);
    followCompass(figures);
    checkVertical(figures);
    return std::nullopt;
}

} // namespace btt::app
