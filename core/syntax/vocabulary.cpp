#include "core/syntax/vocabulary.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace polycalc::vocabulary {
namespace {

struct GreekLetter {
    std::string_view name;
    char32_t letter;
};

constexpr auto greekLetters = std::to_array<GreekLetter>({
    {"alpha", U'α'}, {"beta", U'β'},    {"gamma", U'γ'},   {"delta", U'δ'},  {"epsilon", U'ε'}, {"zeta", U'ζ'},
    {"eta", U'η'},   {"theta", U'θ'},   {"iota", U'ι'},    {"kappa", U'κ'},  {"lambda", U'λ'},  {"mu", U'μ'},
    {"nu", U'ν'},    {"xi", U'ξ'},      {"omicron", U'ο'}, {"pi", U'π'},     {"rho", U'ρ'},     {"sigma", U'σ'},
    {"tau", U'τ'},   {"upsilon", U'υ'}, {"phi", U'φ'},     {"chi", U'χ'},    {"psi", U'ψ'},     {"omega", U'ω'},
    {"Gamma", U'Γ'}, {"Delta", U'Δ'},   {"Theta", U'Θ'},   {"Lambda", U'Λ'}, {"Xi", U'Ξ'},      {"Pi", U'Π'},
    {"Sigma", U'Σ'}, {"Upsilon", U'Υ'}, {"Phi", U'Φ'},     {"Psi", U'Ψ'},    {"Omega", U'Ω'},
});

// Words are in lower case and have no hyphen or underscore: the reader drops those before it looks one up.
constexpr auto calls = std::to_array<Call>({
    {.word = "normalize", .operation = "normalize", .takesSeveral = false, .onlySimplifies = true},
    {.word = "expand", .operation = "normalize", .takesSeveral = false, .onlySimplifies = true},
    {.word = "simplify", .operation = "normalize", .takesSeveral = false, .onlySimplifies = true},
    {"add", "add", true},
    {"subtract", "subtract", true},
    {"multiply", "multiply", true},
    {"derive", "derive", true},
    {"diff", "derive", true},
    {"derivative", "derive", true},
    {"integrate", "integrate", true},
    {"evaluate", "evaluate", true},
    {"isroot", "is-root", true},
    {"degree", "degree", true},
    {"leadingcoefficient", "leading-coefficient", false},
    {"leadingterm", "leading-term", false},
    {"rest", "rest", false},
    {"coefficients", "coefficients", false},
    {"terms", "terms", false},
    {"horner", "horner", true},
    {"collect", "collect", true},
    {"tidy", "tidy", false},
    {"tree", "tree", false},
    {"divide", "divide", true},
    {"gcd", "gcd", true},
    {"lcm", "lcm", true},
    {"compose", "compose", true},
    {"factor", "factor", false},
    {"factorize", "factor", false},
    {"factorise", "factor", false},
    {"roots", "roots", true},
    {.word = "solve", .operation = "solve", .takesSeveral = true, .takesStatements = true},
    {"apart", "apart", true},
    {"resultant", "resultant", true},
    {"discriminant", "discriminant", true},
    {"completesquare", "complete-square", true},
    {.word = "interpolate", .operation = "interpolate", .takesSeveral = true, .takesPoints = true},
    {.word = "fit", .operation = "fit", .takesSeveral = true, .takesPoints = true, .yieldsToName = true},
});

// Where one is the start of another, the longer comes first.
constexpr auto functions = std::to_array<std::string_view>({
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "cosec", "sin",  "cos", "tan",  "cot",  "sec",
    "csc",    "sen",    "log",    "ln",   "exp",  "abs",  "mod",  "floor", "ceil", "sgn", "sqrt", "cbrt",
});

// These are read as functions only where they stand alone, as many names and products hold them.
constexpr auto loneFunctions = std::to_array<std::string_view>({"min", "max", "lim", "sum", "sign", "round"});

} // namespace

std::optional<char32_t> greekLetterNamed(std::string_view name) {
    const auto* found = std::ranges::find(greekLetters, name, &GreekLetter::name);
    return found == greekLetters.end() ? std::nullopt : std::optional(found->letter);
}

std::string_view nameOfGreekLetter(char32_t letter) {
    const auto* found = std::ranges::find(greekLetters, letter, &GreekLetter::letter);
    return found == greekLetters.end() ? std::string_view() : found->name;
}

std::optional<Call> callNamed(std::string_view word) {
    const auto* found = std::ranges::find(calls, word, &Call::word);
    return found == calls.end() ? std::nullopt : std::optional(*found);
}

std::optional<int> rootNamed(std::string_view word) {
    if (word == "sqrt") {
        return 2;
    }
    return word == "cbrt" ? std::optional(3) : std::nullopt;
}

bool isFunction(std::string_view word) {
    return !rootNamed(word) && (std::ranges::count(functions, word) > 0 || std::ranges::count(loneFunctions, word) > 0);
}

std::string_view functionWithin(std::string_view run) {
    if (isFunction(run)) {
        return run;
    }
    // "distance" holds "tan" too, so a function counts only at most one letter from an end of the run.
    for (const std::string_view function : functions) {
        if (run.size() < function.size()) {
            continue;
        }
        const std::size_t last = run.size() - function.size();
        const std::size_t one = std::min<std::size_t>(1, last);
        for (const std::size_t at : {std::size_t{0}, one, last - one, last}) {
            if (run.substr(at, function.size()) == function) {
                return run.substr(at, function.size());
            }
        }
    }
    return {};
}

bool spellsWord(std::string_view run) {
    if (run.size() < 2) {
        return false;
    }
    const std::string lower = lowerCased(run);
    // "ans" is kept free for the last result; "int" and "NaN" are other programs' words.
    return greekLetterNamed(run) || callNamed(lower) || run == "ans" || run == "int" || lower == "nan" ||
           !functionWithin(lower).empty();
}

} // namespace polycalc::vocabulary
