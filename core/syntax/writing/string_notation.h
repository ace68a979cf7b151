#pragma once

#include "core/base/parallel.h"
#include "core/syntax/printer.h"

#include <array>
#include <initializer_list>
#include <utility>

namespace polycalc::writing {

/// The text of each mark in one format.
class MarkTable {
public:
    using Entry = std::pair<Mark, std::string_view>;

    /// A copy with some marks changed.
    constexpr MarkTable with(std::initializer_list<Entry> entries) const {
        MarkTable table = *this;
        for (const auto& [mark, text] : entries) {
            table.m_texts.at(static_cast<std::size_t>(mark)) = text;
        }
        return table;
    }

    constexpr std::string_view operator[](Mark mark) const { return m_texts.at(static_cast<std::size_t>(mark)); }

private:
    std::array<std::string_view, static_cast<std::size_t>(Mark::SystemClose) + 1> m_texts{};
};

inline constexpr MarkTable textMarks = MarkTable().with({
    {Mark::Plus, " + "},
    {Mark::Minus, " - "},
    {Mark::Negate, "-"},
    {Mark::Times, "*"},
    {Mark::BetweenLetters, "*"},
    {Mark::Equals, " = "},
    {Mark::About, " ≈ "},
    {Mark::AboutInFront, "≈ "},
    {Mark::Comma, ", "},
    {Mark::Open, "("},
    {Mark::Close, ")"},
    {Mark::ListOpen, "["},
    {Mark::ListClose, "]"},
    {Mark::ExponentOpen, "^"},
    {Mark::FractionBar, "/"},
    {Mark::Divide, " ÷ "},
    {Mark::PlusMinus, " ± "},
    {Mark::PlusMinusInFront, "±"},
    {Mark::Integral, "∫ "},
    {Mark::Differential, " d"},
    {Mark::Or, " or "},
    {Mark::ImaginaryUnit, "i"},
    {Mark::Pi, "π"},
    {Mark::Less, " < "},
    {Mark::LessOrEqual, " <= "},
    {Mark::Greater, " > "},
    {Mark::GreaterOrEqual, " >= "},
    {Mark::NotEqual, " != "},
    {Mark::And, " and "},
    {Mark::Union, " ∪ "},
    {Mark::Infinity, "∞"},
    {Mark::AbsoluteOpen, "|"},
    {Mark::AbsoluteClose, "|"},
    {Mark::SystemRow, ", "},
});

inline constexpr MarkTable unicodeMarks = textMarks.with({{Mark::Minus, " − "},
                                                          {Mark::Negate, "−"},
                                                          {Mark::Times, "·"},
                                                          {Mark::BetweenLetters, "·"},
                                                          {Mark::LessOrEqual, " ≤ "},
                                                          {Mark::GreaterOrEqual, " ≥ "},
                                                          {Mark::NotEqual, " ≠ "}});

/// The base of the writers: a notation that appends to a string. By default it writes plain text.
class StringNotation : public Notation {
public:
    explicit StringNotation(const MarkTable& marks, Capabilities capabilities = {})
        : m_marks(marks), m_capabilities(capabilities) {}

    Capabilities capabilities() const override { return m_capabilities; }
    void number(std::string_view digits) override { put(digits); }
    void variable(std::string_view name) override;
    void word(std::string_view text) override { put(text); }
    void mark(Mark mark) override { put(m_marks[mark]); }
    void openRoot(std::string_view index) override;
    void closeRoot(std::string_view /*index*/) override {}

    std::string written(Node node) {
        print(node, *this);
        return std::move(m_text);
    }

    std::string written(Node sum, std::size_t first, std::size_t end) {
        // Growing step by step would touch twice the memory.
        constexpr std::size_t samples = 16;
        constexpr std::size_t maxReserved = std::size_t{64} << 20U; // one huge term must not speak for all
        for (std::size_t sample = 0; sample < samples; ++sample) {
            const std::size_t position = first + (end - first) * sample / samples;
            printOperands(sum, position, position + 1, *this);
        }
        m_text.reserve(std::min(m_text.size() * (end - first) / (samples - 4), maxReserved));
        m_text.clear();
        printOperands(sum, first, end, *this);
        return std::move(m_text);
    }

protected:
    std::size_t length() const { return m_text.size(); }

    template <typename... Parts>
    void put(const Parts&... parts) {
        (append(parts), ...);
    }

private:
    void append(char character) { m_text += character; }
    /// Most parts are so short that a call of memcpy would cost more than the rest of the writing.
    void append(std::string_view part) {
        if (part.size() > 3) {
            m_text += part;
            return;
        }
        for (const char character : part) {
            m_text += character;
        }
    }

    MarkTable m_marks;
    Capabilities m_capabilities;
    std::string m_text;
};

std::string concatenated(std::vector<std::string> pieces);

/// Writes a long sum on all cores, for a notation that carries nothing over from one term to the next.
template <typename Writer>
std::string writtenBy(Node node) {
    constexpr std::size_t fewTerms = 1000;
    if (!node.is(Kind::Sum) || node.size() < fewTerms) {
        return Writer().written(node);
    }
    const Chunks chunks(node.size(), 10 * fewTerms);
    std::vector<std::string> pieces(chunks.size());
    inParallel(pieces.size(), [&](std::size_t piece) {
        pieces[piece] = Writer().written(node, chunks.begin(piece), chunks.end(piece));
    });
    return pieces.size() == 1 ? std::move(pieces.front()) : concatenated(std::move(pieces));
}

} // namespace polycalc::writing
