#include "tests/support/calculating.h"

#include "core/algebra/verification.h"
#include "core/operations/calculation.h"
#include "core/presentation/values.h"

namespace polycalc::tests {

std::string summaryOf(const Reply& reply) {
    if (reply.error) {
        return "!" + std::string(nameOf(reply.error->code));
    }
    std::string summary;
    for (const Value& value : reply.values) {
        summary += (summary.empty() ? "" : "; ") + write(value.expression);
    }
    return summary;
}

std::string answerTo(const std::string& operation, const std::vector<std::string>& operands) {
    return summaryOf(calculate({.operation = operation, .operands = operands}));
}

RationalFunction valueOf(const std::string& text) {
    const Expression expression = readOrFail(text).expression;
    std::vector<Note> notes;
    return Calculation({}, {}, notes, domainFor({})).valueOf({expression.root()});
}

std::string textOf(const RationalFunction& value, Format format, TermOrder order) {
    return write(expressionOf(value, order), format);
}

std::string failureOf(const std::function<void()>& work) {
    try {
        work();
        return "none";
    } catch (const Failure& failure) {
        return std::string(nameOf(failure.error().code));
    }
}

bool succeedsAtFirstTry(const std::function<void()>& work) {
    const std::size_t before = failedAlgorithmCount();
    work();
    return failedAlgorithmCount() == before;
}

std::string series(std::string_view pattern, int count) {
    std::string text;
    for (int number = 1; number <= count; ++number) {
        text += number > 1 ? "+" : "";
        for (const char each : pattern) {
            text += each == '#' ? std::to_string(number) : std::string(1, each);
        }
    }
    return text;
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (; times > 0; --times) {
        result += text;
    }
    return result;
}

} // namespace polycalc::tests
