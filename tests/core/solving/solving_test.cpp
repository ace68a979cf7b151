#include "core/steps/problem.h"
#include "core/steps/values.h"
#include "core/syntax/statements.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <set>

namespace polycalc::tests {
namespace {

Reply solved(const std::string& statement, const std::map<std::string, std::string>& options = {}) {
    return calculate({.operation = "solve", .operands = {statement}, .options = options});
}

Rational rationalOf(const Solution::Number& number) {
    return polynomialOf(write(number.value)).content();
}

bool isAmongIntervals(const Rational& x, const std::vector<Solution::Interval>& intervals) {
    return std::ranges::any_of(intervals, [&x](const Solution::Interval& each) {
        return (!each.from || rationalOf(*each.from) < x || (each.includesFrom && rationalOf(*each.from) == x)) &&
               (!each.to || x < rationalOf(*each.to) || (each.includesTo && rationalOf(*each.to) == x));
    });
}

/// A quotient of linear and quadratic factors, some repeated, shared or between bars, compared with 0.
struct RandomInequality {
    RandomInequality() : sign(oneOf<std::string>({"<", "<=", ">", ">=", "!="})) {
        const Polynomial x = Polynomial::variable("x");
        for (int count = pick(1, 5); count > 0; --count) {
            const auto base = oneOf<Polynomial>({pick(1, 3) * x - pick(-4, 4), pick(-4, 4) - x, x * x + pick(-3, 3)});
            factors.emplace_back(base, oneOf<int>({1, 1, 1, 2, 3, -1, -1, -2}), pick(0, 5) == 0);
        }
    }

    std::string text() const {
        std::string left = "1";
        for (const auto& [base, exponent, hasBars] : factors) {
            left += (hasBars ? "*|" + textOf(base) + "|" : "*(" + textOf(base) + ")") + "^(" +
                    std::to_string(exponent) + ")";
        }
        return left + " " + sign + " 0";
    }

    bool holdsAt(const Rational& x) const {
        int product = 1;
        for (const auto& [base, exponent, hasBars] : factors) {
            const int own = DensePolynomial(base).evaluate(x).sign();
            if (own == 0 && exponent < 0) {
                return false;
            }
            product *= hasBars || exponent % 2 == 0 ? own * own : own;
        }
        return product == 0 ? sign.ends_with('=') && sign != "!="
                            : sign == "!=" || (product < 0) == sign.starts_with('<');
    }

    std::vector<std::tuple<Polynomial, int, bool>> factors;
    std::string sign;
};

std::string anySide(int depth) {
    const auto number = [] { return std::to_string(pick(1, 6)); };
    const auto linear =
        oneOf<std::string>({"x", number() + "x + " + number(), number() + " - x", "x/2 - " + number(), "0.5x"});
    if (depth == 0) {
        return pick(0, 2) == 0 ? number() : linear;
    }
    const std::string inner = anySide(depth - 1);
    return oneOf<std::string>({"(" + inner + ")^2", "abs(" + inner + ")", "√(" + inner + ")",
                               inner + " - (" + anySide(0) + ")", "(" + inner + ")*(" + linear + ")",
                               "(" + inner + ")/(" + linear + ")", "x^2 + " + inner});
}

std::string anyStatement() {
    const auto single = [] {
        return anySide(pick(0, 2)) + oneOf<std::string>({" = ", " = ", " < ", " >= ", " != "}) + anySide(pick(0, 1));
    };
    const auto row = [](const std::vector<std::string>& terms) {
        std::string left = "0";
        std::ranges::for_each(
            terms, [&left](const std::string& term) { left += " + " + std::to_string(pick(-3, 3)) + "*" + term; });
        return left + " = " + std::to_string(pick(-4, 4));
    };
    switch (pick(0, 5)) {
    case 0:
        return single() + oneOf<std::string>({" and ", " or "}) + single();
    case 1:
        return row({"x", "y"}) + ", " + row(oneOf<std::vector<std::string>>({{"x", "y"}, {"x^2", "y^2"}, {"x*y"}}));
    case 2:
        return row({"x", "y", "z"}) + ", " + row({"x", "y", "z"}) + ", " + row({"x", "y", "z"});
    default:
        return single();
    }
}

bool claimHolds(steps::Claim claim, const char* before, const char* after) {
    Radicals domain;
    const steps::Problem problem{.domain = &domain, .unknowns = {Variable("x"), Variable("y")}};
    const auto line = [](const char* text) { return readOrFail(text, {.takesStatements = true}).expression; };
    return steps::firstUnsound({{.sentence = {}, .claim = claim, .before = line(before), .after = line(after)}},
                               problem) == nullptr;
}

} // namespace

class SolvingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The grid has every rational end, and a point between any two ends.
    static void inequalitiesHaveTheRightSignsAtAndBetweenTheirEnds() {
        QVERIFY(holds(
            [] {
                const RandomInequality inequality;
                const Solution solution =
                    solved(inequality.text(), {{"digits", "30"}}).solution.value_or(Solution()).inDecimals();
                const Solution exact = solved(inequality.text()).solution.value_or(Solution());
                require(exact.intervals && solution.intervals, "no intervals: " + inequality.text());
                std::vector<Solution::Interval> intervals =
                    solution.intervals.value_or(std::vector<Solution::Interval>());
                for (std::size_t index = 0; exact.intervals && index < intervals.size(); ++index) {
                    for (const auto end : {&Solution::Interval::from, &Solution::Interval::to}) {
                        if (const auto& own = exact.intervals->at(index).*end; own && !hasRoots(own->value.root())) {
                            intervals[index].*end = own;
                        }
                    }
                }
                for (int step = -60; step <= 60; ++step) {
                    const Rational x(step, 12);
                    requireEqual(isAmongIntervals(x, intervals), inequality.holdsAt(x),
                                 inequality.text() + " at " + x.toString());
                }
            },
            100));
    }

