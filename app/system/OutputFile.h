#ifndef BTT_APP_SYSTEM_OUTPUT_FILE_H
#define BTT_APP_SYSTEM_OUTPUT_FILE_H

#include <filesystem>
#include <string>
#include <string_view>

namespace btt::app {

/// A destination that is known to be writable before the work begins, and is then written whole or
/// not at all. Symbolic links are followed. Devices, pipes and the process's own output are written
/// in place. Failures throw InputError.
class OutputFile {
public:
    /// Leaves no trace.
    explicit OutputFile(std::string name);

    void write(std::string_view text) const;

    const std::string &name() const { return name_; }

    /// Whether writing would replace that file.
    bool replaces(const std::string &file) const;

private:
    void replace(std::string_view text) const;
    [[noreturn]] void fail(int error) const;

    std::string name_;
    std::filesystem::path regularFile_; ///< empty if the destination is written in place
    int standardStream_ = -1;
};

/// Makes a folder and its parents, unless it exists. Throws InputError.
void makeFolder(const std::string &name);

/// Returns 0, or the errno of the failure.
int writeAll(int descriptor, std::string_view text);

} // namespace btt::app

#endif
