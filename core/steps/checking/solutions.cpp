#include "core/steps/checking/solutions.h"

#include "core/evaluation/exact_roots.h"
#include "core/presentation/closed_forms.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// An irreducible factor, and in one variable which of its roots.
struct FactorRoot {
    Polynomial factor;
    std::size_t index;
    Expression form;
    bool isReal;

    bool operator==(const FactorRoot& other) const { return factor == other.factor && index == other.index; }
};

/// The equations of a statement, each as left side minus right side.
class Statement {
public:
    Statement(const Expression& statement, Radicals& domain) : m_domain(domain) {
        for (const Expression& alternative : partsIf(Kind::Alternatives, statement)) {
            m_alternatives.push_back(evaluationOf(alternative, domain));
        }
    }

    Polynomial norm() const {
        Polynomial product = 1;
        for (const Evaluation& each : m_alternatives) {
            product *= m_domain.field().subfieldOf(each.value.numerator()).norm(each.value.numerator());
        }
        return product;
    }

    std::vector<FactorRoot> solutions(bool inOneVariable) const {
        constexpr int digits = 17;
        constexpr Exponent highestDegree = 200;
        const NumberField& field = m_domain.field();
        std::vector<FactorRoot> found;
        for (const Evaluation& each : m_alternatives) {
            const Polynomial zeros =
                field.withoutFactorsOf(each.value.numerator(), field.reduced(each.productOfDivisors()));
            if (degreeOf(zeros) > highestDegree) {
                throw NoWorking();
            }
            for (const auto& [base, exponent] : field.factor(zeros).factors) {
                if (!inOneVariable) {
                    found.push_back({base, 0, equalsZero(shown(base, m_domain)), true});
                    continue;
                }
                const Expression x = expressionOf(unknownsOf(base).front());
                std::size_t index = 0;
                for (const ShownRoot& root : shownRootsOf(base, field, digits)) {
                    const Expression form = root.exact
                                                ? equation(x, *root.exact)
                                                : Expression(Kind::Approximation, {x, decimalExpressionOf(root.root)});
                    found.push_back({base, index++, form, root.isReal()});
                }
            }
        }
        return found;
    }

private:
    const Radicals& m_domain;
    std::vector<Evaluation> m_alternatives;
};

Expressions missingFrom(const std::vector<FactorRoot>& set, const std::vector<FactorRoot>& others, bool real) {
    constexpr std::size_t maxNamed = 6;
    Expressions missing;
    for (const FactorRoot& each : others) {
        if (each.isReal == real && std::ranges::count(set, each) == 0 && missing.size() < maxNamed) {
            missing.push_back(each.form);
        }
    }
    return missing;
}

} // namespace

SolutionChange compareSolutions(const Expression& before, const Expression& after, Radicals& domain) {
    // Both are evaluated first, so that both are factored in one field.
    const Statement earlier(before, domain);
    const Statement later(after, domain);
    const Polynomial first = earlier.norm();
    const Polynomial second = later.norm();
    if (first.isZero() != second.isZero()) {
        return {false,
                {first.isZero() ? Message("no-longer-always", "The line above is always true, but this one is not.")
                                : Message("now-always", "This line is always true, but the one above is not.")},
                second - first};
    }
    const bool inOneVariable = (first * second).variables().size() <= 1;
    const std::vector<FactorRoot> old = earlier.solutions(inOneVariable);
    const std::vector<FactorRoot> now = later.solutions(inOneVariable);
    const Expressions lost = missingFrom(now, old, true);
    const Expressions gained = missingFrom(old, now, true);
    const Expressions lostComplex = missingFrom(now, old, false);
    const Expressions gainedComplex = missingFrom(old, now, false);
    // Where no real solution is at stake, or one complex solution is swapped for another, they are what is being solved
    // for.
    const bool claimsNone = second.isConstant();
    const bool complexMatter = (!lostComplex.empty() && !gainedComplex.empty()) ||
                               (std::ranges::none_of(old, &FactorRoot::isReal) && !claimsNone) ||
                               (contains(after.root(), Kind::ImaginaryUnit));
    SolutionChange change{.differenceOfNorms = second - first};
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
