#include "core/steps/checking/scanner.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

bool isOperatorSign(char32_t code) {
    return isAmong(code, U"+-*/^×·÷√_±");
}

bool endsWithRole(const Pieces& pieces, Role role) {
    return !pieces.empty() && pieces.back().role == role;
}

void extendFormula(Pieces& pieces, Span span) {
    if (endsWithRole(pieces, Role::Formula)) {
        pieces.back().span.end = span.end;
    } else {
        pieces.push_back({Role::Formula, span});
    }
}

/// What stands before a colon is a label, unless it supposes something, as in "x = 2:".
void closeLabel(Pieces& pieces, Span colon) {
    const auto start = std::ranges::find(pieces.rbegin(), pieces.rend(), Role::Then, &Piece::role).base();
    const Pieces label(start, pieces.end());
    if (hasRole(label, Role::Relation)) {
        pieces.insert(start, {Role::Suppose, colon});
        pieces.push_back({Role::Then, colon});
        return;
    }
    pieces.erase(std::remove_if(start, pieces.end(), [](const Piece& each) { return each.role < Role::Check; }),
                 pieces.end());
    if (hasRole(label, Role::Prose)) {
        pieces.push_back({Role::Label, colon});
    }
}

} // namespace

bool hasRole(const Pieces& pieces, Role role) {
    return std::ranges::count(pieces, role, &Piece::role) > 0;
}

Scanner::Scanner(std::string_view line, std::set<char32_t> letters, bool commaSeparates)
    : m_letters(std::move(letters)), m_commaSeparates(commaSeparates) {
    while (!line.empty()) {
        const char32_t code = utf8::take(line);
        m_text += code == U'∆' ? U'Δ' : code;
    }
    m_folded = folded(m_text);
}

std::string Scanner::textOf(Span span) const {
    std::string text;
    for (std::uint32_t position = span.start; position < span.end; ++position) {
        utf8::append(text, m_text[position]);
    }
    return text;
}

Span Scanner::trimmed(Span span) const {
    while (span.start < span.end && at(span.start) == ' ') {
        ++span.start;
    }
    while (span.start < span.end && at(span.end - 1) == ' ') {
        --span.end;
    }
    return span;
}

/// The nearest character that is no space.
char32_t Scanner::before(std::uint32_t position) const {
    while (position > 0 && at(position - 1) == ' ') {
        --position;
    }
    return at(position - 1);
}

char32_t Scanner::from(std::uint32_t position) const {
    return at(trimmed({position, whole().end}).start);
}

std::optional<std::uint32_t> Scanner::partnerOf(std::uint32_t opening) const {
    int depth = 1;
    bool hasComma = false;
    for (std::uint32_t position = opening + 1; position < whole().end; ++position) {
        const char32_t code = at(position);
        hasComma = hasComma || (depth == 1 && isAmong(code, U",;"));
        const bool closesInterval =
            code == '[' && hasComma && (from(position + 1) == 0 || isAmong(from(position + 1), U"u∪o"));
        depth += closesInterval || isAmong(code, U")]}") ? -1 : static_cast<int>(isAmong(code, U"([{"));
        if (depth == 0) {
            return position;
        }
    }
    return std::nullopt;
}

std::vector<Span> Scanner::split(Span span, std::u32string_view separators) const {
    std::vector<Span> parts;
    std::uint32_t start = span.start;
    for (std::uint32_t position = start; position < span.end; ++position) {
        if (isAmong(at(position), U"([{]")) {
            position = partnerOf(position).value_or(span.end);
        } else if (isAmong(at(position), separators)) {
            parts.push_back(trimmed({start, position}));
            start = position + 1;
        }
    }
    parts.push_back(trimmed({start, span.end}));
    return parts;
}

/// As "at" is in v = u + at.
bool Scanner::isProduct(Span word, const Pieces& pieces) const {
    const std::uint32_t length = word.end - word.start;
    const auto letters = std::u32string_view(m_text).substr(word.start, length);
    const char32_t next = from(word.end);
    const bool isOperand = (isOperatorSign(before(word.start)) && endsWithRole(pieces, Role::Formula)) ||
                           isAmong(next, U"*/^²³") || (isAmong(next, U"+-") && at(word.end) != ' ');
    const bool isSide = endsWithRole(pieces, Role::Relation) || next == '=' || next == '+';
    return std::ranges::all_of(letters, [this](char32_t each) { return m_letters.contains(each); }) ||
           (isOperand && length <= 4) || (isSide && length <= 2 && m_letters.empty());
}

