#include "ui/math/measure.h"

#include "core/base/letters.h"
#include "core/model/translation.h"
#include "core/syntax/writing/string_notation.h"

#include <QCoreApplication>
#include <QLocale>
#include <algorithm>
#include <utility>

namespace polycalc::math {
namespace {

using Size = Fonts::Size;
using Type = TokenStream::Type;

QChar decimalMark() {
    return QLocale().decimalPoint() == u',' ? u',' : u'.';
}

Size scriptOf(Size size) {
    return size < Size::Script ? Size::Script : Size::ScriptOfScript;
}

/// Measures one row: a paragraph, or one level of a fraction, a root or an exponent.
class Row {
public:
    Row(const TokenStream& stream, std::size_t& position, std::size_t end, Size size, const Fonts& fonts)
        : m_stream(stream), m_position(position), m_end(end), m_size(size), m_fonts(fonts), m_em(fonts.em(size)) {}

    /// Up to the token that closes the level, which it consumes.
    std::vector<Atom> atoms() {
        while (m_position < m_end) {
            m_token = m_position++;
            const TokenStream::Token& token = m_stream[m_token];
            if (token.isFlat) {
                addFlat(token);
            } else if (token.closesStack() || token.dividesStack()) {
                break;
            } else {
                addToken(token);
            }
        }
        return std::move(m_atoms);
    }

private:
    Box inner(Size size) {
        Box box;
        for (const Atom& atom : Row(m_stream, m_position, m_end, size, m_fonts).atoms()) {
            box.append(atom.box);
        }
        return box;
    }

    Box text(const QString& characters, bool isItalic = false) const {
        return textBox(characters, {m_size, isItalic}, m_fonts);
    }

    Box spaced(const QString& sign, double before, double after) const {
        const double unit = m_size < Size::Script ? m_em : m_em / 3;
        Box box{.width = before * unit};
        box.append(text(sign));
        box.width += after * unit;
        return box;
    }

    void add(Box box, Break breakBefore) {
        if (m_stream[m_token].isChanged) {
            box.markAsChanged(m_em);
        }
        if (m_stream[m_token].isName) {
            std::ranges::for_each(box.texts, [](Box::Text& each) { each.isName = true; });
        }
        m_atoms.push_back({std::move(box), std::exchange(m_nextBreak, std::nullopt).value_or(breakBefore), m_token});
    }

    /// What follows a sign stays on its line.
    void addSign(Box box, Break breakBefore) {
        add(std::move(box), breakBefore);
        m_nextBreak = Break::Never;
    }

    Break betweenTerms() const { return m_openBrackets.empty() ? Break::BetweenTerms : Break::BetweenInnerTerms; }

    void addToken(const TokenStream::Token& token) {
        const QString characters = toQString(m_stream.textOf(token));
        switch (token.type) {
        case Type::Mark:
            addMark(token.mark);
            break;
        case Type::Digits:
        case Type::MoreDigits:
            add(text(QString(characters).replace(u'.', decimalMark())), Break::InsideTerm);
            break;
        case Type::Word:
            add(text(characters), Break::InsideTerm);
            break;
        case Type::Letter:
            add(text(characters, true), Break::InsideTerm);
            break;
        case Type::Name:
            add(spaced(characters, 0.12, 0.12), Break::InsideTerm);
            break;
        case Type::Subscript:
            addScript(textBox(characters, {scriptOf(m_size)}, m_fonts), 0.18 * m_em);
            break;
        case Type::RootOpen:
            addRoot(characters);
            break;
        case Type::RootClose:
            break;
        }
    }

