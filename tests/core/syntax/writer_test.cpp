#include "core/syntax/latex_page.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace polycalc::tests {
namespace {

std::vector<std::string> someOf(const std::vector<std::string>& names) {
    return {oneOf(names), oneOf(names), oneOf(names), oneOf(names)};
}

/// Letters that spell words, names that look like numbers or markup, and subscripts of every kind.
RationalFunction anyAwkwardValue(bool withLongNames) {
    std::vector<std::string> names = {"x", "X", "e", "E", "i",   "c",    "o",   "s", "l", "n", "a", "p",  "f",
                                      "d", "t", "N", "z", "x_1", "x_10", "e_2", "I", "O", "θ", "Π", "θ_1"};
    if (withLongNames) {
        names.insert(names.end(), {"α",       "π",   "Ω", "v_max", "a_n", "rate", "sin", "pi",  "x2",  "1st", "a b",
                                   "<b>&\\%", "{$}", "é", "Δt",    "Α",   "ο",    "ά",   "x_ς", "a≤b", "жук"});
    }
    const Polynomial numerator = anyPolynomial(someOf(names), 4, 2);
    return pick(0, 3) == 0 ? RationalFunction(numerator, anyNonzeroPolynomial(someOf(names), 2, 1)) : numerator;
}

std::size_t longestChainIn(Node node) {
    std::size_t longest = node.size();
    for (const Node operand : node) {
        longest = std::max(longest, longestChainIn(operand));
    }
    return longest;
}

void requireReadsBack(Format format) {
    const RationalFunction value = anyAwkwardValue(format != Format::Python && format != Format::Explicit);
    const auto order = oneOf<TermOrder>({TermOrder::Degree, TermOrder::Alphabetical, TermOrder::Ascending});
    const std::string text = textOf(value, format, order);
    requireEqual(normalized(text), textOf(value), text);
}

} // namespace

class WriterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void writesEachFormat() {
        const RationalFunction value = valueOf("3x^2y - x_1/2 + 5/3");
        QCOMPARE(textOf(value), "3x^2y - (1/2)x_1 + 5/3");
        QCOMPARE(textOf(value, Format::Unicode), "3x²y − (1/2)x₁ + 5/3");
        QCOMPARE(textOf(value, Format::Latex), R"(3x^{2}y - \frac{1}{2}x_{1} + \frac{5}{3})");
        QCOMPARE(textOf(value, Format::Python), "3*x**2*y - x_1/2 + 5/3");
        QCOMPARE(textOf(value, Format::Explicit), "3*x^2*y - x_1/2 + 5/3");
        QCOMPARE(textOf(value, Format::Html), "3<i>x</i><sup>2</sup><i>y</i> − (1/2)<i>x</i><sub>1</sub> + 5/3");
        QCOMPARE(textOf(valueOf("x^2 - 1"), Format::Spoken), "x squared minus 1");
        QCOMPARE(
            textOf(valueOf("x^2/2"), Format::MathMl),
            "<math xmlns=\"http://www.w3.org/1998/Math/MathML\"><mrow><mfrac><mrow><mn>1</mn></mrow><mrow><mn>2</mn>"
            "</mrow></mfrac><msup><mrow><mi>x</mi></mrow><mrow><mn>2</mn></mrow></msup></mrow></math>");
    }

    static void ordersTerms() {
        const RationalFunction value = valueOf("x + y^2 + 1 + x_10 + x_2");
        QCOMPARE(textOf(value), "y^2 + x + x_2 + x_10 + 1");
        QCOMPARE(textOf(value, Format::Text, TermOrder::Alphabetical), "x + x_2 + x_10 + y^2 + 1");
        QCOMPARE(textOf(value, Format::Text, TermOrder::Ascending), "1 + x + x_2 + x_10 + y^2");
    }

    static void whatIsWrittenReadsBack() {
        for (const Format format : {Format::Text, Format::Unicode, Format::Latex, Format::Python, Format::Explicit}) {
            QVERIFY2(holds([format] { requireReadsBack(format); }, 400), std::string(nameOf(format)).c_str());
        }
    }

    static void aTreeKeepsItsValueInEveryFormat() {
        QVERIFY(holds(
            [] {
                const std::string text = anyFormula(3, true).text;
                const auto format =
                    oneOf<Format>({Format::Text, Format::Unicode, Format::Latex, Format::Python, Format::Html});
                const std::string written = write(readOrFail(text).expression, format);
                requireEqual(normalized(written), normalized(text), text + " as " + written);
            },
            600));
    }

    static void mathMlIsWellFormed() {
        QVERIFY(holds([] {
            const std::string text = textOf(anyAwkwardValue(true), Format::MathMl);
            QXmlStreamReader xml(QByteArray::fromStdString(text));
            while (!xml.atEnd()) {
                xml.readNext();
                require(xml.name() != u"b", text);
            }
            require(!xml.hasError(), text);
        }));
    }

    static void aNameStaysText() {
        const RationalFunction value = valueOf(R"("<b>&\%")");
        QCOMPARE(textOf(value, Format::Html), R"("&lt;b&gt;&amp;\%")");
        QCOMPARE(textOf(value, Format::Latex), R"(\text{\textless{}b\textgreater{}\&\textbackslash{}\%})");
        QCOMPARE(failureOf([&value] { textOf(value, Format::Python); }), "not-applicable");
        QCOMPARE(failureOf([&value] { textOf(value, Format::Explicit); }), "not-applicable");
    }

    static void aReservedNameGetsAnUnderscore() {
        QCOMPARE(textOf(valueOf("I^2R"), Format::Explicit), "I_^2*R");
        QCOMPARE(textOf(valueOf(R"(O + "step" + "end" + Π + α + θ + θ_1)"), Format::Explicit),
                 "O_ + end_ + step_ + Pi_ + alpha + theta_ + theta_1");
        QCOMPARE(textOf(valueOf(R"("lambda" + I)"), Format::Python), "I + lambda_");
        QCOMPARE(failureOf([] { textOf(valueOf(R"(I + "I_")"), Format::Explicit); }), "not-applicable");
        QCOMPARE(normalized("x_ + 1"), "!syntax");
    }

    static void longCodeStaysWithinWhatParsersTake() {
        for (const char* text : {"(x - y + z - 1)^40", "2^50000x - 10^9000", "(x - 1)^3/7"}) {
            const std::string code = textOf(valueOf(text), Format::Python);
            QVERIFY(normalized(code) == normalized(text));
            QVERIFY(longestChainIn(readOrFail(code).expression.root()) <= 1000);
            QVERIFY(!QString::fromStdString(code).contains(QRegularExpression(QStringLiteral("\\d{4301}"))));
        }
        const Expression nested = calculate({"horner", {"(x + 1)^250"}}).values.at(0).expression;
        QCOMPARE(failureOf([&nested] { write(nested, Format::Python); }), "not-applicable");
    }

    static void severalValuesAreOneDocument() {
        const std::vector lines = {readOrFail("x - 1").expression, readOrFail("2").expression};
        QCOMPARE(writeLines(lines, Format::Text), "x - 1\n2");
        QXmlStreamReader xml(QByteArray::fromStdString(writeLines(lines, Format::MathMl)));
        int rows = 0;
        while (!xml.atEnd()) {
            rows += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"mtr" ? 1 : 0;
        }
        QVERIFY(!xml.hasError() && rows == 2);
    }

    static void latexTextHasOnlyWhatPdfLatexKnows() {
        QCOMPARE(textOf(valueOf(R"("Δt" + Α)"), Format::Latex), R"(\text{\(\mathrm{A}\)} + \text{\(\Delta\)t})");
        QCOMPARE(write(Expression(Kind::Word, "sin raíces"), Format::Latex), R"(\text{sin raíces})");
        QCOMPARE(latex::withCharacterDefinitions("é"), "é");
        const std::string defined = latex::withCharacterDefinitions("ж中");
        QVERIFY(defined.find("wncyr10 at 1em\\cyrillic\\char25}") < defined.find("{[U+4E2D]}"));
        QVERIFY(defined.find("{[U+4E2D]}") != std::string::npos && defined.ends_with("\nж中"));
    }

    static void aWideFormulaCanBreakAndKeepsItsValue() {
        QCOMPARE(latex::displayed(readOrFail("x/2").expression), R"(\[ \frac{x}{2} \])");
        const std::string wide =
            latex::inlined(calculate({.operands = {"(x + 1)^20/(x - 3)^20"}}).values.at(0).expression);
        QVERIFY(wide.find("\\frac") == std::string::npos && wide.find('\n') != std::string::npos);
        QCOMPARE(normalized(QString::fromStdString(wide).replace(u'\n', u' ').toStdString()),
                 normalized("(x + 1)^20/(x - 3)^20"));
        QVERIFY(latex::inlined(numberExpression(repeated("1234567890", 9))).starts_with("$1234567890\\allowbreak 123"));
    }
};

const Suite<WriterTest> writerTest("writer");

} // namespace polycalc::tests

#include "writer_test.moc"
