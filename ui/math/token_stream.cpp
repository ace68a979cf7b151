#include "ui/math/token_stream.h"

#include "core/base/utf8.h"
#include "core/base/variable.h"

#include <algorithm>
#include <utility>

namespace polycalc::math {
namespace {

bool hasParts(Node node) {
    return (node.is(Kind::Sum) || node.is(Kind::Product) || node.is(Kind::List)) && node.size() > 0;
}

bool isWordLike(std::string_view name) {
    for (std::string_view rest = name; !rest.empty();) {
        if (!isLetter(utf8::take(rest))) {
            return false;
        }
    }
    return true;
}

} // namespace

class TokenStream::Recorder : public Notation {
public:
    Recorder(TokenStream& stream, double widestStack, std::size_t maxTokens)
        : m_stream(stream), m_widestStack(widestStack), m_maxTokens(maxTokens) {}

    Capabilities capabilities() const override { return {.stacks = true, .raises = true}; }
    bool isFull() const override { return m_stream.size() > m_maxTokens; }
    std::size_t maxTokens() const { return m_maxTokens; }

    void watch(Node root, const std::vector<Path>& paths) {
        for (const Path& path : paths) {
            Node node = root;
            for (const std::size_t position : path) {
                node = position < node.size() ? node[position] : node;
            }
            m_changed.push_back(node);
        }
    }

    void enter(Node node) override {
        if (isChanged(node)) {
            m_changeStart = m_stream.size();
        }
        m_isInName = node.is(Kind::Name);
    }

    void leave(Node node) override {
        if (isChanged(node)) {
            for (std::size_t index = m_changeStart; index < m_stream.size(); ++index) {
                m_stream.m_tokens[index].isChanged = true;
            }
        }
        m_isInName = false;
    }

    void number(std::string_view digits) override { addInPieces(Type::Digits, Type::MoreDigits, digits, 0.5); }

    void word(std::string_view text) override {
        // A preview comes cut short already, at any place.
        if (text == "…" && !m_stacks.empty()) {
            m_maxTokens = std::min(m_maxTokens, m_stream.size());
        }
        addInPieces(Type::Word, Type::Word, text, 0.55);
    }

    void variable(std::string_view name) override {
        if (const NameParts parts = partsOf(name); parts.stemIsLetter) {
            addInPieces(Type::Letter, Type::Letter, parts.stem, 0.6);
            addInPieces(Type::Subscript, Type::Subscript, parts.subscript, 0.4);
        } else {
            // Without quotes, a name such as "a+b" would pass for a formula.
            addInPieces(Type::Name, Type::Word, isWordLike(name) ? std::string(name) : "“" + std::string(name) + "”",
                        0.6);
        }
    }

    void mark(Mark mark) override {
        if (mark == Mark::Beside || mark == Mark::PowerOpen) {
            return;
        }
        m_stream.m_tokens.push_back({.mark = mark});
        if (const Token& token = m_stream.m_tokens.back(); token.opensStack()) {
            openStack();
        } else if (token.dividesStack()) {
            endLevel();
        } else if (token.closesStack()) {
            closeStack();
        } else {
            m_width += mark == Mark::Plus || mark == Mark::Minus ? 1.2 : 0.5;
        }
    }

    void openRoot(std::string_view index) override {
        add(Type::RootOpen, index);
        openStack();
        m_width += 1;
    }

    void closeRoot(std::string_view /*index*/) override {
        add(Type::RootClose, "");
        closeStack();
    }

private:
    struct Stack {
        std::vector<std::size_t> marks;
        double widthAtOpen;
        double widthAtMark;
        double widestLevel = 0;
    };

    bool isChanged(Node node) const { return std::ranges::count(m_changed, node) > 0; }

    void add(Type type, std::string_view text) {
        m_stream.m_tokens.push_back(
            {static_cast<std::uint32_t>(m_stream.m_texts.size()), static_cast<std::uint8_t>(text.size()), type});
        m_stream.m_tokens.back().isName = m_isInName;
        m_stream.m_texts += text;
    }

    /// A line can break between the pieces of a long number or name.
    void addInPieces(Type first, Type next, std::string_view text, double characterWidth) {
        constexpr int longestPiece = 5;
        for (Type type = first; !text.empty() && (type == first || !isFull()); type = next) {
            const std::string_view start = text;
            for (int count = 0; count < (first == Type::Digits ? longestPiece : 4 * longestPiece) && !text.empty();
                 ++count) {
                utf8::take(text);
                m_width += characterWidth;
            }
            add(type, start.substr(0, start.size() - text.size()));
        }
    }

    void openStack() { m_stacks.push_back({{m_stream.size() - 1}, m_width, m_width}); }

    void endLevel() {
        Stack& stack = m_stacks.back();
        stack.marks.push_back(m_stream.size() - 1);
        stack.widestLevel = std::max(stack.widestLevel, m_width - std::exchange(stack.widthAtMark, m_width));
    }

