#include "tests/benchmarks/benchmarks.h"

#include <QApplication>
#include <QRandomGenerator>
#include <benchmark/benchmark.h>
#include <fstream>

namespace polycalc::benchmarks {

std::string sumOfTerms(std::int64_t count) {
    QRandomGenerator random(1);
    std::string text;
    for (std::int64_t term = 0; term < count; ++term) {
        text += (term > 0 ? "+" : "") + std::to_string(random.bounded(1, 1000));
        for (const char* power : {"t^", "x^", "y^", "z^"}) {
            text += power + std::to_string(random.bounded(1, 100));
        }
    }
    return text;
}

double megabytesOf(std::int64_t process, const char* file, const char* field) {
    std::ifstream figures("/proc/" + std::to_string(process) + "/" + file);
    for (std::string word; figures >> word && word != field;) {
    }
    double kilobytes = 0;
    figures >> kilobytes;
    return kilobytes / 1024;
}

} // namespace polycalc::benchmarks

int main(int argc, char* argv[]) {
    using namespace polycalc::benchmarks;
    qputenv("LANGUAGE", "en");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    addWindow();
    addPlotAndHistory();
    addCalculations();
    addGrowth();
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