/// The Spanish and Portuguese y, e and o.
std::optional<Piece> Scanner::letterAsWord(std::uint32_t position, const Pieces& pieces) const {
    if (at(position - 1) != ' ' || at(position + 1) != ' ' || !isAmong(m_text[position], U"yeo") || pieces.empty() ||
        (pieces.back().role > Role::Filler && pieces.back().role != Role::Reject) ||
        endsWithRole(pieces, Role::Prose) || isOperatorSign(before(position))) {
        return std::nullopt;
    }
    const std::uint32_t next = trimmed({position + 1, whole().end}).start;
    const bool startsAnew = isLetter(at(next)) || isDigit(at(next)) || isAmong(at(next), U"(√±|") ||
                            (at(next) == '-' && at(next + 1) != ' ');
    const bool relationFollows = m_folded.find_first_of(U"=<>≤≥≠≈", position) != std::u32string::npos;
    const bool isVariable = m_letters.empty() || m_letters.contains(m_text[position]);
    if (!startsAnew || (isVariable && !(relationFollows && hasRole(pieces, Role::Relation)))) {
        return std::nullopt;
    }
    return Piece{m_text[position] == 'o' ? Role::Or : Role::And, {position, position + 1}};
}

std::optional<Piece> Scanner::wordAt(std::uint32_t position, const Pieces& pieces) const {
    Span run{position, position};
    while (isAsciiLetter(at(run.end))) {
        ++run.end;
    }
    if (run.end == position + 1 && !isAmong(at(run.end), U" .")) {
        return std::nullopt; // most letters, and so worth the shortcut
    }
    const std::string word = textOf(run);
    const auto phrase = phraseAt(std::u32string_view(m_folded).substr(position));
    const Span span{position, phrase ? position + static_cast<std::uint32_t>(phrase->length) : run.end};
    const bool isKnown = vocabulary::greekLetterNamed(word) || vocabulary::isFunction(word) ||
                         word.find("sqrt") != std::string::npos || word.find("cbrt") != std::string::npos;
    // As LCD or mcm(2, 3).
    const bool isCall = vocabulary::callNamed(word) && at(run.end) == '(';
    if (!phrase && !isKnown && !isCall && word.size() >= 3 && !m_letters.empty() &&
        !endsWithRole(pieces, Role::Formula) &&
        std::ranges::none_of(word, [this](char each) { return m_letters.contains(static_cast<char32_t>(each)); })) {
        return Piece{Role::Prose, run};
    }
    const bool isJoiner = phrase && (phrase->role == Role::Or || phrase->role == Role::And);
    if (!isJoiner && (isAmong(at(span.end), U"([") || isDigit(at(position - 1)) || isProduct(span, pieces))) {
        return std::nullopt;
    }
    if (phrase) {
        return Piece{phrase->role, span, phrase->relation};
    }
    const bool followsWord = endsWithRole(pieces, Role::Prose) || endsWithRole(pieces, Role::Filler);
    if (word.size() <= 2) {
        const bool isWord = followsWord && at(run.end) == ' ' && (isLetter(from(run.end)) || isDigit(from(run.end)));
        return isWord ? std::optional(Piece{Role::Prose, run}) : std::nullopt;
    }
    const bool isMathematics = isKnown || m_folded.find_first_of(U"aeiou", position) >= run.end ||
                               (m_letters.empty() && (endsWithRole(pieces, Role::Relation) || from(run.end) == '='));
    return isMathematics ? std::nullopt : std::optional(Piece{Role::Prose, run});
}

