#include "core/algebra/division.h"
#include "core/operations/table.h"
#include "core/syntax/vocabulary.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <algorithm>

namespace polycalc::tests {
namespace {

Polynomial resultOf(const std::string& operation, const std::vector<Polynomial>& operands, std::size_t index = 0) {
    Request request{.operation = operation};
    for (const Polynomial& operand : operands) {
        request.operands.push_back(textOf(operand));
    }
    const Reply reply = calculate(request);
    require(!reply.error, operation + " of " + request.operands.front() + " gives " + summaryOf(reply));
    return valueOf(write(reply.values.at(index).expression)).numerator();
}

void requireSameValue(const std::string& operation, const std::string& text) {
    const std::string answer = answerTo(operation, {text});
    requireEqual(normalized(answer), textOf(valueOf(text)), operation + " of " + text + " is " + answer);
}

Polynomial anyOfDegree(int degree) {
    return anyPolynomial({"x"}, 3, degree - 1).withTerm(degree, anyNonzeroRational());
}

} // namespace

class LawsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyOperationCanBeCalled() {
        for (const Operation& operation : allOperations()) {
            std::string word(operation.name);
            std::erase(word, '-');
            QVERIFY2(operation.prominence == Prominence::OwnTab || vocabulary::callNamed(word), word.c_str());
        }
    }

    static void normalizingTwiceChangesNothing() {
        QVERIFY(holds([] {
            const std::string once = textOf(valueOf(anyFormula(4, true).text));
            requireEqual(normalized(once), once);
        }));
    }

    static void formsKeepTheValue() {
        QVERIFY(holds([] {
            const std::string text = textOf(anyPolynomial() * anyPolynomial({"x", "y"}, 3, 1));
            for (const char* operation : {"factor", "horner", "collect", "terms"}) {
                requireSameValue(operation, text);
            }
            requireSameValue("coefficients", textOf(anyOfDegree(pick(1, 5))));
            requireSameValue("complete-square", textOf(anyOfDegree(2) + anyPolynomial({"x", "y"}, 2, 1)));
        }));
    }

    static void fractionsKeepTheValue() {
        QVERIFY(holds(
            [] {
                const Polynomial below =
                    pow(anyOfDegree(pick(1, 2)), pick(1, 2)) * anyNonzeroPolynomial({"x", "a"}, 2, 1);
                const std::string text = textOf({anyPolynomial({"x"}, 4, 5), below});
                requireSameValue("apart", text);
                requireSameValue("factor", text);
            },
            100));
    }

    static void tidyIsCanonical() {
        QVERIFY(holds(
            [] {
                const Formula formula = anyFormula(4, true);
                const std::string tidied = answerTo("tidy", {formula.text});
                requireSameValue("tidy", formula.text);
                requireEqual(answerTo("tidy", {tidied}), tidied, "twice: " + formula.text);
                requireEqual(answerTo("tidy", {formula.reordered}), tidied, "reordered: " + formula.text);
            },
            1500));
    }

    static void degreeIsThatOfTheExpansion() {
        QVERIFY(holds(
            [] {
                const Formula formula = anyFormula(3, true);
                const std::string text = formula.text + " - " + formula.reordered + " + " + anyFormula(3, true).text;
                const RationalFunction value = valueOf(text);
                requireEqual(answerTo("degree", {text}),
                             std::to_string(value.numerator().degree() - value.denominator().degree()), text);
            },
            400));
    }

    static void partsMakeTheWhole() {
        QVERIFY(holds([] {
            const Polynomial p = anyPolynomial();
            requireEqual(resultOf("leading-term", {p}) + resultOf("rest", {p}), p);
            requireEqual(resultOf("leading-coefficient", {p}), Polynomial(p.leadingCoefficient()));
        }));
    }

    static void divisionLeavesASmallRemainder() {
        QVERIFY(holds([] {
            const Polynomial p = anyPolynomial({"x"}, 6, 8);
            const Polynomial q = anyOfDegree(pick(1, 4));
            const Polynomial remainder = resultOf("divide", {p, q}, 1);
            requireEqual(resultOf("divide", {p, q}) * q + remainder, p);
            require(remainder.degree() < q.degree(), "the remainder's degree");
            const Polynomial divisor = anyNonzeroPolynomial();
            requireEqual(resultOf("divide", {p * divisor, divisor}), p);
        }));
    }

