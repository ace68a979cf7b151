#include "core/steps/checking/formula_reader.h"

#include "core/base/utf8.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <regex>

namespace polycalc::steps::checking {
namespace {

/// The standard library's regular expressions recurse in the length of a match.
constexpr std::size_t longestRespelled = 400;

std::string withAllReplaced(std::string text, std::string_view old, std::string_view replacement) {
    for (std::size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + replacement.size())) {
        text.replace(at, old.size(), replacement);
    }
    return text;
}

/// From the trees of one text with + and with − for each ±.
Expression withPlusMinus(const Expression& upper, const Expression& lower) {
    const auto minusesOf = [](Node node) {
        int count = 0;
        for (; node.is(Kind::Negative); node = node[0]) {
            ++count;
        }
        return count;
    };
    if (minusesOf(lower.root()) > minusesOf(upper.root())) {
        return unary(Kind::PlusMinus, withPlusMinus(upper, part(lower, 0)));
    }
    if (upper.root().size() != lower.root().size() || isLeaf(upper.root().kind())) {
        return upper;
    }
    Expressions parts;
    std::ranges::transform(partsOf(upper), partsOf(lower), std::back_inserter(parts), withPlusMinus);
    return {upper.root().kind(), parts};
}

/// The x of x₁, x1,2 or x″.
std::optional<Variable> numberedUnknown(const std::string& text, const ReadingContext& context) {
    static const std::regex numbered(R"re(([A-Za-z])(_?\{?[1-4](,[2-4])?\}?|(₁|₂|₃|₄|,)+|'{1,3}|"))re");
    std::smatch match;
    if (!context.solves || !std::regex_match(text, match, numbered)) {
        return std::nullopt;
    }
    const Variable stem(match.str(1));
    const bool hasIndices = std::ranges::any_of(context.unknowns, [&stem](const Variable& each) {
        return each != stem && polycalc::partsOf(each.name()).stem == stem.name();
    });
    const bool isDerivative = text.ends_with('\'') && context.dependents.contains(stem) && !context.isSystem &&
                              (!context.startsWithStatement || std::ranges::count(context.unknowns, stem) == 1);
    return context.letters.contains(stem) && !hasIndices && !isDerivative ? std::optional(stem) : std::nullopt;
}

/// Puts quotation marks round y′ and dy, which makes them variables.
std::string withDerivativesNamed(std::string text, const ReadingContext& context) {
    static const std::regex second(R"re(d(\^2|²)([a-z])/d[a-z](\^2|²))re");
    static const std::regex ofFunction(R"re(^d([a-zA-Z])/d[a-z]$)re");
    static const std::regex leibniz(R"re(^(d[a-zA-Z] ?/ ?d[a-z]|\\frac\{d[a-zA-Z]\}\{d[a-z]\})$)re");
    static const std::regex differential(R"re((^|[^a-zA-Z"\\])(d[a-zA-Z])(?![a-zA-Z]))re");
    static const std::regex operation(R"re(∫|\\int|d ?/ ?d|\{d\})re");
    static const std::regex primed(R"re(([a-zA-Z])('+)(\([a-z]\)$)?)re");
    text = std::regex_replace(text, second, "$2''");
    std::smatch match;
    if (std::regex_match(text, match, ofFunction) && context.options.names.find(match.str(1)) != nullptr) {
        return match.str(1) + '\'';
    }
    const bool hasDifferentials =
        (context.isCalculus || !context.dependents.empty()) && !context.letters.contains(Variable("d"));
    if (std::regex_match(text, leibniz) || (hasDifferentials && !std::regex_search(text, operation))) {
        text = std::regex_replace(text, differential, "$1\"$2\"");
    }
    std::string named;
    for (; std::regex_search(text, match, primed); text = match.suffix()) {
        const bool isName = context.options.names.find(match.str(1)) != nullptr;
        if (!isName && match.suffix().str().starts_with('(') && !match[3].matched &&
            isDigit(static_cast<char32_t>(match.suffix().str()[1]))) {
            fail(ErrorCode::Syntax, Message("misplaced-in-line", "PolyCalc cannot follow the line here.")); // y′(1)
        }
        named += match.prefix().str() + (isName ? match.str() : '"' + match.str(1) + match.str(2) + '"');
    }
    return named + text;
}

bool isInfinite(const std::string& text) {
    static const std::regex infinity(R"re((\+|-|−)? ?(∞|oo|inf|infinity|infinito|\\infty))re", std::regex::icase);
    return text.size() <= longestRespelled && std::regex_match(text, infinity);
}

} // namespace

Expression FormulaReader::read(const std::string& text, Span span) {
    auto outcome = polycalc::read(text, m_context.options);
    if (auto* error = std::get_if<Error>(&outcome)) {
        const bool keepsPlaces = error->span && utf8::length(text) == span.end - span.start;
        error->span = keepsPlaces ? Span{span.start + error->span->start, span.start + error->span->end} : span;
        for (std::string& fix : error->fixes) {
            fix = m_scanner.textOf({0, span.start})
                      .append(fix)
                      .append(m_scanner.textOf({span.end, m_scanner.whole().end}));
        }
        throw Failure(std::move(*error));
    }
    const Reading& reading = std::get<Reading>(outcome);
    for (const Message& note : reading.notes) {
        if (note.key() != "plain-i" && note.key() != "quoted-formula" && std::ranges::count(m_notes, note) == 0) {
            m_notes.push_back(note);
        }
    }
    return reading.typed;
}

