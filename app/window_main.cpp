#include "app/window/plot_command.h"
#include "core/model/workspace.h"
#include "ui/main_window.h"

#include <QApplication>
#include <iostream>
#include <span>

namespace {

constexpr std::string_view usage = "Usage: polycalc [P [Q]]\n"
                                   "       polycalc FILE.polycalc\n"
                                   "       polycalc POINTS.csv\n"
                                   "       polycalc --plot FILE P [Q]\n\n"
                                   "Opens the calculator, with the polynomials P and Q in its fields.\n"
                                   "With --plot, writes their plot to a PNG, SVG or PDF file instead.\n"
                                   "polycalc-cli calculates with no display.\n";

int run(int argc, char** argv) {
    // These two need no display, so they come before Qt.
    for (const std::string_view argument : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        if (argument == "--help" || argument == "--version") {
            std::cout << (argument == "--help" ? usage : "polycalc " POLYCALC_VERSION "\n");
            return 0;
        }
    }
    const bool onlyPlots = argc > 1 && std::string_view(argv[1]) == "--plot";
    if (onlyPlots) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // Qt warns of what a desktop would have set up, none of which is needed here.
        qputenv("QT_LOGGING_RULES", "default.warning=false");
        qunsetenv("QT_QPA_PLATFORMTHEME");
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("polycalc"));
    QApplication::setApplicationVersion(QStringLiteral(POLYCALC_VERSION));
    const QStringList operands = QApplication::arguments().mid(onlyPlots ? 3 : 1);
    if (operands.size() > 2 || (onlyPlots && operands.isEmpty())) {
        std::cerr << usage;
        return 2;
    }
    if (onlyPlots) {
        return polycalc::writePlot(QApplication::arguments().at(2), operands);
    }
    polycalc::PolynomialModel model;
    polycalc::storage::Store store(polycalc::storage::Store::standardPath());
    polycalc::Workspace workspace(model, store);
    polycalc::MainWindow window(workspace);
    window.show();
    if (operands.size() == 1 && polycalc::Documents::isDocument(operands.front())) {
        window.documents().open(operands.front());
    } else if (!operands.isEmpty()) {
        model.restore({});
        model.replaceText(polycalc::InputId::p(), operands.value(0));
        model.replaceText(polycalc::InputId::q(), operands.value(1));
    }
    return QApplication::exec();
}

} // namespace

int main(int argc, char* argv[]) {
    try {
        return run(argc, argv);
    } catch (const std::exception& exception) {
        std::cerr << "error: " << exception.what() << '\n';
        return 1;
    }
}
