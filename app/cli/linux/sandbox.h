#pragma once

#include "core/base/error.h"

#include <functional>
#include <variant>

namespace polycalc::cli {

/// Runs jobs in a child process with capped memory, so that a crash costs one job. The next job gets a new child.
class Sandbox {
public:
    /// It prints what it has to say, and returns a status.
    using Work = std::function<int(const std::string& job)>;

    explicit Sandbox(Work work) : m_work(std::move(work)) {}
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox() { stop(); }

    /// The error tells why the child died.
    std::variant<int, Error> run(const std::string& job);

private:
    bool start();
    /// The child's wait status.
    int stop();
    [[noreturn]] void serve(int channel) const;

    Work m_work;
    int m_child = -1;
    int m_channel = -1;
};

/// Has the system end this process when its parent ends.
void dieWithParent();

} // namespace polycalc::cli
