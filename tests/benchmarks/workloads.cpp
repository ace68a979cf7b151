#include "tests/benchmarks/workloads.h"

#include "core/algebra/polynomial_builder.h"
#include "core/algebra/resultant.h"
#include "tests/support/calculating.h"

#include <QRandomGenerator>

namespace polycalc::benchmarks {
namespace {

using tests::polynomialOf;
using tests::textOf;

class RandomPolynomials {
public:
    /// With every power up to these degrees in x and y, and coefficients of so many bits.
    Polynomial dense(int degree, unsigned bits, int degreeInY = 0) {
        PolynomialBuilder builder;
        for (int term = 0; term < (degree + 1) * (degreeInY + 1); ++term) {
            builder.multiplyBy("x", term % (degree + 1));
            builder.multiplyBy("y", term / (degree + 1));
            const auto size = static_cast<std::int64_t>(m_random.generate64() >> (64 - bits)) + 1;
            builder.endTerm(m_random.bounded(2) == 0 ? size : -size);
        }
        return builder.finish();
    }

    /// With a constant term, and others of up to this degree in each letter.
    Polynomial sparse(std::string_view letters, int terms, int degree) {
        PolynomialBuilder builder;
        builder.endTerm(1);
        for (int term = 0; term < terms; ++term) {
            for (std::size_t at = 0; at < letters.size(); ++at) {
                builder.multiplyBy(letters.substr(at, 1), m_random.bounded(degree + 1));
            }
            builder.endTerm(m_random.bounded(1, 1000));
        }
        return builder.finish();
    }

    std::string points(int count) {
        std::string text;
        for (int x = 1; x <= count; ++x) {
            text += std::to_string(x) + ' ' + std::to_string(m_random.bounded(-999, 1000)) + '\n';
        }
        return text;
    }

private:
    QRandomGenerator m_random{4};
};

/// The pattern once for each number up to the last, which stands in for its #.
std::string repeatedUpTo(int last, const char* pattern, const char* joint) {
    QStringList parts;
    for (int number = 1; number <= last; ++number) {
        parts.append(QString::fromUtf8(pattern).replace(u'#', QString::number(number)));
    }
    return parts.join(QLatin1String(joint)).toStdString();
}

/// What the step makes of the start, when it is taken for each number from 1 to the last.
std::string iterated(Polynomial value, int last, const std::function<Polynomial(const Polynomial&, int)>& step) {
    for (int number = 1; number <= last; ++number) {
        value = step(value, number);
    }
    return textOf(value);
}

std::string chebyshevPolynomial(int degree) {
    const Polynomial x = Polynomial::variable("x");
    Polynomial before = x;
    return iterated(1, degree,
                    [&](const Polynomial& now, int /*number*/) { return 2 * x * now - std::exchange(before, now); });
}

/// Its roots are ±√2 ± √3 ± … ± √19.
std::string swinnertonDyerPolynomial() {
    Polynomial value = polynomialOf("x");
    for (const int prime : {2, 3, 5, 7, 11, 13, 17, 19}) {
        const Polynomial shifted = value.evaluate({{Variable("x"), polynomialOf("x + y")}});
        value = resultant(shifted, polynomialOf("y^2") - prime, Variable("y"));
    }
    return textOf(value);
}

std::string vandermondeDeterminant(int size) {
    const auto letter = [](int number) { return Polynomial::variable("x_" + std::to_string(number)); };
    return iterated(1, size, [&](Polynomial product, int number) {
        for (int lower = 1; lower < number; ++lower) {
            product *= letter(number) - letter(lower);
        }
        return product;
    });
}

std::string inBrackets(const Polynomial& polynomial) {
    return '(' + textOf(polynomial) + ')';
}

} // namespace

std::vector<Workload> workloadsOfEveryOperation() {
    RandomPolynomials random;
    const Polynomial x = Polynomial::variable("x");
    const Polynomial sparseDivisor = random.sparse("abcuxyz", 60, 6);
    const Polynomial longDivisor = random.dense(1500, 60);
    const auto sparseMultiple = [&] { return textOf(sparseDivisor * random.sparse("abcuxyz", 60, 6)); };
    const auto longMultiple = [&] { return textOf(longDivisor * random.dense(1500, 60)); };
    const auto timesDense = [&](const Polynomial& product, int /*number*/) { return product * random.dense(150, 20); };
    const auto timesSparse = [&](const Polynomial& product, int /*number*/) {
        return product * random.sparse("abcxyz", 14, 5);
    };
    const auto longFactor = [&] { return inBrackets(random.dense(5000, 60)); };
    const std::string swinnertonDyer = swinnertonDyerPolynomial();
    const std::string mandelbrot = iterated(1, 9, [&](const Polynomial& p, int /*number*/) { return x * p * p + 1; });
    const std::string exponential =
        iterated(1, 300, [&](const Polynomial& p, int number) { return number * p + pow(x, number); });
    return {{"sparse power", "expand", {"(1+x^3y+2y^5z+3z^7t+5t^2x^11)^35"}},
            {"product in one variable", "expand", {longFactor().append(longFactor())}},
            {"sum of fractions", "expand", {repeatedUpTo(40, "#/(x+#y+#^2)", "+")}},
            {"exact division", "divide", {"(1+x+y+z+t)^12((1+x+y+z+t)^12+3)", "(1+x+y+z+t)^12+3"}},
            {"composition", "compose", {textOf(random.dense(60, 8)), textOf(random.dense(40, 8))}},
            {"sparse gcd", "gcd", {sparseMultiple(), sparseMultiple()}},
            {"gcd in one variable", "gcd", {longMultiple(), longMultiple()}},
            {"resultant", "resultant", {textOf(random.dense(20, 8, 20)), textOf(random.dense(20, 8, 20))}},
            {"general discriminant", "discriminant", {"a_0+" + repeatedUpTo(8, "a_# x^#", "+")}},
            {"interpolation", "interpolate", {random.points(400)}},
            {"partial fractions", "apart", {"1/(" + repeatedUpTo(40, "(x^2+#)^2", "") + ")"}},
            {"random factors", "factor", {iterated(1, 4, timesDense)}},
            {"no factors", "factor", {textOf(pow(x, 1000) + random.dense(999, 10))}},
            {"Swinnerton-Dyer factors", "factor", {swinnertonDyer}},
            {"Chebyshev factors", "factor", {chebyshevPolynomial(360)}},
            {"scaled cyclotomic factors", "factor", {textOf(polynomialOf("(x+3)(x^360-2^360)"))}},
            {"linear factors", "factor", {textOf(polynomialOf(repeatedUpTo(300, "(x-#)", "")))}},
            {"sparse factors", "factor", {iterated(1, 3, timesSparse)}},
            {"Vandermonde factors", "factor", {vandermondeDeterminant(7)}},
            {"roots of degree 2,000", "roots", {textOf(random.dense(2000, 8))}},
            {"roots to 1,000 digits", "roots", {textOf(random.dense(100, 8))}, {QStringLiteral("--digits=1000")}},
            {"Chebyshev roots", "roots", {chebyshevPolynomial(320)}},
            {"Mandelbrot roots", "roots", {mandelbrot}},
            {"Swinnerton-Dyer roots", "roots", {swinnertonDyer}},
            {"roots of the exponential series", "roots", {exponential}}};
}

} // namespace polycalc::benchmarks
