#include "core/model/history_model.h"
#include "core/syntax/reader.h"
#include "tests/benchmarks/benchmarks.h"
#include "ui/plot/plot_painter.h"

#include <QImage>
#include <QPainter>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

namespace polycalc::benchmarks {
namespace {

/// One frame of a drag: sampling and painting, one after the other, though the window does them side by side.
void panning(benchmark::State& state, const std::string& text) {
    const plot::Scene scene = plot::sceneOf({{{plot::Role::P, readOrFail(text).expression}}});
    plot::View view = plot::firstViewOf(scene, 850, 400);
    QImage image(850, 400, QImage::Format_RGB32);
    int frames = 0;
    while (state.KeepRunning()) {
        view = view.moved({++frames % 60 < 30 ? 3.0 : -3.0, 0});
        const plot::Frame frame = plot::frameOf(scene, view);
        QPainter painter(&image);
        PlotPicture{scene, frame, view, Theme::current()}.paint(painter);
    }
}

/// What the window does at its start, and for each page of scrolling.
void openingALongHistory(benchmark::State& state) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("history.sqlite"));
    const Expression value = readOrFail("3x^2 + 2x + 1").expression;
    std::vector<Record> records;
    records.reserve(100'000);
    for (int number = 0; number < 100'000; ++number) {
        records.push_back({{}, {"normalize", {value}, {value}}, QDateTime::fromSecsSinceEpoch(number)});
    }
    storage::Store(path).merge(records);
    while (state.KeepRunning()) {
        storage::Store store(path);
        const HistoryModel history(store);
        benchmark::DoNotOptimize(history.rowCount());
    }
}

std::string withRoots(int count) {
    std::string text;
    for (int root = 1; root <= count; ++root) {
        text += "(x - " + std::to_string(root) + ")";
    }
    return text;
}

std::string withMixedCoefficients(int degree) {
    std::string text = "1";
    for (int power = 1; power <= degree; ++power) {
        text += " + " + std::to_string(power * power * 7 % 19 - 9) + "x^" + std::to_string(power);
    }
    return text;
}

} // namespace

void addPlotAndHistory() {
    benchmark::RegisterBenchmark("panning/degree 50", panning, withMixedCoefficients(50));
    benchmark::RegisterBenchmark("panning/degree 50, ill-conditioned", panning, withRoots(50));
    benchmark::RegisterBenchmark("panning/curve of degree 6", panning, "(x^2 + y^2)^3 = 4x^2y^2");
    benchmark::RegisterBenchmark("opening a history of 100,000", openingALongHistory)->Iterations(50);
}

} // namespace polycalc::benchmarks