/// For S = R − {1}, and for the R of a remainder.
std::optional<Role> Scanner::roleOfSymbol(std::uint32_t position, const Pieces& pieces) const {
    const char32_t code = at(position);
    if (m_text[position] == 'R' && !m_letters.contains('R') && !m_letters.empty() &&
        endsWithRole(pieces, Role::Relation) && !isAsciiLetter(at(position + 1))) {
        return Role::AllNumbers;
    }
    if (isAmong(code, U"-\\∖") && endsWithRole(pieces, Role::AllNumbers) && from(position + 1) == '{') {
        return Role::Except;
    }
    if (code == 'r' && at(position - 1) == ' ' && endsWithRole(pieces, Role::Formula) &&
        (!m_letters.empty() || (hasRole(pieces, Role::Relation) && isDigit(from(position + 1)))) &&
        !m_letters.contains(m_text[position]) && !isOperatorSign(before(position)) && from(position + 1) != 0 &&
        !isAsciiLetter(at(position + 1))) {
        return Role::Remainder;
    }
    return std::nullopt;
}

std::optional<Piece> Scanner::separatorAt(std::uint32_t position, const Pieces& pieces) const {
    const char32_t code = at(position);
    const Span span{position, position + 1};
    if (code == ',') {
        const bool isDecimal = isDigit(at(position - 1)) && isDigit(at(position + 1)) && !m_commaSeparates;
        return isDecimal ? std::nullopt : std::optional(Piece{Role::Comma, span});
    }
    if (code == '.' && at(position + 1) == ' ' && !isAmong(at(position - 1), U". ") && from(position + 1) != 0) {
        return Piece{Role::Then, span};
    }
    if (isDigit(at(position - 1)) && (code == U'…' || (code == '.' && at(position + 1) == '.'))) {
        return Piece{Role::Prose, {position, position + (code == '.' ? 3 : 1)}};
    }
    if (const auto role = roleOfSymbol(position, pieces)) {
        return Piece{*role, span};
    }
    if (isAsciiLetter(code)) {
        if (isAsciiLetter(at(position - 1)) || at(position - 1) == '\\') {
            return std::nullopt;
        }
        const auto joiner = letterAsWord(position, pieces);
        return joiner ? joiner : wordAt(position, pieces);
    }
    const auto phrase = isDigit(code) || isAmong(code, U"+*/^()")
                            ? std::nullopt
                            : phraseAt(std::u32string_view(m_folded).substr(position));
    if (!phrase || (code == '<' && m_folded.find(U"sup>", position) - position <= 2) ||
        (code == '>' && position >= 3 && m_folded.substr(position - 3, 3) == U"sup")) {
        return std::nullopt;
    }
    return Piece{phrase->role, {position, position + static_cast<std::uint32_t>(phrase->length)}, phrase->relation};
}

/// False for a bracket that is part of a formula.
bool Scanner::takeBracket(Span bracket, Pieces& pieces) const {
    const bool followsFormula = endsWithRole(pieces, Role::Formula);
    const Span inside = trimmed({bracket.start + 1, bracket.end - 1});
    const bool isApart = isAmong(at(bracket.start - 1), U" .…") && !isOperatorSign(before(bracket.start));
    if (at(bracket.start) == '{' || (followsFormula && !isApart)) {
        return false;
    }
    const Pieces inner = piecesOf(inside);
    const bool hasWords = std::ranges::any_of(inner, [](const Piece& each) {
        return each.role == Role::Prose || each.role == Role::Filler || each.role >= Role::Then;
    });
    const bool relates = hasRole(inner, Role::Relation);
    if (relates && !hasWords && !followsFormula) {
        pieces.push_back({Role::Group, inside});
    } else if (relates && (hasRole(inner, Role::Reject) || hasRole(inner, Role::Let) ||
                           std::ranges::count(inner, Kind::NotEqual, &Piece::relation) > 0)) {
        pieces.push_back({Role::Then, bracket});
        pieces.insert(pieces.end(), inner.begin(), inner.end());
    } else if (hasRole(inner, Role::Reject)) {
        pieces.push_back({Role::Reject, bracket});
    } else if (!hasWords && !relates) {
        const bool isLast = followsFormula && from(bracket.end) == 0;
        const bool isNumbered = inside.end == inside.start + 1 && isAmong(at(inside.start), U"1234");
        const bool isOperation =
            isAmong(at(inside.start), U"÷×*/:+·") || (at(bracket.start - 2) == ' ' && at(inside.start) == '-');
        const bool isLabel = isNumbered && pieces.empty() && at(bracket.end) == ' ' &&
                             !isAmong(from(bracket.end), U"+*/^=") && m_folded.find('=') != std::u32string::npos;
        const bool isAccuracy =
            isDigit(at(inside.start)) && isAmong(at(inside.end - 1), U"pf") && !m_letters.contains(at(inside.end - 1));
        return isLabel || (isNumbered && endsWithRole(pieces, Role::Prose)) ||
               (isLast && (isOperation || isAccuracy || (isNumbered && pieces.size() > 2)));
    }
    return true;
}

