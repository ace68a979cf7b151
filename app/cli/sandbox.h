#pragma once

#include "app/cli/report.h"

#include <functional>
#include <variant>

namespace polycalc::cli {

/// Runs jobs in a child process with capped memory, so that a crash costs one job. The next job gets a new child.
/// All that is specific to Linux in the command line lives here.
class Sandbox {
public:
    using Work = std::function<Report(const std::string& job)>;

    explicit Sandbox(Work work) : m_work(std::move(work)) {}
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox() { stop(); }

    /// The error tells why the child died.
    std::variant<Report, Error> run(const std::string& job);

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
