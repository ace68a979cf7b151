#include "tests/support/calculating.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/input/pasted_text.h"

#include <QClipboard>
#include <QMimeData>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

void compose(QWidget& field, const QString& built) {
    QInputMethodEvent pending(QStringLiteral("^"), {});
    QCoreApplication::sendEvent(&field, &pending);
    QInputMethodEvent event;
    event.setCommitString(built);
    QCoreApplication::sendEvent(&field, &event);
}

std::string marked(const ExpressionField& field, bool underlined) {
    QStringList texts;
    for (const QTextEdit::ExtraSelection& mark : field.extraSelections()) {
        if ((mark.format.underlineStyle() == QTextCharFormat::WaveUnderline) == underlined) {
            texts.append(QStringLiteral("%1@%2").arg(mark.cursor.selectedText()).arg(mark.cursor.selectionStart()));
        }
    }
    return texts.join(u' ').toStdString();
}

std::string pasted(const char* html, const char* plain = "plain") {
    QMimeData data;
    data.setHtml(QString::fromUtf8(html));
    data.setText(QString::fromUtf8(plain));
    return pastedTextOf(data).toStdString();
}

void drop(ExpressionField& field, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(field.viewport(), &enter);
    QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(field.viewport(), &release);
}

} // namespace

class FieldTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void showsTheReadingWithItsNotes() {
        Driver driver;
        driver.type("1/2x");
        QCOMPARE(driver.shown("Reading of P"), "(1/2)x");
        QVERIFY(driver.labels().contains(u"coefficient"));
    }

    static void underlinesTheFault() {
        Driver driver;
        driver.fill("𝑥 + sin(y)");
        QCOMPARE(marked(driver.field("P"), true), "sin@5");
        driver.fill("x + 1/0");
        settled(driver.model);
        QCOMPARE(marked(driver.field("P"), true), "0@6");
    }

    static void isPatientWithUnfinishedInput() {
        Driver driver;
        driver.type("x^");
        QCOMPARE(marked(driver.field("P"), true), "");
        driver.press(Qt::Key_Return);
        QCOMPARE(marked(driver.field("P"), true), "^@1");
    }

    static void aFixIsReachedByKeyboardAndUndone() {
        Driver driver;
        driver.type("x2 + 3x");
        QVERIFY(driver.tabTo("Change to x_2 + 3x"));
        QVERIFY(driver.tabTo("P"));
        driver.press(Qt::Key_Return);
        QVERIFY(eventually([&driver] { return driver.focused() == "Change to x^2 + 3x"; }));
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.shown(), "x^2 + 3x");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.field("P").text(), u"x2 + 3x");
    }

    static void asksAboutTheNumberOfAnExercise() {
        for (const char* text : {"2. (x + 1)3", "(a) (x + 1)3", "(ii) (x + 1)3"}) {
            Driver driver;
            driver.fill(text);
            for (const std::string fix : {"Change to (x + 1)3", "Change to (x + 1)^3"}) {
                driver.press(Qt::Key_Return);
                QVERIFY(eventually([&] { return driver.focused() == fix; }));
            }
            const QSignalSpy records(&driver.model, &PolynomialModel::recorded);
            driver.press(Qt::Key_Return);
            QCOMPARE(driver.shown(), "x^3 + 3x^2 + 3x + 1");
            QCOMPARE(records.size(), 1);
        }
    }

    static void offersToInterpolatePoints() {
        Driver driver;
        driver.fill("x\ty\n0\t1\n1\t3,5\n");
        QVERIFY(driver.labels().contains(u"These are points"));
        driver.press(Qt::Key_Return);
        QVERIFY(eventually([&driver] { return driver.focused() == "Interpolate these points"; }));
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.shown(), "(5/2)x + 1");
        QCOMPARE(driver.focused(), "P");
        driver.click("Use as P");
        QCOMPARE(driver.model.operation().name, "normalize");
        QVERIFY(!driver.model.fault(InputId::p()));
    }

    static void deadKeysGiveWholeExponents() {
        Driver driver;
        driver.type("x");
        compose(driver.field("P"), QStringLiteral("¹"));
        driver.type("0+y");
        compose(driver.field("P"), QStringLiteral("¹"));
        compose(driver.field("P"), QStringLiteral("²"));
        driver.type("+z");
        compose(driver.field("P"), QStringLiteral("^"));
        driver.type("2");
        QCOMPARE(driver.field("P").text(), u"x^10+y^12+z^2");
    }

    static void marksMatchingBrackets() {
        Driver driver;
        driver.type("2(x+[y-1])");
        QCOMPARE(marked(driver.field("P"), false), ")@9 (@1");
        driver.type("+1");
        QCOMPARE(marked(driver.field("P"), false), "");
    }

    static void richTextKeepsItsScripts() {
        QCOMPARE(pasted("<p>3<i>x</i><sup>2</sup> + x<sub>1</sub></p>"), "3x^2 + x_1");
        QCOMPARE(pasted(R"(x<span style="vertical-align:super">1</span><b style="vertical-align: super">0</b>)"),
                 "x^10");
        QCOMPARE(pasted("x<sup>2</sup>3 + x<sup>−1</sup>y"), "x^{2}3 + x^{−1}y");
        QCOMPARE(pasted("<b>x + 1</b>", "x + 1"), "x + 1");
        QCOMPARE(pasted("<table><tr><td>1</td><td>10<sup>2</sup></td></tr><tr><td>2</td><td>3</td></tr></table>"),
                 "1\t10^2\n2\t3");
    }

    static void formulasOfWebPagesKeepTheirShape() {
        const char* plain = "<math><msup><mrow><mi>x</mi><mo>&minus;</mo><mn>1</mn></mrow><mn>2</mn></msup><mo>+</mo>"
                            "<mfrac><mi>x</mi><mn>2</mn></mfrac></math>";
        QCOMPARE(normalized(pasted(plain)), "x^2 - (3/2)x + 1");
        QCOMPARE(normalized(pasted("", plain)), "x^2 - (3/2)x + 1");
        QCOMPARE(
            pasted(
                R"(<span style="display: none;"><math><semantics><mi>x</mi><annotation encoding="application/x-tex">)"
                R"(x^{2}</annotation></semantics></math></span><img class="mwe-math-fallback-image-inline" alt="x^{2}">)"),
            "x^{2}");
        QCOMPARE(
            pasted(
                R"(<math><msup><mi>x</mi><mn>2</mn></msup></math><span class="katex-html"><span>x</span><span>2</span></span>+1)"),
            "x^{2}+1");
        QVERIFY(normalized(pasted("<math><mover><mi>x</mi><mo>-</mo></mover></math>")).starts_with('!'));
    }

    static void theTokensOfAFormulaStayApart_data() {
        QTest::addColumn<QString>("value");
        for (
            const auto& [formula, value] : std::initializer_list<std::pair<const char*, const char*>>{
                {"<mn>2</mn><mo>&it;</mo><msup><mn>3</mn><mn>2</mn></msup><mi>x</mi>", "18x"},
                {"<mn>2</mn><mo>&#x2062;</mo><mfrac><mn>1</mn><mn>4</mn></mfrac>", "1/2"},
                {"<mi>x</mi><mo>&InvisibleTimes;</mo><mn>2</mn>", "2x"},
                {"<mn>2</mn><mi>e</mi><mo>+</mo><mn>3</mn>", "2e + 3"},
                {"<mrow><mn>2</mn></mrow><mrow><mi>E</mi><mo>-</mo><mn>3</mn></mrow>", "2E - 3"},
                {"<mi>p</mi><mi>i</mi>", "ip"},
                {"<mn>1</mn><mo>.</mo><mn>5</mn>", "3/2"},
                {"<mn>1</mn><mspace width='thinmathspace'/><mn>000</mn>", "1000"},
                {R"(<semantics><mi>x</mi><annotation encoding="application/x-tex">x</annotation></semantics><mo>+</mo><mn>1</mn>)",
                 "x + 1"},
                {"<mn>2</mn><mn>3</mn>", "!syntax"},
                {"<mi>x</mi><mn>1</mn><mo>+</mo><msup><mi>y</mi><mn>2</mn></msup>", "!ambiguous"},
                {"<mi>s</mi><mi>i</mi><mi>n</mi><mi>x</mi>", "!not-polynomial"},
                {"<mfenced><mn>1</mn><mn>5</mn></mfenced>", "!syntax"},
                {"<mo>(</mo><mfrac linethickness='0'><mn>5</mn><mn>2</mn></mfrac><mo>)</mo>", "!syntax"},
                {"<mstyle linethickness='0.0pt'><mfrac><mn>5</mn><mn>2</mn></mfrac></mstyle>", "!syntax"},
                {"<mfrac linethickness='0.5pt'><mn>5</mn><mn>2</mn></mfrac>", "5/2"}}) {
            QTest::newRow(formula) << QString::fromUtf8(value);
        }
    }

    static void theTokensOfAFormulaStayApart() {
        QFETCH(QString, value);
        const std::string formula = "<math>" + std::string(QTest::currentDataTag()) + "</math>";
        QCOMPARE(normalized(pasted(formula.c_str())), value.toStdString());
        QCOMPARE(normalized(pasted("", formula.c_str())), value.toStdString());
    }

    static void aLongPasteIsNeverCut() {
        Driver driver;
        const QString text = QString::fromStdString("x" + repeated("+x", 49'999));
        QGuiApplication::clipboard()->setText(text);
        driver.press(Qt::Key_V, Qt::ControlModifier);
        InputField& field = driver.field("P");
        QVERIFY(field.toPlainText().size() < 200);
        driver.type("+y");
        QCOMPARE(driver.shown(), "50000x + y");
        driver.type("?");
        QVERIFY(eventually([&field] { return marked(field, true) == "?@83"; }));
        field.selectAll();
        field.cut();
        QVERIFY(QGuiApplication::clipboard()->text() == text + QStringLiteral("+y?"));
        field.undo();
        QVERIFY(field.text() == text + QStringLiteral("+y?"));
    }

    static void takesADroppedFile() {
        Driver driver;
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("p.txt"));
        writeFile(path, "# mine\r\nx\xB2 \x96 1\r\n");
        drop(driver.field("Q"), path);
        QVERIFY(eventually([&driver] { return driver.field("Q").text() == u"x² – 1"; }));
        drop(driver.field("Q"), folder.path());
        QVERIFY(driver.labels().contains(u"is not a text file"));
        QCOMPARE(driver.field("Q").text(), u"x² – 1");
    }
};

const Suite<FieldTest> fieldTest("field");

} // namespace polycalc::tests

#include "field_test.moc"
