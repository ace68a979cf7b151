#include "core/syntax/reading/plain_formula.h"

#include "core/base/letters.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <unordered_set>

namespace polycalc::reading {
namespace {

/// Each function that reads returns false if the text is not plain there.
class PlainParser {
public:
    PlainParser(std::string_view text, const ReadOptions& options,
                const std::function<Reading(std::string_view)>& readWhole)
        : m_text(text), m_options(options), m_readWhole(readWhole) {}

    std::optional<Reading> run() {
        const auto signs =
            static_cast<std::size_t>(std::ranges::count(m_text, '+') + 2 * std::ranges::count(m_text, '-'));
        constexpr std::size_t sharedNodes = 4000;
        m_tree.reserve(std::min(2 * signs, m_text.size() / 2) + sharedNodes, m_text.size() / 2, m_text.size());
        if (!sum(0) || m_at < m_text.size()) {
            return std::nullopt;
        }
        std::ranges::sort(m_variables);
        return Reading{m_tree.finish(), {}, std::move(m_variables)};
    }

private:
    using Handle = ExpressionBuilder::Handle;

    char32_t peek(std::size_t ahead = 0) const {
        return m_at + ahead < m_text.size() ? static_cast<char32_t>(m_text[m_at + ahead]) : U'\0';
    }

    bool take(char32_t wanted) { return peek() == wanted && ++m_at > 0; }

    void skipSpaces() {
        while (take(' ')) {
        }
    }

    /// Takes the spaces only if one of the two signs follows them.
    bool comesTo(char32_t sign, char32_t other) {
        std::size_t ahead = 0;
        while (peek(ahead) == ' ') {
            ++ahead;
        }
        const bool comes = peek(ahead) == sign || peek(ahead) == other;
        m_at += comes ? ahead : 0;
        return comes;
    }

    std::string_view takeDigits() {
        const std::size_t first = m_at;
        while (isDigit(peek())) {
            ++m_at;
        }
        return m_text.substr(first, m_at - first);
    }

    void locateFrom(std::size_t first) {
        m_tree.locate({static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(m_at)});
    }

    void combine(Kind kind, std::size_t count, std::size_t first) {
        m_tree.combine(kind, count);
        locateFrom(first);
    }

    /// Makes one node of those above `base` on the stack.
    void gather(Kind kind, std::size_t base, std::size_t first) {
        if (m_tree.height() > base + 1) {
            combine(kind, m_tree.height() - base, first);
        }
    }

    bool sum(int depth) {
        const std::size_t first = m_at;
        const std::size_t base = m_tree.height();
        do {
            const std::size_t sign = m_at;
            if (take('+')) {
                skipSpaces();
            }
            const bool isNegative = take('-');
            if (isNegative) {
                skipSpaces();
            }
            if (!term(depth)) {
                return false;
            }
            if (isNegative) {
                combine(Kind::Negative, 1, sign);
            }
        } while (comesTo('+', '-'));
        gather(Kind::Sum, base, first);
        return true;
    }

    bool term(int depth) {
        const std::size_t first = m_at;
        const std::size_t base = m_tree.height();
        if (!factor(depth) || (take('/') && !denominator(first))) {
            return false;
        }
        while (true) {
            if (comesTo('*', '*')) {
                ++m_at;
                skipSpaces();
            } else if (!isAsciiLetter(peek()) && peek() != '(') {
                gather(Kind::Product, base, first);
                return true;
            }
            if (!factor(depth)) {
                return false;
            }
        }
    }

    /// Only of a common fraction that starts a term. 1/2x would need a note.
    bool denominator(std::size_t first) {
        if (!isDigits(m_text.substr(first, m_at - 1 - first)) || !number()) {
            return false;
        }
        combine(Kind::Quotient, 2, first);
        return !isAsciiLetter(peek()) && peek() != '(';
    }

    bool factor(int depth) {
        if (isAsciiLetter(peek())) {
            return powerOfLetter();
        }
        const std::size_t first = m_at;
        return (peek() == '(' ? brackets(depth + 1) : number()) && (!take('^') || exponent(first));
    }

    bool exponent(std::size_t first) {
        if (!number()) {
            return false;
        }
        combine(Kind::Power, 2, first);
        return true;
    }

