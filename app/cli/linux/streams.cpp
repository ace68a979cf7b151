#include "app/cli/linux/streams.h"

#include "core/syntax/files/text_file.h"

#include <cerrno>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace polycalc::cli {
namespace {

/// Repeats a read or a write that was interrupted, or that would have had to wait.
template <typename Transfer>
ssize_t whenReady(int descriptor, short event, Transfer transfer) {
    ssize_t count = 0;
    while ((count = transfer()) < 0 && (errno == EINTR || errno == EAGAIN)) {
        pollfd wanted{descriptor, event, 0};
        poll(&wanted, 1, -1);
    }
    return count;
}

bool writeAll(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t count =
            whenReady(descriptor, POLLOUT, [&] { return ::write(descriptor, text.data(), text.size()); });
        if (count < 0) {
            return false;
        }
        text.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

} // namespace

Output::Output() : m_descriptor(fcntl(STDOUT_FILENO, F_DUPFD, STDERR_FILENO + 1)) {
    dup2(STDERR_FILENO, STDOUT_FILENO);
}

Output::~Output() {
    close(m_descriptor);
}

bool Output::write(std::string_view text) const {
    return writeAll(m_descriptor, text);
}

void writeToStandardError(std::string_view text) {
    writeAll(STDERR_FILENO, text); // there is nowhere left to report a fault
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

StandardInput::int_type StandardInput::underflow() {
    const ssize_t count =
        whenReady(STDIN_FILENO, POLLIN, [this] { return ::read(STDIN_FILENO, m_block.data(), m_block.size()); });
    if (count < 0) {
        failToRead("-");
    }
    setg(m_block.data(), m_block.data(), m_block.data() + count);
    return count == 0 ? traits_type::eof() : traits_type::to_int_type(m_block.front());
}

} // namespace polycalc::cli
