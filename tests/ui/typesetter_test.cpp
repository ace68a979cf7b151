#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"
#include "ui/math/line_breaker.h"
#include "ui/math/math_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>

namespace polycalc::tests {
namespace {

math::Box boxOf(const char* text) {
    const math::TokenStream stream(readOrFail(text).expression, 100);
    math::Box box;
    for (const math::Atom& atom : math::measure(stream, stream.paragraph(0), math::Fonts(20))) {
        box.append(atom.box);
    }
    return box;
}

std::vector<std::string> linesOf(const std::string& text, double width) {
    const math::TokenStream stream(readOrFail(text).expression, width / 20);
    const std::vector<math::Atom> atoms = math::measure(stream, stream.paragraph(0), math::Fonts(20));
    const std::vector<std::size_t> starts = math::lineStarts(atoms, width);
    std::vector<std::string> lines;
    for (std::size_t index = 0; index < atoms.size(); ++index) {
        if (std::ranges::binary_search(starts, index)) {
            lines.emplace_back();
        }
        for (const math::Box::Text& piece : atoms[index].box.texts) {
            lines.back() += piece.text.toStdString();
        }
    }
    return lines;
}

} // namespace

class TypesetterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anEllipsisStaysOutOfASmallFraction() {
        const Expression expression = readOrFail("x + 5/2 + y").expression;
        std::vector<std::string> shown;
        for (std::size_t tokens = 2; tokens < 8; ++tokens) {
            const math::TokenStream stream(expression, 100, tokens);
            shown.emplace_back();
            for (std::size_t index = 0; index < stream.size(); ++index) {
                shown.back() += stream.textOf(stream[index]);
            }
        }
        QCOMPARE(shown, (std::vector<std::string>{"x …", "x …", "x …", "x …", "x …", "x52 …"}));
    }

    static void variablesAreItalicAndExponentsRaised() {
        const math::Box box = boxOf("3x^2");
        QCOMPARE(box.texts.size(), 3U);
        QVERIFY(!box.texts[0].style.isItalic && box.texts[1].style.isItalic);
        QVERIFY(box.texts[2].origin.y() < -5 && box.texts[2].style.size == math::Fonts::Size::Script);
        QVERIFY(boxOf("x_1").texts[1].origin.y() > 0);
    }

    static void fractionsStackAndBracketsGrow() {
        const math::Box box = boxOf("(x/(y + 1) + 1)^2");
        QCOMPARE(box.rules.size(), 1U);
        QVERIFY(box.texts[0].origin.y() < box.rules[0].top() && box.texts[1].origin.y() > box.rules[0].bottom());
        QCOMPARE(box.shapes.size(), 2U);
        QVERIFY(box.shapes[0].boundingRect().bottom() > box.texts[1].origin.y());
        QVERIFY(boxOf("(x + 1)^2").shapes.empty());
    }

    static void linesBreakBetweenTerms() {
        const std::vector<std::string> lines = linesOf("1" + repeated(" - 123456x^2y", 20), 300);
        QVERIFY(lines.size() > 4);
        for (std::size_t line = 1; line < lines.size(); ++line) {
            QVERIFY2(lines[line].starts_with("−123456") && lines[line].ends_with('y'), lines[line].c_str());
        }
    }

    static void aFractionTooWideToStackKeepsItsMeaning() {
        std::string all;
        for (const std::string& line : linesOf("((x" + repeated(" + y", 20) + ")/(x - 1))z", 200)) {
            all += line;
        }
        QCOMPARE(all, "(x" + repeated("+y", 20) + ")/(x−1)·z");
    }

    static void nothingIsWiderThanItsLine() {
        QVERIFY(holds([] {
            const std::string text =
                anyFormula(4, true).text + " + " + repeated("9", static_cast<std::size_t>(pick(1, 90)));
            const double width = pick(150, 600);
            require(math::Paragraph::of(readOrFail(text).expression, width, math::Fonts(20)).size().width() <= width,
                    text);
        }));
    }

    static void selectsWholeTermsWithTheirSigns() {
        MathView view(1.5);
        view.setExpression(readOrFail("x^2 - 3x + 1/2").expression);
        view.resize(400, 60);
        view.show();
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, {390, 20});
        QTest::mouseMove(view.viewport(), {380, 20});
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, {380, 20});
        QTest::keyClick(&view, Qt::Key_Left, Qt::ShiftModifier);
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), u"-3x + 1/2");
    }

    static void scrollsToTheEndOfALongSum() {
        MathView view(1.5);
        view.resize(400, 200);
        view.show();
        view.setExpression(readOrFail(repeated("x + ", 30'000) + "y").expression);
        const int endOfBeginning = view.verticalScrollBar()->maximum();
        QTest::keyClick(&view, Qt::Key_End);
        QVERIFY(eventually([&] { return view.verticalScrollBar()->value() > endOfBeginning; }));
        QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, {380, 195});
        QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
        QVERIFY(eventually([] { return QGuiApplication::clipboard()->text() == u"y"; }));
    }
};

const Suite<TypesetterTest> typesetterTest("typesetter");

} // namespace polycalc::tests

#include "typesetter_test.moc"