    void addMark(Mark mark) {
        switch (mark) {
        case Mark::Plus:
        case Mark::Minus:
            addSign(spaced(mark == Mark::Plus ? QStringLiteral("+") : QStringLiteral("−"), 0.22, 0.22), betweenTerms());
            break;
        case Mark::Equals:
        case Mark::About:
        case Mark::Less:
        case Mark::LessOrEqual:
        case Mark::Greater:
        case Mark::GreaterOrEqual:
        case Mark::NotEqual:
        case Mark::Union:
            addSign(spaced(toQString(trimmed(writing::unicodeMarks[mark])), m_atoms.empty() ? 0 : 0.3, 0.3),
                    betweenTerms());
            break;
        case Mark::Infinity:
            add(text(QStringLiteral("∞")), Break::InsideTerm);
            break;
        case Mark::AbsoluteOpen:
            open('|');
            break;
        case Mark::AbsoluteClose:
            close('|');
            break;
        case Mark::SystemOpen:
            addSystem();
            break;
        case Mark::PlusMinus:
        case Mark::Divide:
            addSign(spaced(mark == Mark::Divide ? QStringLiteral("÷") : QStringLiteral("±"), 0.22, 0.22),
                    betweenTerms());
            break;
        case Mark::PlusMinusInFront:
            addSign(text(QStringLiteral("±")), Break::InsideTerm);
            break;
        case Mark::Integral:
            addSign(spaced(QStringLiteral("∫"), 0.05, 0.1), Break::InsideTerm);
            break;
        case Mark::Differential:
            addSign({.width = 0.18 * m_em}, Break::Never);
            addSign(text(QStringLiteral("d"), true), Break::Never);
            break;
        case Mark::Or:
        case Mark::And:
            add(spaced(mark == Mark::Or ? QCoreApplication::translate("polycalc::math", "or")
                                        : QCoreApplication::translate("polycalc::math", "and"),
                       0.8, 0.8),
                Break::Never);
            m_nextBreak = Break::BetweenStatements;
            break;
        case Mark::AboutInFront:
            addSign(spaced(QStringLiteral("≈"), 0, 0.3), Break::Never);
            break;
        case Mark::Negate:
            addSign(text(QStringLiteral("−")), Break::InsideTerm);
            break;
        case Mark::Times:
        case Mark::BetweenLetters:
            addSign(spaced(QStringLiteral("·"), 0.15, 0.15), Break::BetweenFactors);
            break;
        case Mark::Comma:
            // Where the comma is the decimal mark, "2, 3" would pass for one number.
            add(spaced(decimalMark() == u',' ? QStringLiteral(";") : QStringLiteral(","), 0, 0.3), Break::Never);
            m_nextBreak = m_openBrackets.size() > 1 ? Break::BetweenInnerTerms : Break::BetweenTerms;
            break;
        case Mark::Open:
        case Mark::TallOpen:
        case Mark::ListOpen:
            open(mark == Mark::ListOpen ? '[' : '(');
            break;
        case Mark::Close:
        case Mark::TallClose:
        case Mark::ListClose:
            close(mark == Mark::ListClose ? ']' : ')');
            break;
        case Mark::ExponentOpen:
            addExponent();
            break;
        case Mark::FractionOpen:
            addFraction();
            break;
        case Mark::ImaginaryUnit:
        case Mark::Pi:
            add(text(mark == Mark::Pi ? QStringLiteral("π") : QStringLiteral("i"), true), Break::Never);
            break;
        default:
            break;
        }
    }

    void open(char bracket) {
        const bool followsFactor = m_token > 0 && m_stream[m_token - 1].type != Type::Word;
        const Break asFactor = m_openBrackets.empty() ? Break::BetweenTerms : Break::BetweenFactors;
        m_openBrackets.emplace_back(m_atoms.size(), bracket);
        addSign(bracketBox(bracket, {}, m_size, m_fonts), followsFactor ? asFactor : Break::Never);
    }

    /// Only now is the height of the pair known.
    void close(char bracket) {
        Box content;
        const bool isPaired = !m_openBrackets.empty();
        const std::size_t first = isPaired ? m_openBrackets.back().first : 0;
        for (std::size_t index = first; index < m_atoms.size(); ++index) {
            content.ascent = std::max(content.ascent, m_atoms[index].box.ascent);
            content.descent = std::max(content.descent, m_atoms[index].box.descent);
        }
        constexpr double tallest = 4; // ems; a thousand nested brackets must not keep growing
        content.ascent = std::min(content.ascent, tallest * m_em);
        content.descent = std::min(content.descent, tallest * m_em);
        if (isPaired) {
            m_atoms[first].box = bracketBox(m_openBrackets.back().second, content, m_size, m_fonts);
            m_openBrackets.pop_back();
            if (m_stream[m_token].isChanged) {
                m_atoms[first].box.markAsChanged(m_em);
            }
        }
        add(bracketBox(bracket, content, m_size, m_fonts), Break::InsideTerm);
    }

