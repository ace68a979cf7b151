#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char* argv[]) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LANGUAGE", "en");
    const QApplication application(argc, argv);
    return polycalc::tests::runSuite(QApplication::arguments());
}
