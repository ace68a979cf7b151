#include "core/base/utf8.h"
#include "core/syntax/pasting/rules.h"
#include "core/syntax/pasting/unwrap.h"
#include "core/syntax/trees.h"
#include "tests/fuzz/fuzz_reader.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

/// The text that the error of a calculation points at.
std::string culpritIn(const std::string& text) {
    const Error error = calculate({.operands = {text}}).error.value_or(Error());
    return std::string(utf8::slice(text, error.span.value_or(Span())));
}

/// The rows of a polynomial as NumPy prints it: exponents over gaps.
std::pair<std::string, std::string> anyRaisedRows(std::string& inLine) {
    std::string above;
    std::string below;
    for (int terms = pick(1, 4); terms > 0; --terms) {
        const std::string term = (pick(0, 1) == 0 ? "- " : "+ ") + std::to_string(pick(1, 120)) + " x";
        const std::string exponent = std::to_string(pick(2, 12));
        above += std::string(term.size(), ' ') + exponent + " ";
        below += term + std::string(exponent.size() + 1, ' ');
        inLine.append(term).append("^").append(exponent);
    }
    return {above, below};
}

} // namespace

class PastingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyRuleAppliesToItsExample() {
        for (const pasting::Rule& rule : pasting::allRules()) {
            const std::string example(rule.example);
            QVERIFY2(pasting::Pattern(rule.place, rule.pattern).find(example), example.c_str());
            QVERIFY2(readerFaultOn(example).empty(), example.c_str());
            const auto outcome = read(example, {.takesStatements = example.find("> 0") != std::string::npos});
            const auto* error = std::get_if<Error>(&outcome);
            const bool isAsked = error != nullptr && error->message.key() == rule.question.key;
            QVERIFY2(rule.action == pasting::Rule::Action::Ask ? isAsked : error == nullptr, example.c_str());
        }
    }

    static void layoutsKeepTheirValue() {
        QVERIFY(holds(
            [] {
                std::string numerator;
                std::string denominator = "1";
                const auto [top, upper] = anyRaisedRows(numerator);
                requireEqual(normalized(top + "\n" + upper), normalized(numerator), top + "\n" + upper);
                const auto [lower, bottom] = anyRaisedRows(denominator);
                const std::string bar(std::max(top.size(), lower.size() + 1) + 1, '-');
                const std::string text = " " + top + "\n " + upper + "\n" + bar + "\n  " + lower + "\n 1" + bottom;
                requireEqual(normalized(text), normalized("(" + numerator + ")/(" + denominator + ")"), text);
            },
            100));
    }

    static void errorsPointIntoWhatWasPasted() {
        QCOMPARE(culpritIn(">>> \\boxed{𝑥 + 2^x}"), "2^x");
        QCOMPARE(culpritIn("Halla las raíces de x ? 1"), "?");
        QCOMPARE(culpritIn("Derivative of x + 2^x"), "2^x");
        QCOMPARE(culpritIn("x + 1\n-----\nx € 2"), "€");
        QCOMPARE(culpritIn("Rational(1, 2) + Poly(x)"), "Poly");
    }

    static void saysWhatWasLeftOut() {
        const Reading reading = readOrFail("Out[2]: Poly(x + 1, x, domain='ZZ')");
        QCOMPARE(reading.notes.size(), 2U);
        QCOMPARE(reading.notes[0].arguments().front(), "Out[2]:");
        QCOMPARE(reading.notes[1].arguments().front(), "Poly(…, x, domain='ZZ')");
    }

    static void definedAndQuotedNamesComeFirst() {
        const std::vector<Definition> names = {{"cancel(x)", "x + 1"}, {"area", "2x"}, {"find", "3"}};
        QCOMPARE(summaryOf(calculate({.operands = {"cancel(2) + find x"}, .names = names})), "3x + 3");
        QCOMPARE(summaryOf(calculate({.operands = {"find x"}, .names = names})), "3x");
        QCOMPARE(summaryOf(calculate({.operation = "solve", .operands = {"area = x + 4"}, .names = names})), "4");
        QCOMPARE(summaryOf(calculate({.operands = {"fit(2)"}, .names = {{"fit", "x + 1"}}})), "3");
        QCOMPARE(normalized("\"a plus b\""), "\"a plus b\"");
        QCOMPARE(summaryOf(calculate({.operands = {"d cancel/dx"}, .names = names})), "1");
    }

    static void longTextIsUnwrappedAndNeverMisread() {
        const std::string sum = series("x^#", 5000);
        QCOMPARE(normalized("ans = Poly(" + sum + ", x)"), normalized(sum));
        QCOMPARE(normalized(sum + " + 2.5 E-1"), normalized(sum + " + 1/4"));
        for (const char* end : {" + Rational(1, 2)", " + O(x^5001)", " -\n- 1", "\n-----\nx"}) {
            QVERIFY2(normalized(sum + end).starts_with('!'), end);
        }
    }

    static void signsDoNotNestWithoutEnd() {
        QCOMPARE(normalized(repeated("d/dx ", 300) + "x"), "!too-large");
        QCOMPARE(normalized("(x)" + repeated("'", 300)), "!too-large");
        QCOMPARE(normalized("diff(x, x, 9999)"), "!too-large");
        QVERIFY(normalized(repeated("derivative of ", 300) + "x").starts_with('!'));
    }

    static void callsAreShownInSignsWhereTheVariableIsClear() {
        const auto kindOf = [](const char* text) { return withCalculusSigns(readOrFail(text).typed).root().kind(); };
        QVERIFY(kindOf("derivative of t^2") == Kind::Derivative);
        QVERIFY(kindOf("∫ xy dy") == Kind::Integral);
        QVERIFY(kindOf("derivative of xy") == Kind::Call);
        QVERIFY(kindOf("∫_0^1 x dx") == Kind::Call);
    }

    static void schoolInputTakesTheShortCut() { QVERIFY(pasting::isPlain("3(x - 1)^2 + 2xy = x/2")); }
};

const Suite<PastingTest> pastingTest("pasting");

} // namespace polycalc::tests

#include "pasting_test.moc"
