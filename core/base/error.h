#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>

namespace polycalc {

/// A stretch of the user's text, in code points from 0, the end excluded.
struct Span {
    std::uint32_t start = 0;
    std::uint32_t end = 0;

    bool operator==(const Span&) const = default;
};

enum class ErrorCode : std::uint8_t {
    Syntax,
    Ambiguous,
    NotPolynomial,
    DivisionByZero,
    NotApplicable,
    TooLarge,
    BadRequest,
    Internal,
};

std::string_view nameOf(ErrorCode code);
std::optional<ErrorCode> errorCodeNamed(std::string_view name);

struct Error {
    ErrorCode code = ErrorCode::Internal;
    Message message{};
    std::optional<Span> span{};
    /// Whole texts to put in place of the faulty one.
    std::vector<std::string> fixes{};
    /// More typing may well mend it, as with "x^".
    bool unfinished = false;
    /// The operand that the span lies in.
    std::optional<std::size_t> operand{};
    /// The option that the span lies in: "var", "from", "to" or "at.x".
    std::string option{};
};

/// A quiet remark beside a result.
struct Note {
    Message message{};
    /// Set where the remark is about how an operand was read.
    std::optional<std::size_t> operand{};

    bool operator==(const Note&) const = default;
};

/// Carries an Error up to the function that returns it as a value.
class Failure : public std::exception {
public:
    explicit Failure(Error error);

    const Error& error() const { return m_state->error; }
    const char* what() const noexcept override { return m_state->text.c_str(); }

private:
    struct State {
        Error error;
        std::string text;
    };
    std::shared_ptr<const State> m_state; // shared, so that copying the exception cannot throw
};

[[noreturn]] void fail(ErrorCode code, Message message, std::optional<Span> span = {});
[[noreturn]] void failDivisionByZero();

} // namespace polycalc
