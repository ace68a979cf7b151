#include "app/cli/sandbox.h"

#include "core/algebra/memory.h"
#include "core/base/limits.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <new>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace polycalc::cli {
namespace {

constexpr int outOfMemoryStatus = 77;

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

void leaveOutOfMemory() {
    _exit(outOfMemoryStatus);
}

void capMemory() {
    onLibraryOutOfMemory(leaveOutOfMemory);
    std::set_new_handler(leaveOutOfMemory);
#ifndef POLYCALC_SANITIZE // sanitizers reserve terabytes of address space
    if (rlimit cap{}; getrlimit(RLIMIT_AS, &cap) == 0) {
        cap.rlim_cur = std::min<rlim_t>(cap.rlim_cur, limits::memoryBytes);
        setrlimit(RLIMIT_AS, &cap);
    }
#endif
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

std::variant<Report, Error> Sandbox::run(const std::string& job) {
    // A child that died while idle shows by the failed send, and costs no job.
    if (m_child < 0 || !sendText(m_channel, job)) {
        stop();
        if (!start()) {
            return crash();
        }
        sendText(m_channel, job);
    }
    Report report;
    if (std::string status;
        receiveText(m_channel, report.out) && receiveText(m_channel, report.err) && receiveText(m_channel, status)) {
        report.status = std::stoi(status);
        return report;
    }
    const int ending = stop();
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
    // FLINT prints its complaints to standard output, which belongs to the replies.
    dup2(STDERR_FILENO, STDOUT_FILENO);
    try {
        for (std::string job; receiveText(channel, job);) {
            const Report report = m_work(job);
            sendText(channel, report.out);
            sendText(channel, report.err);
            sendText(channel, std::to_string(report.status));
        }
    } catch (...) {
        _exit(1); // never unwind into the parent's code
    }
    _exit(0);
}

} // namespace polycalc::cli
