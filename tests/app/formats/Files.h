// Files made from strings, and what the readers make of them.
#pragma once

#include "app/formats/io.h"

#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>
#include <unistd.h>
#include <vector>

namespace btt::test {

using Rows = std::vector<std::vector<double>>;

class TemporaryFile {
public:
    explicit TemporaryFile(const std::string &content, const std::string &stem = "btt")
    {
        const char *folder = std::getenv("TMPDIR");
        name_ = std::string(folder ? folder : "/tmp") + "/" + stem + "-XXXXXX";
        const int descriptor = mkstemp(name_.data());
        if (descriptor < 0 || close(descriptor) != 0 ||
            !(std::ofstream(name_, std::ios::binary) << content << std::flush))
            throw std::runtime_error("cannot write " + name_);
    }
    TemporaryFile(const TemporaryFile &) = delete;
    TemporaryFile &operator=(const TemporaryFile &) = delete;
    ~TemporaryFile() { unlink(name_.c_str()); }

    const char *name() const { return name_.c_str(); }

private:
    std::string name_;
};

// What a reader returned. In `error`, the file's name is FILE.
struct Reading {
    std::string error;
    Rows rows;
    btt_naming naming = BTT_UNNAMED;
    std::string text;
};

// These throw std::logic_error if a reader breaks a promise of io.h.
void require(bool kept, const char *promise);
Reading refusal(const TemporaryFile &file, const btt_io_error &error, const void *data);
Reading readText(const std::string &content);
Reading readCurve(const std::string &content, size_t axes = 0);
Reading readWalls(const std::string &content);
Reading readPath(const std::string &content, size_t columns);

} // namespace btt::test
