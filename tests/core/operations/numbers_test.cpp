#include "core/algebra/fields/local_images.h"
#include "core/algebra/fields/prime_field.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <complex>
#include <numbers>

namespace polycalc::tests {
namespace {

using Options = std::map<std::string, std::string>;

Reply replyWithI(const std::string& operation, const std::vector<std::string>& operands, Options options = {}) {
    options.emplace("imaginary", "i");
    Reply reply = calculate({.operation = operation, .operands = operands, .options = options});
    require(!reply.error, operation + " of " + operands.front() + " gives " + summaryOf(reply));
    return reply;
}

std::string simplest(const std::string& text, const Options& options = {}) {
    return summaryOf(replyWithI("normalize", {text}, options));
}

std::string bracketed(const std::string& text) {
    return '(' + text + ')';
}

/// A number as text, and in floating point as a witness that shares no code with the product.
struct Sample {
    std::string text;
    std::complex<double> value;
};

Sample anyScalar(int depth) {
    if (depth == 0) {
        const int whole = pick(2, 12);
        const std::string digits = std::to_string(whole);
        return oneOf<Sample>({{digits, whole},
                              {"√" + digits, std::sqrt(whole)},
                              {"√" + digits, std::sqrt(whole)},
                              {"∛2", std::cbrt(2)},
                              {"i", {0, 1}},
                              {"√(2 + √3)", std::sqrt(2 + std::numbers::sqrt3)}});
    }
    const Sample a = anyScalar(depth - 1);
    const Sample b = anyScalar(pick(0, depth - 1));
    const std::string left = bracketed(a.text);
    const std::string right = bracketed(b.text);
    const Sample sum{left + '+' + right, a.value + b.value};
    return oneOf<Sample>({sum,
                          {left + '-' + right, a.value - b.value},
                          {left + '*' + right, a.value * b.value},
                          std::abs(b.value) < 0.01 ? sum : Sample{left + '/' + right, a.value / b.value}});
}

std::string anyWithRoots(int degree) {
    std::string text = "x^" + std::to_string(degree);
    for (int power = 0; power < degree; ++power) {
        text += oneOf<std::string>({"+1", "-2", "+√2", "-√3", "+i", "+(1+√2)", "+0"}) + "*x^" + std::to_string(power);
    }
    return bracketed(text);
}

/// One of each kind that has closed forms.
std::string anySolvable() {
    const auto number = [] { return bracketed(std::to_string(pick(-9, 9))); };
    const std::string x = "(x + " + number() + "/2)";
    return oneOf<std::string>({"3x^2 + " + number() + "x + " + number(),
                               x + "^4 + " + number() + x + "^2 + " + number(),
                               x + '^' + std::to_string(pick(3, 14)) + " + " + number(),
                               "x^" + std::to_string(pick(3, 24)) + " - 1", anyWithRoots(2), "x^3 - √2"});
}

} // namespace

class NumbersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aResultHasItsValueAndReadsBack() {
        QVERIFY(holds(
            [] {
                const Sample sample = anyScalar(2);
                const std::string form = simplest(sample.text);
                requireEqual(simplest(form + " - " + bracketed(sample.text)), std::string("0"), sample.text);
                requireEqual(simplest(form), form, sample.text);
                const RootEntry::Digits digits =
                    replyWithI("roots", {"x - " + bracketed(form)}).roots.value().at(0).digits.value();
                require(std::abs(std::complex(std::stod(digits.re), std::stod(digits.im)) - sample.value) <
                            1e-8 * (1 + std::abs(sample.value)),
                        sample.text + " is " + form);
            },
            100));
    }

    static void theRootOfASquareIsUndone() {
        QVERIFY(holds(
            [] {
                const std::string sum = std::to_string(pick(0, 5)) + " + √" + std::to_string(pick(2, 15)) + " + 2√" +
                                        std::to_string(pick(2, 15));
                requireEqual(simplest("√" + bracketed(simplest(bracketed(sum) + "^2"))), simplest(sum));
            },
            60));
    }

    static void everyExactRootReadsBackAsARoot() {
        QVERIFY(holds(
            [] {
                const std::string polynomial = anySolvable();
                const auto format = oneOf<Format>({Format::Text, Format::Unicode, Format::Latex});
                const RootEntry root = oneOf(replyWithI("roots", {polynomial}).roots.value());
                if (root.exact) {
                    const std::string text = write(*root.exact, format);
                    requireEqual(summaryOf(replyWithI("evaluate", {polynomial}, {{"at.x", text}})), std::string("0"),
                                 polynomial + " at " + text);
                }
            },
            150));
    }

