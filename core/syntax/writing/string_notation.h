#pragma once

#include "core/syntax/speller.h"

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
    std::array<std::string_view, static_cast<std::size_t>(Mark::Pi) + 1> m_texts{};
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
});

inline constexpr MarkTable unicodeMarks =
    textMarks.with({{Mark::Minus, " − "}, {Mark::Negate, "−"}, {Mark::Times, "·"}, {Mark::BetweenLetters, "·"}});

/// The base of the writers: a notation that appends to a string. By default it writes plain text.
class StringNotation : public Notation {
public:
    explicit StringNotation(const MarkTable& marks, Abilities abilities = {})
        : m_marks(marks), m_abilities(abilities) {}

    Abilities abilities() const override { return m_abilities; }
    void number(std::string_view digits) override { put(digits); }
    void variable(std::string_view name) override;
    void word(std::string_view text) override { put(text); }
    void mark(Mark mark) override { put(m_marks[mark]); }
    void openRoot(std::string_view index) override;
    void closeRoot(std::string_view /*index*/) override {}

    std::string written(Node node) {
        spell(node, *this);
        return std::move(m_text);
    }

protected:
    template <typename... Parts>
    void put(const Parts&... parts) {
        ((m_text += parts), ...);
    }

private:
    MarkTable m_marks;
    Abilities m_abilities;
    std::string m_text;
};

} // namespace polycalc::writing
