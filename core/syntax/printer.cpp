#include "core/syntax/printer.h"

#include "core/base/variable.h"
#include "core/syntax/statements.h"
#include "core/syntax/vocabulary.h"

#include <unordered_map>

namespace polycalc {
namespace {

/// The ASCII letter that a factor starts with, or 0.
char initialOf(Node factor) {
    const Node base = factor.is(Kind::Power) ? factor[0] : factor;
    if (base.is(Kind::ImaginaryUnit)) {
        return base.text().empty() ? 'i' : base.text().front();
    }
    const std::string_view name = base.is(Kind::Variable) ? base.text() : "";
    const bool isLetter = !name.empty() && isAsciiLetter(static_cast<char32_t>(name[0])) &&
                          (name.size() == 1 || partsOf(name).stemIsLetter);
    return isLetter ? name[0] : '\0';
}

/// Whether the factor is a lone letter, so that the next one's letter would touch it.
bool continuesRun(Node factor) {
    return factor.is(Kind::Variable) && factor.text().size() == 1 &&
           isAsciiLetter(static_cast<char32_t>(factor.text().front()));
}

class Printer {
public:
    explicit Printer(Notation& notation) : m_out(notation), m_capabilities(notation.capabilities()) {}

    void node(Node it) {
        m_out.enter(it);
        switch (it.kind()) {
        case Kind::Number:
            m_out.number(it.text());
            break;
        case Kind::Variable:
            m_out.variable(it.text());
            break;
        case Kind::Word:
        case Kind::Name:
            m_out.word(it.text());
            break;
        case Kind::ImaginaryUnit:
            it.text().empty() || m_capabilities.isCode ? m_out.mark(Mark::ImaginaryUnit) : m_out.variable(it.text());
            break;
        case Kind::Pi:
            m_out.mark(Mark::Pi);
            break;
        case Kind::Sum:
        case Kind::List:
            operands(it);
            break;
        case Kind::Product:
            m_capabilities.isCode&& isCommonFraction(it[0]) ? productOverNumber(it) : operands(it);
            break;
        case Kind::Negative:
        case Kind::PlusMinus:
            m_out.mark(it.is(Kind::Negative) ? Mark::Negate : Mark::PlusMinusInFront);
            afterSign(it[0]);
            break;
        case Kind::Quotient:
            quotient(it);
            break;
        case Kind::Power:
            power(it);
            break;
        case Kind::Root:
            root(it);
            break;
        case Kind::Call:
            node(it[0]);
            arguments(it, 1);
            break;
        case Kind::Cosine:
        case Kind::Sine:
            m_out.word(infoOf(it.kind()).name);
            arguments(it, 0);
            break;
        case Kind::Tuple:
            arguments(it, 0);
            break;
        case Kind::Equation:
        case Kind::Less:
        case Kind::LessOrEqual:
        case Kind::Greater:
        case Kind::GreaterOrEqual:
        case Kind::NotEqual:
            relation(it);
            break;
        case Kind::Approximation:
            approximation(it);
            break;
        case Kind::Times:
        case Kind::Divided:
            withSigns(it);
            break;
        case Kind::Derivative:
            derivative(it);
            break;
        case Kind::Integral:
            integral(it);
            break;
        case Kind::Series:
        case Kind::Union:
            separated(it, 0, it.is(Kind::Series) ? Mark::Comma : Mark::Union);
            break;
        case Kind::Alternatives:
        case Kind::Conjunction:
        case Kind::System:
            statements(it);
            break;
        case Kind::Absolute:
            m_out.mark(Mark::AbsoluteOpen);
            node(it[0]);
            m_out.mark(Mark::AbsoluteClose);
            break;
        case Kind::Interval:
            m_out.mark(it[0].text().starts_with('[') ? Mark::ListOpen : Mark::Open);
            separated(it, 1, Mark::Comma);
            m_out.mark(it[0].text().ends_with(']') ? Mark::ListClose : Mark::Close);
            break;
        case Kind::Infinity:
            m_out.mark(Mark::Infinity);
            break;
        }
        m_out.leave(it);
    }

