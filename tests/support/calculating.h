#pragma once

#include "core/algebra/rational_function.h"
#include "core/operations/calculate.h"

#include <functional>

namespace polycalc::tests {

/// The values as text with "; " between them, or the error's code after an exclamation mark.
std::string summaryOf(const Reply& reply);
std::string answerTo(const std::string& operation, const std::vector<std::string>& operands);
inline std::string normalized(const std::string& text) {
    return answerTo("normalize", {text});
}

/// Throws if the text has no value.
RationalFunction valueOf(const std::string& text);
inline Polynomial polynomialOf(const std::string& text) {
    return valueOf(text).numerator();
}
std::string textOf(const RationalFunction& value, Format format = Format::Text, TermOrder order = TermOrder::Degree);

/// The code of the Failure that the work throws, or "none".
std::string failureOf(const std::function<void()>& work);

/// Whether each verified result in the work came from the first algorithm tried, and none from a fallback.
bool succeedsAtFirstTry(const std::function<void()>& work);

/// The pattern, with each # replaced by 1, then by 2 and so on, and with + between.
std::string series(std::string_view pattern, int count);
std::string repeated(std::string_view text, std::size_t times);

} // namespace polycalc::tests
