#include "core/syntax/pasting/mapped_text.h"

#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc::pasting {

std::string textOf(const Pieces& pieces, std::string_view text) {
    std::string whole;
    for (const Piece& piece : pieces) {
        whole += piece.replacement ? *piece.replacement : piece.range.of(text);
    }
    return whole;
}

void MappedText::rewrite(const Pieces& pieces) {
    // For each byte, the position of its character.
    std::vector<std::uint32_t> positions;
    std::uint32_t count = 0;
    for (std::string_view rest = text(); !rest.empty(); ++count) {
        utf8::take(rest);
        positions.resize(text().size() - rest.size(), count);
    }
    positions.push_back(count);

    std::vector<Span> origins;
    for (const Piece& piece : pieces) {
        const Span span{positions[piece.range.start], positions[piece.range.end]};
        if (piece.replacement) {
            origins.insert(origins.end(), utf8::length(*piece.replacement), originOf(span));
        }
        for (std::uint32_t at = span.start; !piece.replacement && at < span.end; ++at) {
            origins.push_back(originOf({at, at + 1}));
        }
    }
    const std::uint32_t end = origins.empty() ? originOf({count, count}).end : origins.back().end;
    origins.push_back({end, end});
    m_text = textOf(pieces, text());
    m_origins = std::move(origins);
}

Span MappedText::originOf(Span span) const {
    if (!isRewritten()) {
        return span;
    }
    const auto at = [this](std::size_t position) { return m_origins[std::min(position, m_origins.size() - 1)]; };
    const Span first = at(span.start);
    const Span last = span.end > span.start ? at(span.end - 1) : Span{first.start, first.start};
    return {std::min(first.start, last.start), span.end > span.start ? std::max(first.end, last.end) : last.end};
}

Span MappedText::spanOf(Range range) const {
    const std::uint32_t start = utf8::length(text().substr(0, range.start));
    return {start, start + utf8::length(range.of(text()))};
}

} // namespace polycalc::pasting
