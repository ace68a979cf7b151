#include "core/syntax/reading/lists.h"

#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc::reading {
namespace {

bool isConstant(Node node) {
    return !contains(node, Kind::Variable) && !contains(node, Kind::Tuple) && !contains(node, Kind::List);
}

bool isPair(Node node) {
    return node.is(Kind::Tuple) && node.size() == 2;
}

bool isDegreePair(Node node) {
    return isPair(node) && isWholeNumber(node[0]) && isConstant(node[1]);
}

bool isTerm(Node node) {
    return isPair(node) && isConstant(node[0]) && node[1].is(Kind::List) &&
           std::ranges::all_of(node[1], [](Node power) {
               return isPair(power) && power[0].is(Kind::Variable) && isWholeNumber(power[1]);
           });
}

struct VariablePower {
    std::string_view name;
    std::string_view exponent;
};

void pushTerm(ExpressionBuilder& builder, Node coefficient, const std::vector<VariablePower>& powers) {
    const bool negative = coefficient.is(Kind::Negative);
    const Node size = negative ? coefficient[0] : coefficient;
    if (isNumber(size, "0")) {
        return;
    }
    const std::size_t base = builder.height();
    if (!isNumber(size, "1")) {
        builder.copy(size);
    }
    for (const VariablePower& power : powers) {
        if (power.exponent != "0") {
            builder.leaf(Kind::Variable, power.name);
        }
        if (power.exponent != "0" && power.exponent != "1") {
            builder.leaf(Kind::Number, power.exponent);
            builder.combine(Kind::Power, 2);
        }
    }
    builder.gather(Kind::Product, builder.height() - base);
    if (negative) {
        builder.combine(Kind::Negative, 1);
    }
}

/// A row from a spreadsheet has two tabs together where a cell is empty, and the powers hang on whether that counts.
void askAboutEmptyCells(Span span, const Diagnostics& diagnostics) {
    if (diagnostics.text().find("\t\t") == std::string_view::npos) {
        return;
    }
    Edits zeros;
    Edits removals;
    std::string_view rest = utf8::slice(diagnostics.text(), span);
    bool followsNumber = false;
    for (std::uint32_t at = span.start; !rest.empty(); ++at) {
        const char32_t code = utf8::take(rest);
        followsNumber = isDigit(code) || (followsNumber && code == '\t');
        if (followsNumber && code == '\t' && rest.starts_with('\t')) {
            zeros.push_back(insertion(at + 1, "0"));
            removals.push_back({{at, at + 1}, ""});
        }
    }
    if (!zeros.empty()) {
        diagnostics.reject(
            {.code = ErrorCode::Ambiguous,
             .message = Message("empty-coefficient", "Is the empty cell here a coefficient 0, or nothing?"),
             .span = removals.front().span},
            {zeros, removals});
    }
}

} // namespace

Expression polynomialOfList(Node list, Span span, Diagnostics& diagnostics) {
    ExpressionBuilder builder;
    if (std::ranges::all_of(list, isConstant)) {
        askAboutEmptyCells(span, diagnostics);
        diagnostics.note(Message("coefficient-list", "The list is read as coefficients in x, highest power first."));
        std::size_t degree = list.size();
        for (const Node coefficient : list) {
            pushTerm(builder, coefficient, {{"x", std::to_string(--degree)}});
        }
    } else if (std::ranges::all_of(list, isDegreePair)) {
        diagnostics.note(Message("pair-list", "The list is read as (degree, coefficient) pairs in x."));
        for (const Node pair : list) {
            pushTerm(builder, pair[1], {{"x", pair[0].text()}});
        }
    } else if (std::ranges::all_of(list, isTerm)) {
        for (const Node term : list) {
            std::vector<VariablePower> powers;
            for (const Node power : term[1]) {
                powers.push_back({power[0].text(), power[1].text()});
            }
            pushTerm(builder, term[0], powers);
        }
    } else {
        diagnostics.rejectSyntax(Message("malformed-list", "A list holds coefficients as in [1, 0, -4], pairs as in "
                                                           "[(2, 1), (0, -4)], or terms as in [(3, [(x, 2)])]."),
                                 span);
    }
    builder.gather(Kind::Sum, builder.height());
    return builder.finish();
}

} // namespace polycalc::reading
