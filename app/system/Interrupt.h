#ifndef BTT_APP_SYSTEM_INTERRUPT_H
#define BTT_APP_SYSTEM_INTERRUPT_H

namespace btt::app {

/// From now on SIGINT and SIGTERM only make interrupted() true. Another, a second or more after the
/// first, ends the process.
void catchInterrupts();

bool interrupted();

} // namespace btt::app

#endif
