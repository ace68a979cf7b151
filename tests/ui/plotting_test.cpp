#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/plot/plot_canvas.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QListWidget>
#include <QProcess>
#include <QRegularExpression>
#include <QSlider>
#include <QTableWidget>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

bool comesToList(Driver& driver, const char* text) {
    return eventually([&] {
        return driver.shows("Points that matter") && !driver.find<QListWidget>("Points that matter")
                                                          .findItems(QString::fromUtf8(text), Qt::MatchContains)
                                                          .isEmpty();
    });
}

void openPlot(Driver& driver, const char* p, const char* q = "") {
    driver.fill(p, q);
    driver.openTab("Plot");
    if (!eventually([&driver] { return driver.shows("Plot"); })) {
        throw std::runtime_error("no plot appears");
    }
}

int plotTo(const QString& path, const char* text) {
    QProcess process;
    process.setEnvironment({QStringLiteral("NO_DISPLAY=1")});
    process.start(QCoreApplication::applicationDirPath() + QStringLiteral("/polycalc"),
                  {QStringLiteral("--plot"), path, QString::fromUtf8(text)});
    return process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

} // namespace

class PlottingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void followsTheTypingAndTheSliders() {
        Driver driver;
        openPlot(driver, "x - a");
        driver.click("Points and values");
        QVERIFY(comesToList(driver, "root\n(1, 0)"));
        QTest::keyClick(&driver.find<QSlider>("Slider for a"), Qt::Key_PageUp);
        QVERIFY(comesToList(driver, "root\n(2, 0)"));
        driver.fill("(x^2 - 16)/(x + 4)");
        QVERIFY(comesToList(driver, "hole\n(−4, −8)"));
        const auto& table = driver.find<QTableWidget>("Table of values");
        QCOMPARE(table.item(0, 1)->text(), u"−9");
        QCOMPARE(table.item(1, 1)->text(), u"no value");
    }

    static void tracesMovesAndGoesBack() {
        Driver driver;
        openPlot(driver, "x^3");
        auto& canvas = driver.find<PlotCanvas>("Plot");
        const auto textAtCentre = [&canvas] {
            const QPointF centre = QRectF(canvas.rect()).center();
            QMouseEvent move(QEvent::MouseMove, centre, canvas.mapToGlobal(centre), Qt::NoButton, {}, {});
            QCoreApplication::sendEvent(&canvas, &move);
            return canvas.accessibleDescription();
        };
        QVERIFY(eventually([&] { return textAtCentre().startsWith(u"P: root, inflection"); }));
        QTest::keyClick(&canvas, Qt::Key_Right);
        QVERIFY2(textAtCentre().startsWith(u"P about"), qPrintable(textAtCentre()));
        driver.click("First view");
        QVERIFY(textAtCentre().startsWith(u"P: root"));
        QTest::keyClick(&canvas, Qt::Key_1);
        QVERIFY(canvas.hidden().contains(plot::Role::P) && !textAtCentre().startsWith(u'P'));
    }

    static void theMouseDragsAndZoomsAboutThePointer() {
        PolynomialModel model(QStringLiteral(POLYCALC_CLI));
        PlotModel plot(model);
        PlotCanvas canvas(plot);
        canvas.resize(600, 400);
        canvas.show();
        plot.setActive(true);
        model.setText(InputId::p(), QStringLiteral("x^2 - 2"));
        QVERIFY(eventually([&plot] { return !plot.scene().isEmpty(); }));
        const plot::View first = plot.view();
        const auto isAt = [&plot](plot::Point point, QPoint pixel) {
            const plot::Point found = plot.view().pixelOf(point);
            return QPointF(found.x, found.y).toPoint() == pixel;
        };
        const QPoint from(300, 200);
        const QPoint to(380, 250);
        const plot::Point held = first.pointAt({300, 200});
        QTest::mousePress(canvas.windowHandle(), Qt::LeftButton, {}, from);
        QTest::mouseMove(canvas.windowHandle(), to);
        QTest::mouseRelease(canvas.windowHandle(), Qt::LeftButton, {}, to);
        QVERIFY(isAt(held, to));
        QWheelEvent wheel(to, canvas.mapToGlobal(to), {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&canvas, &wheel);
        QVERIFY(isAt(held, to) && plot.view().x.size() < 0.9 * first.x.size());
        QTest::mouseDClick(&canvas, Qt::LeftButton, {}, to);
        QVERIFY(isAt(held, from));
    }

    static void showsWhatAnOperationWasGiven() {
        Driver driver;
        driver.fill("(0, 1), (1, 3), (2, 7)");
        driver.model.choose(*operationNamed("interpolate"));
        driver.openTab("Plot");
        QVERIFY(eventually([&driver] { return driver.shows("Plot"); }));
        driver.click("Points and values");
        QVERIFY(comesToList(driver, "given point\n(2, 7)"));
    }

    static void aPlotThatAppearsLeavesTheFocusAlone() {
        Driver driver;
        driver.press(Qt::Key_2, Qt::AltModifier);
        driver.type("x");
        QVERIFY(eventually([&driver] { return driver.shows("Plot"); }));
        QCOMPARE(driver.focused(), "P");
    }

    static void drawsCalls() {
        Driver driver;
        openPlot(driver, "diff(x^2 - 6x)", "gcd(x^2 - 1, x + 1)");
        driver.trigger("Roots");
        driver.click("Points and values");
        QVERIFY(comesToList(driver, "(3, 0)"));
        QVERIFY(comesToList(driver, "(7, 8)"));
        const QTemporaryDir folder;
        QCOMPARE(plotTo(folder.filePath(QStringLiteral("a.svg")), "diff(x^2)"), 0);
    }

    static void copiesAnImage() {
        Driver driver;
        openPlot(driver, "x^2");
        const QSize size = driver.find("Plot").size();
        driver.trigger("Copy the Plot as an Image");
        QCOMPARE(QGuiApplication::clipboard()->image().size(), 2 * size);
    }

    static void writesFilesWithNoDisplay() {
        const QTemporaryDir folder;
        for (const auto& [name, mark] :
             {std::pair("a.png", "PNG"), std::pair("a.svg", "<polyline"), std::pair("a.PDF", "%PDF")}) {
            const QString path = folder.filePath(QString::fromUtf8(name));
            QCOMPARE(plotTo(path, "-x^2 + 1"), 0);
            QVERIFY2(contentsOf(path).contains(mark), name);
        }
        QCOMPARE(plotTo(folder.filePath(QStringLiteral("a.png")), "x +"), 1);
        QCOMPARE(plotTo(folder.filePath(QStringLiteral("a.doc")), "x"), 1);
        QCOMPARE(plotTo(folder.filePath(QStringLiteral("none/a.png")), "x"), 1);
    }

    static void theManualsExampleWritesItsFile() {
        const auto example = QRegularExpression(QStringLiteral(R"(\n\$ polycalc (.*))"))
                                 .match(QString::fromUtf8(contentsOf(sourcePath(QStringLiteral("docs/plot.md")))));
        const QStringList arguments = QProcess::splitCommand(example.captured(1).replace(u'\'', u'"'));
        const QTemporaryDir folder;
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.start(QCoreApplication::applicationDirPath() + QStringLiteral("/polycalc"), arguments);
        QVERIFY(process.waitForFinished(patience));
        QVERIFY(contentsOf(folder.filePath(arguments.value(1))).contains("<svg"));
    }
};

const Suite<PlottingTest> plottingTest("plotting");

} // namespace polycalc::tests

#include "plotting_test.moc"
