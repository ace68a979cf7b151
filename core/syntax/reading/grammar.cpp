#include "core/syntax/reading/grammar.h"

#include "core/base/limits.h"
#include "core/syntax/reading/grammar_faults.h"
#include "core/syntax/reading/juxtaposition.h"
#include "core/syntax/reading/lists.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <utility>

namespace polycalc::reading {
namespace {

class Parser {
public:
    Parser(const Tokens& tokens, std::string_view imaginary, Diagnostics& diagnostics)
        : m_tokens(tokens), m_imaginary(imaginary), m_diagnostics(diagnostics) {
        m_tree.reserve(tokens.list.size() + 1, tokens.list.size());
    }

    Expression run(bool takesStatements) {
        takesStatements ? system() : equation();
        if (!next().is(TokenKind::End)) {
            rejectLeftover(m_tokens, m_at, m_diagnostics);
        }
        if (m_tree.top().is(Kind::Equation) && !takesStatements) {
            m_diagnostics.note(Message("equation", "The equation is read as its left side minus its right side."));
        }
        return m_tree.finish();
    }

private:
    const Token& next() const { return m_tokens.list[m_at]; }
    bool take(TokenKind kind) { return next().is(kind) && ++m_at > 0; }
    Span since(std::size_t first) const { return spanning(m_tokens.list[first].span, m_tokens.list[m_at - 1].span); }

    void leaf(Kind kind, std::string_view text, Span span) {
        m_tree.leaf(kind, text);
        m_tree.locate(span);
    }

    void combine(Kind kind, std::size_t count, std::size_t first) {
        m_tree.combine(kind, count);
        m_tree.locate(since(first));
    }

    /// Makes one node of those above `base` on the stack.
    void gather(Kind kind, std::size_t base, std::size_t first) {
        if (m_tree.height() - base != 1) {
            m_tree.gather(kind, m_tree.height() - base);
            m_tree.locate(since(first));
        }
    }

    void close() {
        if (!take(TokenKind::Close)) {
            rejectLeftover(m_tokens, m_at, m_diagnostics);
        }
    }

    void equation() {
        const std::size_t first = m_at;
        sum();
        if (take(TokenKind::Equals)) {
            sum();
            combine(Kind::Equation, 2, first);
        }
    }

    void joinedBy(TokenKind separator, Kind kind, void (Parser::*operand)()) {
        const std::size_t first = m_at;
        const std::size_t base = m_tree.height();
        do {
            (this->*operand)();
        } while (take(separator));
        gather(kind, base, first);
    }

    void system() { joinedBy(TokenKind::Comma, Kind::System, &Parser::either); }
    void either() { joinedBy(TokenKind::Or, Kind::Alternatives, &Parser::both); }
    void both() { joinedBy(TokenKind::And, Kind::Conjunction, &Parser::statement); }

    void statement() {
        const Token& after = m_tokens.list[next().is(TokenKind::Open) ? m_tokens.partnerOf(m_at) + 1 : m_at];
        if ((after.separates() || after.is(TokenKind::Close) || after.is(TokenKind::End)) && take(TokenKind::Open)) {
            system();
            close();
        } else {
            chain();
        }
    }

    void chain() {
        constexpr std::array<std::string_view, 5> signs = {"<", "≤", ">", "≥", "≠"}; // in the order of Kind
        const std::size_t first = m_at;
        sum();
        if (next().relates()) {
            const auto place = std::ranges::find(signs, m_tokens.textOf(next())) - signs.begin();
            const Kind kind =
                next().is(TokenKind::Equals) ? Kind::Equation : static_cast<Kind>(static_cast<int>(Kind::Less) + place);
            ++m_at;
            deeper([this] { chain(); });
            combine(kind, 2, first);
        }
    }

    void sum() {
        const std::size_t first = m_at;
        const std::size_t base = m_tree.height();
        signedBy(&Parser::term);
        while (next().is(TokenKind::Plus) || next().is(TokenKind::Minus)) {
            signedBy(&Parser::term);
        }
        gather(Kind::Sum, base, first);
    }

    void signedBy(void (Parser::*operand)()) {
        const std::size_t first = m_at;
        std::size_t minuses = 0;
        for (; next().is(TokenKind::Plus) || next().is(TokenKind::Minus); ++m_at) {
            minuses += next().is(TokenKind::Minus) ? 1U : 0U;
        }
        (this->*operand)();
        // x - -1 keeps both signs for the reading; a longer chain only keeps its effect, and so stays shallow.
        for (minuses = minuses > 2 ? 2 - minuses % 2 : minuses; minuses > 0; --minuses) {
            combine(Kind::Negative, 1, first);
        }
    }

