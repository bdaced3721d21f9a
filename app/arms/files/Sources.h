#ifndef BTT_APP_ARMS_FILES_SOURCES_H
#define BTT_APP_ARMS_FILES_SOURCES_H

#include "app/arms/Solid.h"
#include "app/arms/files/Packages.h"
#include "app/config/Setting.h"

#include <map>
#include <string>
#include <vector>

namespace btt::app::arms {

/// The files of one problem: it reads them, and keeps count of what they hold.
class Sources {
public:
    explicit Sources(Names packageRoots) : packages_(std::move(packageRoots)) {}

    /// In UTF-8.
    std::string text(const std::string &file);

    /// The mesh that `address` names in the file `within`.
    Solid mesh(const Setting &address, const std::string &within, const Point &scale);
    Solid mesh(std::vector<Triangle> triangles, const Setting &where);
    /// The extents are in full.
    Solid primitive(Solid::Kind kind, const Point &extents, const Setting &where);

    void notice(const std::string &sentence);

    Names files;
    Names notices;

private:
    void countShape(const Setting &where);

    Packages packages_;
    std::map<std::string, std::vector<Triangle>> meshes_;
    std::size_t shapes_ = 0;
    std::size_t triangles_ = 0;
};

/// The words of a value, between white space or any of `separators`.
Names wordsOf(const std::string &text, const std::string &separators = "");

/// A number that is small enough to compute with.
double measureOf(const Setting &setting);

/// Such as "'a', 'b', 'c' and 2 more".
std::string listOf(const Names &names);

} // namespace btt::app::arms

#endif
