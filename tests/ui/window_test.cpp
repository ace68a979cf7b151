#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/result/roots_table.h"
#include "ui/theme.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMimeData>
#include <QTextBrowser>
#include <csignal>

namespace polycalc::tests {
namespace {

struct Press {
    const char* name;
    const char* answer;
};

/// For P = x^2 - 1 and Q = x + 1.
constexpr auto presses = std::to_array<Press>({{"Add", "x^2 + x"},
                                               {"Subtract", "x^2 - x - 2"},
                                               {"Multiply", "x^3 + x^2 - x - 1"},
                                               {"Divide", "x - 1; 0"},
                                               {"Greatest common divisor", "x + 1"},
                                               {"Least common multiple", "(x - 1)(x + 1)"},
                                               {"Compose", "x^2 + 2x"},
                                               {"Simplify", "x^2 - 1"},
                                               {"Factor", "(x - 1)(x + 1)"},
                                               {"Derivative", "2x"},
                                               {"Integral", "x^3/3 - x"},
                                               {"Evaluate", "!Incomplete"},
                                               {"Solve", "-1; 1"}});

std::string namelessControlsUnder(const QAccessibleInterface& node) {
    const auto* widget = qobject_cast<const QWidget*>(node.object());
    if (node.state().invisible != 0) {
        return {};
    }
    const bool isControl = widget != nullptr && widget->focusProxy() == nullptr &&
                           (node.state().focusable != 0 || node.role() == QAccessible::Button);
    std::string nameless =
        isControl && node.text(QAccessible::Name).isEmpty() ? widget->metaObject()->className() + std::string(" ") : "";
    for (int index = 0; index < node.childCount(); ++index) {
        nameless += node.child(index) ? namelessControlsUnder(*node.child(index)) : "";
    }
    return nameless;
}

std::string clipboardText() {
    return QGuiApplication::clipboard()->text().toStdString();
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void multipliesAndCopiesByKeyboard() {
        Driver driver;
        driver.type("2x^2");
        driver.press(Qt::Key_Tab);
        driver.type("3x+4y+4x^2");
        driver.press(Qt::Key_3, Qt::ControlModifier);
        driver.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(driver.shown(), "8x^4 + 6x^3 + 8x^2y");
        QCOMPARE(clipboardText(), "8x^4 + 6x^3 + 8x^2y");
        QVERIFY(!QGuiApplication::clipboard()->mimeData()->hasHtml());
    }

    static void everyButtonWorksByMouse() {
        Driver driver;
        driver.fill("x^2 - 1", "x + 1");
        for (const auto& [name, answer] : presses) {
            driver.click(name);
            QCOMPARE(settled(driver.model), answer);
            QVERIFY(driver.find<QAbstractButton>(name).isChecked());
        }
    }

    static void everyButtonWorksByKeyboard() {
        Driver driver;
        driver.fill("x^2 - 1", "x + 1");
        for (const auto& [name, answer] : presses) {
            QVERIFY2(driver.tabTo(name), name);
            driver.press(name[0] == 'D' ? Qt::Key_Space : Qt::Key_Return);
            QCOMPARE(settled(driver.model), answer);
        }
        driver.click("Simplify");
        QCOMPARE(driver.shown(), "x^2 - 1");
        for (const char* name : {"Swap", "Keypad", "More operations", "Decimal", "Copy", "Copy as", "Use as P",
                                 "Use as Q", "Result", "P"}) {
            QVERIFY2(driver.tabTo(name), name);
        }
    }

    static void everyOperationIsInAMenuAndShowsItsResult() {
        Driver driver;
        for (const Operation& operation : allOperations()) {
            if (operation.prominence == Prominence::OwnTab) {
                continue;
            }
            driver.fill(operation.operands == Operands::Points ? "(0, 1), (1, 3)" : "x^2 - 4x", "x + 1");
            driver.trigger(operation.operands == Operands::Points ? "Interpolate or fit"
                                                                  : operation.title.text().c_str());
            if (operation.parameter(parameters::at.name) != nullptr) {
                driver.field("Value of x").replaceText(QStringLiteral("4"));
            }
            QVERIFY2(!settled(driver.model).starts_with('!'), operation.title.text().c_str());
            QVERIFY(driver.shows("Result") || driver.shows("Quotient") || driver.shows("Table of roots") ||
                    driver.shows("Solution") || driver.shows("Tree of the result"));
        }
    }

    static void anEmptyWindowOffersExamples() {
        Driver driver;
        QVERIFY(!driver.field("P").placeholderText().isEmpty());
        driver.click("Example: Factor x^4 - 16");
        QCOMPARE(driver.shown(), "(x - 2)(x + 2)(x^2 + 4)");
        QVERIFY(!driver.shows("Example: Factor x^4 - 16"));
    }

    static void theKeypadTypesIntoTheLastField() {
        Driver driver;
        for (const char* name :
             {"Keypad", "2", "x", "Squared", "Minus", "7", "Delete backward", "1", "Add", "y", "Swap"}) {
            driver.click(name);
        }
        QCOMPARE(driver.field("Q").text(), u"2x^2-1");
        QCOMPARE(driver.shown(), "2x^2 + y - 1");
    }

    static void controlsAppearWhenTheyApply() {
        Driver driver;
        driver.fill("x^3");
        driver.click("Derivative");
        QVERIFY(!driver.shows("Variable"));
        driver.fill("x^3y^2");
        QTest::keyClick(&driver.find<QComboBox>("Variable"), Qt::Key_Down);
        QCOMPARE(driver.shown(), "2x^3y");
        driver.click("Evaluate");
        QCOMPARE(driver.focused(), "Value of x");
        driver.type("2");
        driver.press(Qt::Key_Tab);
        driver.type("1/2");
        QCOMPARE(driver.shown(), "2");
        driver.click("Add");
        QCOMPARE(driver.focused(), "Q");
        QVERIFY(driver.labels().contains(u"Type it into Q"));
    }

    static void usesAndCopiesTheResult() {
        Driver driver;
        driver.fill("x^2 + (1/3)x");
        settled(driver.model);
        driver.click("Copy");
        QCOMPARE(clipboardText(), "x^2 + (1/3)x");
        QVERIFY(QGuiApplication::clipboard()->mimeData()->html().contains(u"<sup>2</sup>"));
        driver.trigger("LaTeX");
        QCOMPARE(clipboardText(), R"(x^{2} + \frac{1}{3}x)");
        driver.trigger("Lowest Degree First");
        driver.click("Decimal");
        QCOMPARE(driver.shown(), "≈ 0.333333333333333x + x^2");
        driver.click("Use as Q");
        QCOMPARE(driver.field("Q").text(), u"(1/3)x + x^2");
    }

    static void typedDecimalsAreShownBesideTheExactValue() {
        Driver driver;
        driver.fill("0.25x");
        QCOMPARE(driver.shown(), "(1/4)x");
        QCOMPARE(driver.shown("In decimals"), " = 0.25x");
    }

    static void aStaleResultIsDimmedAndNotCopied() {
        Driver driver;
        driver.type("x");
        QCOMPARE(driver.shown(), "x");
        QGuiApplication::clipboard()->setText(QStringLiteral("before"));
        driver.type("+");
        QVERIFY(driver.find("Result").parentWidget()->parentWidget()->graphicsEffect());
        driver.trigger("Copy Result as Text");
        QCOMPARE(clipboardText(), "before");
    }

    static void rootsHaveATable() {
        Driver driver;
        driver.fill("(x - 1)^2(x^2 - 2)");
        driver.trigger("Roots");
        settled(driver.model);
        auto& table = driver.find<RootsTable>("Table of roots");
        QCOMPARE(table.model()->index(1, 2).data(Qt::AccessibleTextRole).toString(), u"2");
        table.copy();
        QCOMPARE(clipboardText(), "x = -√2\nx = 1\nx = √2");
    }

    static void escapeCancels() {
        Driver driver;
        driver.field("P").replaceText(endless());
        driver.click("Solve");
        QVERIFY(!driver.shows("Calculating"));
        QVERIFY(eventually([&driver] { return driver.shows("Calculating"); }));
        driver.press(Qt::Key_Escape);
        QVERIFY(!driver.shows("Calculating"));
        QVERIFY(driver.labels().contains(u"Cancelled"));
        driver.click("Derivative");
        QCOMPARE(driver.shown(), "90000x^89999 + 1");
    }

    static void survivesItsWorker() {
        Driver driver;
        driver.field("P").replaceText(endless());
        driver.click("Solve");
        QVERIFY(eventually([&driver] { return driver.model.isBusy() && driver.model.worker().processId() > 0; }));
        kill(static_cast<pid_t>(driver.model.worker().processId()), SIGKILL);
        QCOMPARE(settled(driver.model), "!Failed");
        QVERIFY(driver.labels().contains(u"Your input is safe"));
        driver.click("Derivative");
        QCOMPARE(driver.shown(), "90000x^89999 + 1");
    }

    static void aNameStaysText() {
        Driver driver;
        driver.fill(R"("<b>&\%"x)");
        driver.click("Evaluate");
        driver.field(R"(Value of "<b>&\%")").replaceText(QStringLiteral(R"(("<b>")"));
        for (const QWidget* widget : driver.window.findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            QVERIFY(label == nullptr || label->textFormat() == Qt::PlainText);
            QVERIFY(!widget->toolTip().contains(u"<b>"));
        }
        driver.click("Simplify");
        settled(driver.model);
        driver.trigger("Python");
        QVERIFY(driver.labels().contains(u"Python"));
    }

    static void everyControlInTheAccessibleTreeHasAName() {
        Driver driver;
        driver.workspace.define(Definition::of("f = x"));
        driver.click("Keypad");
        driver.fill("axy", "y");
        driver.click("Integral");
        settled(driver.model);
        driver.field("Q").replaceText(QStringLiteral("x2"));
        for (const char* tab : {"Steps", "Details", "Check my work", "Plot"}) {
            driver.openTab(tab);
            QCOMPARE(namelessControlsUnder(*QAccessible::queryAccessibleInterface(&driver.window)), "");
        }
        QVERIFY(eventually([&driver] { return driver.shows("Slider for a"); }));
        driver.click("Points and values");
        QCOMPARE(namelessControlsUnder(*QAccessible::queryAccessibleInterface(&driver.window)), "");
        QCOMPARE(QAccessible::queryAccessibleInterface(&driver.find("Result"))->role(), QAccessible::StaticText);
        driver.find("Plot").setAccessibleName({});
        QCOMPARE(namelessControlsUnder(*QAccessible::queryAccessibleInterface(&driver.window)),
                 "polycalc::PlotCanvas ");
    }

    static void helpShowsTheNotation() {
        Driver driver;
        driver.press(Qt::Key_F1);
        QVERIFY(driver.find<QTextBrowser>("Notation").toPlainText().contains(u"coefficient"));
    }

    static void textIsLegibleOnAnyPalette() {
        for (const QColor& colour : {QColor(239, 239, 239), QColor(45, 45, 48), QColor(255, 240, 200)}) {
            const Theme theme{QPalette(colour)};
            for (const QColor& ink : {theme.text, theme.quietText, theme.accent, theme.fault}) {
                QVERIFY(std::min(contrastBetween(ink, theme.window), contrastBetween(ink, theme.card)) >= 4.5);
            }
        }
    }
};

const Suite<WindowTest> windowTest("window");

} // namespace polycalc::tests

#include "window_test.moc"