    /// Each equation is a product of lines, so the solutions are where the lines cross.
    static void systemsHaveEachCrossingOnce() {
        QVERIFY(holds(
            [] {
                std::array<std::string, 2> equations = {"1", "1"};
                std::array<std::set<int>, 2> offsets;
                for (const std::size_t index : {0U, 1U}) {
                    for (int count = pick(1, 3); count > 0; --count) {
                        const int offset = *offsets.at(index).insert(pick(-3, 3)).first;
                        equations.at(index) +=
                            std::string(index == 0 ? "*(x + y" : "*(x - 2y") + " - (" + std::to_string(offset) + "))";
                    }
                }
                std::multiset<std::pair<Rational, Rational>> wanted;
                for (const int a : offsets[0]) {
                    std::ranges::for_each(offsets[1],
                                          [&](int b) { wanted.emplace(Rational(2 * a + b, 3), Rational(a - b, 3)); });
                }
                std::multiset<std::pair<Rational, Rational>> found;
                for (const auto& point :
                     solved(equations[0] + ", " + equations[1]).solution.value_or(Solution()).points) {
                    found.emplace(rationalOf(point.values.at(0)), rationalOf(point.values.at(1)));
                }
                require(found == wanted, equations[0] + ", " + equations[1]);
            },
            60));
    }

    static void aFamilySolvesItsLinearSystem() {
        QVERIFY(holds(
            [] {
                const std::vector<std::string> names = {"w", "x", "y", "z"};
                std::vector<Polynomial> rows;
                std::string system;
                for (int count = pick(1, 5); count > 0; --count) {
                    Polynomial& row = rows.emplace_back();
                    // All of them hold where each unknown is 1.
                    for (const std::string& name : names) {
                        row += oneOf<Polynomial>({0, 1, -2, anyRational(), Polynomial::variable("a")}) *
                               (Polynomial::variable(name) - 1);
                    }
                    system += textOf(row) + " + 0wxyz = 0\n";
                }
                const Solution solution = solved(system, {{"var", "w, x, y, z"}}).solution.value_or(Solution());
                requireEqual(solution.points.size(), std::size_t{1}, system);
                std::map<Variable, RationalFunction> values;
                for (const Solution::Number& number : solution.points.at(0).values) {
                    values.emplace(names.at(values.size()), valueOf(write(number.value)));
                }
                require(
                    std::ranges::all_of(
                        rows, [&](const Polynomial& row) { return RationalFunction(row).evaluate(values).isZero(); }) &&
                        solution.free.size() + rows.size() >= names.size(),
                    system);
            },
            60));
    }

    static void everyWorkingIsVerified() {
        const int cases =
            qEnvironmentVariableIsSet("POLYCALC_CASES") ? qEnvironmentVariableIntValue("POLYCALC_CASES") : 200;
        int worked = 0;
        QVERIFY(holds(
            [&worked] {
                const std::string statement = anyStatement();
                const Reply reply = calculate({.operation = "solve", .operands = {statement}, .wantsSteps = true});
                require(!reply.error || reply.error->code == ErrorCode::NotApplicable, "no answer: " + statement);
                if (reply.working) {
                    const std::string& key = reply.working->steps.at(0).sentence.message.key();
                    require(key != "unverified-working" && key != steps::tooLargeForSteps().key(),
                            key + ": " + statement);
                    ++worked;
                }
            },
            cases));
        QVERIFY(worked >= cases * 9 / 10);
    }

    static void theVerifierComparesSets() {
        using steps::Claim;
        QVERIFY(claimHolds(Claim::SameSolutions, "-2x < -4", "x > 2"));
        QVERIFY(!claimHolds(Claim::SameSolutions, "-2x < -4", "x < 2"));
        QVERIFY(!claimHolds(Claim::SameSolutions, "x < 2", "x <= 2"));
        QVERIFY(!claimHolds(Claim::SameSolutions, "x - √2 = 0", "x = -√2"));
        QVERIFY(!claimHolds(Claim::SameSolutions, "√x = x - 2", "x = (x - 2)^2"));
        QVERIFY(claimHolds(Claim::Consequence, "√x = x - 2", "x = (x - 2)^2"));
        QVERIFY(!claimHolds(Claim::Consequence, "x^2 = x", "x = 1"));
        QVERIFY(claimHolds(Claim::Consequence, "x + y = 5, x - y = 1", "2x = 6"));
        QVERIFY(!claimHolds(Claim::Consequence, "x + y = 5, x - y = 1", "2x = 4"));
    }

    static void whatIsWrittenReadsBack() {
        QVERIFY(holds(
            [] {
                const Expression statement = readOrFail(anyStatement(), {.takesStatements = true}).expression;
                for (const Format format : {Format::Text, Format::Unicode, Format::Latex, Format::Python}) {
                    const std::string text = write(statement, format);
                    requireEqual(summaryOf(solved(text)), summaryOf(solved(write(statement))), text);
                }
            },
            50));
    }
};

const Suite<SolvingTest> solvingTest("solving");

} // namespace polycalc::tests

#include "solving_test.moc"
