#include "tests/support/calculating.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/math/math_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QThread>

namespace polycalc::tests {
namespace {

/// Clicks, types, pastes and resizes at random.
class Monkey {
public:
    Monkey(Driver& driver, int seed) : m_driver(driver), m_random(static_cast<quint32>(seed)) {}

    void act() {
        QWidget* top =
            QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::activeModalWidget();
        if (top != nullptr && below(4) == 0) {
            top->close();
            return;
        }
        if (below(25) == 0) {
            m_driver.window.resize(500 + below(900), 400 + below(600));
        }
        QWidget& stage = top ? *top : m_driver.window;
        switch (below(10)) {
        case 0:
        case 1:
        case 2:
            click(stage);
            break;
        case 3:
        case 4:
            type(stage);
            break;
        case 5:
        case 6:
            paste(stage);
            break;
        default:
            press(stage);
        }
    }

private:
    int below(qsizetype bound) { return m_random.bounded(static_cast<int>(bound)); }

    template <typename Item>
    Item anyOf(std::initializer_list<Item> items) {
        return items.begin()[below(std::ssize(items))];
    }

    static QWidget* focusOf(QWidget& stage) { return stage.focusWidget() ? stage.focusWidget() : &stage; }

    void click(QWidget& stage) {
        QList<QWidget*> widgets = stage.findChildren<QWidget*>() << &stage;
        const bool wantsButton = below(2) == 0;
        widgets.removeIf([&](QWidget* each) {
            return each != &stage &&
                   (!each->isVisible() || each->window() != &stage || each->visibleRegion().isEmpty() ||
                    (wantsButton && qobject_cast<QAbstractButton*>(each) == nullptr));
        });
        const QWidget* target = widgets[below(widgets.size())];
        const QRect seen = target == &stage ? stage.rect() : target->visibleRegion().boundingRect();
        const QPoint place = target->mapTo(&stage, seen.topLeft() + QPoint(below(seen.width()), below(seen.height())));
        below(12) == 0
            ? QTest::mouseDClick(stage.windowHandle(), Qt::LeftButton, {}, place)
            : QTest::mouseClick(stage.windowHandle(), below(20) == 0 ? Qt::RightButton : Qt::LeftButton, {}, place);
    }

    void type(QWidget& stage) {
        QTest::keyClick(focusOf(stage),
                        anyOf({'x', 'x', 'y', '1', '2', '3', '^', '+', '-', '/', '(', ')', '=', ',', 'f', 'P', ' '}));
    }

    void paste(QWidget& stage) {
        QApplication::clipboard()->setText(QString::fromUtf8(anyOf({"x^2 - 5x + 6",
                                                                    "2x³ − 3x² + ½x + 5",
                                                                    "x - 2",
                                                                    "(x + 1)^7",
                                                                    "1/(x^2 - 1)",
                                                                    "x^2 + y^2 = 4",
                                                                    "|x - 1| < √(x + 3) or x >= 9",
                                                                    "xy = a, x + y > 2\ny = x",
                                                                    "ax^2 + bx + c",
                                                                    "3",
                                                                    "(1, 2), (2, 5), (3, 10)",
                                                                    "\\frac{x}{2}",
                                                                    "ans + 1",
                                                                    "factor(x^4 - 1)",
                                                                    "x2",
                                                                    "(x + y + 1)^40",
                                                                    "x^90000 + x + 1",
                                                                    "(x+1)^2\nx^2 + 1",
                                                                    "\"<b>\"x",
                                                                    "1/0",
                                                                    "0",
                                                                    "9^9^9"})));
        if (QWidget* field =
                m_driver.shows("Q") && &stage == &m_driver.window ? &m_driver.field(anyOf({"P", "P", "Q"})) : nullptr;
            field != nullptr && below(4) > 0) {
            field->setFocus();
            QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        }
        QTest::keyClick(focusOf(stage), Qt::Key_V, Qt::ControlModifier);
    }

