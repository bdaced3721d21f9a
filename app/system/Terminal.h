// What the command shows to people.
#ifndef BTT_APP_SYSTEM_TERMINAL_H
#define BTT_APP_SYSTEM_TERMINAL_H

#include <chrono>
#include <string>

namespace btt::app {

/// One line of valid UTF-8 with no control character, whatever bytes a name holds.
std::string printable(const std::string &text);

/// Writes "btt: MESSAGE" to standard error.
void complain(const std::string &message);

/// Sends OMPL's messages to standard error, or nowhere.
void showOmplMessages(bool show);

/// A line on standard error that is rewritten as work goes on, and erased at the end. It shows only
/// on a terminal, and only once the work has taken a noticeable time.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine &) = delete;
    ProgressLine &operator=(const ProgressLine &) = delete;
    ~ProgressLine() { erase(); }

    /// Whether it is time to show() something new.
    bool isDue() const { return enabled_ && Clock::now() >= due_; }
    void show(const std::string &text);
    void erase();

private:
    using Clock = std::chrono::steady_clock;

    bool enabled_;
    bool shown_ = false;
    Clock::time_point due_;
};

} // namespace btt::app

#endif
