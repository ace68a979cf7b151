#include "core/operations/table.h"
#include "core/steps/derivation.h"
#include "core/steps/transcript.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/oracle.h"
#include "tests/support/suite.h"

#include <algorithm>

namespace polycalc::tests {
namespace {

int small() {
    return oneOf<int>({-6, -4, -3, -2, -1, 1, 1, 2, 3, 5});
}

Polynomial schoolPolynomial(int degree) {
    Polynomial sum = Polynomial().withTerm(degree, small());
    for (int power = 0; power < degree; ++power) {
        sum = sum.withTerm(power, Rational(pick(-7, 7), pick(0, 11) == 0 ? 2 : 1));
    }
    return sum;
}

Polynomial schoolFactor() {
    const auto x = Polynomial::variable("x");
    const int kind = pick(0, 7);
    if (kind < 4) {
        return pick(1, 3) * x + pick(-5, 5);
    }
    return kind == 4 ? x + small() * Polynomial::variable("y")
                     : pow(x, pick(2, 4)) + pick(-2, 2) * pow(x, pick(1, 2)) + pick(-9, 9);
}

Polynomial schoolProduct(bool inXAlone) {
    Polynomial product = small();
    for (int count = pick(1, 3); count > 0; --count) {
        product *= inXAlone ? schoolFactor().evaluate({{Variable("y"), 1}}) : schoolFactor();
    }
    return product;
}

std::string schoolFraction() {
    return "(" + textOf(schoolPolynomial(pick(0, 3))) + ")/(" + textOf(schoolProduct(true)) + ")";
}

/// In any form that an exercise may have.
std::string schoolInput(bool withFractions) {
    const int kind = pick(0, withFractions ? 4 : 2);
    if (kind == 4) {
        return schoolFraction() + oneOf<std::string>({" + ", " - ", " * "}) + "1/(" + textOf(schoolFactor()) + ")";
    }
    if (kind == 0) {
        return anyFormula(pick(1, 3), withFractions).text;
    }
    return kind == 3 ? schoolFraction() : textOf(kind == 1 ? schoolPolynomial(pick(0, 4)) : schoolProduct(false));
}

/// Products, quotients and powers of single terms.
std::string anyTerm(int depth) {
    if (depth == 0) {
        return std::to_string(small()) + oneOf<std::string>({"x", "x^3y", "y^(-2)", "x^0y^2", ""});
    }
    const std::string first = "(" + anyTerm(depth - 1) + ")";
    return pick(0, 2) == 0 ? first + "^(" + std::to_string(pick(-3, 3)) + ")"
                           : first + oneOf<std::string>({"(", "/("}) + anyTerm(pick(0, depth - 1)) + ")";
}

/// It has a rational antiderivative.
std::string anyIntegrand() {
    const Polynomial inner = schoolPolynomial(pick(1, 2));
    const Variable x("x");
    if (pick(0, 1) == 0) {
        return "(" + textOf(inner.derivative(x)) + ")(" + textOf(inner) + ")^(" +
               oneOf<std::string>({"2", "5", "-2", "-3"}) + ")";
    }
    return textOf(
        RationalFunction(schoolPolynomial(pick(0, 3)), pick(0, 1) == 0 ? inner : pow(Polynomial(x), 2)).derivative(x));
}

std::string anyEquation() {
    const std::string bracket = "(" + textOf(schoolPolynomial(pick(1, 2))) + ")";
    const auto number = [] { return "(" + std::to_string(small()) + ")"; };
    return oneOf<std::string>(
        {bracket + "^2 + " + number() + bracket + " = " + number(), number() + bracket + "^2 = " + number(),
         textOf(schoolPolynomial(2)) + " = " + textOf(schoolPolynomial(pick(0, 2))),
         number() + bracket + " - " + number() + "(x - 1) = " + number(), "x + " + number() + "√x = " + number(),
         number() + "|2x - 1| + 1 < " + number(),
         number() + "x + " + number() + "y = " + number() + ", y = " + number() + "x + " + number()});
}

Request anyRequest(const std::string& operation) {
    const bool takesFractions =
        operation != "divide" && operation != "gcd" && operation != "lcm" && operation != "integrate";
    Request request{.operation = operation, .operands = {schoolInput(takesFractions)}, .wantsSteps = true};
    if (operationNamed(operation)->operandCount() == 2) {
        request.operands.push_back(operation == "compose" ? textOf(schoolPolynomial(1)) : schoolInput(takesFractions));
    }
    request.settings.isFactored = pick(0, 1) == 0;
    if (operation == "solve") {
        request.operands[0] = anyEquation();
    } else if (operation == "normalize" && pick(0, 1) == 0) {
        request.operands[0] = anyTerm(pick(1, 3));
    } else if (operation == "integrate" && pick(0, 1) == 0) {
        request.operands[0] = anyIntegrand();
    } else if (operation == "evaluate" || operation == "is-root") {
        request.at = {{"x", Rational(small(), pick(1, 2)).toString()}};
    } else if (operation == "integrate" && pick(0, 1) == 0) {
        request.from = std::to_string(small());
        request.to = oneOf<std::string>({"0", "2", "1/2", "a"});
    } else if (operation == "roots" && pick(0, 1) == 0) {
        request.operands[0] += " = " + textOf(schoolPolynomial(pick(0, 1)));
    } else if (operation == "complete-square") {
        request.operands[0] = textOf(schoolPolynomial(2) + pick(0, 1) * anyPolynomial({"x", "b"}, 1, 1));
    } else if (operation == "apart") {
        request.operands[0] = schoolFraction();
    } else if (operation == "interpolate") {
        request.operands[0].clear();
        for (int count = pick(1, 7), x = pick(-6, 1); count > 0; --count, x += pick(1, 3)) {
            request.operands[0] += Rational(x, 2).toString() + "\t" + std::to_string(pick(-4, 4)) + "\n";
        }
    }
    return request;
}

void requireRightSteps(const steps::Steps& all, const std::string& context) {
    for (const steps::Step& step : all) {
        require(!step.before || !step.after || write(*step.before) != write(*step.after),
                "a step changes nothing: " + context);
        if (step.claim == steps::Claim::SameValue && step.before && step.after) {
            const auto before = oracleValueOf(substituted(*step.before, step.given).root());
            require(before && before == oracleValueOf(substituted(*step.after, step.given).root()),
                    "the oracle refutes a step: " + context);
        }
        requireRightSteps(step.steps, context);
    }
}

/// False if the problem has no answer, as when it divides by zero.
bool requireSoundWorking(const Request& request) {
    const Reply reply = calculate(request);
    const steps::Working working = reply.working.value_or(steps::Working());
    const std::string context =
        request.operation + " '" + request.operands.front() + "' '" + request.operands.back() + "'";
    if (reply.error) {
        require(reply.error->code != ErrorCode::Internal, "the calculation fails: " + context);
        return false;
    }
    require(working.steps.at(0).sentence.message != steps::tooLargeForSteps(), "there are no steps: " + context);
    require(working.steps.back().sentence.message.key() != "unverified-working", "a step is unsound: " + context);
    requireRightSteps(working.steps, context);
    if (const Shape shape = operationNamed(request.operation)->shape;
        request.operation == "integrate" && !request.from) {
        const auto slopeOf = [&reply](const Expression& line) {
            return oracleValueOf(line.root())
                .value_or(RationalFunction())
                .derivative(Variable(reply.variable.value_or("x")));
        };
        const Expression last = working.steps.back().after.value_or(Expression());
        require(write(last).ends_with("C") && slopeOf(last) == valueOf(request.operands[0]) &&
                    slopeOf(reply.values[0].expression) == slopeOf(last),
                "the last step is no antiderivative: " + context);
    } else if (shape == Shape::Value || shape == Shape::Form) {
        const std::string last = write(working.steps.back().after.value_or(Expression()));
        require(last == summaryOf(reply) || last.ends_with(" = " + summaryOf(reply)),
                "the last step is not the result: " + context);
    }
    require(!request.settings.method || working.approach == request.settings.method,
            "the method is not taken: " + context);
    for (const steps::Approach approach :
         request.settings.method ? std::vector<steps::Approach>() : working.approaches) {
        Request other = request;
        other.settings.method = approach;
        requireSoundWorking(other);
    }
    return true;
}

steps::Step stepFrom(steps::Claim claim, const char* before, const char* after) {
    return {
        .sentence = {}, .claim = claim, .before = readOrFail(before).expression, .after = readOrFail(after).expression};
}

steps::Working workingOf(const std::string& operation, const std::vector<std::string>& operands) {
    return calculate({.operation = operation, .operands = operands, .wantsSteps = true})
        .working.value_or(steps::Working());
}

} // namespace

class StepsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyStepHolds_data() {
        QTest::addColumn<QString>("operation");
        for (const char* name :
             {"normalize", "add", "subtract", "multiply", "divide", "gcd", "lcm", "compose", "factor", "derive",
              "integrate", "evaluate", "is-root", "roots", "complete-square", "apart", "interpolate", "solve"}) {
            QTest::newRow(name) << QString::fromUtf8(name);
        }
    }

