#include "tests/support/suite.h"
#include "ui/controls.h"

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

class ControlsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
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
        const std::unique_ptr<QScrollArea> area(controls::scrolledOnlyIfCramped(content));
        area->resize(room);
        area->show();
        QVERIFY(QTest::qWaitForWindowExposed(area.get()));
        QTRY_COMPARE(area->verticalScrollBar()->maximum(), scrolled);
        QTRY_COMPARE(area->verticalScrollBar()->isVisible(), scrolled > 0);
        QTRY_COMPARE(content->width(), area->viewport()->width());
    }
};

const Suite<ControlsTest> controlsTest("controls");

} // namespace polycalc::tests

#include "controls_test.moc"
