#include "core/syntax/reading/characters.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/headings.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/reading/normalization.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <ranges>

namespace polycalc::reading {
namespace {

constexpr std::string_view asciiLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

class Normalizer {
public:
    explicit Normalizer(std::string_view text) : m_rest(text) { m_plain.characters.reserve(text.size() + 1); }

    PlainText normalize() {
        while (!m_rest.empty()) {
            m_start = m_position;
            normalizeNext();
        }
        m_start = m_position;
        put(mark::end);
        if (m_openDollar) {
            fail(ErrorCode::Syntax, Message("unpaired-dollar", "This $ starts LaTeX, but no $ ends it."), m_openDollar);
        }
        return std::move(m_plain);
    }

private:
    char32_t take() {
        ++m_position;
        return utf8::take(m_rest);
    }

    std::string_view takeAscii(std::size_t count) {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        m_position += static_cast<std::uint32_t>(taken.size());
        return taken;
    }

    std::string_view takeWhileIn(std::string_view set) { return takeAscii(m_rest.find_first_not_of(set)); }
    Span span() const { return {m_start, m_position}; }

    void put(char32_t code, Placement placement = Placement::Baseline) {
        if (placement != m_placement) {
            changePlacement(placement);
        }
        Character& character = m_plain.characters.emplace_back();
        character.code = code;
        character.span = span();
    }

    void put(std::u32string_view codes, Placement placement = Placement::Baseline) {
        for (const char32_t code : codes) {
            put(code, placement);
        }
    }

    void changePlacement(Placement placement) {
        auto& characters = m_plain.characters;
        if (m_placement != Placement::Baseline) {
            const std::uint32_t end = characters.back().span.end;
            characters.push_back(
                {m_placement == Placement::Raised ? mark::raisedClose : mark::subscriptClose, {end, end}});
        }
        if (placement != Placement::Baseline) {
            characters.push_back(
                {placement == Placement::Raised ? mark::superscriptOpen : mark::subscriptOpen, span()});
        }
        m_placement = placement;
    }

    void normalizeNext() {
        const char first = m_rest.front();
        if (isDigit(static_cast<char32_t>(first)) || isAsciiLetter(static_cast<char32_t>(first)) || first == '^') {
            put(static_cast<char32_t>(takeAscii(1).front()));
            return;
        }
        const bool mayStartSpelling = first == '<' || first == '>' || first == '&' || first == '.' || first == ':' ||
                                      first == '=' || first == '!' || first == '{' || m_rest.starts_with("**");
        if (const auto spelling = mayStartSpelling ? spellingAtStartOf(m_rest) : std::nullopt) {
            takeAscii(spelling->text.size());
            put(spelling->plain);
        } else if (first == '\\') {
            normalizeCommand();
        } else if (first == '$') {
            takeWhileIn("$");
            m_openDollar = m_openDollar ? std::nullopt : std::optional(span());
            m_plain.isLatex = true;
            put(' ');
        } else if (m_plain.isLatex && (first == '~' || (first == '&' && isAlignment()))) {
            take();
            put(' ');
        } else if (first >= ' ' && first <= '~' && first != '"' && first != '\'') {
            put(take());
        } else {
            normalizeSpecial(take());
        }
    }

    /// An & beside a sign only aligns. One between two formulas parts a value from its condition.
    bool isAlignment() const {
        const std::string_view next = afterSpaces(m_rest.substr(1));
        const bool isSignNext = (!next.empty() && isAmong(static_cast<char32_t>(next.front()), U"=<>+-&")) ||
                                next.starts_with("\\le") || next.starts_with("\\ge") || next.starts_with("\\ne");
        return isSignNext || isAmong(lastVisible(), U"=<>≤≥≠+-\n") || lastVisible() == mark::end;
    }

