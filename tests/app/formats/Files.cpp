#include "tests/app/formats/Files.h"

#include <algorithm>
#include <cmath>

namespace btt::test {

void require(bool kept, const char *promise)
{
    if (!kept)
        throw std::logic_error(std::string("broken promise: ") + promise);
}

Reading refusal(const TemporaryFile &file, const btt_io_error &error, const void *data)
{
    const std::string message = error.message, name = file.name();
    require(data == nullptr, "a refusal leaves nothing to free");
    require(message.rfind(name + ":", 0) == 0, "a message starts with the file");
    require(message.find('\n') == std::string::npos, "a message is one line");
    Reading reading;
    reading.error = "FILE" + message.substr(name.size());
    return reading;
}

namespace {

Reading withRows(const double *values, size_t rows, size_t columns)
{
    Reading reading;
    for (size_t row = 0; row < rows; row++)
        reading.rows.emplace_back(values + row * columns, values + (row + 1) * columns);
    return reading;
}

template <typename Reader>
Reading readTable(const std::string &content, size_t leastRows, Reader read)
{
    const TemporaryFile file(content);
    btt_table table{};
    btt_io_error error;
    if (!read(file.name(), &table, &error))
        return refusal(file, error, table.values);
    require(table.rows >= leastRows, "curves and paths have a point");
    require(std::all_of(table.values, table.values + table.rows * table.columns,
                        [](double value) { return std::isfinite(value); }),
            "a table is finite");
    Reading reading = withRows(table.values, table.rows, table.columns);
    reading.naming = table.naming;
    btt_table_free(&table);
    return reading;
}

template <typename Parser>
Reading parseTable(const std::string &content, size_t leastRows, Parser parse)
{
    return readTable(content, leastRows, [&](auto file, btt_table *table, btt_io_error *error) {
        btt_text text;
        const bool ok = btt_read_text(file, &text, error) && parse(file, &text, table, error);
        btt_text_free(&text);
        return ok;
    });
}

} // namespace

Reading readText(const std::string &content)
{
    const TemporaryFile file(content);
    btt_text text;
    btt_io_error error;
    if (!btt_read_text(file.name(), &text, &error))
        return refusal(file, error, text.data);
    Reading reading;
    reading.text = text.data;
    require(reading.text.size() == text.size, "the only NUL follows the text");
    require(reading.text.find('\r') == std::string::npos, "every line end is an LF");
    btt_text_free(&text);
    return reading;
}

Reading readCurve(const std::string &content, size_t axes)
{
    return parseTable(content, 1, [axes](auto file, auto text, auto table, auto error) {
        return btt_parse_curve(file, text, axes, table, error);
    });
}

Reading readWalls(const std::string &content)
{
    return parseTable(content, 0, btt_parse_walls);
}

Reading readPath(const std::string &content, size_t columns)
{
    return readTable(content, 1, [columns](const char *file, btt_table *path, btt_io_error *error) {
        return btt_read_path(file, columns, path, error);
    });
}

} // namespace btt::test
