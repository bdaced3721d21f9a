#ifndef BTT_BENCHMARKS_PROBLEMS_WRITE_FILE_H
#define BTT_BENCHMARKS_PROBLEMS_WRITE_FILE_H

#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>

namespace btt::problems {

inline void writeFile(const std::filesystem::path &path, const std::string &text)
{
    std::ofstream file(path);
    file << text;
    file.close();
    if (!file)
        throw std::runtime_error("cannot write " + path.string());
}

} // namespace btt::problems

#endif
