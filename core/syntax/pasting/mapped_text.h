#pragma once

#include "core/base/error.h"
#include "core/syntax/pasting/pattern.h"

namespace polycalc::pasting {

/// A stretch of a text as it is, or what takes its place.
struct Piece {
    Range range;
    std::optional<std::string> replacement{};
};

using Pieces = std::vector<Piece>;

std::string textOf(const Pieces& pieces, std::string_view text);

/// A text that is rewritten, and still knows where each of its characters came from.
class MappedText {
public:
    /// The original must outlive it.
    explicit MappedText(std::string_view original) : m_original(original) {}

    std::string_view text() const { return isRewritten() ? std::string_view(m_text) : m_original; }
    bool isRewritten() const { return !m_origins.empty(); }

    /// The pieces of today's text become the new one.
    void rewrite(const Pieces& pieces);

    /// Where a span of today's text lay in the original.
    Span originOf(Span span) const;
    /// The characters that these bytes of today's text are.
    Span spanOf(Range range) const;

private:
    std::string_view m_original;
    std::string m_text;
    std::vector<Span> m_origins; ///< of each character, and of the end
};

} // namespace polycalc::pasting
