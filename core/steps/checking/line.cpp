#include "core/steps/checking/line.h"

#include "core/base/utf8.h"
#include "core/syntax/trees.h"

#include <algorithm>
#include <array>

namespace polycalc::steps {
namespace {

/// Each piece has spaces in place of the text before it, so that its spans are those of the whole line.
std::vector<std::string> alternativesOf(std::string_view text) {
    constexpr std::array<std::string_view, 7> separators = {" or ", " and ", " ou ", " o ", "∨", ";", ", "};
    std::vector<std::string> pieces;
    std::size_t start = 0;
    const auto cutAt = [&](std::size_t end) {
        const std::string_view piece = text.substr(start, end - start);
        if (!trimmed(piece).empty() || pieces.empty()) {
            pieces.push_back(std::string(utf8::length(text.substr(0, start)), ' ').append(piece));
        }
    };
    constexpr std::size_t maxPieces = 50;
    int depth = 0;
    for (std::size_t at = std::min(text.find('='), text.size()); at < text.size() && pieces.size() < maxPieces; ++at) {
        depth +=
            static_cast<int>(text[at] == '(' || text[at] == '[') - static_cast<int>(text[at] == ')' || text[at] == ']');
        const auto* separator =
            std::ranges::find_if(separators, [&](std::string_view each) { return text.substr(at).starts_with(each); });
        const bool mayBeLetter =
            separator != separators.end() && *separator == " o " && text.find('=', at) == std::string_view::npos;
        if (depth == 0 && at >= start && separator != separators.end() && !mayBeLetter) {
            cutAt(at);
            start = at + separator->size();
        }
    }
    cutAt(text.size());
    return pieces;
}

std::vector<std::string> withBothSigns(const std::string& piece) {
    for (const std::string_view sign : {"±", "\\pm", "+/-"}) {
        if (const std::size_t at = piece.find(sign); at != std::string::npos) {
            const std::string padding(utf8::length(sign) - 1, ' ');
            return {std::string(piece).replace(at, sign.size(), '-' + padding),
                    std::string(piece).replace(at, sign.size(), '+' + padding)};
        }
    }
    return {piece};
}

/// x₁ = 2, x₂ = 3 names two values of x.
void dropNumbering(Expressions& equations) {
    const auto stemOf = [](const Expression& each) {
        const Node left = each.root()[0];
        const NameParts parts = polycalc::partsOf(left.text());
        return left.is(Kind::Variable) && isDigits(parts.subscript) ? std::string(parts.stem) : std::string();
    };
    const std::string stem = stemOf(equations.front());
    if (!stem.empty() && std::ranges::all_of(equations, [&](const Expression& each) { return stemOf(each) == stem; }) &&
        !isSame(equations.front().root()[0], equations.back().root()[0])) {
        for (Expression& each : equations) {
            each = equation(Expression(Kind::Variable, stem), part(each, 1));
        }
    }
}

bool saysNoSolution(std::string_view text) {
    constexpr std::array<std::string_view, 7> phrases = {
        "no solution", "no solutions", "no real solution", "no real solutions", "∅", "sin solución", "sem solução"};
    std::string lower(trimmed(text));
    if (!lower.empty() && isAsciiLetter(static_cast<char32_t>(lower.front()))) {
        lower.front() = static_cast<char>(lower.front() | 0x20);
    }
    return std::ranges::count(phrases, lower) > 0;
}

} // namespace

Expression Line::whole() const {
    return joined(Kind::Alternatives, alternatives);
}

Line readLine(std::string_view text, ReadOptions options) {
    options.lettersAreNoLabels = true;
    if (saysNoSolution(text)) {
        return {{equation(Expression(), numberExpression("1"))}};
    }
    Line line{{}, trimmed(text).starts_with('=')};
    std::string body(text);
    if (line.continues) {
        body[body.find('=')] = ' ';
    }
    std::vector<std::string> pieces;
    for (const std::string& piece : alternativesOf(body)) {
        std::ranges::copy(withBothSigns(piece), std::back_inserter(pieces));
    }
    for (const std::string& piece : pieces) {
        auto outcome = read(piece, options);
        if (auto* error = std::get_if<Error>(&outcome)) {
            // A fix is a whole text, and these would be only pieces of one.
            error->fixes.resize(pieces.size() == 1 ? error->fixes.size() : 0);
            std::ranges::for_each(error->fixes, [&line](std::string& fix) {
                fix = (line.continues ? "= " : "") + std::string(trimmed(fix));
            });
            throw Failure(std::move(*error));
        }
        const Reading& reading = std::get<Reading>(outcome);
        const bool isBareValue =
            !line.alternatives.empty() && line.isEquation() && !is(reading.expression, Kind::Equation);
        line.alternatives.push_back(isBareValue ? equation(part(line.alternatives.front(), 0), reading.expression)
                                                : reading.expression);
        std::ranges::copy_if(reading.notes, std::back_inserter(line.notes),
                             [](const Message& note) { return note.key() != "equation" && note.key() != "plain-i"; });
    }
    if (line.alternatives.size() > 1 && !line.isEquation()) {
        fail(ErrorCode::Syntax,
             Message("alternatives-need-equations", "Only equations can stand side by side, as in x = 2 or x = 3."),
             Span{0, utf8::length(text)});
    }
    if (line.alternatives.size() > 1) {
        dropNumbering(line.alternatives);
    }
    return line;
}

} // namespace polycalc::steps
