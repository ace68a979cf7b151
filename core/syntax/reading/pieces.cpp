#include "core/syntax/reading/pieces.h"

#include "core/base/limits.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <utility>

namespace polycalc::reading {
namespace {

bool isPlainLetter(char byte) {
    return isAsciiLetter(static_cast<char32_t>(byte));
}

/// Whether a sign after this text surely starts a term. It would not in 1e-5, nor in is-root.
bool endsTerm(std::string_view before) {
    before = before.substr(0, before.find_last_not_of(' ') + 1);
    if (before.size() < 2) {
        return false;
    }
    const char last = before.back();
    return isDigit(static_cast<char32_t>(last)) || last == ')' ||
           (isPlainLetter(last) && last != 'e' && last != 'E' && !isPlainLetter(before[before.size() - 2]));
}

/// Where each piece starts. Every piece has two terms or more, so that its tree is a Sum of just those.
std::vector<std::size_t> startsOfPieces(std::string_view text, std::size_t pieceBytes) {
    std::vector<std::size_t> starts{0};
    bool hasTwoTerms = false;
    int depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char next = text[at];
        if (next == '+' || next == '-') {
            const bool isDue = !hasTwoTerms || at - starts.back() >= pieceBytes;
            if (isDue && depth == 0 && endsTerm(text.substr(0, at)) && std::exchange(hasTwoTerms, !hasTwoTerms)) {
                starts.push_back(at);
            }
        } else if (next == '(' || next == ')') {
            depth += next == '(' ? 1 : -1;
        } else if ((next < '.' || next > '9') && !isPlainLetter(next) && next != '*' && next != '^' && next != ' ' &&
                   next != '_') {
            return {};
        }
    }
    starts.resize(starts.size() - (hasTwoTerms ? 0 : 1));
    return starts;
}

/// x1 is an index only if x stands bare nowhere, which no piece can know.
bool mayMixIndices(const Reading& whole) {
    return std::ranges::count(whole.notes, "indexed-variable", &Message::key) > 0 &&
           std::ranges::any_of(whole.variables, [&whole](const Variable& each) {
               const NameParts parts = partsOf(each.name());
               return !parts.subscript.empty() && std::ranges::binary_search(whole.variables, Variable(parts.stem));
           });
}

std::optional<Reading> joinedPieces(std::vector<Reading>& pieces, const std::vector<std::size_t>& starts) {
    Reading whole;
    std::vector<Expression> sums;
    for (Reading& piece : pieces) {
        for (const Message& note : piece.notes) {
            if (std::ranges::count(whole.notes, note.key(), &Message::key) == 0) {
                whole.notes.push_back(note);
            }
        }
        std::vector<Variable> both;
        std::ranges::set_union(whole.variables, piece.variables, std::back_inserter(both));
        whole.variables = std::move(both);
        whole.hasDecimals = whole.hasDecimals || piece.hasDecimals;
        if (!piece.names.empty() || !piece.expression.root().is(Kind::Sum) ||
            whole.variables.size() > limits::variables) {
            return std::nullopt;
        }
        sums.push_back(std::exchange(piece, {}).expression);
    }
    if (mayMixIndices(whole)) {
        return std::nullopt;
    }
    const Span span{sums.front().root().span().value_or(Span()).start,
                    sums.back().root().span().value_or(Span()).end + static_cast<std::uint32_t>(starts.back())};
    ExpressionBuilder builder;
    builder.reserveFor(sums);
    for (std::size_t index = 0; index < sums.size(); ++index) {
        builder.spread(std::exchange(sums[index], {}), static_cast<std::uint32_t>(starts[index]));
    }
    builder.combine(Kind::Sum, builder.height());
    builder.locate(span);
    whole.typed = whole.expression = builder.finish();
    return whole;
}

} // namespace

std::optional<Reading> readInPieces(std::string_view text, std::size_t pieceBytes,
                                    const std::function<Reading(std::string_view)>& readWhole) {
    const std::vector<std::size_t> starts =
        text.size() > 2 * pieceBytes ? startsOfPieces(text, pieceBytes) : std::vector<std::size_t>();
    if (starts.size() < 2) {
        return std::nullopt;
    }
    std::vector<Reading> pieces(starts.size());
    try {
        inParallel(starts.size(), [&](std::size_t index) {
            const std::size_t end = index + 1 < starts.size() ? starts[index + 1] : text.size();
            pieces[index] = readWhole(text.substr(starts[index], end - starts[index]));
        });
    } catch (const Failure&) {
        return std::nullopt;
    }
    return joinedPieces(pieces, starts);
}

} // namespace polycalc::reading
