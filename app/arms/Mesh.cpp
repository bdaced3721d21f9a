#include "app/arms/Mesh.h"

#include "app/formats/io.h"
#include "app/system/InputError.h"

#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/core.h>

#include <cmath>
#include <filesystem>

namespace btt::app {
namespace {

/// These decide which vertices are stored, and so where a robot's centre is. They are OMPL.app's.
constexpr unsigned importSteps = aiProcess_GenNormals | aiProcess_Triangulate |
                                 aiProcess_JoinIdenticalVertices | aiProcess_SortByPType |
                                 aiProcess_OptimizeGraph;

void addPart(Mesh &mesh, const aiMesh &part, const aiMatrix4x4 &transform)
{
    const std::size_t first = mesh.vertices.size();
    for (unsigned i = 0; i < part.mNumVertices; ++i) {
        const aiVector3D vertex = transform * part.mVertices[i];
        mesh.vertices.push_back({vertex.x, vertex.y, vertex.z});
    }
    for (unsigned i = 0; i < part.mNumFaces; ++i) {
        const aiFace &face = part.mFaces[i];
        const auto corner = [&](int k) { return mesh.vertices[first + face.mIndices[k]]; };
        if (face.mNumIndices == 3)
            mesh.triangles.push_back({corner(0), corner(1), corner(2)});
    }
}

void addNode(Mesh &mesh, const aiScene &scene, const aiNode &node, const aiMatrix4x4 &parent)
{
    const aiMatrix4x4 transform = parent * node.mTransformation;
    for (unsigned i = 0; i < node.mNumMeshes; ++i)
        addPart(mesh, *scene.mMeshes[node.mMeshes[i]], transform);
    for (unsigned i = 0; i < node.mNumChildren; ++i)
        addNode(mesh, scene, *node.mChildren[i], transform);
}

void checkSize(const std::string &file)
{
    std::error_code error;
    const auto size = std::filesystem::file_size(file, error);
    if (error)
        throw InputError(fmt::format("{}: cannot read the mesh: {}", file, error.message()));
    if (size > BTT_IO_MAX_BYTES)
        throw InputError(fmt::format("{}: larger than {} MB", file, BTT_IO_MAX_BYTES >> 20));
}

} // namespace

Mesh readMesh(const std::string &file, UpAxis up)
{
    checkSize(file);
    Assimp::Importer importer;
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION, up == UpAxis::AsWritten);
    const aiScene *scene = importer.ReadFile(file, importSteps | aiProcess_ValidateDataStructure);
    if (!scene)
        throw InputError(
            fmt::format("{}: cannot read the mesh: {}", file, importer.GetErrorString()));

    Mesh mesh;
    if (scene->mRootNode)
        addNode(mesh, *scene, *scene->mRootNode, aiMatrix4x4());
    if (mesh.triangles.empty())
        throw InputError(file + ": the mesh has no triangles");
    for (const Point &vertex : mesh.vertices)
        if (!std::isfinite(vertex[0] + vertex[1] + vertex[2]))
            throw InputError(file + ": the mesh has a vertex that is not finite");
    return mesh;
}

} // namespace btt::app