/// As in 2x = 8 | ÷2, or after a hash.
bool Scanner::startsNote(std::uint32_t position, const Pieces& pieces) const {
    const bool isLoneBar = at(position) == '|' && std::ranges::count(m_folded, U'|') == 1 &&
                           m_folded.find('{') == std::u32string::npos && hasRole(pieces, Role::Relation);
    return isLoneBar || isAmong(at(position), U"#←") || (at(position) == '/' && at(position + 1) == '/');
}

/// Puts a comma into x = 2 x = 3, at a wide gap, after a 0, or before a lone letter.
void Scanner::separateEquations(Pieces& pieces) const {
    for (std::size_t index = 1; index + 1 < pieces.size(); ++index) {
        const Span span = pieces[index].span;
        if (pieces[index].role != Role::Formula || pieces[index - 1].role != Role::Relation ||
            pieces[index + 1].role != Role::Relation) {
            continue;
        }
        for (std::uint32_t gap = span.start + 1; gap < span.end; ++gap) {
            const Span rest = trimmed({gap, span.end});
            if (at(gap) != ' ' || isOperatorSign(before(gap)) ||
                (isOperatorSign(at(rest.start)) && at(rest.start + 1) == ' ')) {
                continue;
            }
            const bool isLetterAlone = isLetter(at(rest.start)) && pieces[index + 1].relation == Kind::Equation &&
                                       m_folded.find_first_not_of(U"_0123456789₁₂₃'", rest.start + 1) >= rest.end &&
                                       !isLetter(before(gap)) &&
                                       pieces[index - 2].span.end - pieces[index - 2].span.start <= 3;
            if (isLetterAlone || rest.start > gap + 1 || (gap == span.start + 1 && at(span.start) == '0')) {
                pieces[index].span.end = gap;
                pieces.insert(pieces.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                              {{Role::Comma, {gap, rest.start}}, {Role::Formula, rest}});
                break;
            }
        }
    }
}

/// A space, or punctuation that belongs to no formula.
bool Scanner::isBlank(std::uint32_t position, const Pieces& pieces) const {
    const bool isApart = !endsWithRole(pieces, Role::Formula) || pieces.back().span.end < position;
    return at(position) == ' ' || (isAmong(at(position), U".…!?") && isApart && !isDigit(at(position + 1)));
}

Pieces Scanner::piecesOf(Span span) const {
    Pieces pieces;
    for (std::uint32_t position = span.start; position < span.end && !startsNote(position, pieces);) {
        const char32_t code = at(position);
        Span taken{position, position + 1};
        if (code == ':' && at(position - 1) != ' ' && !(isDigit(at(position - 1)) && isDigit(at(position + 1)))) {
            closeLabel(pieces, taken);
        } else if (const auto piece = code == ' ' ? std::nullopt : separatorAt(position, pieces)) {
            pieces.push_back(*piece);
            taken = piece->span;
        } else if (isAmong(code, U"([{]")) {
            const auto partner = partnerOf(position);
            taken.end = std::min(partner.value_or(span.end) + 1, span.end);
            if (!partner || !takeBracket(taken, pieces)) {
                extendFormula(pieces, taken);
            }
        } else if (!isBlank(position, pieces)) {
            const std::size_t quote = code == '"' ? m_folded.find('"', position + 1) : std::u32string::npos;
            taken.end = quote < span.end ? static_cast<std::uint32_t>(quote) + 1 : taken.end;
            extendFormula(pieces, taken);
        }
        position = taken.end;
    }
    separateEquations(pieces);
    return pieces;
}

} // namespace polycalc::steps::checking
