#include "app/cli/linux/streams.h"

#include <algorithm>
#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace polycalc::cli {

Output::Output() : m_descriptor(fcntl(STDOUT_FILENO, F_DUPFD, STDERR_FILENO + 1)) {
    dup2(STDERR_FILENO, STDOUT_FILENO);
}

Output::~Output() {
    close(m_descriptor);
}

bool Output::write(std::string_view text) const {
    while (!text.empty()) {
        const ssize_t count = ::write(m_descriptor, text.data(), text.size());
        if (count < 0 && errno != EINTR) {
            return false;
        }
        text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    }
    return true;
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

} // namespace polycalc::cli