    bool number() {
        const std::size_t first = m_at;
        m_tree.leaf(Kind::Number, takeDigits());
        locateFrom(first);
        return m_at > first;
    }

    /// They widen the span of what is in them, which a shared node cannot have.
    bool brackets(int depth) {
        constexpr int deepest = 100;
        const std::size_t first = m_at++;
        if (depth > deepest || !sum(depth) || !take(')')) {
            return false;
        }
        locateFrom(first);
        const Node inside = m_tree.top();
        return !(inside.is(Kind::Power) ? inside[0] : inside).is(Kind::Variable);
    }

    bool powerOfLetter() {
        const std::size_t first = m_at;
        const char32_t letter = peek();
        const bool mayBePowerOfTen =
            (letter == 'e' || letter == 'E') && first > 0 && isDigit(static_cast<char32_t>(m_text[first - 1]));
        if (mayBePowerOfTen || peek(1) == '(' || (isAsciiLetter(peek(1)) && !isProductOfLetters())) {
            return false;
        }
        ++m_at;
        std::vector<std::optional<Handle>>& powers = m_powers.at(letter);
        if (powers.empty() && !addVariable(first, powers)) {
            return false;
        }
        if (!take('^')) {
            m_tree.push(powers.front().value_or(0));
            return true;
        }
        const std::size_t digits = m_at;
        const std::size_t place = placeOf(takeDigits());
        if (place > 0 && powers[place]) {
            m_tree.push(powers[place].value_or(0));
            return true;
        }
        m_at = digits;
        m_tree.push(powers.front().value_or(0));
        if (!exponent(first)) {
            return false;
        }
        if (place > 0) {
            powers[place] = sharedTop();
        }
        return true;
    }

    /// Among the shared powers of a letter; 0 for an exponent that has none.
    static std::size_t placeOf(std::string_view digits) {
        std::size_t exponent = 0;
        if (digits.size() <= 3 && (digits.size() == 1 || !digits.starts_with('0'))) {
            return std::from_chars(digits.begin(), digits.end(), exponent).ec == std::errc() ? exponent + 1 : 0;
        }
        return 0;
    }

    Handle sharedTop() {
        const Handle node = m_tree.pop();
        m_tree.push(node);
        return node;
    }

    bool addVariable(std::size_t at, std::vector<std::optional<Handle>>& powers) {
        constexpr std::size_t places = 1001;
        const std::string_view name = m_text.substr(at, 1);
        m_variables.emplace_back(name);
        m_tree.leaf(Kind::Variable, name);
        locateFrom(at);
        powers.resize(places);
        powers.front() = m_tree.pop();
        return name.find_first_of("ijI") != 0 && name != m_options.imaginary && m_options.names.find(name) == nullptr;
    }

    /// For the run of letters that starts here. Only the full reader knows the words, so it is asked, once for each.
    bool isProductOfLetters() {
        std::size_t length = 0;
        while (isAsciiLetter(peek(length))) {
            ++length;
        }
        const std::string_view run = m_text.substr(m_at, length);
        if (!m_runs.insert(run).second) {
            return true;
        }
        try {
            const Reading reading = m_readWhole("2" + std::string(run) + " + 1");
            const Node root = reading.typed.root();
            const bool mayBeDifferential = run.find('d') < length - 1;
            return !mayBeDifferential && reading.notes.empty() && root.is(Kind::Sum) && root[0].is(Kind::Product) &&
                   root[0].size() == length + 1;
        } catch (const Failure&) {
            return false;
        }
    }

    std::string_view m_text;
    const ReadOptions& m_options;
    const std::function<Reading(std::string_view)>& m_readWhole;
    std::size_t m_at = 0;
    ExpressionBuilder m_tree;
    std::vector<Variable> m_variables;
    /// For each letter that has been met: its own node, and then those of its powers from 0 to 999.
    std::array<std::vector<std::optional<Handle>>, 128> m_powers;
    std::unordered_set<std::string_view> m_runs;
};

} // namespace

std::optional<Reading> readPlainFormula(std::string_view text, const ReadOptions& options,
                                        const std::function<Reading(std::string_view)>& readWhole) {
    const bool mayBeBracketedStatement = options.takesStatements && text.starts_with('(') && text.ends_with(')');
    return mayBeBracketedStatement ? std::nullopt : PlainParser(text, options, readWhole).run();
}

} // namespace polycalc::reading
