#include "app/arms/files/Packages.h"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <cstdlib>
#include <filesystem>
#include <sstream>

namespace btt::app::arms {
namespace {

namespace fs = std::filesystem;

constexpr int workspaceDepth = 4; ///< how far below a root a package is looked for

bool isFile(const fs::path &path)
{
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

void addFromEnvironment(Names &folders, const char *variable)
{
    const char *value = std::getenv(variable);
    std::istringstream list(value ? value : "");
    for (std::string folder; std::getline(list, folder, ':');)
        if (!folder.empty())
            folders.push_back(folder);
}

/// The name in a folder's package.xml, or nothing.
std::string packageIn(const fs::path &folder)
{
    const fs::path file = folder / "package.xml";
    tinyxml2::XMLDocument manifest(true, tinyxml2::COLLAPSE_WHITESPACE);
    if (!isFile(file) || manifest.LoadFile(file.c_str()) != tinyxml2::XML_SUCCESS)
        return "";
    const auto *root = manifest.RootElement();
    const auto *name = root ? root->FirstChildElement("name") : nullptr;
    return name && name->GetText() ? name->GetText() : "";
}

void addPlaces(Names &places, const fs::path &folder, const std::string &package, int depth)
{
    const std::string name = packageIn(folder);
    if (name == package || (folder / "").parent_path().filename() == package)
        places.push_back(folder);
    places.push_back(folder / package);
    if (depth == 0 || !name.empty())
        return;

    std::vector<fs::path> children;
    std::error_code error;
    std::error_code ignored;
    for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error))
        if (at->is_directory(ignored) && at->path().filename().native()[0] != '.')
            children.push_back(at->path());
    std::sort(children.begin(), children.end());
    for (const fs::path &child : children)
        addPlaces(places, child, package, depth - 1);
}

} // namespace

Packages::Packages(Names roots) : roots_(std::move(roots))
{
    addFromEnvironment(roots_, "ROS_PACKAGE_PATH");
    addFromEnvironment(prefixes_, "AMENT_PREFIX_PATH");
}

Names Packages::placesOf(const std::string &package, const std::string &within) const
{
    Names places;
    for (const std::string &root : roots_)
        addPlaces(places, root, package, workspaceDepth);
    for (const std::string &prefix : prefixes_)
        places.push_back(fs::path(prefix) / "share" / package);
    std::error_code ignored;
    for (fs::path above = fs::absolute(within, ignored).lexically_normal();
         above.has_relative_path();) {
        above = above.parent_path();
        addPlaces(places, above, package, 0);
    }
    return places;
}

std::string Packages::find(const Setting &address, const std::string &within)
{
    const std::size_t mark = address.value.find("://");
    const std::string scheme = mark == std::string::npos ? "file" : address.value.substr(0, mark);
    std::string path = address.value.substr(mark == std::string::npos ? 0 : mark + 3);
    std::replace(path.begin(), path.end(), '\\', '/');

    if (scheme == "file") {
        const fs::path file = fs::path(within).parent_path() / path;
        if (!isFile(file))
            address.fail(fmt::format("cannot find the mesh '{}'", file.string()));
        return file;
    }
    if (scheme != "package")
        address.fail(fmt::format("cannot fetch '{}'; save the mesh, and name it by a path, "
                                 "file:// or package://",
                                 address.value));

    const std::string package = path.substr(0, path.find('/'));
    Names &places = places_[{package, within}];
    if (places.empty())
        places = placesOf(package, within);
    for (const std::string &place : places)
        if (std::string file = place + path.substr(package.size()); isFile(file))
            return file;
    address.fail(fmt::format("cannot find the mesh '{}'; set 'packages' in [problem] to the "
                             "folder that holds '{}', or source your ROS workspace",
                             address.value, package));
}

} // namespace btt::app::arms