    static void everyStepHolds() {
        QFETCH(QString, operation);
        // ./dev crosscheck asks for thousands, and the slow sanitizer build for a few.
        const int cases =
            qEnvironmentVariableIsSet("POLYCALC_CASES") ? qEnvironmentVariableIntValue("POLYCALC_CASES") : 100;
        int worked = 0;
        QVERIFY(holds([&] { worked += requireSoundWorking(anyRequest(operation.toStdString())) ? 1 : 0; }, cases));
        // Some random problems divide by zero, or have no formula.
        QVERIFY2(worked >= cases * 3 / 4, std::to_string(worked).c_str());
    }

    static void theVerifierCatchesWrongSteps() {
        using steps::Claim;
        Radicals domain;
        const steps::Problem problem{.operands = {readOrFail("x^2 - 4").expression}, .domain = &domain};
        const auto isCaught = [&problem](const steps::Step& step) {
            return steps::firstUnsound({steps::remark({}, {}, {step})}, problem) != nullptr;
        };
        QVERIFY(!isCaught(stepFrom(Claim::SameValue, "(x + 1)^2", "x^2 + 2x + 1")));
        QVERIFY(isCaught(stepFrom(Claim::SameValue, "(x + 1)^2", "x^2 + 1")));
        QVERIFY(!isCaught(stepFrom(Claim::SameSolutions, "2x = 4", "x = 2")));
        QVERIFY(isCaught(stepFrom(Claim::SameSolutions, "x^2 = 4", "x = 2")));
        QVERIFY(!isCaught(stepFrom(Claim::Identity, "0", "√8 = 2√2")));
        QVERIFY(isCaught(stepFrom(Claim::Identity, "0", "√8 = 4√2")));
        QVERIFY(isCaught(stepFrom(Claim::Identity, "0", "√8 = -2√2")));
    }

