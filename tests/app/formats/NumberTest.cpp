#include "tests/app/formats/Matchers.h"

#include <cfloat>
#include <clocale>
#include <cmath>
#include <cstdio>
#include <random>

namespace btt::test {
namespace {

TEST(Number, RoundsAsStrtodDoes)
{
    std::mt19937_64 random(1);
    std::uniform_real_distribution<double> mantissa(-1, 1);
    std::string content;
    Rows expected;
    for (int i = 0; i < 20000; i++) {
        const int range = i % 2 ? 80 : 1020;
        const int exponent = std::uniform_int_distribution(-range, range)(random);
        char text[400];
        std::snprintf(text, sizeof text, i % 3 ? "%.*g\n" : "%.*f\n", 1 + i % 19,
                      std::ldexp(mantissa(random), exponent));
        content += text;
        expected.push_back({std::strtod(text, nullptr)});
    }
    EXPECT_THAT(readPath(content, 1), Gives(expected));
}

TEST(Number, ReadsEverySpelling)
{
    EXPECT_THAT(readPath("+1 -.5 2. 007 1E+3 \u22124 1e\u22122", 7),
                Gives({{1, -0.5, 2, 7, 1000, -4, 0.01}}));
}

TEST(Number, ReadsTheEndsOfTheRange)
{
    EXPECT_THAT(readPath("1.7976931348623157e308 5e-324 1e-99999999999 9007199254740993", 4),
                Gives({{DBL_MAX, DBL_TRUE_MIN, 0, 9007199254740992.0}}));
    EXPECT_THAT(readCurve("0 1.8e308"), IsRefused(1, "y is '1.8e308', which is too large"));
    EXPECT_THAT(readCurve("0 1e99999999999"), IsRefused(1, "too large"));
}

TEST(Number, RefusesWhatIsOnlyPartlyOne)
{
    for (const std::string word :
         {"1x", "0x10", "1e", "1.2.3", "--1", "-", ".", "1 2", "5%", "(3)"})
        EXPECT_THAT(readCurve("x;y\n0;" + word),
                    IsRefused(2, "y is '" + word + "', which is not a number"));
}

class CommaLocale : public testing::Test {
protected:
    void SetUp() override
    {
#ifdef BTT_LOCALE_DIR
        setenv("LOCPATH", BTT_LOCALE_DIR, 1);
#endif
        for (const char *name : {"de_DE", "de_DE.UTF-8", "fr_FR.UTF-8", "ru_RU.UTF-8"})
            if (std::setlocale(LC_ALL, name))
                return;
        GTEST_SKIP() << "no locale with decimal commas is installed";
    }
    void TearDown() override
    {
        std::setlocale(LC_ALL, "C");
    }
};

TEST_F(CommaLocale, ChangesNothing)
{
    ASSERT_STREQ(std::localeconv()->decimal_point, ",");
    const Rows expected{{1.5, 0.12345678901234567e-30}};
    EXPECT_THAT(readCurve("1.5,0.12345678901234567e-30"), Gives(expected));
    EXPECT_THAT(readCurve("1,5;0,12345678901234567e-30"), Gives(expected));
}

} // namespace
} // namespace btt::test