Expression FormulaReader::formulaIn(Span span) {
    std::string text = m_scanner.textOf(span);
    for (const auto& [old, replacement] : {std::pair("′", "'"),
                                           {"’", "'"},
                                           {"″", "''"},
                                           {":", "÷"},
                                           {"\\pm", "±"},
                                           {"+/-", "±"},
                                           {"+/−", "±"},
                                           {"+-", m_plusMinusIsSign ? "±" : "+-"}}) {
        text = withAllReplaced(std::move(text), old, replacement);
    }
    if (text.size() <= longestRespelled) {
        if (const auto unknown = numberedUnknown(text, m_context)) {
            return {Kind::Variable, unknown->name()};
        }
        text = withDerivativesNamed(text, m_context);
    }
    if (text.find("±") == std::string::npos) {
        return read(text, span);
    }
    const Expression upper = read(withAllReplaced(text, "±", "+"), span);
    return withPlusMinus(upper, read(withAllReplaced(text, "±", "-"), span));
}

std::optional<std::vector<Span>> FormulaReader::entriesOf(Span span) const {
    if (std::u32string_view(U"([{]").find(m_scanner.at(span.start)) == std::u32string_view::npos ||
        m_scanner.partnerOf(span.start) != span.end - 1) {
        return std::nullopt;
    }
    const Span inside{span.start + 1, span.end - 1};
    std::vector<Span> entries = m_scanner.split(inside, U";");
    if (entries.size() == 1) {
        // Where a comma with a space separates, one without is decimal.
        const bool isSpaced = m_scanner.textOf(inside).find(", ") != std::string::npos;
        entries.clear();
        for (const Span each : m_scanner.split(inside, U",")) {
            if (isSpaced && !entries.empty() && each.start == entries.back().end + 1 &&
                isDigit(m_scanner.at(each.start))) {
                entries.back().end = each.end;
            } else {
                entries.push_back(each);
            }
        }
    }
    return entries.size() > 1 || m_scanner.at(span.start) == '{' ? std::optional(entries) : std::nullopt;
}

std::optional<Expression> FormulaReader::statementOfInterval(Span span, const std::vector<Span>& ends,
                                                             const Expression& x) {
    const bool hasStart = !isInfinite(m_scanner.textOf(ends[0]));
    const bool hasEnd = !isInfinite(m_scanner.textOf(ends[1]));
    const Kind lower = m_scanner.at(span.start) == '[' ? Kind::LessOrEqual : Kind::Less;
    const Kind upper = m_scanner.at(span.end - 1) == ']' ? Kind::LessOrEqual : Kind::Less;
    if (!hasEnd) {
        return hasStart ? relation(reversed(lower), x, formulaIn(ends[0])) : equation(x, x);
    }
    const Expression below = relation(upper, x, formulaIn(ends[1]));
    return hasStart ? relation(lower, formulaIn(ends[0]), below) : below;
}

std::optional<Expression> FormulaReader::statementOfBracket(Span span, const std::vector<Variable>& unknowns) {
    const auto entries = entriesOf(span);
    if (!entries) {
        return std::nullopt;
    }
    const Expression x(Kind::Variable, unknowns.front().name());
    const bool isList = m_scanner.at(span.start) == '{';
    const bool isInterval = m_context.isInequality || isInfinite(m_scanner.textOf(entries->back())) ||
                            isInfinite(m_scanner.textOf(entries->front()));
    if (!isList && unknowns.size() == 1 && entries->size() == 2 && isInterval) {
        return statementOfInterval(span, *entries, x);
    }
    Expressions parts;
    const bool isPoint = unknowns.size() > 1 && entries->size() == unknowns.size() && !entriesOf(entries->front());
    for (const Span entry : *entries) {
        if (isPoint || unknowns.size() == 1) {
            parts.push_back(equation({Kind::Variable, unknowns[isPoint ? parts.size() : 0].name()}, formulaIn(entry)));
        } else if (const auto point = statementOfBracket(entry, unknowns)) {
            parts.push_back(*point);
        } else {
            return std::nullopt;
        }
    }
    return joined(isPoint ? Kind::System : Kind::Alternatives, parts);
}

std::optional<Expression> FormulaReader::statementOfSet(Span span, const std::vector<Variable>& unknowns) {
    Expressions parts;
    for (const Span each : m_scanner.split(span, U"∪u")) {
        const auto statement = unknowns.empty() ? std::nullopt : statementOfBracket(each, unknowns);
        if (!statement) {
            return std::nullopt;
        }
        parts.push_back(*statement);
    }
    return joined(Kind::Alternatives, parts);
}

} // namespace polycalc::steps::checking