    /// A flat product of quotients, so that a/b/c/… nests no deeper than a/b.
    void term() {
        const std::size_t first = m_at;
        const std::size_t base = m_tree.height();
        std::size_t numeratorBase = base;
        std::size_t numeratorStart = m_at;
        std::size_t runStart = m_at;
        adjacentFactors();
        while (true) {
            if (take(TokenKind::Times)) {
                runStart = m_at;
                adjacentFactors();
            } else if (take(TokenKind::Divide)) {
                gather(Kind::Product, numeratorBase, std::min(numeratorStart, m_at - 1));
                const std::size_t slash = m_at - 1;
                const Factor denominator = factor();
                combine(Kind::Quotient, 2, std::min(numeratorStart, slash));
                numeratorBase = m_tree.height();
                numeratorStart = m_at;
                followingFactors(denominator);
                checkDivision(m_tokens, {first, runStart, slash, numeratorStart, m_at}, m_diagnostics);
                runStart = first;
            } else {
                break;
            }
        }
        gather(Kind::Product, base, first);
    }

    Factor factor() {
        const std::size_t first = m_at;
        signedBy(&Parser::power);
        return {first, m_at, m_lastWasPower};
    }

    void adjacentFactors() { followingFactors(factor()); }

    void followingFactors(Factor previous) {
        while (next().startsAtom()) {
            checkAdjacency(m_tokens, previous, m_diagnostics);
            previous = factor();
        }
    }

    /// For what nests with no brackets: x^2^3 and √√16.
    void nested(void (Parser::*operand)()) {
        deeper([&] { signedBy(operand); });
    }

    void deeper(auto parse) {
        if (++m_depth > limits::bracketDepth) {
            failPast(Limit::BracketDepth, next().span);
        }
        parse();
        --m_depth;
    }

    void power() {
        const std::size_t first = m_at;
        atom();
        const bool raised = take(TokenKind::SuperscriptOpen);
        const bool hasExponent = raised || take(TokenKind::Caret);
        if (raised) {
            sum();
            close();
        } else if (hasExponent) {
            nested(&Parser::exponent);
        }
        if (hasExponent) {
            combine(Kind::Power, 2, first);
        }
        m_lastWasPower = hasExponent;
    }

    void exponent() {
        const std::size_t first = m_at;
        atom();
        if (take(TokenKind::Caret)) {
            nested(&Parser::exponent);
            combine(Kind::Power, 2, first);
        }
    }

    void atom() {
        const std::size_t first = m_at;
        switch (next().kind) {
        case TokenKind::Number:
            token(Kind::Number);
            if (next().is(TokenKind::VulgarFraction) && isWholeNumber(m_tree.top())) {
                fraction();
                combine(Kind::Sum, 2, first);
            }
            return;
        case TokenKind::Scientific:
            scientific();
            return;
        case TokenKind::Variable:
            letter();
            return;
        case TokenKind::Cosine:
        case TokenKind::Sine:
            trigonometric();
            return;
        case TokenKind::Absolute:
            ++m_at;
            atom();
            combine(Kind::Absolute, 1, first);
            return;
        case TokenKind::Name:
            name();
            return;
        case TokenKind::Open:
            brackets();
            return;
        case TokenKind::ListOpen:
            list();
            return;
        case TokenKind::Fraction:
        case TokenKind::VulgarFraction:
            fraction();
            return;
        case TokenKind::Root:
            root();
            return;
        case TokenKind::Call:
            call();
            return;
        default:
            rejectMissingOperand(m_tokens, m_at, m_diagnostics);
        }
    }

    void token(Kind kind) {
        leaf(kind, m_tokens.textOf(next()), next().span);
        ++m_at;
    }

    void letter() {
        const std::string_view name = m_tokens.textOf(next());
        const bool isUnit = name == m_imaginary;
        if (isUnit || (m_isInAngle && name == "π")) {
            leaf(isUnit ? Kind::ImaginaryUnit : Kind::Pi, isUnit && name != "i" ? name : "",
                 m_tokens.list[m_at++].span);
        } else {
            token(Kind::Variable);
        }
    }

    void trigonometric() {
        const std::size_t first = m_at++;
        m_isInAngle = true;
        nested(&Parser::atom);
        m_isInAngle = false;
        combine(m_tokens.list[first].is(TokenKind::Cosine) ? Kind::Cosine : Kind::Sine, 1, first);
    }

