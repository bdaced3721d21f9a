// Tables on standard output.
#ifndef BTT_APP_SYSTEM_TABLE_H
#define BTT_APP_SYSTEM_TABLE_H

#include <string>
#include <vector>

namespace btt::app {

using Cells = std::vector<std::string>;

/// Writes rows in columns, the first `left` of them flush left and the rest flush right.
void printTable(const std::vector<Cells> &rows, std::size_t left);

/// Writes each row as soon as it is known, since a table may take minutes.
class MarkdownTable {
public:
    MarkdownTable(const std::string &title, const Cells &headings);

    /// Missing cells at the end are left empty.
    void add(Cells row) const;

private:
    std::size_t columns_;
};

} // namespace btt::app

#endif
