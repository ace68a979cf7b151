#include "core/syntax/tables/source.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/tables/markup.h"

namespace polycalc::tables {
namespace {

/// The name in "x = time". A number or a list there is data.
std::optional<std::string> nameGivenTo(char axis, std::string_view text) {
    const std::size_t equals = text.find('=');
    const std::string_view name = equals == std::string_view::npos ? "" : trimmed(text.substr(equals + 1));
    const bool isName = !name.empty() && !isAmong(static_cast<char32_t>(name.front()), U"0123456789+-.([{");
    return isName && trimmed(text.substr(0, equals)) == std::string(1, axis) ? std::optional(std::string(name))
                                                                             : std::nullopt;
}

} // namespace

std::optional<AxisNames> axisNamesAtStartOf(std::string_view text) {
    const std::size_t end = text.find('\n');
    const std::string_view line = text.substr(0, end == std::string_view::npos ? 0 : end);
    const std::size_t comma = line.find_last_of(",;", line.rfind('='));
    const auto x = nameGivenTo('x', line.substr(0, comma));
    const auto y = nameGivenTo('y', line.substr(comma + 1));
    return x && y ? std::optional(AxisNames{*x, *y}) : std::nullopt;
}

Source::Source(std::string_view text)
    : m_text(text), m_plain(withoutMarkup(text)), m_axisNames(axisNamesAtStartOf(m_plain)),
      m_tableStart(m_axisNames ? m_plain.find('\n') + 1 : 0),
      m_table(tableOf(std::string_view(m_plain).substr(m_tableStart))) {}

bool Source::endsWith(std::string_view part) const {
    return m_text.find_first_not_of(" )]}", offsetOf(part) + part.size()) == std::string_view::npos;
}

bool Source::isCutShort() const {
    return m_table.isBracketed() &&
           offsetOf(m_table.rows.back().text) + m_table.rows.back().text.size() == m_text.size();
}

Error Source::errorAt(std::string_view part, Message message) const {
    const std::uint32_t start = utf8::length(m_text.substr(0, offsetOf(part)));
    const std::uint32_t end = start + utf8::length(m_text.substr(offsetOf(part), part.size()));
    return {.code = ErrorCode::Syntax, .message = std::move(message), .span = Span{start, end}};
}

std::string Source::replaced(std::vector<Replacement> replacements) const {
    std::ranges::sort(replacements, {}, [this](const Replacement& each) { return offsetOf(each.first); });
    std::string result;
    std::size_t done = 0;
    for (const auto& [part, text] : replacements) {
        result.append(m_text.substr(done, offsetOf(part) - done)).append(text);
        done = offsetOf(part) + part.size();
    }
    return result.append(m_text.substr(done));
}

std::string Source::withAxisNames(const AxisNames& names) const {
    return ("x = " + names.x + ", y = " + names.y + '\n').append(m_text.substr(m_tableStart));
}

} // namespace polycalc::tables
