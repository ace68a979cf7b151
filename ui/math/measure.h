#pragma once

#include "ui/math/box.h"
#include "ui/math/token_stream.h"

namespace polycalc::math {

/// How good a place for a line break lies before an atom.
enum class Break : std::uint8_t {
    Never,
    InsideTerm,
    BetweenFactors,
    BetweenInnerTerms,
    BetweenTerms,
    BetweenStatements
};

struct Atom {
    Box box;
    Break breakBefore = Break::Never;
    std::size_t token = 0;
};

/// The first pass: from tokens to boxes in a row.
std::vector<Atom> measure(const TokenStream& stream, TokenStream::Range range, const Fonts& fonts);

} // namespace polycalc::math
