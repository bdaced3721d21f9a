#include "app/system/OutputFile.h"

#include "app/system/InputError.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

namespace btt::app {
namespace {

namespace fs = std::filesystem;

/// The file at the end of any links, whether or not it exists yet.
fs::path realFile(fs::path file)
{
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int links = 0; links < mostLinks && fs::is_symlink(file, error); ++links)
        file = file.parent_path() / fs::read_symlink(file, error);
    const fs::path real = fs::weakly_canonical(fs::absolute(file, error), error);
    return error ? file : real;
}

int standardStreamAt(const struct stat &file)
{
    for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
        struct stat open {};
        if (fstat(stream, &open) == 0 && open.st_dev == file.st_dev && open.st_ino == file.st_ino)
            return stream;
    }
    return -1;
}

/// The permissions that the file has, or that a new one would get.
mode_t modeFor(const fs::path &file)
{
    struct stat present {};
    if (stat(file.c_str(), &present) == 0)
        return present.st_mode & 0777;
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/// A new file beside another, removed again unless it has been renamed.
struct Draft {
    explicit Draft(const fs::path &beside)
        : name(beside.parent_path() / ".btt-XXXXXX"), descriptor(mkstemp(name.data()))
    {
    }
    Draft(const Draft &) = delete;
    Draft &operator=(const Draft &) = delete;

    ~Draft()
    {
        if (descriptor < 0)
            return;
        close(descriptor);
        if (!renamed)
            unlink(name.c_str());
    }

    std::string name;
    int descriptor;
    bool renamed = false;
};

} // namespace

OutputFile::OutputFile(std::string name) : name_(std::move(name))
{
    struct stat present {};
    if (stat(name_.c_str(), &present) == 0) {
        standardStream_ = standardStreamAt(present);
        if (standardStream_ >= 0)
            return;
        if (S_ISDIR(present.st_mode))
            fail(EISDIR);
        if (access(name_.c_str(), W_OK) != 0)
            fail(errno);
        if (!S_ISREG(present.st_mode))
            return;
    } else if (errno != ENOENT || !fs::path(name_).has_filename()) {
        fail(errno);
    }

    regularFile_ = realFile(name_);
    if (const Draft trial(regularFile_); trial.descriptor < 0)
        fail(errno);
}

void OutputFile::write(std::string_view text) const
{
    if (!regularFile_.empty())
        return replace(text);

    std::fflush(nullptr);
    const int descriptor =
        standardStream_ >= 0 ? dup(standardStream_) : open(name_.c_str(), O_WRONLY);
    if (descriptor < 0)
        fail(errno);
    const int error = writeAll(descriptor, text);
    close(descriptor);
    if (error != 0)
        fail(error);
}

bool OutputFile::replaces(const std::string &file) const
{
    return !regularFile_.empty() && regularFile_ == realFile(file);
}

void OutputFile::replace(std::string_view text) const
{
    Draft draft(regularFile_);
    if (draft.descriptor < 0)
        fail(errno);
    if (const int error = writeAll(draft.descriptor, text))
        fail(error);
    fchmod(draft.descriptor, modeFor(regularFile_)); // some file systems have no permissions
    if (fsync(draft.descriptor) != 0 || std::rename(draft.name.c_str(), regularFile_.c_str()) != 0)
        fail(errno);
    draft.renamed = true;
}

void OutputFile::fail(int error) const
{
    throw InputError("cannot write '" + name_ + "': " + std::strerror(error));
}

void makeFolder(const std::string &name)
{
    std::error_code error;
    fs::create_directories(name, error);
    if (error)
        throw InputError("cannot make the folder '" + name + "': " + error.message());
}

int writeAll(int descriptor, std::string_view text)
{
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written >= 0)
            text.remove_prefix(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

} // namespace btt::app
