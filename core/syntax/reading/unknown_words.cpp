#include "core/syntax/reading/unknown_words.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/prose.h"
#include "core/syntax/reading/brackets.h"
#include "core/syntax/vocabulary.h"

namespace polycalc::reading {
namespace {

bool isLatinLetter(char32_t code) {
    return isAsciiLetter(code) || (code >= U'À' && code <= U'ÿ' && code != U'×' && code != U'÷');
}

std::string takeFoldedWord(Cursor& cursor) {
    std::string word;
    while (isLatinLetter(cursor.peek())) {
        utf8::append(word, cursor.take());
    }
    return prose::folded(word);
}

bool repeatsLetter(std::string word) {
    std::ranges::sort(word);
    return std::ranges::adjacent_find(word) != word.end();
}

/// A product has each letter once, and mostly in the order of the alphabet or with no vowel: abcd, nRT, mgh.
bool looksLikeWord(const std::string& word) {
    constexpr std::size_t longestFunction = 5;
    return word.size() > 3 && !std::ranges::is_sorted(word) && word.find_first_of("aeiou") != std::string::npos &&
           !vocabulary::greekLetterNamed(word) && !vocabulary::isFunction(word) &&
           (word.size() > longestFunction || vocabulary::functionWithin(word).empty());
}

/// Words with only spaces and punctuation between them.
struct Sentence {
    Cursor end;
    std::string last{};
    int count = 0;
    int known = 0;    ///< of three letters or more
    int wordLike = 0; ///< those too
};

Sentence sentenceAt(Cursor cursor) {
    Sentence sentence{cursor};
    for (int shortInRow = 0; isLatinLetter(cursor.peek()) && shortInRow < 3;) {
        const std::string word = takeFoldedWord(cursor);
        const bool isKnown = word.size() > 2 && prose::isKnown(word);
        const bool isLong = isKnown || looksLikeWord(word);
        if (sentence.count > 0 && (isOpening(cursor.peek()) || vocabulary::greekLetterNamed(word))) {
            break;
        }
        shortInRow = isLong ? 0 : shortInRow + 1;
        sentence.known += static_cast<int>(isKnown);
        sentence.wordLike += static_cast<int>(isLong);
        if (isLong || sentence.count == 0 || cursor.peek() == ':' || isListed(word, " of de is es ")) {
            sentence.last = word;
            ++sentence.count;
            sentence.end = cursor;
        }
        cursor.skipWhile([](char32_t code) { return isSpace(code) || code == ','; });
    }
    return sentence;
}

class WordChecker {
public:
    WordChecker(const Cursor& start, const Tokens& tokens, const Diagnostics& diagnostics)
        : m_start(start), m_end(start), m_word(takeFoldedWord(m_end)), m_tokens(tokens.list),
          m_diagnostics(diagnostics) {}

    void run() const {
        const bool isCall = m_end.peek() == '(' || m_end.peek() == '[';
        if (isCall && m_word.size() > 2 &&
            (looksLikeWord(m_word) ||
             (repeatsLetter(Cursor(m_start).takeWhile(isAsciiLetter)) && !vocabulary::spellsWord(m_word)) ||
             (m_word.size() > 3 && prose::isKnown(m_word)))) {
            rejectUnknownCall();
        }
        if (m_word.size() < 3 && !standsApart()) {
            return;
        }
        if (const Sentence sentence = sentenceAt(m_start); isProse(sentence)) {
            const Span span = sentence.end.since(m_start);
            m_diagnostics.reject(
                {.code = ErrorCode::Ambiguous,
                 .message = Message("words", "PolyCalc does not understand “%1” here.").with(m_diagnostics.quote(span)),
                 .span = span,
                 .unfinished = m_tokens.empty() && after(sentence).peek() == mark::end},
                fixesFor(sentence, span));
        }
    }

private:
    static Cursor after(const Sentence& sentence) {
        Cursor rest = sentence.end;
        rest.skipWhile([](char32_t code) { return isSpace(code) || isAmong(code, U":.,\n"); });
        return rest;
    }

