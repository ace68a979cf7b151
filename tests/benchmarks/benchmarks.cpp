#include "core/syntax/reader.h"
#include "ui/plot/plot_painter.h"

#include <QApplication>
#include <QImage>
#include <QPainter>
#include <benchmark/benchmark.h>

namespace polycalc {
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
} // namespace polycalc

int main(int argc, char* argv[]) {
    using namespace polycalc;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("panning/degree 50", panning, withMixedCoefficients(50));
    benchmark::RegisterBenchmark("panning/degree 50, ill-conditioned", panning, withRoots(50));
    benchmark::RegisterBenchmark("panning/curve of degree 6", panning, "(x^2 + y^2)^3 = 4x^2y^2");
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
