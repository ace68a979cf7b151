#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"
#include "ui/math/figure_drawing.h"
#include "ui/math/line_breaker.h"
#include "ui/math/math_view.h"
#include "ui/math/prose.h"
#include "ui/theme.h"
#include "ui/worksheet/worksheet_files.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QProcess>
#include <QScopeGuard>
#include <QScrollBar>
#include <QTemporaryDir>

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

std::string typesetTextOf(const math::TokenStream& stream) {
    std::string text;
    for (const math::Atom& atom : math::measure(stream, stream.paragraph(0), math::Fonts(20))) {
        for (const math::Box::Text& piece : atom.box.texts) {
            text += piece.text.toStdString();
        }
    }
    return text;
}

std::string cutAfter(const char* text, std::size_t tokens) {
    return typesetTextOf({readOrFail(text).expression, 100, tokens});
}

bool stacksEllipsis(const math::TokenStream& stream) {
    int depth = 0;
    for (std::size_t index = 0; index < stream.size(); ++index) {
        const math::TokenStream::Token& token = stream[index];
        depth += token.isFlat ? 0 : static_cast<int>(token.opensStack()) - static_cast<int>(token.closesStack());
        if (depth != 0 && stream.textOf(token).ends_with("…")) {
            return true;
        }
    }
    return false;
}

QImage imageOf(const std::function<void(QPainter&)>& paint) {
    QImage image(400, 300, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paint(painter);
    painter.end();
    return image;
}

QRect boundsOf(const QImage& image, const QColor& colour) {
    QRect bounds;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            bounds |= image.pixel(x, y) == colour.rgb() ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return bounds;
}

} // namespace

class TypesetterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anEllipsisStaysOutOfFractionsRootsAndExponents() {
        QVERIFY(holds([] {
            const std::string text =
                anyFormula(4, true).text + " + √(x + 12345678901)/2^(1/2) + " + anyFormula(3, true).text;
            const Expression whole = readOrFail(text).expression;
            const double widest = pick(2, 60);
            for (std::size_t tokens = 1; tokens < 200; ++tokens) {
                require(!stacksEllipsis({whole, widest, tokens}), text + " after " + std::to_string(tokens));
            }
            require(!stacksEllipsis({previewOf(whole), widest}), text);
        }));
    }

    static void aFractionThatIsCutIsLeftOutUnlessItIsAllThereIs() {
        QCOMPARE(cutAfter("x + 5/2 + y", 6), "x+ …");
        QCOMPARE(cutAfter("x + 5/2 + y", 7), "x+52 …");
        QCOMPARE(cutAfter("a + b + c + d + (a + b + c + d + e + f)/2", 19), "a+b+c+d+ …");
        QCOMPARE(cutAfter("(a + b)/(a + b + c + d + e + f)", 11), "(a+b)/(a+b+c+ …");
    }

    static void aListNeverLooksLikeADecimal() {
        const auto restore = qScopeGuard([usual = QLocale()] { QLocale::setDefault(usual); });
        const Expressions numbers = {numberExpression("2"), numberExpression("3")};
        const Expression interval(Kind::Interval, {Expression(Kind::Word, "[)"), numbers[0], numbers[1]});
        for (const auto& [locale, sign] : {std::pair("en_GB", ","), {"es_ES", ";"}, {"pt_BR", ";"}}) {
            QLocale::setDefault(QLocale(QString::fromUtf8(locale)));
            const std::string both = std::string("2") + sign + "3";
            QCOMPARE(typesetTextOf({Expression(Kind::Series, numbers), 100}), both);
            QCOMPARE(typesetTextOf({Expression(Kind::Tuple, numbers), 100}), '(' + both + ')');
            QCOMPARE(typesetTextOf({interval, 100}), '[' + both + ')');
        }
    }

    static void aChangeIsOrdinaryTextOnOnePatch() {
        const Expression sum = readOrFail("x^3 - 2x^2 - 5x + 6").expression;
        math::Paragraph text = math::paragraphOf(sum, {{1}, {2}}, 400, math::Fonts(20));
        text.setColourOfNames(Qt::red);
        text.setTint(Qt::green);
        const QImage image = imageOf([&text](QPainter& painter) { text.paintLine(0, painter, {}); });
        QVERIFY(boundsOf(image, Qt::red).isEmpty());
        const QRect patch = boundsOf(image, Qt::green);
        QVERIFY(patch.left() > 10 && patch.right() < text.size().width() - 20 && patch.height() >= 20);
        QVERIFY(image.pixelColor(patch.topLeft()) != Qt::green);
        QVERIFY(boundsOf(image.copy(patch.left() + 5, patch.bottom(), patch.width() - 10, 1), Qt::white).isEmpty());
    }

    static void changesAndSignChartsAreTintedOnPaper() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("a.pdf"));
        const Reply reply = calculate({.operation = "solve", .operands = {"x^2 > 4"}, .wantsSteps = true});
        const auto isTinted = [&](const steps::Step& step) {
            const Worksheet::Item item{{},
                                       std::make_shared<Worksheet::Outcome>(Worksheet::Outcome{.working = {{step}}})};
            WorkProgress progress;
            return !saveAsPdf({{{.answers = Worksheet::Answers::Beside}, {{item}}}, progress}, path, progress) &&
                   QProcess::execute(QStringLiteral("pdftoppm"),
                                     {QStringLiteral("-png"), QStringLiteral("-singlefile"), path, path}) == 0 &&
                   boundsOf(QImage(path + QStringLiteral(".png")), Theme::onPaper().accentTint).height() > 20;
        };
        const steps::Working working = reply.working.value_or(steps::Working());
        for (const steps::Step& step : working.steps) {
            QCOMPARE(isTinted(step), !step.changed.empty() || !step.table.empty());
        }
    }

    static void aLongDivisionGrowsWithTheSteps() {
        const Reply reply = calculate({.operation = "divide", .operands = {"x^2 + 1", "x - 2"}, .wantsSteps = true});
        const math::FigureDrawing drawing(reply.working.value_or(steps::Working()).figures.at(0), math::Fonts(20));
        const auto after = [&drawing](std::size_t count) {
            return imageOf([&](QPainter& painter) { drawing.paint(painter, {}, Qt::green, count); });
        };
        QVERIFY(boundsOf(after(0), Qt::green).isEmpty() && !boundsOf(after(1), Qt::green).isEmpty());
        QVERIFY(!boundsOf(after(0), Qt::black).isEmpty());
        QVERIFY(boundsOf(after(0), Qt::black).bottom() < boundsOf(after(1), Qt::black).bottom());
        QVERIFY(boundsOf(after(1), Qt::black).bottom() < boundsOf(after(2), Qt::black).bottom());
        QCOMPARE(after(2), after(SIZE_MAX));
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
