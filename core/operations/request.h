#pragma once

#include "core/presentation/term_order.h"
#include "core/steps/approach.h"
#include "core/syntax/reader.h"
#include "core/syntax/writer.h"

namespace polycalc {

std::string_view nameOf(TermOrder order);
std::optional<TermOrder> termOrderNamed(std::string_view name);

enum class Decimals : std::uint8_t {
    BesideIfTyped, ///< beside the exact value, where the input has decimals
    Beside,
    Instead,
};

/// How a calculation reads and shows things. Calls inside it share these.
struct Settings {
    static constexpr int mostDigits = 10'000'000;

    ReadOptions reading{};
    Format format = Format::Text;
    TermOrder order = TermOrder::Degree;
    int digits = 15;
    Decimals decimals = Decimals::BesideIfTyped;
    /// The texts of the options `mod` and `over`; empty where they are not given.
    std::string modulus{};
    std::string over{};
    /// Whether an answer is left as a textbook leaves it, with a fraction in factors.
    bool isFactored = false;
    std::optional<steps::Approach> method{};
};

struct Assignment {
    std::string variable;
    std::string value;
};

/// One calculation, all in the user's own text.
struct Request {
    std::string operation = "normalize";
    std::vector<std::string> operands{};
    std::optional<std::string> variable{};
    std::vector<Assignment> at{};
    std::optional<std::string> from{};
    std::optional<std::string> to{};
    Settings settings{};
    bool wantsSteps = false;
    std::vector<Definition> names{};
    /// Any option by the name of its flag. A flag with no value is "true".
    std::map<std::string, std::string> options{};
};

/// The names and texts of its options, from `options` and from the fields for var, at, from and to.
std::vector<std::pair<std::string, std::string>> optionsOf(const Request& request);

/// Whether an option that takes one text has this name, which its flag and its JSON field share.
bool isOption(std::string_view name);

/// Fails with `bad-request` on a value that a setting cannot have. A value for x has the name "at.x".
void setOption(Request& request, std::string_view name, const std::string& value);

} // namespace polycalc
