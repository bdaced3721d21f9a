#pragma once

#include "tests/app/formats/Files.h"

#include <gmock/gmock.h>

namespace btt::test {

inline void PrintTo(const Reading &reading, std::ostream *out)
{
    *out << (reading.error.empty() ? testing::PrintToString(reading.rows) : reading.error);
}

inline testing::Matcher<Reading> Gives(const Rows &rows)
{
    return testing::AllOf(testing::Field("error", &Reading::error, ""),
                          testing::Field("rows", &Reading::rows, rows));
}

// A line of 0 stands for the whole file.
inline testing::Matcher<Reading> IsRefused(int line, const std::string &cause)
{
    const std::string place = line ? "FILE:" + std::to_string(line) + ": " : "FILE: ";
    return testing::Field("error", &Reading::error,
                          testing::AllOf(testing::StartsWith(place), testing::HasSubstr(cause)));
}

struct Refusal {
    std::string content;
    int line;
    std::string cause;
};

template <typename Reader>
void expectRefusals(Reader read, const std::vector<Refusal> &refusals)
{
    for (const Refusal &refusal : refusals)
        EXPECT_THAT(read(refusal.content), IsRefused(refusal.line, refusal.cause))
            << refusal.content.substr(0, 200);
}

} // namespace btt::test
