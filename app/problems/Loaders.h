// What the loaders of problems share.
#ifndef BTT_APP_PROBLEMS_LOADERS_H
#define BTT_APP_PROBLEMS_LOADERS_H

#include "app/problems/Problem.h"
#include "app/system/InputError.h"

namespace btt::app {

/// A problem that owns `map` and has its box, its sense and the configuration's monotone axes.
/// If `map` is null, throws `error` as an InputError.
Problem problemOnMap(const Config &config, btt_map *map, const btt_error &error);

/// Calls `read` with the file that a setting names, and blames that setting for an InputError.
template <typename Read>
auto readNamedFile(const Config &config, const Setting &setting, const Read &read)
{
    const std::string file = config.resolve(setting);
    try {
        return read(file);
    } catch (const InputError &error) {
        setting.fail(error.what());
    }
}

} // namespace btt::app

#endif
