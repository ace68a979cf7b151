#include "tests/support/sample_operation.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/controls.h"
#include "ui/input/options_bar.h"
#include "ui/plot/number_box.h"

#include <QAccessible>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

namespace polycalc::tests {
namespace {

constexpr QSize room(600, 500);

/// Has one height at the full width of the room, and another beside a scroll bar.
class Wrapper : public QWidget {
public:
    Wrapper(int wide, int narrow) : m_wide(wide), m_narrow(narrow) {}

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override { return width >= room.width() ? m_wide : m_narrow; }

private:
    int m_wide;
    int m_narrow;
};

} // namespace

class ScreenReader : public QObject {
public:
    ScreenReader() { QCoreApplication::instance()->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override {
        const QAccessibleInterface* shown =
            event->type() == QEvent::Show ? QAccessible::queryAccessibleInterface(watched) : nullptr;
        if (shown != nullptr && shown->role() == QAccessible::Notification) {
            said.append(shown->text(QAccessible::Name));
        }
        return false;
    }

    QStringList said;
};

class ControlsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aNumberBoxReadsAsTheFieldsDo() {
        for (const QLocale::Language language : {QLocale::English, QLocale::Spanish}) {
            NumberBox box(QStringLiteral("Start"));
            box.setLocale(language);
            const auto valueAfter = [&box](const char* text) {
                box.selectAll();
                QTest::keyClicks(&box, QString::fromUtf8(text));
                QTest::keyClick(&box, Qt::Key_Return);
                return box.exactValue().toString();
            };
            QCOMPARE(valueAfter("1.5"), "3/2");
            QCOMPARE(valueAfter("0,5"), "1/2");
            QCOMPARE(valueAfter("-9/8"), "-9/8");
            for (const char* refused : {"1,000", "2x", "10^9", "1/0"}) {
                QCOMPARE(valueAfter(refused), "-9/8");
            }
            box.stepUp();
            QCOMPARE(box.exactValue().toString(), "-1/8");
        }
    }

    /// Of the events that Qt 6.4 passes on to AT-SPI, this is the one that screen readers say wherever the focus is.
    static void resultsAndFaultsAppearAsNotifications() {
        ScreenReader reader;
        const QStringList& said = reader.said;
        Driver driver;
        driver.fill("x^2 + 7", "x");
        driver.click("Divide");
        QVERIFY(eventually([&said] { return said.contains(u"Quotient: x; Remainder: 7"); }));
        driver.fill("x^2 + * 7", "x");
        driver.click("Divide");
        QVERIFY(eventually([&said] { return said.size() > 1; }));
        QVERIFY2(said.size() == 2 && driver.labels().contains(said.last()), qPrintable(said.join(u'|')));
    }

    static void crampedContentSettles_data() {
        QTest::addColumn<int>("wide");
        QTest::addColumn<int>("narrow");
        QTest::addColumn<int>("scrolled");
        QTest::newRow("fits") << 400 << 450 << 0;
        QTest::newRow("fits only without the bar") << 500 << 520 << 0;
        QTest::newRow("grows beside the bar") << 510 << 530 << 30;
        QTest::newRow("fits only beside the bar") << 510 << 490 << 10;
    }

    static void crampedContentSettles() {
        QFETCH(int, wide);
        QFETCH(int, narrow);
        QFETCH(int, scrolled);
        auto* content = new QWidget;
        auto* layout = new QVBoxLayout(content);
        layout->setContentsMargins({});
        layout->addWidget(new Wrapper(wide, narrow));
        const std::unique_ptr<QScrollArea> area(controls::scrolledIfTooSmall(content));
        area->resize(room);
        area->show();
        QVERIFY(QTest::qWaitForWindowExposed(area.get()));
        QVERIFY(eventually([&] { return area->verticalScrollBar()->maximum() == scrolled; }));
        QVERIFY(eventually([&] { return area->verticalScrollBar()->isVisible() == (scrolled > 0); }));
        QVERIFY(eventually([&] { return content->width() == area->viewport()->width(); }));
    }

    // A screen reader's click comes after a delay, in which its button may have gone.
    static void aLateClickOnAHiddenButtonKeepsTheInput() {
        for (const char* text : {"x +* 1", "x2", "x^2 - 1"}) {
            Driver driver;
            driver.fill(text);
            driver.model.commit();
            settled(driver.model);
            QList<QPushButton*> hidden = driver.window.findChildren<QPushButton*>();
            hidden.removeIf([](const QPushButton* button) { return !button->isHidden(); });
            QVERIFY(!hidden.isEmpty());
            std::ranges::for_each(hidden, &QPushButton::click);
            QCOMPARE(driver.field("P").text(), QString::fromUtf8(text));
        }
    }

    static void theOptionsBarFollowsAnOperationsRow() {
        const Operation operation = sample::operation();
        PolynomialModel model(QStringLiteral(POLYCALC_CLI));
        OptionsBar bar(model, nullptr, operation.parameters);
        QVERIFY(bar.isHidden());
        model.setText(InputId::p(), QStringLiteral("x"));
        model.choose(operation);
        QVERIFY(!bar.isHidden() && model.missingInput() == InputId::of(sample::scale));
        QCOMPARE(bar.findChild<InputField*>()->accessibleName(), u"Scale");
        bar.findChild<InputField*>()->replaceText(QStringLiteral("3"));
        bar.findChild<QSpinBox*>()->stepUp();
        bar.findChild<QCheckBox*>()->click();
        QTest::keyClick(bar.findChild<QComboBox*>(), Qt::Key_Down);
        const std::map<std::string, std::string> options = {
            {"scale", "3"}, {"power", "2"}, {"sign", "minus"}, {"monic", "true"}};
        QCOMPARE(requestOf(model.calculation(), {}).options, options);
        QCOMPARE(model.questionAndAnswer().question.size(), 5U);
    }
};

const Suite<ControlsTest> controlsTest("controls");

} // namespace polycalc::tests

#include "controls_test.moc"
