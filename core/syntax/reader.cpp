#include "core/syntax/reader.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/syntax/pasting/pasted_reader.h"
#include "core/syntax/statements.h"
#include "core/syntax/trees.h"

#include <algorithm>
#include <unordered_set>

namespace polycalc {
namespace {

void collectNames(Node node, std::unordered_set<std::string_view>& names) {
    if (node.is(Kind::Variable) && names.insert(node.text()).second && names.size() > limits::variables) {
        failPast(Limit::Variables, node.span());
    }
    for (const Node operand : node) {
        collectNames(operand, names);
    }
}

std::variant<Reading, Error> readWithAnyFixes(std::string_view text, const ReadOptions& options) {
    try {
        if (text.size() > limits::inputBytes) {
            failPast(Limit::Input);
        }
        return pasting::readPasted(text, options);
    } catch (const Failure& failure) {
        return failure.error();
    }
}

bool hasVariableExponent(Node node) {
    return (node.is(Kind::Power) && contains(node[1], Kind::Variable)) ||
           std::ranges::any_of(node, hasVariableExponent);
}

/// As far as can be told without calculating, which a call would need.
bool mayHaveValue(Node node, bool takesRoots) {
    return contains(node, Kind::Call) || (!hasVariableExponent(node) && (takesRoots || isRationalFormula(node)));
}

/// Those that lead to a reading or to another question, each once. One that leaves a fault gives way to its own fixes.
std::vector<std::string> usefulFixesOf(const Error& error, std::string_view text, const ReadOptions& options,
                                       int& budget) {
    constexpr std::size_t longestMendedTwice = 2000;
    std::vector<std::string> useful;
    const auto keep = [&](const std::string& fix) {
        if (fix != text && std::ranges::find(useful, fix) == useful.end()) {
            useful.push_back(fix);
        }
    };
    for (const std::string& fix : error.fixes) {
        const auto outcome = readWithAnyFixes(fix, options);
        const auto* next = std::get_if<Error>(&outcome);
        const bool isUseful = next == nullptr
                                  ? mayHaveValue(std::get<Reading>(outcome).expression.root(), options.takesStatements)
                                  : next->code == ErrorCode::Ambiguous && !next->fixes.empty() &&
                                        (next->message != error.message || next->span != error.span);
        if (isUseful) {
            keep(fix);
        } else if (next != nullptr &&
                   (error.code == ErrorCode::Ambiguous || next->message.key() == error.message.key()) &&
                   fix.size() < longestMendedTwice && --budget >= 0) {
            std::ranges::for_each(usefulFixesOf(*next, fix, options, budget), keep);
        }
    }
    return useful;
}

} // namespace

std::variant<Reading, Error> read(std::string_view text, const ReadOptions& options) {
    auto outcome = readWithAnyFixes(text, options);
    if (auto* error = std::get_if<Error>(&outcome)) {
        int budget = 4; // of further faults to mend
        error->fixes = usefulFixesOf(*error, text, options, budget);
    }
    return outcome;
}

Reading readOrFail(std::string_view text, const ReadOptions& options) {
    auto outcome = read(text, options);
    if (auto* error = std::get_if<Error>(&outcome)) {
        throw Failure(std::move(*error));
    }
    return std::get<Reading>(std::move(outcome));
}

ReadOptions besideP(ReadOptions options, const Reading& p) {
    const Node root = p.expression.root();
    if (isOneValue(root) && options.names.find("P") == nullptr &&
        !std::ranges::binary_search(p.variables, Variable("P"))) {
        const Expression value =
            root.is(Kind::Equation) ? sumOf({Expression(root[0]), negated(Expression(root[1]))}) : p.expression;
        options.names = options.names.with("P", {value, p.variables, false, p.names});
    }
    return options;
}

Variable readVariable(std::string_view text) {
    const std::string_view name = trimmed(text);
    const auto outcome = read(name);
    if (const auto* reading = std::get_if<Reading>(&outcome);
        reading != nullptr && reading->expression.root().is(Kind::Variable)) {
        return Variable(reading->expression.root().text());
    }
    const auto isWordCharacter = [](char each) {
        return isAsciiLetter(static_cast<char32_t>(each)) || isDigit(static_cast<char32_t>(each)) || each == '_';
    };
    if (name.empty() || !isAsciiLetter(static_cast<char32_t>(name.front())) ||
        !std::ranges::all_of(name, isWordCharacter)) {
        fail(ErrorCode::BadRequest, Message("not-a-variable", "“%1” is not a variable.").with(utf8::shortened(text)));
    }
    return Variable(isDigits(name.substr(1)) ? std::string(name).insert(1, "_") : name);
}

std::vector<Variable> variablesOf(Node node) {
    std::unordered_set<std::string_view> names;
    collectNames(node, names);
    std::vector<Variable> variables(names.begin(), names.end());
    std::ranges::sort(variables);
    return variables;
}

} // namespace polycalc