    /// `first` is the position that has no sign before it.
    void operand(Node parent, std::size_t position, std::size_t first = 0) {
        const Node it = parent[position];
        if (parent.is(Kind::List)) {
            m_out.mark(position == 0 ? Mark::ListOpen : Mark::Comma);
            node(it);
            if (position + 1 == parent.size()) {
                m_out.mark(Mark::ListClose);
            }
        } else if (parent.is(Kind::Product)) {
            if (position > first) {
                m_out.mark(markBefore(parent, position));
            }
            bracketedIf(isBracketedFactor(it), it);
        } else if (position > first && (it.is(Kind::Negative) || it.is(Kind::PlusMinus))) {
            m_out.enter(it);
            m_out.mark(it.is(Kind::Negative) ? Mark::Minus : Mark::PlusMinus);
            afterSign(it[0]);
            m_out.leave(it);
        } else {
            if (position > first) {
                m_out.mark(Mark::Plus);
            }
            bracketedIf(it.is(Kind::Sum), it);
        }
    }

private:
    void operands(Node parent) {
        constexpr std::size_t longestChain = 1000; // parsers recurse once for each operator in a row
        if (m_capabilities.isCode && parent.size() > longestChain && !parent.is(Kind::List)) {
            inGroups(parent, 0, parent.size());
            return;
        }
        if (parent.size() == 0) {
            m_out.mark(Mark::ListOpen);
            m_out.mark(Mark::ListClose);
        }
        std::size_t position = m_capabilities.takesPlainFactors && parent.is(Kind::Product) ? plainFactors(parent) : 0;
        for (; position < parent.size() && !m_out.isFull(); ++position) {
            operand(parent, position);
        }
    }

    void inGroups(Node parent, std::size_t first, std::size_t end) {
        constexpr std::size_t maxInGroup = 100;
        std::size_t step = 1;
        while (step * maxInGroup < end - first) {
            step *= maxInGroup;
        }
        for (std::size_t start = first; start < end; start += step) {
            if (step == 1) {
                operand(parent, start, first);
                continue;
            }
            if (start > first) {
                m_out.mark(parent.is(Kind::Sum) ? Mark::Plus : Mark::Times);
            }
            inBrackets(parent, [&] { inGroups(parent, start, std::min(start + step, end)); });
        }
    }

    /// Prints as many factors as go on like 3x²y, which nearly all of a large result does, and returns their number.
    std::size_t plainFactors(Node product) {
        bool followsLetter = false;
        for (std::size_t position = 0; position < product.size(); ++position) {
            const Node it = product[position];
            const bool isPower = it.is(Kind::Power);
            const Node base = isPower ? it[0] : it;
            if (position == 0 && it.is(Kind::Number)) {
                m_out.number(it.text());
            } else if (continuesRun(base) && (!isPower || isWholeNumber(it[1])) &&
                       !(followsLetter && runSpellsWord(product, position))) {
                m_out.plainFactor(base.text().front(), isPower ? it[1].text() : "");
                followsLetter = !isPower;
            } else {
                return position;
            }
        }
        return product.size();
    }

    template <typename Inside>
    void inBrackets(Node content, Inside inside) {
        const bool tall = m_capabilities.stacks && contains(content, Kind::Quotient);
        m_out.mark(tall ? Mark::TallOpen : Mark::Open);
        inside();
        m_out.mark(tall ? Mark::TallClose : Mark::Close);
    }

    void bracketedIf(bool needed, Node it) {
        needed ? inBrackets(it, [&] { node(it); }) : node(it);
    }

    void afterSign(Node it) { bracketedIf(it.is(Kind::Sum) || it.is(Kind::Negative), it); }

