// The files that a problem names, and .path files. The reader throws InputError.
#ifndef BTT_APP_PROBLEMS_FILES_H
#define BTT_APP_PROBLEMS_FILES_H

#include "app/problems/Problem.h"

#include <string>
#include <vector>

namespace btt::app {

/// The curves, walls, terrain or meshes of a problem.
Names filesNamedIn(const Config &config);

/// At least one state of the problem, with its angle or quaternion normalised.
Path readPath(const std::string &file, const Problem &problem);

/// The text of a .path file, which reads back to the same numbers.
std::string pathText(const Path &path);

} // namespace btt::app

#endif
