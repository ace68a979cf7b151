#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/result/result_card.h"
#include "ui/tabs/plot_panel.h"
#include "ui/tabs/steps_panel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QMenuBar>
#include <QScopeGuard>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace polycalc::tests {
namespace {

struct Exercise {
    const char* operation;
    const char* p;
    const char* q = "";
};

constexpr std::array<Exercise, 6> schoolExercises = {{{"solve", "x^2 - x = 1"},
                                                      {"solve", "x^3 + 6 >= 2x^2 + 5x"},
                                                      {"solve", "2x + y = 5", "x - y = 1"},
                                                      {"factor", "x^5 - 5x^3 + 4x"},
                                                      {"divide", "2x^3 - 3x^2 + 5", "x - 2"},
                                                      {"normalize", "(x^2 - 1)/(x^2 + 3x + 2)"}}};

constexpr std::array<Exercise, 10> awkwardExercises = {{{"normalize", ""},
                                                        {"fit", "(1, 2), (2, 3.5), (3, 7), (4, 8)"},
                                                        {"normalize", "(x + 1)^100"},
                                                        {"normalize", "x/2y + 1"},
                                                        {"roots", "x^12 - x - 1"},
                                                        {"solve", "(x^2 - 2)(x^2 - 3)(x - 7) < 0"},
                                                        {"solve", "x^3 = 2x^2 - 7"},
                                                        {"evaluate", "a + b + c + x + y"},
                                                        {"integrate", "ax^2 + i"},
                                                        {"multiply", "x + i", "x + 2i + ax"}}};

/// A layout reaches the next one out in the next round of events.
void layOut() {
    for (int round = 0; round < 25; ++round) {
        QCoreApplication::processEvents();
    }
}

void pose(Driver& driver, const Exercise& exercise) {
    driver.model.replaceText(InputId::p(), QString::fromUtf8(exercise.p));
    driver.model.replaceText(InputId::q(), QString::fromUtf8(exercise.q));
    driver.model.choose(*operationNamed(exercise.operation));
    settled(driver.model);
    QTest::qWait(20);
    layOut();
}

template <typename Widget>
QRect areaOf(const Driver& driver, const Widget* widget = nullptr) {
    widget = widget ? widget : driver.window.findChild<Widget*>();
    return widget->isVisible() ? QRect(widget->mapTo(&driver.window, QPoint()), widget->size()) : QRect();
}

bool isClipped(const QWidget& widget) {
    const QWidget& parent = *widget.parentWidget();
    const bool isScrolled = qobject_cast<const QAbstractScrollArea*>(parent.parentWidget()) != nullptr;
    if (!isScrolled && !widget.size().isEmpty() && !parent.rect().contains(widget.geometry())) {
        return true;
    }
    if (const auto* label = qobject_cast<const QLabel*>(&widget); label != nullptr && label->wordWrap()) {
        return label->height() < label->heightForWidth(label->width());
    }
    if (const auto* field = qobject_cast<const InputField*>(&widget)) {
        return field->fontMetrics().horizontalAdvance(field->placeholderText()) > field->viewport()->width();
    }
    const bool hasText = widget.inherits("QLabel") || widget.inherits("QPushButton") || widget.inherits("QTabBar");
    return hasText && widget.size().expandedTo(widget.sizeHint()) != widget.size();
}

bool scrollsSideways(const QWidget& card) {
    return card.isVisible() && card.findChild<QScrollArea*>()->horizontalScrollBar()->maximum() > 0;
}

QString clippedIn(const QWidget& window) {
    QStringList names;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && !widget->isWindow() && isClipped(*widget)) {
            names.append(QLatin1String(widget->metaObject()->className()) + u' ' + widget->accessibleName() +
                         widget->property("text").toString() + QStringLiteral(" in ") +
                         QLatin1String(widget->parentWidget()->metaObject()->className()));
        }
    }
    return names.join(u", ");
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aLaptopHasRoomForTheStepsAndThePlot() {
        Driver driver;
        driver.window.resize(1366, 740); // under a title bar
        for (const Exercise& exercise : schoolExercises) {
            pose(driver, exercise);
            const QRect steps = areaOf<StepsPanel>(driver);
            const QRect plot = areaOf<PlotPanel>(driver);
            QVERIFY2(steps.height() >= 400 && plot.height() >= 400 && plot.left() > steps.right(), exercise.p);
            QCOMPARE(areaOf(driver, &driver.field("P")).top(), areaOf(driver, &driver.field("Q")).top());
            QCOMPARE(areaOf(driver, &driver.find("Factor")).top(),
                     areaOf(driver, &driver.find("More operations")).top());
        }
        driver.field("P").setFocus();
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.focused(), "Q");
        QVERIFY(eventually([&driver] { return driver.shows("Plot"); }));
        QVERIFY(driver.tabTo("Steps") && driver.tabTo("Plot") && driver.tabTo("History") && driver.tabTo("P"));
    }

    static void aNarrowWindowStacksAndHasThePlotAsATab() {
        Driver driver;
        driver.fill("x^2");
        driver.window.resize(800, 600);
        layOut();
        QVERIFY(areaOf(driver, &driver.field("Q")).top() > areaOf(driver, &driver.field("P")).bottom());
        QVERIFY(areaOf<PlotPanel>(driver).isNull());
        driver.press(Qt::Key_2, Qt::AltModifier);
        QVERIFY(!areaOf<PlotPanel>(driver).isNull() && areaOf<StepsPanel>(driver).isNull());
        driver.window.resize(1366, 740);
        layOut();
        QVERIFY(!areaOf<PlotPanel>(driver).isNull() && !areaOf<StepsPanel>(driver).isNull());
    }

    static void practiceHasRoomInASmallWindow() {
        Driver driver;
        driver.window.resize(800, 600);
        driver.openTab("Practice");
        layOut();
        QVERIFY(driver.find("Your lines").height() >= 200 && !driver.shows("Factor"));
        driver.openTab("Steps");
        layOut();
        QVERIFY(driver.shows("Factor") && driver.shows("Result card"));
    }

    static void nothingJumpsWhileTyping() {
        Driver driver;
        driver.window.resize(1366, 740);
        pose(driver, {"normalize", "1"});
        const QRect steps = areaOf<StepsPanel>(driver);
        for (const char each : std::string_view("2(x + 1)/(x^2 - 3) - x^2")) {
            driver.type(std::string(1, each).c_str());
            settled(driver.model);
            layOut();
            QCOMPARE(areaOf<StepsPanel>(driver), steps);
        }
        pose(driver, {"normalize", "(x + 1)^30"});
        const QRect lower = areaOf<StepsPanel>(driver);
        QVERIFY(lower.top() > steps.top());
        driver.press(Qt::Key_Backspace);
        settled(driver.model);
        layOut();
        QCOMPARE(areaOf<StepsPanel>(driver), lower);
        driver.press(Qt::Key_Return);
        layOut();
        QCOMPARE(areaOf<StepsPanel>(driver), steps);
    }

    static void nothingIsClipped_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<QByteArray>("language");
        QTest::addColumn<double>("zoom");
        QTest::addColumn<double>("fontScale");
        QTest::newRow("small") << QSize(800, 600) << QByteArray("en") << 1.0 << 1.0;
        QTest::newRow("a laptop at scale 2") << QSize(683, 384) << QByteArray("en") << 1.0 << 1.0;
        QTest::newRow("zoomed") << QSize(1366, 740) << QByteArray("en") << 2.0 << 1.0;
        QTest::newRow("small and zoomed") << QSize(800, 600) << QByteArray("en") << 2.0 << 1.0;
        QTest::newRow("large font") << QSize(1366, 740) << QByteArray("en") << 1.0 << 1.75;
        QTest::newRow("Spanish") << QSize(800, 600) << QByteArray("es") << 1.0 << 1.0;
        QTest::newRow("Portuguese") << QSize(800, 600) << QByteArray("pt") << 1.0 << 1.0;
        QTest::newRow("Portuguese, just wide") << QSize(1120, 700) << QByteArray("pt") << 1.0 << 1.0;
    }

    static void nothingIsClipped() {
        QFETCH(const QSize, size);
        QFETCH(const QByteArray, language);
        QFETCH(const double, zoom);
        QFETCH(const double, fontScale);
        QFont font = QApplication::font();
        const auto restoreFont = qScopeGuard([font] { QApplication::setFont(font); });
        font.setPointSizeF(font.pointSizeF() * fontScale);
        QApplication::setFont(font);
        Driver driver;
        driver.window.resize(size);
        driver.workspace.setSetting(settings::language, QString::fromLatin1(language));
        driver.workspace.setSetting(settings::zoom, zoom);
        std::vector<Exercise> exercises(schoolExercises.begin(), schoolExercises.end());
        exercises.insert(exercises.end(), awkwardExercises.begin(), awkwardExercises.end());
        for (int tab = 0; const Exercise& exercise : exercises) {
            driver.press(static_cast<Qt::Key>(Qt::Key_1 + tab++ % 5), Qt::AltModifier);
            pose(driver, exercise);
            QCOMPARE(driver.window.size(), size);
            QVERIFY2(driver.find<QScrollArea>("PolyCalc").horizontalScrollBar()->maximum() == 0, exercise.p);
            QVERIFY2(areaOf<ResultCard>(driver).height() <= size.height() / 3, exercise.p);
            QVERIFY2(!scrollsSideways(*driver.window.findChild<ResultCard*>()), exercise.p);
            QVERIFY2(clippedIn(driver.window).isEmpty(),
                     qPrintable(driver.field("P").text() + u' ' + clippedIn(driver.window)));
        }
    }

    static void presentingKeepsTheAnswerHiddenUntilSpaceHasShownEachStep() {
        Driver driver;
        driver.click("One step at a time");
        pose(driver, {"normalize", "(2x + 3)^2"});
        driver.press(Qt::Key_F11);
        QVERIFY(eventually([&driver] { return driver.window.isPresenting() && driver.shows("Next step"); }));
        for (const char* step : {"Step 1", "Step 2"}) {
            QVERIFY(!driver.shows("Result") && !driver.shows(step));
            driver.press(Qt::Key_Space);
            QVERIFY(driver.shows(step));
        }
        QCOMPARE(driver.shown(), "4x^2 + 12x + 9");
    }

    static void presentingShowsOnlyTheProblemAndItsWorking() {
        Driver driver;
        const int usualHeight = driver.window.fontMetrics().height();
        pose(driver, {"factor", "x^2 - 9"});
        driver.press(Qt::Key_F11);
        layOut();
        QVERIFY(driver.window.isFullScreen() && !driver.window.menuBar()->isVisible());
        QVERIFY(!driver.shows("P") && !driver.shows("History") && !driver.shows("Factor"));
        QCOMPARE(driver.shown("Problem"), "x^2 - 9");
        QCOMPARE(driver.shown(), "(x - 3)(x + 3)");
        QVERIFY(driver.find("Steps").fontMetrics().height() > 1.5 * usualHeight);
        QCOMPARE(clippedIn(driver.window), QString());
        for (const Qt::Key key : {Qt::Key_F11, Qt::Key_F11, Qt::Key_Escape}) {
            const bool wasPresenting = driver.window.isPresenting();
            driver.press(key);
            layOut();
            QVERIFY2(driver.window.isPresenting() != wasPresenting, qPrintable(QKeySequence(key).toString()));
        }
        QCOMPARE(driver.focused(), "P");
        QCOMPARE(driver.find("Steps").fontMetrics().height(), usualHeight);
    }
};

const Suite<LayoutTest> layoutTest("layout");

} // namespace polycalc::tests

#include "layout_test.moc"
