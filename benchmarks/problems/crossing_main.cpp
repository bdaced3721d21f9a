#include "benchmarks/problems/Crossing.h"

#include <charconv>
#include <iostream>
#include <stdexcept>

namespace {

std::uint64_t parseCount(const std::string &text)
{
    std::uint64_t count = 0;
    const char *end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, count);
    if (parsed.ec != std::errc() || parsed.ptr != end)
        throw std::invalid_argument("'" + text + "' is not a whole number");
    return count;
}

} // namespace

int main(int argc, char **argv)
{
    if (argc != 4) {
        std::cerr << "Usage: btt_crossing AGENTS SEED FOLDER\n"
                     "Writes a crossing scene, and prints the path of its .cfg file.\n";
        return 2;
    }
    try {
        const auto file =
            btt::problems::writeCrossing(argv[3], parseCount(argv[1]), parseCount(argv[2]));
        std::cout << file.string() << '\n';
        return 0;
    } catch (const std::exception &error) {
        std::cerr << "btt_crossing: " << error.what() << '\n';
        return 2;
    }
}
