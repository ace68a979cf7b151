#pragma once

#include <QStringList>
#include <string>
#include <vector>

namespace polycalc::benchmarks {

/// One call of polycalc-cli.
struct Workload {
    std::string name;
    const char* operation;
    std::vector<std::string> operands;
    QStringList options{};
};

/// Large seeded inputs for arithmetic, gcds, elimination, factoring and roots.
std::vector<Workload> workloadsOfEveryOperation();

} // namespace polycalc::benchmarks