    void normalizeSpecial(char32_t code) {
        const Normalization normalization = normalizationOf(code);
        if (normalization.plain == U"\"" || (normalization.plain == U"'" && followsOpeningBracket())) {
            normalizeQuotedName(code, normalization.plain.front());
        } else if (code == U'⁻' && isNegationSign()) {
            put('-');
        } else if (normalization.placement == Placement::Fraction) {
            const std::size_t slash = normalization.plain.find('/');
            putVulgarFraction(normalization.plain.substr(0, slash), normalization.plain.substr(slash + 1));
        } else if (normalization.placement != Placement::Raised || m_placement == Placement::Raised ||
                   !normalizeBuiltFraction(normalization.plain)) {
            put(normalization.plain, normalization.placement);
        }
    }

    /// A TI calculator raises the minus of a negative number, and nothing after it.
    bool isNegationSign() const {
        const char32_t last = lastVisible();
        return !m_rest.empty() && static_cast<unsigned char>(m_rest.front()) < 0x80 &&
               (last == mark::end || isAmong(last, U"+-*/^=([{,<>≤≥E"));
    }

    char32_t lastVisible() const {
        const auto& characters = m_plain.characters;
        const auto last = std::ranges::find_if(characters | std::views::reverse,
                                               [](const Character& character) { return !isSpace(character.code); });
        return last == characters.rend() ? mark::end : last->code;
    }

    /// Only there, as in ('x', 2), does an apostrophe start a name.
    bool followsOpeningBracket() const { return lastVisible() == '('; }

    void putVulgarFraction(const std::u32string& numerator, const std::u32string& denominator) {
        put(mark::vulgarFraction);
        put(U"{" + numerator + U"}{" + denominator + U"}");
    }

    std::u32string takeDigits(Placement placement) {
        std::u32string digits;
        while (!m_rest.empty()) {
            std::string_view ahead = m_rest;
            const Normalization normalization = normalizationOf(utf8::take(ahead));
            if (normalization.placement != placement || !isDigit(normalization.plain.front())) {
                break;
            }
            digits += normalization.plain;
            take();
        }
        return digits;
    }

    /// Reads ³⁄₁₆, whose first digit has been taken; takes nothing more if it is no such fraction.
    bool normalizeBuiltFraction(const std::u32string& firstDigit) {
        const auto before = std::pair(m_rest, m_position);
        const std::u32string numerator = firstDigit + takeDigits(Placement::Raised);
        if (isDigit(numerator.front()) && !m_rest.empty() && normalizationOf(take()).plain == U"/") {
            if (const std::u32string denominator = takeDigits(Placement::Lowered); !denominator.empty()) {
                putVulgarFraction(numerator, denominator);
                return true;
            }
        }
        std::tie(m_rest, m_position) = before;
        return false;
    }

    void normalizeQuotedName(char32_t opening, char32_t plainQuote) {
        std::string name;
        while (!m_rest.empty()) {
            const char32_t code = take();
            // Between plain quotes, curly ones belong to the name.
            if (code == plainQuote || (opening != plainQuote && normalizationOf(code).plain.front() == plainQuote)) {
                putName(name);
                return;
            }
            utf8::append(name, code);
        }
        throw Failure({.code = ErrorCode::Syntax,
                       .message = Message("unclosed-quote", "This quotation mark starts a name, but none ends it."),
                       .span = Span{m_start, m_start + 1},
                       .unfinished = true});
    }

    void putName(std::string_view name) {
        put(mark::nameOpen);
        for (name = trimmed(name); !name.empty();) {
            put(utf8::take(name));
        }
        put(mark::nameClose);
    }

