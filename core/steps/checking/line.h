#pragma once

#include "core/syntax/reader.h"

namespace polycalc::steps {

/// One thing that a line says. Arrows and words such as "so" start a new one.
struct Clause {
    enum class Type : std::uint8_t {
        Claim,
        Function,    ///< f(x) = …, of which `math` is the right side
        Definition,  ///< after "let"
        Supposition, ///< after "if", or before a colon
        Check,
        Rejection,
        Quotient,
        Remainder,
        NoSolution,
        NoRealSolution,
        AllNumbers,
        InfinitelyMany,
    };

    Type type = Type::Claim;
    /// A formula or a statement, with the values of its names.
    Expression math{};
    /// With the names themselves.
    Expression typed{};
    /// It starts with =, and so goes on from the clause before.
    bool continues = false;
    bool isRounded = false;
    /// Unknown words may change its meaning, so it is never called wrong.
    bool isTentative = false;
};

using Clauses = std::vector<Clause>;

/// One line of someone's working.
struct Line {
    std::string text;
    /// The likeliest first: x = 2,3 has one number or two. None if it cannot be read.
    std::vector<Clauses> readings{};
    std::optional<Error> fault{};
    std::vector<Message> notes{};
};

/// Each is read in the light of those above it.
std::vector<Line> readLines(const std::vector<std::string>& texts, const ReadOptions& options);

} // namespace polycalc::steps
