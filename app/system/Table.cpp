#include "app/system/Table.h"

#include "app/system/Terminal.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

namespace btt::app {
namespace {

std::size_t characters(const std::string &text)
{
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

void printTable(const std::vector<Cells> &rows, std::size_t left)
{
    std::vector<std::size_t> widths;
    for (const auto &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], characters(printable(row[i])));
    }
    for (const auto &row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string cell = printable(row[i]);
            const std::string padding(widths[i] - characters(cell), ' ');
            line += (i < left ? cell + padding : padding + cell) + "  ";
        }
        fmt::print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
    }
}

MarkdownTable::MarkdownTable(const std::string &title, const Cells &headings)
    : columns_(headings.size())
{
    fmt::print("\n### {}\n\n", title);
    add(headings);
    add(Cells(columns_, "---"));
}

void MarkdownTable::add(Cells row) const
{
    row.resize(columns_);
    fmt::print("| {} |\n", fmt::join(row, " | "));
    std::fflush(stdout);
}

} // namespace btt::app