    bool followsSpacedOperand() const {
        return !m_tokens.empty() && m_tokens.back().endsOperand() && m_tokens.back().span.end < m_start.span().start;
    }

    /// With spaces and no operator on either side.
    bool standsApart() const {
        Cursor next = m_end;
        next.skipSpaces();
        return (m_tokens.empty() || followsSpacedOperand()) && isSpace(m_end.peek()) &&
               (isLetter(next.peek()) || isDigit(next.peek()) || next.peek() == '(');
    }

    bool isProse(const Sentence& sentence) const {
        constexpr std::size_t longestProduct = 5;
        if (sentence.count > 1 || m_word.size() > 3 || isListed(m_word, noNumbers)) {
            const bool isSetOff =
                sentence.end.peek() == ':' || (m_word.size() > longestProduct && followsSpacedOperand());
            return sentence.known > 0 || sentence.wordLike > (isSetOff ? 0 : 1);
        }
        return standsApart() &&
               (m_word.size() > 2 ? prose::isKnown(m_word)
                                  : !m_tokens.empty() && isListed(m_word, " by of to is in if or on "));
    }

    /// Words around a formula can be left out, unless they do something to it. One among operators can be a name.
    std::vector<Edits> fixesFor(const Sentence& sentence, Span span) const {
        const Cursor rest = after(sentence);
        const bool endsText = rest.peek() == mark::end;
        const bool endsOperand =
            endsText || isAmong(rest.peek(), U"+*/^=)") || (rest.peek() == '-' && isSpace(rest.peek(1)));
        if (m_tokens.empty() && !endsOperand && !isListed(sentence.last, " of de ")) {
            return {{{{span.start, rest.span().start}, ""}}};
        }
        const bool followsFormula =
            followsSpacedOperand() ||
            (!m_tokens.empty() && (m_tokens.back().is(TokenKind::Comma) || m_tokens.back().is(TokenKind::LineBreak)));
        if (followsFormula && std::ranges::any_of(m_tokens, &Token::isNumeral) &&
            (endsText || isListed(m_word, " where when with for assuming donde cuando para onde quando "))) {
            return {{{{span.start, utf8::length(m_diagnostics.text())}, ""}}};
        }
        if (sentence.count == 1 && endsOperand && !(m_tokens.empty() && endsText) && !isListed(m_word, noNumbers)) {
            return {{insertion(span.start, "\""), insertion(span.end, "\"")}};
        }
        return {};
    }

    /// A call round all the text may only wrap a formula. Else it may be a factor.
    [[noreturn]] void rejectUnknownCall() const {
        Cursor rest = m_end;
        bool hasLetter = false;
        bool hasComma = false;
        rest.take();
        for (int depth = 1; depth > 0;) {
            const char32_t code = rest.take();
            depth += static_cast<int>(isOpening(code)) - static_cast<int>(isClosing(code) || code == mark::end);
            hasLetter = hasLetter || isLetter(code);
            hasComma = hasComma || code == ',';
        }
        rest.skipSpaces();
        const Span name = m_end.since(m_start);
        std::vector<Edits> fixes;
        if (!hasComma && hasLetter && m_tokens.empty() && rest.peek() == mark::end) {
            fixes.push_back({{name, ""}});
        }
        if (!hasComma) {
            fixes.push_back({insertion(name.start, "\""), insertion(name.end, "\"*")});
        }
        m_diagnostics.reject(
            {ErrorCode::Ambiguous,
             Message("unknown-call", "PolyCalc knows no operation or name “%1”.").with(m_diagnostics.quote(name)),
             name},
            fixes);
    }

    static constexpr std::string_view noNumbers = " inf infinity nan null none undefined error ";

    Cursor m_start;
    Cursor m_end;
    std::string m_word;
    const std::vector<Token>& m_tokens;
    const Diagnostics& m_diagnostics;
};

} // namespace

void rejectWords(const Cursor& cursor, const Tokens& tokens, const Diagnostics& diagnostics) {
    // Two letters are a word only before a space.
    if (isLatinLetter(cursor.peek(2)) || isSpace(cursor.peek(2))) {
        WordChecker(cursor, tokens, diagnostics).run();
    }
}

} // namespace polycalc::reading
