#include "tests/support/calculating.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/plot/plot_canvas.h"
#include "ui/plot/plot_export.h"
#include "ui/plot/plot_labels.h"
#include "ui/tabs/plot_panel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QListWidget>
#include <QProcess>
#include <QPushButton>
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

plot::Scene sceneToSolve(const char* statement, bool isConcealed = false) {
    PolynomialModel model(QStringLiteral(POLYCALC_CLI));
    model.setText(InputId::p(), QString::fromUtf8(statement));
    model.choose(*operationNamed("solve"));
    settled(model);
    model.setConcealed(isConcealed);
    return sceneWithCallsOf(plotInputOf(model));
}

plot::Scene sceneOfFormula(const std::string& text) {
    return plot::sceneOf({{{plot::Role::P, readOrFail(text).expression}}});
}

/// Throws if any two labels overlap.
std::size_t labelledPointsOf(const plot::Scene& scene) {
    const plot::View view = plot::firstViewOf(scene, 440, 360);
    const plot::Frame frame = plot::frameOf(scene, view);
    const PlotPicture picture{scene, frame, view, Theme::onPaper()};
    const PlotLabels labels(picture, picture.legend());
    QRegion taken;
    for (const auto* group : {&labels.ofAxes(), &labels.ofPoints(), &labels.ofTicks()}) {
        for (const PlotLabels::Label& label : *group) {
            if (taken.intersects(label.area.toRect().adjusted(1, 1, -1, -1))) {
                throw std::runtime_error("two labels overlap");
            }
            taken += label.area.toRect();
        }
    }
    return labels.ofPoints().size();
}

} // namespace

/// The canvas with no window round it.
struct LonePlot {
    explicit LonePlot(const char* p) {
        canvas.resize(440, 360);
        canvas.show();
        plot.setActive(true);
        model.setText(InputId::p(), QString::fromUtf8(p));
    }

    bool comesToDraw(std::size_t curves) const {
        return eventually([&] { return model.status() == Status::Ready && plot.scene().curves.size() == curves; });
    }