    static void factorsAndFractionsKeepTheValue() {
        QVERIFY(holds(
            [] {
                const std::string product = anyWithRoots(pick(1, 2)) + anyWithRoots(pick(1, 2));
                const Reply factors = replyWithI("factor", {product});
                require(factors.factors.value().entries.size() != 1 ||
                            factors.factors.value().entries.front().multiplicity > 1,
                        product + " stays whole");
                requireEqual(simplest(summaryOf(factors)), simplest(product));
                requireEqual(simplest(summaryOf(replyWithI("apart", {"1/" + bracketed(product)})) + " - 1/" +
                                      bracketed(product)),
                             std::string("0"));
            },
            30));
    }

    static void aCommonFactorIsFound() {
        QVERIFY(holds(
            [] {
                const std::string common = bracketed(anyWithRoots(pick(1, 2)) + " + √2*y");
                requireEqual(summaryOf(replyWithI("gcd", {common + "(x + √3)", common + "(y - i)"})),
                             summaryOf(replyWithI("gcd", {common, "0*√2"})));
            },
            30));
    }

    static void reducingModuloAPrimeKeepsSumsAndProducts() {
        QVERIFY(holds(
            [] {
                const PrimeField field(oneOf<Rational>({2, 3, 101, pow(Rational(2), 127) - 1}));
                const Polynomial p = field.reduced(anyNonzeroPolynomial().primitivePart());
                const Polynomial q = field.reduced(anyNonzeroPolynomial().primitivePart());
                const Exponent exponent = pick(0, 7);
                requireEqual(field.power(p, exponent), field.reduced(pow(p, exponent)));
                const Polynomial product = field.reduced(p * q);
                requireEqual(field.quotient(product, q), p);
                requireEqual(field.gcd(product, q), field.monic(q));
                const auto [constant, factors] = field.factor(product);
                requireEqual(field.reduced(constant * productOf(factors)), product);
            },
            100));
    }

    static void aCallInAnExponentIsNotReduced() {
        const Options modulo = {{"mod", "5"}};
        QCOMPARE(simplest("x^(evaluate(y + 7, 0))", modulo), "x^7");
        QCOMPARE(simplest("x^(2 + factor(6))", modulo), "x^8");
        QCOMPARE(simplest("evaluate(y + 7, 0) x^(degree(5y^3 + y))", modulo), "2x^3");
        const std::string withRoots = "x^(expand(√2) - expand(√3))";
        QVERIFY(calculate({.operation = "normalize", .operands = {withRoots}, .options = modulo}).error);
        const Reply reply = replyWithI("normalize", {"6x^(evaluate(y + 7, 0))"}, {{"mod", "5"}, {"steps", "true"}});
        QVERIFY(reply.working && reply.working->steps.back().sentence.message.key() == "reduce-modulo");
    }

    static void notesUseTheChosenImaginaryUnit() {
        const Reply reply = replyWithI("normalize", {"(x^2 + 1)/(x - j)"}, {{"imaginary", "j"}});
        QCOMPARE(reply.notes.size(), 1);
        QCOMPARE(reply.notes.front().message.text(), "This holds for x ≠ j, since a denominator cannot be 0.");
    }

    /// Without these proofs, the slow way gives the same answers, and would hide their loss.
    static void imagesModuloPrimesProveWhatIsTrue() {
        NumberField field;
        const Polynomial root = field.root(2, 2);
        const Polynomial x = Polynomial::variable("x");
        QVERIFY(local::hasNoRoot(1 + root, 2, field) && !local::hasNoRoot(3 + 2 * root, 2, field));
        QVERIFY(local::isIrreducible(pow(x, 5) - 1 - root, field) && !local::isIrreducible(pow(x, 4) + 1, field));
        QVERIFY(local::areCoprime(x - root, x + root, field) && !local::areCoprime(x - root, x * x - 2, field));
        QCOMPARE(local::leastDegreeOfCosine(7, field), 3);
        QCOMPARE(local::leastDegreeOfCosine(32, field), 4);
    }

    static void everyWorkingIsVerified() {
        QVERIFY(holds(
            [] {
                const bool isModular = pick(0, 3) == 0;
                const auto operation =
                    oneOf<std::string>({"normalize", "multiply", "divide", "gcd", "derive", "factor", "roots"});
                const auto any = [&] {
                    return isModular ? "2x^" + std::to_string(pick(1, 4)) + " + 3x + " + std::to_string(pick(1, 9))
                                     : (operation == "normalize" ? anyScalar(1).text : anyWithRoots(pick(1, 2)));
                };
                std::vector<std::string> operands = {any()};
                if (operation == "multiply" || operation == "divide" || operation == "gcd") {
                    operands.push_back(any());
                }
                const Options options = {{"steps", "true"}, {"mod", isModular ? "7" : ""}};
                const Reply reply = replyWithI(operation, operands, options);
                for (const steps::Step& step : reply.working.value().steps) {
                    const std::string& rule = step.sentence.message.key();
                    require(rule != "unverified-working" && rule != "no-working" && rule != "no-method",
                            rule + " for " + operands.front());
                }
            },
            150));
    }
};

const Suite<NumbersTest> numbersTest("numbers");

} // namespace polycalc::tests

#include "numbers_test.moc"
