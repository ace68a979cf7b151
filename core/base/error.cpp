#include "core/base/error.h"

#include "core/base/named.h"

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 8> codeNames = {
    "syntax",         "ambiguous", "not-polynomial", "division-by-zero",
    "not-applicable", "too-large", "bad-request",    "internal",
};

} // namespace

std::string_view nameOf(ErrorCode code) {
    return codeNames.at(static_cast<std::size_t>(code));
}

std::optional<ErrorCode> errorCodeNamed(std::string_view name) {
    return enumeratorNamed<ErrorCode>(codeNames, name);
}

Failure::Failure(Error error) {
    std::string text = error.message.text();
    m_state = std::make_shared<const State>(State{std::move(error), std::move(text)});
}

void fail(ErrorCode code, Message message, std::optional<Span> span) {
    throw Failure({.code = code, .message = std::move(message), .span = span});
}

void failDivisionByZero() {
    fail(ErrorCode::DivisionByZero, Message("division-by-zero", "This divides by zero, which has no value."));
}

} // namespace polycalc