    PolynomialModel model{QStringLiteral(POLYCALC_CLI)};
    PlotModel plot{model};
    PlotCanvas canvas{plot};
};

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
        QTest::keyClick(&canvas, Qt::Key_F2);
        QVERIFY(canvas.hidden().contains(plot::Role::P) && !textAtCentre().startsWith(u'P'));
    }

    static void theMouseDragsAndZoomsAboutThePointer() {
        LonePlot lone("x^2 - 2");
        QVERIFY(lone.comesToDraw(1));
        const PlotModel& plot = lone.plot;
        PlotCanvas& canvas = lone.canvas;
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

    static void leavesPrintableKeysToOthers() {
        LonePlot lone("x^2 - 2");
        QVERIFY(lone.comesToDraw(1));
        const plot::View first = lone.plot.view();
        QTest::keyClick(&lone.canvas, Qt::Key_PageUp);
        const plot::View closer = lone.plot.view();
        QVERIFY(closer.x.size() < first.x.size());
        QTest::keyClicks(&lone.canvas, QStringLiteral("+-=0123"));
        QVERIFY(lone.plot.view() == closer && lone.canvas.hidden().empty());
        QTest::keyClick(&lone.canvas, Qt::Key_Home);
        QVERIFY(lone.plot.view() == first);
        QTest::keyClick(&lone.canvas, Qt::Key_PageDown);
        QVERIFY(lone.plot.view().x.size() > first.x.size());
    }

    static void aHiddenCurveComesBackWithNewInput() {
        LonePlot lone("x - a");
        QVERIFY(lone.comesToDraw(1));
        QTest::keyClick(&lone.canvas, Qt::Key_F2);
        QTest::keyClick(&lone.canvas, Qt::Key_Left);
        lone.model.commit();
        lone.plot.setSlider(Variable("a"), 7);
        QVERIFY(eventually([&lone] { return lone.plot.scene().features.back().x.value == 7; }));
        QVERIFY(lone.canvas.hidden().contains(plot::Role::P));
        lone.model.setText(InputId::p(), QStringLiteral("x - 2a"));
        QVERIFY(eventually([&lone] { return lone.canvas.hidden().empty(); }));
    }

    static void drawsQOnlyIfItIsUsed() {
        LonePlot lone("x^2");
        lone.model.setText(InputId::q(), QStringLiteral("x + 1"));
        lone.model.choose(*operationNamed("add"));
        QVERIFY(lone.comesToDraw(3));
        lone.model.choose(*operationNamed("factor"));
        QVERIFY(lone.comesToDraw(1));
        lone.model.setText(InputId::q(), QStringLiteral("x + )"));
        lone.model.choose(*operationNamed("derive"));
        QVERIFY(lone.comesToDraw(2) && !lone.plot.isStale());
    }

    static void concealsTheAnswer() {
        for (const char* text : {"x^2 = 4", "x^2 > 4", "|x - 3| = 2", "x + y = 5, x - y = 1", "y > x^2"}) {
            const plot::Scene scene = sceneToSolve(text, true);
            QVERIFY2(!scene.curves.empty() && scene.features.empty() && scene.solved.empty() &&
                         scene.meetings.empty() && !scene.region,
                     text);
            QVERIFY2(scene.firstView == sceneToSolve(text).firstView, text);
        }
        LonePlot lone("x^2 + 4");
        lone.model.choose(*operationNamed("roots"));
        lone.plot.setComplexPlane(true);
        QVERIFY(eventually([&lone] { return lone.plot.scene().features.size() == 2; }));
        lone.model.setConcealed(true);
        QVERIFY(lone.comesToDraw(1) && lone.plot.scene().features.empty() && !lone.plot.offersComplexPlane());
    }

    static void labelsRootsAndSolutionsWhereTheyFit() {
        QCOMPARE(labelledPointsOf(sceneToSolve("x^3 + 6 >= 2x^2 + 5x")), 3U);
        QCOMPARE(labelledPointsOf(sceneToSolve("x + y = 5, x - y = 1")), 1U);
        QCOMPARE(labelledPointsOf(sceneToSolve("sqrt(x + 7) = x - 5")), 1U);
        std::string many;
        for (int root = 1; root <= 40; ++root) {
            many += "(x - " + std::to_string(root) + ")";
        }
        const std::size_t count = labelledPointsOf(sceneOfFormula(many));
        QVERIFY(count > 3 && count < 40);
    }

    static void eachKindOfPointHasItsOwnMark() {
        using Trait = plot::Feature::Trait;
        QList<QImage> images;
        for (const Trait trait : {Trait::Root, Trait::Maximum, Trait::Minimum, Trait::Inflection, Trait::Hole}) {
            const plot::Scene scene{.features = {{plot::Role::P, {trait}, {1}, {1}}}};
            const QImage image = ExportedPlot{scene, {}}.image();
            QVERIFY(!images.contains(image));
            images.append(image);
        }
    }

    static void showsWhereTwoSidesMeet() {
        const plot::Scene scene = sceneToSolve("sqrt(x + 7) = x - 5");
        QVERIFY(scene.meetings == (std::vector<plot::Point>{{9, 4}}));
        QVERIFY(scene.firstView.x.holds(-7) && scene.firstView.y.holds(4));
        QCOMPARE(write(sceneToSolve("y > x^2 - 1").curves.at(0).formula), "y > x^2 - 1");
        const plot::View triangle = sceneToSolve("y <= 2x + 1, y > -x, x < 3").firstView;
        QVERIFY(triangle.y.holds(7) && triangle.y.holds(-3));
    }

    static void slidersAndTablesGoUnderANarrowPlot() {
        PolynomialModel model(QStringLiteral(POLYCALC_CLI));
        PlotPanel panel(model);
        panel.show();
        model.setText(InputId::p(), QStringLiteral("ax^2 + bx + c"));
        QVERIFY(eventually([&panel] { return panel.findChild<QSlider*>() != nullptr; }));
        for (QPushButton* tool : panel.tools()->findChildren<QPushButton*>()) {
            tool->setChecked(tool->text() == u"Points");
        }
        const auto* canvas = panel.findChild<PlotCanvas*>();
        for (const QSize size : {QSize(440, 400), QSize(300, 200)}) {
            panel.resize(size);
            QVERIFY(eventually([&] { return panel.size() == size && canvas->width() > size.width() - 10; }));
            QVERIFY(canvas->height() > size.height() / 3 && panel.findChild<QTableWidget*>()->isVisible());
        }
        panel.resize(1000, 400);
        QVERIFY(eventually([canvas] { return canvas->height() > 380 && canvas->width() > 400; }));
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
        driver.model.choose(*operationNamed("subtract"));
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