    void normalizeCommand() {
        take();
        m_plain.isLatex = true;
        std::string name(takeWhileIn(asciiLetters));
        if (name.empty() && !m_rest.empty()) {
            utf8::append(name, take());
        }
        if (const auto plain = normalizationOfCommand(name)) {
            put(*plain);
            return;
        }
        switch (roleOfCommand(name)) {
        case CommandRole::Sizing:
            takeWhileIn(" ");
            normalizeSizedBracket();
            return;
        case CommandRole::Name:
            normalizeText();
            return;
        case CommandRole::Upright:
            normalizeUpright();
            return;
        case CommandRole::Spacing:
            takeWhileIn("*");
            takeArgument();
            put(' ');
            return;
        case CommandRole::Distance:
            takeWhileIn(" -+.0123456789");
            takeAscii(std::min({std::size_t{2}, m_rest.find_first_not_of(asciiLetters), m_rest.size()})); // the unit
            put(' ');
            return;
        case CommandRole::Rows:
            if (takeRowsName()) {
                return;
            }
            break;
        case CommandRole::None:
            break;
        }
        throw Failure({.code = ErrorCode::Syntax,
                       .message = Message("unknown-command", "PolyCalc does not know the LaTeX command %1.")
                                      .with("\\" + utf8::shortened(name)),
                       .span = span(),
                       .unfinished = m_rest.empty()});
    }

    /// False for an environment, such as a matrix, whose rows are not statements.
    bool takeRowsName() {
        const bool begins = m_position - m_start == std::string_view("\\begin").size();
        const std::string name = takeArgument();
        if (begins && name == "array") {
            takeArgument(); // its columns
        }
        put(' ');
        return isListed(name, " cases dcases array aligned align align* gathered gather gather* eqnarray eqnarray* ");
    }

    /// The bracket's span starts at \left, so that a fix replaces both.
    void normalizeSizedBracket() {
        if (m_rest.starts_with('.')) {
            take();
            put(' ');
        } else if (m_rest.starts_with("\\{") || m_rest.starts_with("\\}")) {
            take();
            const char32_t brace = take();
            // The brace of a system has no partner.
            put(brace == '{' && afterSpaces(m_rest).starts_with("\\begin") &&
                        m_rest.find("\\right\\}") == std::string_view::npos
                    ? ' '
                    : brace);
        } else if (!m_rest.empty() && std::string_view("()[]|").find(m_rest.front()) != std::string_view::npos) {
            put(take());
        }
    }

    /// The text between the next pair of braces, with its escapes resolved.
    std::string takeArgument() {
        takeWhileIn(" ");
        std::string text;
        if (m_rest.starts_with('{')) {
            take();
            while (!m_rest.empty() && m_rest.front() != '}' && m_rest.front() != '{') {
                if (const auto escape = latexEscapeAtStartOf(m_rest)) {
                    takeAscii(escape->command.size());
                    utf8::append(text, escape->character);
                } else {
                    utf8::append(text, take());
                }
            }
            if (m_rest.starts_with('}')) {
                take();
                return text;
            }
        }
        throw Failure({.code = ErrorCode::Syntax,
                       .message = Message("missing-argument", "This command needs plain text between { and }."),
                       .span = span(),
                       .unfinished = m_rest.empty()});
    }

    void normalizeText() {
        const std::string argument = takeArgument();
        const std::string_view text = trimmed(argument);
        if (text.empty() || isDigits(text) || text == ".") {
            put(U" " + std::u32string(text.begin(), text.end()));
        } else {
            putName(text);
        }
    }

    void normalizeUpright() {
        const std::size_t end = m_rest.find_first_not_of(asciiLetters, 1);
        if (!m_rest.starts_with('{') || end == 1 || end == std::string_view::npos || m_rest[end] != '}') {
            put(' ');
            return;
        }
        const std::string word = takeArgument();
        if (vocabulary::isFunction(word) || vocabulary::callNamed(word)) {
            put(U" " + std::u32string(word.begin(), word.end()) + U" ");
        } else {
            putName(word);
        }
    }

    std::string_view m_rest;
    std::uint32_t m_position = 0;
    std::uint32_t m_start = 0;
    Placement m_placement = Placement::Baseline;
    std::optional<Span> m_openDollar;
    PlainText m_plain;
};

} // namespace

PlainText plainTextOf(std::string_view text) {
    return Normalizer(text).normalize();
}

} // namespace polycalc::reading
