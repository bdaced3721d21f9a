#include "tests/app/formats/Matchers.h"

#include <sys/stat.h>

namespace btt::test {
namespace {

using namespace std::string_literals;
using testing::EndsWith;

template <typename Unit>
std::string bytesOf(const std::basic_string<Unit> &text, bool bigEndian)
{
    std::string bytes;
    for (const Unit unit : text)
        for (size_t i = 0; i < sizeof unit; i++)
            bytes += static_cast<char>(unit >> 8 * (bigEndian ? sizeof unit - 1 - i : i));
    return bytes;
}

std::string errorOf(const std::string &file)
{
    btt_text text;
    btt_io_error error{};
    EXPECT_FALSE(btt_read_text(file.c_str(), &text, &error));
    btt_text_free(&text);
    return error.message;
}

TEST(Text, EveryEncodingGivesUtf8)
{
    const std::string expected = "name = é路🚗\n";
    EXPECT_EQ(readText(expected).text, expected);
    EXPECT_EQ(readText("\xEF\xBB\xBF" + expected).text, expected);
    for (const bool bigEndian : {false, true}) {
        EXPECT_EQ(readText(bytesOf(u"\uFEFFname = é路🚗\r\n"s, bigEndian)).text, expected);
        EXPECT_EQ(readText(bytesOf(u"name = é路🚗\r\n"s, bigEndian)).text, expected);
        EXPECT_EQ(readText(bytesOf(U"\uFEFFname = é路🚗\r\n"s, bigEndian)).text, expected);
    }
}

TEST(Text, EveryReaderDecodes)
{
    const auto saved = [](const std::u16string &text) { return bytesOf(u"\uFEFF" + text, false); };
    EXPECT_THAT(readCurve(saved(u"y\tx\r\n1\t2\r\n")), Gives({{2, 1}}));
    EXPECT_THAT(readWalls(saved(u"1;2;3;4\r")), Gives({{1, 2, 3, 4}}));
    EXPECT_THAT(readPath(saved(u"1 2 3\r\n"), 3), Gives({{1, 2, 3}}));
}

TEST(Text, EveryLineEndBecomesAnLf)
{
    EXPECT_EQ(readText("a\r\nb\rc\nd\r\re\u2028f\r\n\x1A").text, "a\nb\nc\nd\n\ne\nf\n");
}

TEST(Text, WhatIsNotUnicodeBecomesTheReplacementCharacter)
{
    EXPECT_EQ(readText("caf\xE9,\x85,\xC0\x80,\xE2\x82").text,
              "caf\uFFFD,\uFFFD,\uFFFD\uFFFD,\uFFFD\uFFFD");
    const std::u16string loneSurrogates{0xFEFF, 0xD800, u'a', 0xD800};
    EXPECT_EQ(readText(bytesOf(loneSurrogates, false)).text, "\uFFFDa\uFFFD");
}

TEST(Text, RefusesWhatIsNotText)
{
    expectRefusals(readText, {{"", 0, "is empty"},
                              {"\xEF\xBB\xBF \r\n", 0, "is empty"},
                              {"PK\3\4....", 0, "a spreadsheet"},
                              {"\x89PNG\r\n", 0, "a PNG image"},
                              {"\xFF\xFEx\0y"s, 0, "UTF-16 text that is cut off"},
                              {"1,2\r\n3,4\r\n5,6\0\0\0\0"s, 3, "control character 0x00"}});
}

TEST(File, NameMayHoldSpacesAndAnyScript)
{
    const TemporaryFile file("text", "мой путь 路");
    btt_text text;
    btt_io_error error{};
    ASSERT_TRUE(btt_read_text(file.name(), &text, &error)) << error.message;
    EXPECT_STREQ(text.data, "text");
    btt_text_free(&text);
}

TEST(File, RefusesWhatIsNotAFile)
{
    const TemporaryFile file("");
    const std::string name = file.name();
    ASSERT_EQ(unlink(file.name()), 0);
    EXPECT_EQ(errorOf(name), name + ": cannot be read: No such file or directory");
    ASSERT_EQ(mkfifo(file.name(), 0600), 0);
    EXPECT_EQ(errorOf(name), name + ": is a pipe or a device, not a regular file");
    EXPECT_THAT(errorOf(BTT_SOURCE_DIR), EndsWith(": is a directory, not a file"));
}

TEST(File, RefusesOneOverTheSizeLimit)
{
    const TemporaryFile file("1,2\n");
    ASSERT_EQ(truncate(file.name(), BTT_IO_MAX_BYTES + 1), 0);
    EXPECT_THAT(errorOf(file.name()), EndsWith(": is larger than the limit of 256 MiB"));
}

TEST(File, ALongNameLeavesRoomForTheCause)
{
    EXPECT_THAT(errorOf(std::string(5000, 'a')), EndsWith("a: cannot be read: File name too long"));
}

} // namespace
} // namespace btt::test