    static void theVerifierComparesAntiderivativesUpToAConstant() {
        const auto holds = [](const char* after) {
            steps::Step step = stepFrom(steps::Claim::SameDerivative, "x^2 + 2x", after);
            step.given = {{Variable("u"), readOrFail("x + 1").expression}};
            return steps::firstUnsound({step}, {}) == nullptr;
        };
        QVERIFY(holds("u^2 + C") && !holds("u^2 + x") && !holds("2u^2"));
    }

    static void theMethodThatIsMeantComesFirst_data() {
        QTest::addColumn<QString>("operation");
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("methods");
        const std::vector<std::array<const char*, 3>> rows = {
            {"solve", "x^2 - 5x + 6 = 0", "factoring, formula, complete-square"},
            {"solve", "(x - 3)^2 = 20", "square-roots, formula"},
            {"solve", "x^2 + 8x = 3", "complete-square, formula"},
            {"solve", "x^4 - 5x^2 + 4 = 0", "substitution, factoring"},
            {"solve", "x - √x = 6", "substitution, squaring"},
            {"solve", "y = 2x, 3x + 2y = 7", "substitution, elimination"},
            {"solve", "2x + 3y = 7, 3x - 2y = 4", "elimination, substitution"},
            {"solve", "2x = 6", ""},
            {"derive", "3/x^2", "power-rule, quotient-rule"},
            {"derive", "(x^2 + 1)(x - 3)", "product-rule, expanding"},
            {"integrate", "x(x^2 + 1)^3", "substitution, expanding"},
            {"normalize", "(1 + 1/x)/(1 - 1/x)", "multiply-through, reciprocal"}};
        for (const auto& [operation, problem, methods] : rows) {
            QTest::newRow(problem) << QString::fromUtf8(operation) << QString::fromUtf8(problem)
                                   << QString::fromUtf8(methods);
        }
    }

