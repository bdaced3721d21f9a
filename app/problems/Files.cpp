#include "app/problems/Files.h"

#include "app/formats/io.h"
#include "app/problems/Rotation.h"
#include "app/system/InputError.h"

#include <fmt/format.h>

#include <memory>

namespace btt::app {

Names filesNamedIn(const Config &config)
{
    Names files;
    for (const Setting &setting : config.problem)
        if (contains({"curve", "walls", "map", "robot", "world"},
                     setting.key.substr(0, setting.key.find('.'))))
            files.push_back(config.resolve(setting));
    return files;
}

Path readPath(const std::string &file, const Problem &problem)
{
    btt_table table{};
    btt_io_error error;
    if (!btt_read_path(file.c_str(), problem.start.size(), &table, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_table, void (*)(btt_table *)> owner(&table, btt_table_free);
    Path path;
    for (std::size_t i = 0; i < table.rows * table.columns; i += table.columns) {
        State &state = path.emplace_back(&table.values[i], &table.values[i] + table.columns);
        if (problem.collider && !normalizeRotation(state))
            throw InputError(fmt::format("{}: state {} has a zero quaternion", file, path.size()));
    }
    if (path.empty())
        throw InputError(file + ": the path has no states");
    return path;
}

std::string pathText(const Path &path)
{
    std::string text;
    for (const State &state : path)
        text += fmt::format("{}\n", fmt::join(state, " "));
    return text;
}

} // namespace btt::app
