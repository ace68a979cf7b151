#include "app/cli/linux/sandbox.h"

#include "app/cli/linux/memory.h"
#include "core/algebra/runtime.h"
#include "core/base/limits.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace polycalc::cli {
namespace {

template <typename Byte, typename Transfer>
bool transferAll(Byte* bytes, std::size_t size, Transfer transfer) {
    while (size > 0) {
        const ssize_t count = transfer(bytes, size);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        bytes += std::max<ssize_t>(count, 0);
        size -= static_cast<std::size_t>(std::max<ssize_t>(count, 0));
    }
    return true;
}

/// Each text travels as its size and then its bytes.
bool sendText(int channel, const std::string& text) {
    const auto transfer = [channel](const char* bytes, std::size_t size) {
        return send(channel, bytes, size, MSG_NOSIGNAL);
    };
    const std::size_t size = text.size();
    return transferAll(reinterpret_cast<const char*>(&size), sizeof size, transfer) &&
           transferAll(text.data(), size, transfer);
}

bool receiveText(int channel, std::string& text) {
    const auto transfer = [channel](char* bytes, std::size_t size) { return recv(channel, bytes, size, 0); };
    std::size_t size = 0;
    if (!transferAll(reinterpret_cast<char*>(&size), sizeof size, transfer)) {
        return false;
    }
    text.resize(size);
    return transferAll(text.data(), size, transfer);
}

Error crash() {
    return {.message = Message("crashed", "The calculation crashed. Nothing else is affected.")};
}

} // namespace

void dieWithParent() {
    const pid_t parent = getppid();
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) {
        _exit(0);
    }
}

std::variant<int, Error> Sandbox::run(const std::string& job) {
    // A child that died while idle shows by the failed send, and costs no job.
    if (m_child < 0 || !sendText(m_channel, job)) {
        stop();
        if (!start()) {
            return crash();
        }
        sendText(m_channel, job);
    }
    if (std::string status; receiveText(m_channel, status)) {
        return std::stoi(status);
    }
    const int ending = stop();
    if (WIFSIGNALED(ending) && WTERMSIG(ending) == SIGPIPE) {
        raise(SIGPIPE); // nobody reads the output any more
    }
    return WIFEXITED(ending) && WEXITSTATUS(ending) == outOfMemoryStatus ? errorPast(Limit::Memory) : crash();
}

bool Sandbox::start() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) {
        return false;
    }
    m_child = fork();
    if (m_child == 0) {
        close(ends[0]);
        serve(ends[1]);
    }
    close(ends[1]);
    m_channel = ends[0];
    return m_child > 0;
}

int Sandbox::stop() {
    int status = 0;
    if (m_channel >= 0) {
        close(m_channel);
    }
    while (m_child > 0 && waitpid(m_child, &status, 0) < 0 && errno == EINTR) {
    }
    m_child = -1;
    m_channel = -1;
    return status;
}

void Sandbox::serve(int channel) const {
    dieWithParent();
    capMemory();
    startLibraryThreads();
    try {
        for (std::string job; receiveText(channel, job);) {
            sendText(channel, std::to_string(m_work(job)));
        }
    } catch (...) {
        _exit(1); // never unwind into the parent's code
    }
#ifdef POLYCALC_COVERAGE
    std::exit(0); // the counts are written at a normal exit
#else
    _exit(0);
#endif
}

} // namespace polycalc::cli
