#include "tests/benchmarks/benchmarks.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

namespace polycalc::benchmarks {
namespace {

struct Workload {
    std::string name;
    const char* operation;
    std::vector<std::string> operands;
};

/// The whole process, from a file to a file.
void calculating(benchmark::State& state, const Workload& workload) {
    const QTemporaryDir folder;
    QStringList arguments{QLatin1String(workload.operation)};
    for (const std::string& operand : workload.operands) {
        const QString path = folder.filePath(QString::number(arguments.size()));
        tests::writeFile(path, QByteArray::fromStdString(operand));
        arguments.append(u'@' + path);
    }
    for (int run = 0; state.KeepRunning(); ++run) {
        QProcess process;
        process.setStandardOutputFile(folder.filePath(QStringLiteral("out%1").arg(run)));
        process.start(QStringLiteral(POLYCALC_CLI), arguments);
        if (!process.waitForFinished(-1) || process.exitCode() != 0) {
            state.SkipWithError(process.readAllStandardError().constData());
        }
    }
}

std::string joinedUpTo(int last, const std::function<std::string(const std::string&)>& part) {
    std::string text;
    for (int number = 1; number <= last; ++number) {
        text += part(std::to_string(number));
    }
    return text;
}

} // namespace

void addCalculations() {
    QRandomGenerator random(1);
    const std::string g = "((1+3x+5y+7z+9t)^10+3)";
    const std::vector<Workload> workloads = {
        {"small", "expand", {"(x+1)(x-2)"}},
        {"dense product", "expand", {"(1+x+y+z+t)^20((1+x+y+z+t)^20+1)"}},
        {"sparse product", "expand", {"(1+x+y+2z^2+3t^3+5u^5)^8(1+u+t+2z^2+3y^3+5x^5)^8"}},
        {"big coefficients", "expand", {"(x+1)^10000"}},
        {"long input", "expand", {sumOfTerms(100'000)}},
        {"gcd", "gcd", {g + "((1-3x-5y-7z+9t)^10-2)", g + "((1+3x+5y+7z-9t)^10+2)"}},
        {"factor", "factor", {"(1+x+y+z)^40+5(1+x+y+z)^20+6"}},
        {"cyclotomic factors", "factor", {"x^720-1"}},
        {"roots of degree 500",
         "roots",
         {"1" + joinedUpTo(500,
                           [&random](const std::string& power) {
                               return "+" + std::to_string(random.bounded(1, 200)) + "x^" + power;
                           })}},
        {"ill-conditioned roots",
         "roots",
         {joinedUpTo(100, [](const std::string& root) { return "(x-" + root + ")"; }) + "+1"}},
        {"clustered roots", "roots", {"x^500-2(101x-1)^2"}},
        {"school radicals", "expand", {"6/(3-√7)+√72"}},
        {"power with radicals", "expand", {"(x+√2+√(-3))^100"}},
        {"factors over i", "factor", {"x^100+4 over Q(i)"}},
        {"factors modulo a prime",
         "factor",
         {"1" +
          joinedUpTo(1000,
                     [&random](const std::string& power) {
                         return "+" + std::to_string(random.generate64() >> 5U) + "x^" + power;
                     }) +
          " mod 1152921504606846883"}}};
    for (const Workload& workload : workloads) {
        benchmark::RegisterBenchmark(("process/" + workload.name).c_str(), calculating, workload)
            ->UseRealTime()
            ->Iterations(5);
    }
}

} // namespace polycalc::benchmarks
