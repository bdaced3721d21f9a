#include "app/arms/files/Sources.h"

#include "app/arms/Vectors.h"
#include "app/arms/files/Limits.h"
#include "app/formats/io.h"
#include "app/system/InputError.h"

#include <fmt/core.h>

#include <filesystem>

namespace btt::app::arms {

std::string Sources::text(const std::string &file)
{
    std::error_code unknown;
    if (std::filesystem::file_size(file, unknown) > most::textBytes && !unknown)
        throw InputError(fmt::format("{}: larger than {} MB", file, most::textBytes >> 20));
    btt_text text;
    btt_io_error error;
    if (!btt_read_text(file.c_str(), &text, &error))
        throw InputError(error.message);
    const std::unique_ptr<btt_text, void (*)(btt_text *)> owner(&text, btt_text_free);
    files.push_back(file);
    return {text.data, text.size};
}

Solid Sources::mesh(const Setting &address, const std::string &within, const Point &scale)
{
    const double volume = scale[0] * scale[1] * scale[2];
    if (volume == 0)
        address.fail(fmt::format("the mesh '{}' has a scale of 0", address.value));
    const std::string file = packages_.find(address, within);
    if (!meshes_.count(file)) {
        meshes_[file] = readMesh(file, UpAxis::AsWritten).triangles;
        files.push_back(file);
    }

    std::vector<Triangle> triangles = meshes_[file];
    for (Triangle &triangle : triangles) {
        for (Point &corner : triangle)
            corner = {scale[0] * corner[0], scale[1] * corner[1], scale[2] * corner[2]};
        if (volume < 0) // a mirror would turn it inside out
            std::swap(triangle[0], triangle[1]);
    }
    return mesh(std::move(triangles), address);
}

Solid Sources::mesh(std::vector<Triangle> triangles, const Setting &where)
{
    countShape(where);
    triangles_ += triangles.size();
    if (triangles_ > most::triangles)
        where.fail(fmt::format("more than {} triangles in all; use coarser meshes for collisions",
                               most::triangles));
    if (triangles.empty())
        where.fail("the mesh has no triangles");
    for (const Triangle &triangle : triangles)
        if (norm(triangle[0]) + norm(triangle[1]) + norm(triangle[2]) > 3 * most::magnitude)
            where.fail(fmt::format("the mesh reaches beyond {} m", most::magnitude));
    return {Solid::Kind::Mesh, {}, std::make_shared<std::vector<Triangle>>(std::move(triangles))};
}

Solid Sources::primitive(Solid::Kind kind, const Point &extents, const Setting &where)
{
    countShape(where);
    if (*std::min_element(extents.begin(), extents.end()) < 0)
        where.fail("a shape has a negative size");
    return {kind, 0.5 * extents};
}

void Sources::notice(const std::string &sentence)
{
    if (!contains(notices, sentence))
        notices.push_back(sentence);
}

void Sources::countShape(const Setting &where)
{
    if (++shapes_ > most::shapes)
        where.fail(fmt::format("more than {} spheres and other shapes in all", most::shapes));
}

Names wordsOf(const std::string &text, const std::string &separators)
{
    const std::string gaps = " \t\n" + separators;
    Names words;
    for (auto at = text.find_first_not_of(gaps); at != std::string::npos;) {
        const auto end = text.find_first_of(gaps, at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(gaps, end);
    }
    return words;
}

double measureOf(const Setting &setting)
{
    const double number = setting.number();
    if (std::abs(number) > most::magnitude)
        setting.expected(fmt::format("within {} of 0", most::magnitude));
    return number;
}

std::string listOf(const Names &names)
{
    const std::size_t shown = names.size() > 4 ? 3 : names.size();
    std::string list;
    for (std::size_t i = 0; i < shown; ++i)
        list += (i == 0 ? "'" : i + 1 == names.size() ? " and '" : ", '") + names[i] + "'";
    return shown < names.size() ? fmt::format("{} and {} more", list, names.size() - shown) : list;
}

} // namespace btt::app::arms
