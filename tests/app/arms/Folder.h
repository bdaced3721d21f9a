#pragma once

#include "app/arms/Arm.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace btt::test {

/// Of a distance, in single precision.
constexpr double rounding = 2e-6;

// A temporary folder, and a [problem] that names files in it.
class Folder {
public:
    Folder()
    {
        std::string name = std::filesystem::temp_directory_path() / "btt-arm-XXXXXX";
        if (!mkdtemp(name.data()))
            throw std::runtime_error("cannot make " + name);
        path = name;
        config.file = path / "arm.cfg";
    }
    Folder(const Folder &) = delete;
    Folder &operator=(const Folder &) = delete;
    ~Folder()
    {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    void write(const std::string &name, const std::string &text) const
    {
        std::filesystem::create_directories((path / name).parent_path());
        std::ofstream(path / name, std::ios::binary) << text;
    }

    void set(const std::string &key, const std::string &value)
    {
        config.problem.set({key, value, "arm.cfg:1"});
    }

    // Writes the file of `urdf`, `srdf`, `scene` or `request`, under that name.
    void give(const std::string &key, const std::string &text)
    {
        write(key, text);
        set(key, key);
    }

    std::filesystem::path path;
    app::Config config;
};

} // namespace btt::test
