#pragma once

#include "core/base/error.h"
#include "core/base/letters.h"
#include "core/syntax/kind.h"

#include <functional>
#include <iterator>

namespace polycalc {

namespace detail {

/// A tree in flat arrays: a million terms cost a few allocations, and no destructor recurses.
struct ExpressionStorage {
    struct Record {
        std::uint32_t first; ///< into `texts` for a leaf, else into `operands`
        std::uint32_t count;
        Kind kind;
    };
    std::vector<Record> records;
    std::vector<std::uint32_t> operands;
    std::vector<Span> spans; ///< one for each record, or none at all
    std::string texts;
};

} // namespace detail

/// A view of one node, valid while a copy of its Expression lives. It is the range of its operands.
class Node {
public:
    class Iterator;

    Node(const detail::ExpressionStorage* storage, std::uint32_t index) : m_storage(storage), m_index(index) {}

    Kind kind() const { return record().kind; }
    bool is(Kind wanted) const { return kind() == wanted; }
    std::string_view text() const {
        return isLeaf(kind()) ? std::string_view(m_storage->texts.data() + record().first, record().count)
                              : std::string_view();
    }
    /// Where it stands in the text that it was read from.
    std::optional<Span> span() const {
        return m_storage->spans.empty() ? std::nullopt : std::optional(m_storage->spans[m_index]);
    }

    std::size_t size() const { return isLeaf(kind()) ? 0 : record().count; }
    Node operator[](std::size_t position) const { return {m_storage, m_storage->operands[record().first + position]}; }
    /// The same node, not merely an equal one.
    bool operator==(const Node&) const = default;
    Iterator begin() const;
    Iterator end() const;

private:
    const detail::ExpressionStorage::Record& record() const { return m_storage->records[m_index]; }

    const detail::ExpressionStorage* m_storage;
    std::uint32_t m_index;
};

class Node::Iterator {
public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Node;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Node;

    Iterator() = default;
    Iterator(Node parent, std::size_t position) : m_parent(parent), m_position(position) {}

    Node operator*() const { return m_parent[m_position]; }
    Iterator& operator++() {
        ++m_position;
        return *this;
    }
    Iterator operator++(int) { return {m_parent, m_position++}; }
    bool operator==(const Iterator& other) const { return m_position == other.m_position; }

private:
    Node m_parent{nullptr, 0};
    std::size_t m_position = 0;
};

inline Node::Iterator Node::begin() const {
    return {*this, 0};
}

inline Node::Iterator Node::end() const {
    return {*this, size()};
}

/// Mathematics as it is written, not as it is valued. Immutable, and cheap to copy.
class Expression {
public:
    /// The number 0.
    Expression();
    Expression(Kind leaf, std::string_view text);
    Expression(Kind branch, const std::vector<Expression>& operands);
    explicit Expression(Node node);

    Node root() const { return {m_storage.get(), m_root}; }
    /// With each span changed.
    Expression relocated(const std::function<Span(Span)>& move) const;
    /// Roughly the bytes that it takes to write.
    std::size_t weight() const { return m_storage->operands.size() + m_storage->texts.size(); }

private:
    friend class ExpressionBuilder;
    Expression(std::shared_ptr<const detail::ExpressionStorage> storage, std::uint32_t root);

    std::shared_ptr<const detail::ExpressionStorage> m_storage;
    std::uint32_t m_root = 0;
};

/// The way from a root to a node: an operand's position at each level.
using Path = std::vector<std::size_t>;

/// Builds an Expression on a stack: push the operands, then combine them.
class ExpressionBuilder {
public:
    using Handle = std::uint32_t;

    void reserve(std::size_t nodes, std::size_t operands, std::size_t textBytes = 0);

    void leaf(Kind kind, std::string_view text);
    void copy(Node node);
    /// Pushes the terms of a Sum, or any other tree whole, by copying its arrays. Its spans move on by `shift`.
    void spread(const Expression& sum, std::uint32_t shift = 0);
    /// Makes room for spreading these.
    void reserveFor(const std::vector<Expression>& sums);
    /// Replaces the top `count` nodes by one.
    void combine(Kind kind, std::size_t count);
    /// Likewise for a Sum or a Product, where one operand stands for itself, and none for 0 or 1.
    void gather(Kind kind, std::size_t count);
    /// Sets the span of the top node. Nodes that get none have an empty one.
    void locate(Span span);

    std::size_t height() const { return m_stack.size(); }
    Node top() const { return {&m_storage, m_stack.back()}; }
    /// With `push`, this lets a node be used in many places at the cost of one.
    Handle pop();
    void push(Handle node) { m_stack.push_back(node); }

    Expression finish();

private:
    void add(Kind kind, std::size_t first, std::size_t count);

    detail::ExpressionStorage m_storage;
    std::vector<Handle> m_stack;
};

Expression numberExpression(std::string_view digits);
/// The opposite, with no double sign.
Expression negated(const Expression& expression);
/// The sum of the terms; those that are sums give their own terms, and zeros are left out.
Expression sumOf(const std::vector<Expression>& terms);
/// The product of the factors; those that are products give their own factors, ones are left out, signs go in front.
Expression productOf(const std::vector<Expression>& factors);
/// The quotient with its numerator's sign in front, or the numerator alone over 1.
Expression quotientOf(const Expression& numerator, const Expression& denominator);
/// The power, or the base alone for the exponent 1.
Expression powerOf(const Expression& base, std::int64_t exponent);

bool isNumber(Node node, std::string_view digits);
inline bool isWholeNumber(Node node) {
    return node.is(Kind::Number) && isDigits(node.text());
}
/// Whether it is one whole number over another.
bool isCommonFraction(Node node);
bool contains(Node node, Kind kind);

} // namespace polycalc
