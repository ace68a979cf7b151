#pragma once

#include "core/base/error.h"

namespace polycalc::reading {

/// What markup and special characters stand for. These lie outside Unicode, so no text can hold them.
namespace mark {
constexpr char32_t superscriptOpen = 0x110000;
constexpr char32_t superscriptClose = 0x110001;
/// Ends raised characters such as ². A dead key raises only the first digit, so more may follow.
constexpr char32_t raisedClose = 0x110002;
constexpr char32_t subscriptOpen = 0x110003;
constexpr char32_t subscriptClose = 0x110004;
constexpr char32_t fraction = 0x110005;       ///< \frac
constexpr char32_t vulgarFraction = 0x110006; ///< ½ is this mark and then {1}{2}
constexpr char32_t thinSpace = 0x110007;      ///< a space that may group digits
constexpr char32_t nameOpen = 0x110008;       ///< the name follows exactly as it was typed
constexpr char32_t nameClose = 0x110009;
constexpr char32_t end = 0x11000A;
} // namespace mark

struct Character {
    char32_t code;
    Span span; ///< in the original text
};

/// The first stage of reading: every character and piece of markup in its plain form.
struct PlainText {
    std::vector<Character> characters; ///< the last is mark::end
    bool isLatex = false;
};

PlainText plainTextOf(std::string_view text);

constexpr bool isSpace(char32_t code) {
    return code == ' ' || code == mark::thinSpace;
}

/// A position in a plain text. Looking past the end shows mark::end.
class Cursor {
public:
    explicit Cursor(const PlainText& text) : m_at(text.characters.data()), m_last(&text.characters.back()) {}

    char32_t peek(std::ptrdiff_t ahead = 0) const { return ahead < m_last - m_at ? m_at[ahead].code : mark::end; }
    Span span() const { return m_at->span; }
    /// From the start of an earlier position to the end of the character last taken.
    Span since(const Cursor& earlier) const {
        return {earlier.m_at->span.start, m_at == earlier.m_at ? m_at->span.start : m_at[-1].span.end};
    }

    char32_t take() { return m_at == m_last ? mark::end : (m_at++)->code; }
    bool take(char32_t wanted) { return peek() == wanted && take() == wanted; }
    void skip(std::ptrdiff_t count) { m_at += count < m_last - m_at ? count : m_last - m_at; }
    void skipSpaces() { skipWhile(isSpace); }
    void skipWhile(auto matches) {
        while (matches(peek())) {
            take();
        }
    }
    /// Only ASCII characters may match.
    std::string takeWhile(auto matches) {
        std::string taken;
        while (matches(peek())) {
            taken += static_cast<char>(take());
        }
        return taken;
    }

private:
    const Character* m_at;
    const Character* m_last;
};

} // namespace polycalc::reading