    bool isBracketedFactor(Node it) const {
        return it.is(Kind::Sum) || it.is(Kind::Negative) || it.is(Kind::Product) || it.is(Kind::Times) ||
               (it.is(Kind::Quotient) && !m_capabilities.stacks);
    }

    bool hasRadicalSign(Node root) const {
        return m_capabilities.stacks ||
               (root[1].text().size() == 1 && root[1].text()[0] - '0' <= m_capabilities.highestRadical &&
                root[1].text()[0] >= '2');
    }

    bool startsWithDigit(Node it) const {
        return it.is(Kind::Number) || (it.is(Kind::Power) && it[0].is(Kind::Number)) ||
               (it.is(Kind::Root) && !hasRadicalSign(it));
    }

    Mark markBefore(Node product, std::size_t position) {
        const Node previous = product[position - 1];
        const Node it = product[position];
        if (startsWithDigit(it) || it.is(Kind::Call) || it.is(Kind::Cosine) || it.is(Kind::Sine) ||
            previous.is(Kind::Name) || (it.is(Kind::Name) && !previous.is(Kind::Number)) || it.is(Kind::Derivative) ||
            (it.is(Kind::Quotient) && m_capabilities.stacks) ||
            ((previous.is(Kind::Root) || previous.is(Kind::Absolute)) && !m_capabilities.stacks)) {
            return Mark::Times;
        }
        return continuesRun(previous) && initialOf(it) != '\0' && runSpellsWord(product, position)
                   ? Mark::BetweenLetters
                   : Mark::Beside;
    }

    /// Looks only as far as the longest word reaches: the reader finds words only near the ends of a run.
    bool runSpellsWord(Node product, std::size_t position) {
        constexpr std::size_t reach = 24;
        std::size_t at = position;
        while (at > 0 && position - at < reach && continuesRun(product[at - 1])) {
            --at;
        }
        std::string run;
        for (bool more = true; more && at < product.size() && at < position + reach; ++at) {
            if (const char initial = initialOf(product[at])) {
                run += initial;
            }
            more = continuesRun(product[at]);
        }
        const auto [verdict, isNew] = m_runs.try_emplace(run);
        if (isNew) {
            verdict->second = run.size() >= reach || vocabulary::spellsWord(run);
        }
        return verdict->second;
    }

    void productOverNumber(Node product) {
        const bool hasNumerator = !isNumber(product[0][0], "1");
        if (hasNumerator) {
            node(product[0][0]);
        }
        for (std::size_t position = 1; position < product.size(); ++position) {
            if (hasNumerator || position > 1) {
                m_out.mark(Mark::Times);
            }
            bracketedIf(isBracketedFactor(product[position]), product[position]);
        }
        m_out.mark(Mark::FractionBar);
        node(product[0][1]);
    }

    void quotient(Node it) {
        const Node numerator = it[0];
        const Node denominator = it[1];
        m_out.mark(Mark::FractionOpen);
        bracketedIf(!m_capabilities.stacks && (numerator.is(Kind::Sum) || numerator.is(Kind::Quotient)), numerator);
        m_out.mark(Mark::FractionBar);
        bracketedIf(!m_capabilities.stacks && !isLeaf(denominator.kind()) && !denominator.is(Kind::Power), denominator);
        m_out.mark(Mark::FractionClose);
    }

    void power(Node it) {
        m_out.mark(Mark::PowerOpen);
        bracketedIf(!isLeaf(it[0].kind()) && !it[0].is(Kind::Call) && !it[0].is(Kind::Absolute), it[0]);
        if (isWholeNumber(it[1])) {
            m_out.wholeExponent(it[1].text());
            return;
        }
        m_out.mark(Mark::ExponentOpen);
        bracketedIf(!m_capabilities.raises && !it[1].is(Kind::Variable), it[1]);
        m_out.mark(Mark::ExponentClose);
    }

