#pragma once

#include "core/base/error.h"
#include "core/steps/checking/vocabulary.h"

#include <set>
#include <vector>

namespace polycalc::steps::checking {

struct Piece {
    Role role;
    Span span;
    Kind relation = Kind::Equation;
};

using Pieces = std::vector<Piece>;

/// Cuts a line into formulas and what stands between them. It leaves out labels, and notes in brackets.
class Scanner {
public:
    /// A run of `letters` is a product, not a word. With `commaSeparates`, 2,3 is two numbers.
    Scanner(std::string_view line, std::set<char32_t> letters, bool commaSeparates);

    Span whole() const { return {0, static_cast<std::uint32_t>(m_text.size())}; }
    Pieces piecesOf(Span span) const;
    std::string textOf(Span span) const;
    char32_t at(std::uint32_t position) const { return position < m_folded.size() ? m_folded[position] : U'\0'; }
    Span trimmed(Span span) const;
    /// The bracket that closes this one, as in (1, 2] and ]1, 2[ too.
    std::optional<std::uint32_t> partnerOf(std::uint32_t opening) const;
    /// Cut at each of these characters that is in no bracket.
    std::vector<Span> split(Span span, std::u32string_view separators) const;

private:
    char32_t before(std::uint32_t position) const;
    char32_t from(std::uint32_t position) const;
    bool isProduct(Span word, const Pieces& pieces) const;
    std::optional<Piece> wordAt(std::uint32_t position, const Pieces& pieces) const;
    std::optional<Piece> letterAsWord(std::uint32_t position, const Pieces& pieces) const;
    std::optional<Role> roleOfSymbol(std::uint32_t position, const Pieces& pieces) const;
    std::optional<Piece> separatorAt(std::uint32_t position, const Pieces& pieces) const;
    bool takeBracket(Span bracket, Pieces& pieces) const;
    bool startsNote(std::uint32_t position, const Pieces& pieces) const;
    bool isBlank(std::uint32_t position, const Pieces& pieces) const;
    void separateEquations(Pieces& pieces) const;

    std::u32string m_text;
    std::u32string m_folded;
    std::set<char32_t> m_letters;
    bool m_commaSeparates;
};

bool hasRole(const Pieces& pieces, Role role);

} // namespace polycalc::steps::checking