    static void theMethodThatIsMeantComesFirst() {
        QFETCH(QString, operation);
        QFETCH(QString, problem);
        QFETCH(QString, methods);
        QCOMPARE(namesOf(workingOf(operation.toStdString(), {problem.toStdString()}).approaches),
                 methods.toStdString());
    }

    static void aMethodThatDoesNotApplyGetsANote() {
        Request request{.operation = "solve",
                        .operands = {"x^2 + x = 1"},
                        .wantsSteps = true,
                        .options = {{"method", "factoring"}}};
        QCOMPARE(calculate(request).notes.at(0).message.text(),
                 "The method “factoring” does not apply here. These do: formula, complete-square.");
        request.options["method"] = "guessing";
        QCOMPARE(summaryOf(calculate(request)), "!bad-request");
    }

    static void anUnsoundWorkingIsNotShown() {
        const steps::Method lying = [](const steps::Problem&) {
            return steps::Working{{stepFrom(steps::Claim::SameValue, "1", "2")}};
        };
        QCOMPARE(steps::explain({}, lying).steps.at(0).sentence.message.key(), "unverified-working");
    }

    static void marksWhatChanged() {
        const steps::Step step = workingOf("normalize", {"x^2 - (y - 1)"}).steps.at(0);
        QCOMPARE(write(step.after.value_or(Expression())), "x^2 - y + 1");
        QVERIFY(step.changed == (std::vector<Path>{{1}, {2}}));
    }

    static void aLongWorkingIsShortenedInTheMiddle() {
        const steps::Steps all = workingOf("divide", {"x^60 - 1", "x - 1"}).steps;
        QCOMPARE(all.size(), 19U);
        QCOMPARE(all[12].sentence.message.text(), "43 more steps of the same kind are left out here.");
    }

    static void saysSoWhereThereAreNoSteps() {
        QVERIFY(workingOf("degree", {"(x + y + 1)^1000000"}).steps.at(0).sentence.message == steps::tooLargeForSteps());
    }

    static void aCallIsWorkedAsItsOperation() {
        const steps::Steps all = workingOf("normalize", {"factor(diff(x^3 - 3x, x))"}).steps;
        QCOMPARE(all.at(0).sentence.message.key(), "inner-call");
        QCOMPARE(all.at(1).sentence.message.key(), "common-factor");
    }

    static void theInnermostCallComesFirstAndInSignsOrWords() {
        const steps::Steps all = workingOf("normalize", {"evaluate(diff(t^3), t = 2) + 1"}).steps;
        QCOMPARE(write(all.at(0).after.value_or(Expression())), "d/dt(t^3) = 3t^2");
        QCOMPARE(all.at(1).sentence.message.text(), "Find the value of 3t² at t = 2.");
        QCOMPARE(write(all.at(1).after.value_or(Expression())), "12");
    }

    static void aCallInAnExponentIsNotReduced() {
        const Reply reply = calculate({.operands = {"x^(degree(x^7))"}, .wantsSteps = true, .options = {{"mod", "5"}}});
        QCOMPARE(write(reply.working.value_or(steps::Working()).steps.at(0).after.value_or(Expression())), "7");
    }

    static void eachStepOfADivisionBringsOneTermOfTheQuotient() {
        const steps::Working working = workingOf("divide", {"diff(x^4/4 + x)", "x^2 + x"});
        std::string brought;
        for (const std::vector<steps::Cell>& row : working.figures.at(0).rows) {
            for (const steps::Cell& cell : row) {
                brought += cell.math ? std::to_string(cell.step) : "";
            }
            brought += ' ';
        }
        QCOMPARE(brought, "23 11111 222 222 333 33 ");
    }

    static void aNameStaysTextInLatex() {
        const std::string latex = steps::latexOf(workingOf("factor", {R"("a%"x + "a%")"}));
        QVERIFY2(latex.find(R"(common factor $\text{a\%}$)") != std::string::npos, latex.c_str());
    }
};

const Suite<StepsTest> stepsTest("steps");

} // namespace polycalc::tests

#include "steps_test.moc"