    static void gcdTimesLcmIsTheProduct() {
        QVERIFY(holds([] {
            const Polynomial common = anyNonzeroPolynomial();
            const Polynomial p = common * anyNonzeroPolynomial();
            const Polynomial q = common * anyNonzeroPolynomial();
            const Polynomial greatest = resultOf("gcd", {p, q});
            require(divide(greatest, common).remainder.isZero(), "the common factor divides the gcd");
            requireEqual((greatest * resultOf("lcm", {p, q})).primitivePart(), (p * q).primitivePart());
        }));
    }

    static void factoringFindsTheFactors() {
        QVERIFY(holds(
            [] {
                const int count = pick(1, 4);
                Polynomial product = 1;
                for (int index = 0; index < count; ++index) {
                    product *= anyPolynomial({"y", "z"}, 2, 2) + Polynomial::variable("x");
                }
                std::int64_t found = 0;
                const Reply reply = calculate({.operation = "factor", .operands = {textOf(product)}});
                for (const auto& entry : reply.factors.value_or(FactorList()).entries) {
                    found += entry.multiplicity;
                }
                requireEqual(found, std::int64_t{count}, textOf(product));
            },
            100));
    }

    static void theChainRuleHolds() {
        QVERIFY(holds([] {
            const Polynomial p = anyOfDegree(3);
            const Polynomial q = anyOfDegree(2);
            requireEqual(resultOf("derive", {resultOf("compose", {p, q})}),
                         resultOf("compose", {resultOf("derive", {p}), q}) * resultOf("derive", {q}));
        }));
    }

    static void theIntegralOfADerivativeIsADifference() {
        QVERIFY(holds([] {
            const Polynomial p = anyOfDegree(pick(1, 5));
            const Rational from = anyRational();
            const Rational to = anyRational();
            const Variable x("x");
            const Reply reply = calculate({.operation = "integrate",
                                           .operands = {textOf(p.derivative(x))},
                                           .from = from.toString(),
                                           .to = to.toString()});
            requireEqual(summaryOf(reply), textOf(p.evaluate({{x, to}}) - p.evaluate({{x, from}})));
        }));
    }

    static void resultantAndDiscriminantFollowFromTheRoots() {
        QVERIFY(holds([] {
            const auto x = Polynomial::variable("x");
            const Polynomial a = anyPolynomial({"y"}, 2, 2);
            const Polynomial b = anyRational();
            const Polynomial q = anyOfDegree(pick(1, 3));
            requireEqual(resultOf("resultant", {(x - a) * (x - b), q}),
                         q.evaluate({{Variable("x"), a}}) * q.evaluate({{Variable("x"), b}}));
            requireEqual(resultOf("discriminant", {x * (x - a) * (x - b)}), pow(a * b * (a - b), 2));
        }));
    }

    static void interpolationFindsThePolynomialAgain() {
        QVERIFY(holds([] {
            const Polynomial p = anyOfDegree(pick(1, 5));
            std::string points;
            int x = pick(-9, 0);
            for (Exponent count = p.degree() + pick(1, 3); count > 0; --count) {
                x += pick(1, 3);
                points += std::to_string(x) + '\t' + textOf(p.evaluate({{Variable("x"), x}})) + '\n';
            }
            requireEqual(answerTo("interpolate", {points}), textOf(p), points);
        }));
    }

    static void rootsAreThoseThatWerePutIn() {
        QVERIFY(holds(
            [] {
                std::map<Rational, std::int64_t> roots;
                Polynomial p = pow(Polynomial::variable("x"), 2) + pick(1, 9);
                for (int count = pick(1, 5); count > 0; --count) {
                    const Rational root = anyRational();
                    ++roots[root];
                    p *= Polynomial::variable("x") - root;
                }
                const Reply reply = calculate({.operation = "roots", .operands = {textOf(p)}});
                const std::vector<RootEntry> found = reply.roots.value_or(std::vector<RootEntry>());
                requireEqual(found.size(), roots.size() + 2, textOf(p));
                std::size_t index = 0;
                for (const auto& [root, multiplicity] : roots) {
                    requireEqual(write(reply.values[index].expression), root.toString());
                    requireEqual(found[index++].multiplicity, multiplicity);
                    requireEqual(
                        summaryOf(calculate(
                            {.operation = "is-root", .operands = {textOf(p)}, .at = {{"x", root.toString()}}})),
                        std::string("true"));
                }
            },
            100));
    }
};

const Suite<LawsTest> lawsTest("laws");

} // namespace polycalc::tests

#include "laws_test.moc"
