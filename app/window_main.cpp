#include "core/model/polynomial_model.h"
#include "ui/main_window.h"

#include <QApplication>
#include <iostream>
#include <span>

namespace {

constexpr std::string_view usage = "Usage: polycalc [P [Q]]\n\n"
                                   "Opens the calculator, with the polynomials P and Q in its fields.\n"
                                   "polycalc-cli does the same work with no display.\n";

} // namespace

int main(int argc, char* argv[]) {
    // These two need no display, so they come before Qt.
    for (const std::string_view argument : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        if (argument == "--help" || argument == "--version") {
            std::cout << (argument == "--help" ? usage : "polycalc " POLYCALC_VERSION "\n");
            return 0;
        }
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("polycalc"));
    QApplication::setApplicationVersion(QStringLiteral(POLYCALC_VERSION));
    const QStringList operands = QApplication::arguments().mid(1);
    if (operands.size() > 2) {
        std::cerr << usage;
        return 2;
    }
    polycalc::PolynomialModel model;
    polycalc::MainWindow window(model);
    model.replaceText(polycalc::InputId::p(), operands.value(0));
    model.replaceText(polycalc::InputId::q(), operands.value(1));
    window.show();
    return QApplication::exec();
}