    /// f, f' and f(3). After a space, or after a name for a number, a bracket is a factor.
    void name() {
        const std::size_t first = m_at++;
        std::string text(m_tokens.textOf(m_tokens.list[first]));
        const bool takesArguments = m_tokens.names->find(text)->takesArguments();
        while (take(TokenKind::Prime)) {
            text += '\'';
        }
        constexpr std::size_t maxPrimes = 50;
        if (m_at - first > maxPrimes) {
            failPast(Limit::BracketDepth, since(first));
        }
        leaf(Kind::Name, text, since(first));
        if (takesArguments && next().is(TokenKind::Open) && next().afterSpace) {
            m_diagnostics.note(Message("name-times-bracket",
                                       "%1 is multiplied by the bracket. To put values in, leave out the space."),
                               since(first));
        } else if (takesArguments && take(TokenKind::Open)) {
            combine(Kind::Call, entries(&Parser::sum) + 1, first);
            if (text == "ans" || text == "P") {
                m_diagnostics.note(
                    Message("name-applied", "In %1 the bracket is put in, not multiplied. Write * for a product."),
                    since(first));
            }
        }
    }

    void scientific() {
        const std::size_t first = m_at++;
        const std::string_view text = m_tokens.textOf(m_tokens.list[first]);
        const std::size_t e = text.find('e');
        const bool negative = text[e + 1] == '-';
        leaf(Kind::Number, text.substr(0, e), since(first));
        leaf(Kind::Number, "10", since(first));
        leaf(Kind::Number, text.substr(e + (negative ? 2 : 1)), since(first));
        if (negative) {
            combine(Kind::Negative, 1, first);
        }
        combine(Kind::Power, 2, first);
        combine(Kind::Product, 2, first);
    }

    /// Pushes things between commas, up to the closing bracket, and returns their number.
    std::size_t entries(void (Parser::*entry)()) {
        std::size_t count = 0;
        for (bool more = true; more; more = take(TokenKind::Comma)) {
            (this->*entry)();
            ++count;
        }
        close();
        return count;
    }

    void brackets() {
        const std::size_t first = m_at++;
        if (m_tuplesAllowed) {
            if (const std::size_t count = entries(&Parser::sum); count > 1) {
                combine(Kind::Tuple, count, first);
            }
            return;
        }
        sum();
        close();
        m_tree.locate(since(first));
    }

    void list() {
        const std::size_t first = m_at++;
        const bool isInner = std::exchange(m_tuplesAllowed, true);
        combine(Kind::List, take(TokenKind::Close) ? 0 : entries(&Parser::sum), first);
        m_tuplesAllowed = isInner;
        if (!isInner) {
            const Expression polynomial = polynomialOfList(m_tree.top(), since(first), m_diagnostics);
            m_tree.pop();
            m_tree.copy(polynomial.root());
            m_tree.locate(since(first));
        }
    }

    void fraction() {
        const std::size_t first = m_at++;
        for (int argument = 0; argument < 2; ++argument) {
            if (next().is(TokenKind::Open)) {
                brackets();
            } else if (next().is(TokenKind::Number) || next().is(TokenKind::Variable)) {
                next().is(TokenKind::Number) ? token(Kind::Number) : letter();
            } else {
                m_diagnostics.reject(
                    {.code = ErrorCode::Syntax,
                     .message = Message("incomplete-fraction", "A fraction needs two parts, as in \\frac{1}{2}."),
                     .span = since(first),
                     .unfinished = next().is(TokenKind::End)});
            }
        }
        combine(Kind::Quotient, 2, first);
    }

    void root() {
        const std::size_t first = m_at;
        std::string_view index = m_tokens.textOf(next());
        ++m_at;
        if (take(TokenKind::RootIndexOpen)) {
            index = m_tokens.textOf(next());
            if (!isDigits(index) || !take(TokenKind::Number) || !take(TokenKind::Close)) {
                fail(ErrorCode::NotPolynomial, Message("root-index", "The index of a root must be a whole number."),
                     since(first));
            }
        }
        nested(&Parser::atom);
        leaf(Kind::Number, index, since(first));
        combine(Kind::Root, 2, first);
    }

    void call() {
        const std::size_t first = m_at;
        const auto call = vocabulary::callNamed(m_tokens.textOf(next()));
        const bool outer = std::exchange(m_tuplesAllowed, call && call->takesPoints);
        token(Kind::Word);
        ++m_at;
        combine(Kind::Call, entries(call && call->takesStatements ? &Parser::either : &Parser::equation) + 1, first);
        m_tuplesAllowed = outer;
    }

    const Tokens& m_tokens;
    std::string_view m_imaginary;
    Diagnostics& m_diagnostics;
    ExpressionBuilder m_tree;
    std::size_t m_at = 0;
    std::size_t m_depth = 0;
    bool m_tuplesAllowed = false;
    bool m_lastWasPower = false;
    bool m_isInAngle = false;
};

} // namespace

Expression parse(const Tokens& tokens, const ReadOptions& options, Diagnostics& diagnostics) {
    return Parser(tokens, options.imaginary, diagnostics).run(options.takesStatements);
}

} // namespace polycalc::reading