    void root(Node it) {
        const Node radicand = it[0];
        if (hasRadicalSign(it)) {
            m_out.openRoot(it[1].text());
            bracketedIf(!m_capabilities.stacks && !isLeaf(radicand.kind()), radicand);
            m_out.closeRoot(it[1].text());
        } else {
            const Expression exponent(Kind::Quotient, {numberExpression("1"), Expression(it[1])});
            node(Expression(Kind::Power, {Expression(radicand), exponent}).root());
        }
    }

    void separated(Node parent, std::size_t first, Mark separator) {
        for (std::size_t position = first; position < parent.size(); ++position) {
            if (position > first) {
                m_out.mark(separator);
            }
            node(parent[position]);
        }
    }

    void relation(Node it) {
        const int place = static_cast<int>(it.kind()) - static_cast<int>(Kind::Less);
        node(it[0]);
        m_out.mark(it.is(Kind::Equation) ? Mark::Equals : static_cast<Mark>(static_cast<int>(Mark::Less) + place));
        // Most languages would compare the truth of the first link with the third member.
        if (m_capabilities.isCode && isInequality(it[1].kind())) {
            node(it[1][0]);
            m_out.mark(Mark::And);
        }
        node(it[1]);
    }

    void statements(Node parent) {
        const bool isSystem = parent.is(Kind::System);
        const Mark word = parent.is(Kind::Alternatives) ? Mark::Or : Mark::And;
        if (isSystem) {
            m_out.mark(Mark::SystemOpen);
        }
        for (std::size_t position = 0; position < parent.size(); ++position) {
            if (position > 0) {
                m_out.mark(isSystem ? Mark::SystemRow : word);
            }
            const Node it = parent[position];
            const bool isLoose = it.is(Kind::System) ? !m_capabilities.stacks : isConnective(it.kind());
            bracketedIf(isLoose && !isSystem && it.kind() != parent.kind(), it);
        }
        if (isSystem) {
            m_out.mark(Mark::SystemClose);
        }
    }

    void arguments(Node parent, std::size_t first) {
        inBrackets(parent, [&] { separated(parent, first, Mark::Comma); });
    }

    void withSigns(Node parent) {
        const bool divides = parent.is(Kind::Divided);
        for (std::size_t position = 0; position < parent.size(); ++position) {
            const Node it = parent[position];
            if (position > 0) {
                m_out.mark(divides ? Mark::Divide : Mark::Times);
            }
            bracketedIf(it.is(Kind::Product) ? divides && position > 0 : isBracketedFactor(it), it);
        }
    }

    void derivative(Node it) {
        m_out.mark(Mark::FractionOpen);
        m_out.variable("d");
        m_out.mark(Mark::FractionBar);
        m_out.variable("d");
        node(it[1]);
        m_out.mark(Mark::FractionClose);
        bracketedIf(true, it[0]);
    }

    void integral(Node it) {
        m_out.mark(Mark::Integral);
        afterSign(it[0]);
        m_out.mark(Mark::Differential);
        node(it[1]);
    }

    void approximation(Node it) {
        if (m_capabilities.isCode) {
            node(it[0]);
        } else if (it.size() == 1) {
            m_out.mark(Mark::AboutInFront);
            node(it[0]);
        } else {
            separated(it, 0, Mark::About);
        }
    }

    Notation& m_out;
    Capabilities m_capabilities;
    std::unordered_map<std::string, bool> m_runs;
};

} // namespace

void Notation::wholeExponent(std::string_view digits) {
    mark(Mark::ExponentOpen);
    number(digits);
    mark(Mark::ExponentClose);
}

void print(Node node, Notation& notation) {
    Printer(notation).node(node);
}

void printOperands(Node parent, std::size_t first, std::size_t end, Notation& notation) {
    Printer printer(notation);
    for (std::size_t position = first; position < end; ++position) {
        printer.operand(parent, position);
    }
}

} // namespace polycalc
