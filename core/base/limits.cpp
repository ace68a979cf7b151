#include "core/base/limits.h"

#include <algorithm>

namespace polycalc {
namespace {

Message sentenceFor(Limit limit) {
    switch (limit) {
    case Limit::Input:
        return Message("limit-input", "The input is longer than the limit of 64 MB.");
    case Limit::BracketDepth:
        return Message("limit-depth", "Brackets and powers would be nested deeper than the limit of 1,000 levels.");
    case Limit::Variables:
        return Message("limit-variables", "There are more variables than the limit of 1,000.");
    case Limit::ExponentSize:
        return Message("limit-exponent", "An exponent would be larger than the limit of 10^18.");
    case Limit::ResultTerms:
        return Message("limit-terms", "The result would have more terms than the limit of 20 million.");
    case Limit::ResultBytes:
        return Message("limit-bytes", "The result would be larger than the limit of 1 GB.");
    case Limit::FactoringDegree:
        return Message("limit-degree", "The degree is higher than this operation's limit of 100,000.");
    case Limit::DenseDegree:
        return Message("limit-dense-degree",
                       "This needs every power up to the degree, which is past the limit of 20 million.");
    case Limit::DecimalDigits:
        return Message("limit-digits", "The decimals together would have more digits than the limit of 100 million.");
    case Limit::FieldDegree:
        return Message("limit-field",
                       "There are too many different roots, or too high ones: their field would pass the "
                       "limit of degree 10,000, which is 13 square roots.");
    case Limit::DividingFieldDegree:
        return Message("limit-dividing-field",
                       "To divide or factor, the field of the roots can have a degree of 256 at "
                       "most, which is 8 square roots.");
    case Limit::Solutions:
        return Message("limit-solutions", "The system has more solutions, or more cases, than the limit of 1,000.");
    case Limit::Memory:
        break;
    }
    return Message("limit-memory", "The calculation needs more memory than its limit allows (4 GB at most).");
}

} // namespace

Error errorPast(Limit limit) {
    return {.code = ErrorCode::TooLarge, .message = sentenceFor(limit)};
}

void failPast(Limit limit, std::optional<Span> span) {
    fail(ErrorCode::TooLarge, sentenceFor(limit), span);
}

double monomialCount(double variables, double degree) {
    const double small = std::min(variables, degree);
    const double large = std::max(variables, degree);
    double count = 1;
    for (std::size_t step = 1; static_cast<double>(step) <= small && count < 1e30; ++step) {
        count *= (large + static_cast<double>(step)) / static_cast<double>(step);
    }
    return count;
}

void requireRoomFor(double terms, double bytes) {
    if (terms > limits::resultTerms) {
        failPast(Limit::ResultTerms);
    }
    if (bytes > limits::resultBytes) {
        failPast(Limit::ResultBytes);
    }
}

} // namespace polycalc
