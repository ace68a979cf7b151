#pragma once

#include "core/solving/solution.h"
#include "core/steps/checking/report.h"

namespace polycalc {

struct Value {
    Expression expression;
    std::optional<Message> label{}; ///< such as "Remainder"
    /// The same with decimals for its fractions, where the settings ask for it.
    std::optional<Expression> decimal{};
};

struct FactorList {
    struct Entry {
        Expression factor;
        std::int64_t multiplicity; ///< negative in a denominator
    };
    Expression constant;
    std::vector<Entry> entries;
};

struct RootEntry {
    struct Digits {
        std::string re;
        std::string im;
        Expression decimal; ///< both parts as one number
        bool isRounded;
    };
    std::optional<Digits> digits; ///< none for a formula in other variables
    std::int64_t multiplicity;
    std::optional<Expression> exact;
};

/// The answer to a Request: values, or else an error.
struct Reply {
    std::vector<Value> values{};
    std::vector<Note> notes{};
    std::optional<Error> error{};
    /// The operation that gave the values, which a call in the input may decide.
    std::string operation{};
    /// The variable that the operation worked in, if it needed one.
    std::optional<std::string> variable{};
    std::optional<FactorList> factors{};
    std::optional<std::vector<RootEntry>> roots{};
    std::optional<steps::Working> working{};
    std::optional<steps::CheckReport> check{};
    /// "reals" or "complex", where a factor splits further over those.
    std::optional<std::string> splitsOver{};
    /// The prime, as it was given, that the answer holds modulo.
    std::optional<std::string> modulus{};
    std::optional<Solution> solution{};
    /// Whether the option `factored` has kept the value from being multiplied out.
    bool isFactored = false;
};

} // namespace polycalc
