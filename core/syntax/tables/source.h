#pragma once

#include "core/base/error.h"
#include "core/syntax/tables/table.h"

namespace polycalc::tables {

/// The names, or such as "column 3", that say where x and y are.
struct AxisNames {
    std::string x;
    std::string y;
};

/// What a first line such as "x = time, y = height" says. Nothing if the text starts otherwise.
std::optional<AxisNames> axisNamesAtStartOf(std::string_view text);

/// A table with the text that it was made from, which its errors point into and its fixes change.
class Source {
public:
    /// Puts a text in place of a cell, or of another part of the table.
    using Replacement = std::pair<std::string_view, std::string>;

    explicit Source(std::string_view text);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    ~Source() = default;

    const Table& table() const { return m_table; }
    const std::optional<AxisNames>& axisNames() const { return m_axisNames; }

    /// Whether only closing brackets follow this part, so that someone may still be typing it.
    bool endsWith(std::string_view part) const;
    /// Whether the last row's bracket is open still.
    bool isCutShort() const;

    Error errorAt(std::string_view part, Message message) const;
    std::string replaced(std::vector<Replacement> replacements) const;
    std::string withAxisNames(const AxisNames& names) const;

private:
    std::size_t offsetOf(std::string_view part) const { return static_cast<std::size_t>(part.data() - m_plain.data()); }

    std::string_view m_text;
    std::string m_plain;
    std::optional<AxisNames> m_axisNames;
    std::size_t m_tableStart; ///< after the line with those names
    Table m_table;
};

} // namespace polycalc::tables
