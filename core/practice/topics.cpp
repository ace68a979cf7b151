#include "core/practice/topics.h"

#include "core/practice/topics/patterns.h"

#include <algorithm>

namespace polycalc::practice {
namespace {

constexpr auto polynomialsChapter = MessageLiteral("chapter-polynomials", "Polynomials");
constexpr auto factoringChapter = MessageLiteral("chapter-factoring", "Factoring");
constexpr auto fractionsChapter = MessageLiteral("chapter-fractions", "Rational expressions");
constexpr auto numbersChapter = MessageLiteral("chapter-numbers", "Roots and complex numbers");
constexpr auto linearChapter = MessageLiteral("chapter-linear", "Linear equations and systems");
constexpr auto quadraticsChapter = MessageLiteral("chapter-quadratics", "Quadratics");
constexpr auto equationsChapter = MessageLiteral("chapter-equations", "Further equations");
constexpr auto calculusChapter = MessageLiteral("chapter-calculus", "Calculus");

constexpr auto toSimplify = MessageLiteral("instruction-simplify", "Simplify.");
constexpr auto toSolve = MessageLiteral("instruction-solve", "Solve.");
constexpr auto toFactor = MessageLiteral("instruction-factor", "Factor completely.");
constexpr auto toMultiply = MessageLiteral("instruction-multiply", "Multiply.");
constexpr auto toDivide = MessageLiteral("instruction-divide", "Divide.");
constexpr auto toDerive = MessageLiteral("instruction-derive", "Find the derivative.");

} // namespace

const std::vector<Topic>& allTopics() {
    using namespace patterns;
    using steps::Approach;
    // clang-format off
    static const std::vector<Topic> table = {
        {"like-terms", polynomialsChapter, Message("topic-like-terms", "Collecting like terms"), toSimplify,
         "normalize", likeTerms},
        {"evaluating", polynomialsChapter, Message("topic-evaluating", "Evaluating"),
         Message("instruction-evaluate-given", "Evaluate for the given values."), "evaluate", evaluating},
        {"exponents", polynomialsChapter, Message("topic-exponents", "Laws of exponents"),
         Message("instruction-exponents", "Simplify. Use only positive exponents."), "normalize", exponents},
        {"multiplying", polynomialsChapter, Message("topic-multiplying", "Multiplying out"), toMultiply, "normalize",
         multiplying},
        {"special-products", polynomialsChapter, Message("topic-special-products", "Special products"), toMultiply,
         "normalize", specialProducts},
        {"long-division", polynomialsChapter, Message("topic-long-division", "Long division"), toDivide, "divide",
         longDivision},
        {"composing", polynomialsChapter, Message("topic-composing", "Composing"),
         Message("instruction-compose-given", "Find f(g(x))."), "compose", composing},
        {"gcd", factoringChapter, Message("topic-gcd", "Greatest common divisor"),
         Message("instruction-gcd", "Find the greatest common divisor."), "gcd", commonDivisors},
        {"lcm", factoringChapter, Message("topic-lcm", "Least common multiple"),
         Message("instruction-lcm", "Find the least common multiple."), "lcm", commonDivisors},
        {"common-factor", factoringChapter, Message("topic-common-factor", "Taking out a common factor"), toFactor,
         "factor", commonFactor},
        {"grouping", factoringChapter, Message("topic-grouping", "Factoring by grouping"), toFactor, "factor",
         grouping},
        {"trinomials", factoringChapter, Message("topic-trinomials", "Trinomials x² + bx + c"), toFactor, "factor",
         trinomials},
        {"ac-method", factoringChapter, Message("topic-ac-method", "Trinomials ax² + bx + c"), toFactor, "factor",
         acMethod},
        {"perfect-squares", factoringChapter, Message("topic-perfect-squares", "Perfect squares"), toFactor, "factor",
         perfectSquares},
        {"difference-of-squares", factoringChapter, Message("topic-difference-of-squares", "Differences of squares"),
         toFactor, "factor", differenceOfSquares},
        {"cubes", factoringChapter, Message("topic-cubes", "Sums and differences of cubes"), toFactor, "factor", cubes},
        {"cancelling", fractionsChapter, Message("topic-cancelling", "Cancelling fractions"), toSimplify, "normalize",
         cancelling},
        {"multiplying-fractions", fractionsChapter,
         Message("topic-multiplying-fractions", "Multiplying and dividing fractions"), toSimplify, "normalize",
         multiplyingFractions},
        {"adding-fractions", fractionsChapter, Message("topic-adding-fractions", "Adding and subtracting fractions"),
         Message("instruction-one-fraction", "Write as one fraction, in lowest terms."), "normalize", addingFractions},
        {"partial-fractions", fractionsChapter, Message("topic-partial-fractions", "Partial fractions"),
         Message("instruction-apart", "Decompose into partial fractions."), "apart", partialFractions},
        {"radicals", numbersChapter, Message("topic-radicals", "Simplifying radicals"), toSimplify, "normalize",
         radicals},
        {"rationalising", numbersChapter, Message("topic-rationalising", "Rationalising denominators"),
         Message("instruction-rationalise", "Rationalise the denominator, and simplify."), "normalize", rationalising},
        {"complex-numbers", numbersChapter, Message("topic-complex-numbers", "Complex numbers"),
         Message("instruction-complex", "Write in the form a + bi."), "normalize", complexNumbers},
        {"linear-equations", linearChapter, Message("topic-linear-equations", "Linear equations"), toSolve, "solve",
         linearEquations},
        {"linear-inequalities", linearChapter, Message("topic-linear-inequalities", "Linear inequalities"), toSolve,
         "solve", linearInequalities},
        {"absolute-values", linearChapter, Message("topic-absolute-values", "Absolute values"), toSolve, "solve",
         absoluteValues},
        {"substitution", linearChapter, Message("topic-substitution", "Systems by substitution"),
         Message("instruction-substitution", "Solve by substitution."), "solve", substitution, Approach::Substitution},
        {"elimination", linearChapter, Message("topic-elimination", "Systems by elimination"),
         Message("instruction-elimination", "Solve by elimination."), "solve", elimination, Approach::Elimination},
        {"quadratics-by-factoring", quadraticsChapter,
         Message("topic-quadratics-by-factoring", "Solving by factoring"),
         Message("instruction-by-factoring", "Solve by factoring."), "solve", quadraticsByFactoring,
         Approach::Factoring},
        {"square-roots", quadraticsChapter, Message("topic-square-roots", "Solving by square roots"),
         Message("instruction-square-roots", "Solve by taking square roots."), "solve", squareRoots,
         Approach::SquareRoots},
        {"completing-the-square", quadraticsChapter,
         Message("topic-completing-the-square", "Solving by completing the square"),
         Message("instruction-by-square", "Solve by completing the square."), "solve", completingTheSquare,
         Approach::CompleteSquare},
        {"quadratic-formula", quadraticsChapter, Message("topic-quadratic-formula", "The quadratic formula"),
         Message("instruction-formula", "Solve with the quadratic formula."), "solve", quadraticFormula,
         Approach::Formula},
        {"vertex-form", quadraticsChapter, Message("topic-vertex-form", "Vertex form"),
         Message("instruction-complete-square", "Complete the square."), "complete-square", vertexForm},
        {"polynomial-equations", equationsChapter, Message("topic-polynomial-equations", "Equations of higher degree"),
         toSolve, "solve", polynomialEquations},
        {"rational-equations", equationsChapter, Message("topic-rational-equations", "Rational equations"), toSolve,
         "solve", rationalEquations},
        {"radical-equations", equationsChapter, Message("topic-radical-equations", "Radical equations"), toSolve,
         "solve", radicalEquations},
        {"sign-charts", equationsChapter, Message("topic-sign-charts", "Quadratic and rational inequalities"), toSolve,
         "solve", signCharts},
        {"power-rule", calculusChapter, Message("topic-power-rule", "The power rule"), toDerive, "derive", powerRule},
        {"product-rule", calculusChapter, Message("topic-product-rule", "The product rule"), toDerive, "derive",
         productRule, Approach::ProductRule},
        {"quotient-rule", calculusChapter, Message("topic-quotient-rule", "The quotient rule"), toDerive, "derive",
         quotientRule},
        {"chain-rule", calculusChapter, Message("topic-chain-rule", "The chain rule"), toDerive, "derive", chainRule},
        {"integrals", calculusChapter, Message("topic-integrals", "Antiderivatives"),
         Message("instruction-integrate", "Find the integral."), "integrate", integrals},
    };
    // clang-format on
    return table;
}

const Topic* topicNamed(std::string_view name) {
    const auto found = std::ranges::find(allTopics(), name, &Topic::name);
    return found == allTopics().end() ? nullptr : &*found;
}

} // namespace polycalc::practice