    void addScript(const Box& script, double shift) {
        Box box;
        box.append(script, shift);
        box.width += 0.03 * m_em;
        add(std::move(box), Break::Never);
    }

    void addExponent() {
        const bool overSubscript = m_atoms.size() > 1 && m_stream[m_token - 1].type == Type::Subscript;
        const Box exponent = inner(scriptOf(m_size));
        const double baseAscent = m_atoms.empty() ? 0 : m_atoms.back().box.ascent;
        const double shift = -std::max({0.4 * m_em, baseAscent - 0.36 * m_em, exponent.descent + 0.2 * m_em});
        overSubscript ? m_atoms.back().box.place(exponent, {0, shift}) : addScript(exponent, shift);
    }

    void addFraction() {
        const Size size = m_size == Size::Full ? Size::Fraction : scriptOf(m_size);
        const Box above = inner(size);
        const Box below = inner(size);
        add(fractionBox(above, below, m_em), Break::InsideTerm);
    }

    void addSystem() {
        std::vector<Box> rows;
        do {
            rows.push_back(inner(m_size));
        } while (m_position < m_end && m_stream[m_position - 1].is(Mark::SystemRow));
        add(systemBox(rows, m_em), Break::BetweenTerms);
    }

    Box indexBox(const QString& index) const {
        return index == u"2" ? Box() : textBox(index, {Size::ScriptOfScript}, m_fonts);
    }

    void addRoot(const QString& index) { add(radicalBox(inner(m_size), indexBox(index), m_em), Break::InsideTerm); }

    void addFlat(const TokenStream::Token& token) {
        if (token.is(Mark::SystemRow)) {
            addMark(Mark::Comma);
            return;
        }
        if (token.is(Mark::SystemOpen) || token.is(Mark::SystemClose)) {
            addMark(token.opensStack() ? Mark::Open : Mark::Close);
            return;
        }
        if (token.type == Type::RootOpen) {
            addScript(indexBox(toQString(m_stream.textOf(token))), -0.5 * m_em);
            addSign(text(QStringLiteral("√")), Break::Never);
        } else if (token.is(Mark::ExponentOpen)) {
            addSign(text(QStringLiteral("^")), Break::Never);
        } else if (!token.is(Mark::FractionOpen)) {
            close(')');
        }
        if (token.is(Mark::FractionBar)) {
            addSign(spaced(QStringLiteral("/"), 0.15, 0.15), Break::BetweenTerms);
        }
        if (token.is(Mark::FractionClose) && startsFactor(m_position)) {
            addMark(Mark::Times); // (a)/(b)x could be read as (a)/(bx)
        } else if (token.opensStack() || token.is(Mark::FractionBar)) {
            open('(');
        }
    }

    bool startsFactor(std::size_t index) const {
        if (index >= m_stream.size()) {
            return false;
        }
        const TokenStream::Token& next = m_stream[index];
        return (next.type != Type::Mark && next.type != Type::RootClose) || next.is(Mark::Open) ||
               next.is(Mark::TallOpen) || next.is(Mark::ImaginaryUnit) || next.is(Mark::Pi);
    }

    const TokenStream& m_stream;
    std::size_t& m_position;
    std::size_t m_end;
    Size m_size;
    const Fonts& m_fonts;
    double m_em;
    std::size_t m_token = 0;
    std::vector<Atom> m_atoms;
    std::vector<std::pair<std::size_t, char>> m_openBrackets;
    std::optional<Break> m_nextBreak;
};

} // namespace

std::vector<Atom> measure(const TokenStream& stream, TokenStream::Range range, const Fonts& fonts) {
    return Row(stream, range.begin, range.end, Size::Full, fonts).atoms();
}

} // namespace polycalc::math