    void closeStack() {
        endLevel();
        const Stack stack = std::move(m_stacks.back());
        m_stacks.pop_back();
        const double width = stack.widestLevel;
        // Stacks in stacks grow tall without growing wide.
        constexpr std::size_t maxTokens = 300;
        if (width > m_widestStack || m_stream.size() - stack.marks.front() > maxTokens) {
            for (const std::size_t index : stack.marks) {
                m_stream.m_tokens[index].isFlat = true;
            }
        } else {
            m_width = stack.widthAtOpen + width + 0.3;
        }
    }

    TokenStream& m_stream;
    double m_widestStack;
    std::size_t m_maxTokens;
    double m_width = 0; ///< a generous estimate, in ems
    std::vector<Stack> m_stacks;
    std::vector<Node> m_changed;
    std::size_t m_changeStart = 0;
    bool m_isInName = false;
};

TokenStream::TokenStream(const Expression& expression, double widestStack, std::size_t maxTokens,
                         const std::vector<Path>& changed)
    : m_expression(expression) {
    Recorder recorder(*this, widestStack, maxTokens);
    const Node root = expression.root();
    recorder.watch(root, changed);
    if (hasParts(root)) {
        for (std::size_t position = 0; position < root.size() && !recorder.isFull(); ++position) {
            m_partStarts.push_back(size());
            printOperands(root, position, position + 1, recorder);
        }
    } else {
        m_partStarts.push_back(0);
        print(root, recorder);
    }
    if (recorder.isFull()) {
        cutNear(recorder.maxTokens());
        recorder.word(" …");
    }
    cutParagraphs();
}

/// 5 over "2 …" is another number, so a fraction, a root or an exponent that would be cut is left out whole. Only where
/// that would leave next to nothing is it written in line instead.
void TokenStream::cutNear(std::size_t end) {
    constexpr std::size_t fewTokens = 8;
    std::vector<std::vector<std::size_t>> unclosed;
    for (std::size_t index = 0; index < end; ++index) {
        if (m_tokens[index].opensStack()) {
            unclosed.push_back({index});
        } else if (m_tokens[index].dividesStack()) {
            unclosed.back().push_back(index);
        } else if (m_tokens[index].closesStack()) {
            unclosed.pop_back();
        }
    }
    for (const std::vector<std::size_t>& marks : unclosed) {
        const std::size_t start = marks.front();
        if (m_tokens[start].is(Mark::SystemOpen)) {
            continue;
        }
        if (end - start < fewTokens || (start >= fewTokens && !m_tokens[start].isFlat)) {
            end = start;
            break;
        }
        std::ranges::for_each(marks, [this](std::size_t index) { m_tokens[index].isFlat = true; });
    }
    m_tokens.resize(end);
}

void TokenStream::cutParagraphs() {
    constexpr std::size_t usualTokens = 2000;
    constexpr std::size_t longerThanALine = 40;
    m_paragraphStarts = {0};
    std::size_t piecesOfNumber = 0;
    int depth = 0;
    for (std::size_t index = 0; index < size(); ++index) {
        const Token& token = m_tokens[index];
        const std::size_t length = index - std::min(index, m_paragraphStarts.back());
        piecesOfNumber = token.type == Type::MoreDigits ? piecesOfNumber + 1 : 0;
        const bool isGoodPlace = token.is(Mark::Plus) || token.is(Mark::Minus) || token.is(Mark::Comma) ||
                                 token.is(Mark::SystemOpen) || piecesOfNumber > longerThanALine;
        const bool isPlace = token.type == Type::MoreDigits || token.type == Type::Letter || token.type == Type::Word ||
                             token.is(Mark::Open) || token.is(Mark::Times);
        if (depth == 0 && ((isGoodPlace && length > usualTokens) || (isPlace && length > 2 * usualTokens))) {
            m_paragraphStarts.push_back(token.is(Mark::Comma) ? index + 1 : index);
        }
        if (!token.isFlat) {
            depth += static_cast<int>(token.opensStack()) - static_cast<int>(token.closesStack());
        }
    }
}

TokenStream::Range TokenStream::paragraph(std::size_t index) const {
    return {m_paragraphStarts[index], index + 1 < paragraphCount() ? m_paragraphStarts[index + 1] : size()};
}

std::size_t TokenStream::partOf(std::size_t token) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(m_partStarts, token) - m_partStarts.begin()) - 1;
}

TokenStream::Range TokenStream::tokensOf(Range parts) const {
    return {m_partStarts[parts.begin], parts.end < partCount() ? m_partStarts[parts.end] : size()};
}

Expression TokenStream::expressionOf(Range parts) const {
    const Node root = m_expression.root();
    if (!hasParts(root) || parts.end - parts.begin == root.size()) {
        return m_expression;
    }
    if (parts.end - parts.begin == 1) {
        return Expression(root[parts.begin]);
    }
    ExpressionBuilder builder;
    for (std::size_t position = parts.begin; position < parts.end; ++position) {
        builder.copy(root[position]);
    }
    builder.combine(root.kind(), builder.height());
    return builder.finish();
}

} // namespace polycalc::math