    void press(QWidget& stage) {
        const QKeyCombination keys =
            below(2) == 0
                ? QKeyCombination(anyOf({Qt::Key_Return, Qt::Key_Return, Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Backspace,
                                         Qt::Key_Delete, Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right,
                                         Qt::Key_Home, Qt::Key_Escape, Qt::Key_Space, Qt::Key_F9}))
                : anyOf({Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + below(9)),
                         Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + below(9)),
                         Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + below(4)),
                         Qt::CTRL | anyOf({Qt::Key_Z, Qt::Key_T, Qt::Key_D, Qt::Key_K, Qt::Key_M, Qt::Key_C, Qt::Key_N,
                                           Qt::Key_F, Qt::Key_Plus, Qt::Key_0}),
                         Qt::CTRL | Qt::SHIFT | anyOf({Qt::Key_C, Qt::Key_P, Qt::Key_Q})});
        // Not to the QWindow: Alt closes a menu, and Qt Test would send the next key to its deleted window.
        QTest::keyClick(focusOf(stage), keys.key(), keys.keyboardModifiers());
    }

    Driver& m_driver;
    QRandomGenerator m_random;
};

/// Empty if the fields show the model's texts, and what is shown as current is the answer to those.
std::string discrepancyIn(Driver& driver) {
    constexpr std::size_t quickToRepeat = 3000;
    for (const InputField* field : driver.window.findChildren<InputField*>()) {
        if (field->isVisible() && field->text() != driver.model.input(field->id()).text) {
            return "a field shows " + field->text().toStdString();
        }
    }
    const std::optional<Result>& result = driver.model.result();
    if (driver.model.status() != Status::Ready || !result || result->weight() > quickToRepeat) {
        return {};
    }
    if (const std::string right = summaryOf(calculate(requestOf(driver.model.calculation(), driver.model.settings())));
        summaryOf(result->reply()) != right) {
        return "the result is " + summaryOf(result->reply()) + ", not " + right;
    }
    for (const MathView* view : driver.window.findChildren<MathView*>()) {
        const std::optional<Expression>& shown = view->expression();
        if (view->isVisible() && view->accessibleName() == u"Result" && shown && !shown->root().is(Kind::Word) &&
            write(*shown) != write(result->shown(0))) {
            return "the window shows " + write(*shown);
        }
    }
    return {};
}

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theResultAlwaysBelongsToTheInput() {
        const int events =
            qEnvironmentVariableIsSet("POLYCALC_EVENTS") ? qEnvironmentVariableIntValue("POLYCALC_EVENTS") : 300;
        const QTemporaryDir folder;
        Driver driver(folder.filePath(QStringLiteral("history.sqlite")));
        // These wait for an answer inside the click that opened them, and would lead to files and printers.
        QTimer dismisser;
        connect(&dismisser, &QTimer::timeout, [] {
            QWidget* modal = QApplication::activeModalWidget();
            if (modal != nullptr && (modal->inherits("QFileDialog") || modal->inherits("QPrintDialog") ||
                                     modal->inherits("QMessageBox") || modal->inherits("QProgressDialog"))) {
                modal->close();
            }
            if (QWidget* popup = QApplication::activePopupWidget();
                popup != nullptr && QThread::currentThread()->loopLevel() > 0) {
                popup->close();
            }
        });
        dismisser.start(20);
        Monkey monkey(driver, qEnvironmentVariableIntValue("POLYCALC_SEED"));
        int results = 0;
        for (int event = 0; event < events; ++event) {
            driver.window.show();
            if (QApplication::activeWindow() == nullptr) {
                driver.window.activateWindow();
            }
            monkey.act();
            // Two of three events come while the last one's calculation may still run.
            if (event % 3 != 0 ||
                !QTest::qWaitFor([&driver] { return driver.model.status() != Status::Working; }, 300)) {
                QCoreApplication::processEvents();
            }
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QCOMPARE(discrepancyIn(driver), "");
            results += driver.model.status() == Status::Ready ? 1 : 0;
        }
        qInfo("%d of %d events left a result to check", results, events);
        QVERIFY(results > 0);
    }
};

const Suite<MonkeyTest> monkeyTest("monkey");

} // namespace polycalc::tests

#include "monkey_test.moc"
