#include "core/steps/checking/solutions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/presentation/closed_forms.h"

#include <algorithm>
#include <charconv>
#include <complex>

namespace polycalc::steps {
namespace {

using Complex = std::complex<double>;

double doubleOf(std::string_view digits) {
    double value = 0;
    std::from_chars(digits.begin(), digits.end(), value);
    return value;
}

Complex approximately(Node node, Complex variable) {
    const auto of = [&](std::size_t position) { return approximately(node[position], variable); };
    Complex value = node.is(Kind::Product) ? 1 : 0;
    switch (node.kind()) {
    case Kind::Number:
        return doubleOf(node.text());
    case Kind::ImaginaryUnit:
        return {0, 1};
    case Kind::Negative:
        return Complex(0) - of(0); // never −0, which would flip a square root
    case Kind::Equation:
        return of(0) - of(1);
    case Kind::Quotient:
        return of(0) / of(1);
    case Kind::Power:
        return std::pow(of(0), of(1).real());
    case Kind::Root:
        value = of(0);
        return value.imag() == 0 && value.real() < 0 && std::fmod(of(1).real(), 2) == 1
                   ? -std::pow(-value, 1 / of(1).real())
                   : std::pow(value, 1 / of(1).real());
    case Kind::Sum:
    case Kind::Product:
        for (std::size_t position = 0; position < node.size(); ++position) {
            value = node.is(Kind::Sum) ? value + of(position) : value * of(position);
        }
        return value;
    default:
        return variable;
    }
}

/// An irreducible factor, and in one variable which of its roots.
struct Solution {
    Polynomial factor;
    std::size_t index;
    Expression form;
    bool isReal;

    bool operator==(const Solution& other) const { return factor == other.factor && index == other.index; }
};

bool isRational(const Expression& expression) {
    try {
        evaluate(expression);
        return true;
    } catch (const NoWorking&) {
        return false;
    }
}

void addSolutions(const Expression& alternative, bool inOneVariable, std::vector<Solution>& solutions) {
    constexpr int digits = 17;
    constexpr Exponent highestDegree = 200;
    const Polynomial norm = normOf(alternative);
    const Polynomial zeros = norm.isZero() ? norm : withoutFactorsOf(norm, divisorsOf(alternative));
    if (zeros.degree() > highestDegree) {
        throw NoWorking();
    }
    // The norm has the conjugates too: x = √2 does not hold for −√2.
    const bool hasConjugates = !isRational(alternative);
    for (const auto& [base, exponent] : factor(zeros).factors) {
        if (!inOneVariable) {
            solutions.push_back({base, 0, equalsZero(shown(base)), true});
            continue;
        }
        const Expression x = expressionOf(base.variables().front());
        std::size_t index = 0;
        for (const Root& root : rootsOf(base, digits)) {
            const Complex value(doubleOf(root.re.toString()), doubleOf(root.im.toString()));
            const Expression form = root.exact ? equation(x, ClosedFormPresenter().expressionOf(*root.exact))
                                               : Expression(Kind::Approximation, {x, decimalExpressionOf(root)});
            if (!hasConjugates || std::abs(approximately(alternative.root(), value)) <= 1e-9 * (1 + std::abs(value))) {
                solutions.push_back({base, index, form, root.im.digits == "0"});
            }
            ++index;
        }
    }
}

std::vector<Solution> solutionSetOf(const Expression& statement, bool inOneVariable) {
    std::vector<Solution> solutions;
    for (const Expression& alternative : partsIf(Kind::Alternatives, statement)) {
        addSolutions(alternative, inOneVariable, solutions);
    }
    return solutions;
}

Expressions missingFrom(const std::vector<Solution>& set, const std::vector<Solution>& others, bool real) {
    constexpr std::size_t maxNamed = 6;
    Expressions missing;
    for (const Solution& each : others) {
        if (each.isReal == real && std::ranges::count(set, each) == 0 && missing.size() < maxNamed) {
            missing.push_back(each.form);
        }
    }
    return missing;
}

} // namespace

SolutionChange compareSolutions(const Expression& before, const Expression& after) {
    const Polynomial first = definingPolynomialOf(before);
    const Polynomial second = definingPolynomialOf(after);
    if (first.isZero() != second.isZero()) {
        return {false,
                {first.isZero() ? Message("no-longer-always", "The line above is always true, but this one is not.")
                                : Message("now-always", "This line is always true, but the one above is not.")}};
    }
    const bool inOneVariable = (first * second).variables().size() <= 1;
    const std::vector<Solution> old = solutionSetOf(before, inOneVariable);
    const std::vector<Solution> now = solutionSetOf(after, inOneVariable);
    const Expressions lost = missingFrom(now, old, true);
    const Expressions gained = missingFrom(old, now, true);
    const Expressions lostComplex = missingFrom(now, old, false);
    const Expressions gainedComplex = missingFrom(old, now, false);
    // Where no real solution is at stake, or one complex solution is swapped for another, they are what is being solved
    // for.
    const bool claimsNone = second.isConstant();
    const bool complexMatter = (!lostComplex.empty() && !gainedComplex.empty()) ||
                               (std::ranges::none_of(old, &Solution::isReal) && !claimsNone) ||
                               (contains(after.root(), Kind::ImaginaryUnit));
    SolutionChange change;
    const auto report = [&change](const Expressions& solutions, const Message& sentence, bool matters) {
        if (!solutions.empty()) {
            change.remarks.emplace_back(sentence, Expressions{joined(Kind::Series, solutions)});
            change.isHarmless = change.isHarmless && !matters;
        }
    };
    const auto loss = Message("solution-lost", "This loses %1, which solves the line above.");
    const auto gain = Message("solution-gained", "This gains %1, which does not solve the line above.");
    report(lost, loss, true);
    report(gained, gain, true);
    if (change.isHarmless) {
        report(lostComplex,
               complexMatter ? loss : Message("complex-lost", "Right for real numbers. It leaves out the complex %1."),
               complexMatter);
        report(gainedComplex,
               complexMatter ? gain : Message("complex-gained", "Right for real numbers. It brings in the complex %1."),
               complexMatter);
    }
    return change;
}

} // namespace polycalc::steps
