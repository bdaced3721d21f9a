#ifndef BTT_APP_SYSTEM_INPUT_ERROR_H
#define BTT_APP_SYSTEM_INPUT_ERROR_H

#include <stdexcept>

namespace btt::app {

/// Something that the user can mend: a file, a flag or a destination. The message says where.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace btt::app

#endif
