#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <cmath>

namespace polycalc::benchmarks {
namespace {

/// The whole process, from a file to a file.
void calculating(benchmark::State& state, const Workload& workload) {
    const QTemporaryDir folder;
    QStringList arguments = QStringList{QLatin1String(workload.operation)} + workload.options;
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

std::string denseLinearSystem(int size) {
    QRandomGenerator random(2);
    const auto number = [&random] { return std::to_string(random.bounded(-99, 100)); };
    return joinedUpTo(size, [&](const std::string& /*row*/) {
        const std::string left =
            joinedUpTo(size, [&](const std::string& index) { return "+" + number() + "*x_" + index; });
        return left + "=" + number() + "\n";
    });
}

constexpr const char* katsura5 = "a+2b+2c+2d+2e+2f=1, a^2+2b^2+2c^2+2d^2+2e^2+2f^2=a, 2ab+2bc+2cd+2de+2ef=b, "
                                 "b^2+2ac+2bd+2ce+2df=c, 2bc+2ad+2be+2cf=d, c^2+2bd+2ae+2bf=e";
constexpr const char* cyclic5 =
    "a+b+c+d+e=0, ab+bc+cd+de+ea=0, abc+bcd+cde+dea+eab=0, abcd+bcde+cdea+deab+eabc=0, abcde=1";

} // namespace

std::string tableOfPoints(std::int64_t count) {
    QRandomGenerator random(3);
    std::string table = "x,y\n";
    for (std::int64_t row = 0; row < count; ++row) {
        const double x = random.bounded(10.0) - 5;
        table += std::to_string(x) + ',' + std::to_string(std::sin(x) + random.bounded(0.2)) + '\n';
    }
    return table;
}

void addCalculations() {
    QRandomGenerator random(1);
    const std::string g = "((1+3x+5y+7z+9t)^10+3)";
    std::vector<Workload> workloads = {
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
        {"school inequality", "solve", {"(x^2-x-6)/(x-1) >= |x|"}},
        {"school system", "solve", {"x^2+y^2=25, y=x+1"}},
        {"100 linear equations", "solve", {denseLinearSystem(100)}},
        {"katsura-5", "solve", {katsura5}},
        {"cyclic-5", "solve", {cyclic5}},
        {"fit of 100,000 points", "fit", {tableOfPoints(100'000)}, {QStringLiteral("--degree=10")}},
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
    std::ranges::move(workloadsOfEveryOperation(), std::back_inserter(workloads));
    for (const Workload& workload : workloads) {
        benchmark::RegisterBenchmark(("process/" + workload.name).c_str(), calculating, workload)
            ->UseRealTime()
            ->Iterations(5);
    }
}

} // namespace polycalc::benchmarks
