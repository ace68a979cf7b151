#include "core/operations/calculate.h"
#include "core/presentation/values.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/calculating.h"
#include "ui/math/paragraph.h"

#include <QCoreApplication>
#include <benchmark/benchmark.h>
#include <fstream>
#include <malloc.h>

namespace polycalc::benchmarks {
namespace {

struct Sample {
    std::string text;
    Polynomial value = tests::valueOf(text).numerator();
    Polynomial other = value * Polynomial::variable("x");
    Expression tree = expressionOf(value);
    std::string table = tableOfPoints(static_cast<std::int64_t>(value.termCount()));
};

/// `MB` is how far the work drives the resident memory above where it stood.
void growing(benchmark::State& state, void (*work)(const Sample&)) {
    const Sample sample{sumOfTerms(state.range(0))};
    const auto figure = [](const char* field) {
        return megabytesOf(QCoreApplication::applicationPid(), "status", field);
    };
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5"; // resets the peak
    const double before = figure("VmRSS:");
    work(sample);
    state.counters["MB"] = figure("VmHWM:") - before;
    while (state.KeepRunning()) {
        work(sample);
    }
}

} // namespace

void addGrowth() {
    const std::initializer_list<std::pair<const char*, void (*)(const Sample&)>> works = {
        {"growth/reading", [](const Sample& it) { benchmark::DoNotOptimize(tests::valueOf(it.text)); }},
        {"growth/adding", [](const Sample& it) { benchmark::DoNotOptimize(it.value + it.other); }},
        {"growth/deriving", [](const Sample& it) { benchmark::DoNotOptimize(it.value.derivative(Variable("x"))); }},
        {"growth/writing", [](const Sample& it) { benchmark::DoNotOptimize(write(expressionOf(it.value))); }},
        {"growth/fitting",
         [](const Sample& it) {
             benchmark::DoNotOptimize(
                 calculate({.operation = "fit", .operands = {it.table}, .options = {{"degree", "10"}}}));
         }},
        {"growth/typesetting", [](const Sample& it) {
             const math::TokenStream stream(it.tree, 20);
             benchmark::DoNotOptimize(
                 math::Paragraph(stream, stream.paragraphCount() - 1, 800, math::Fonts(20)).size());
         }}};
    for (const auto& [name, work] : works) {
        benchmark::RegisterBenchmark(name, growing, work)
            ->RangeMultiplier(10)
            ->Range(10'000, 1'000'000)
            ->UseRealTime()
            ->Iterations(3);
    }
}

} // namespace polycalc::benchmarks
