#include "core/syntax/expression.h"

#include "core/base/limits.h"

#include <algorithm>
#include <limits>

namespace polycalc {
namespace {

template <typename Fill>
Expression built(Fill fill) {
    ExpressionBuilder builder;
    fill(builder);
    return builder.finish();
}

/// Pushes the operands of a node of the given kind, or else the node itself, unless it is the neutral number.
void spread(ExpressionBuilder& builder, Node node, Kind kind, std::string_view neutral) {
    if (node.is(kind)) {
        for (const Node operand : node) {
            builder.copy(operand);
        }
    } else if (!isNumber(node, neutral)) {
        builder.copy(node);
    }
}

} // namespace

Expression::Expression() : Expression(Kind::Number, "0") {}

Expression::Expression(Kind leaf, std::string_view text)
    : Expression(built([&](ExpressionBuilder& builder) { builder.leaf(leaf, text); })) {}

Expression::Expression(Kind branch, const std::vector<Expression>& operands)
    : Expression(built([&](ExpressionBuilder& builder) {
          for (const Expression& operand : operands) {
              builder.copy(operand.root());
          }
          builder.combine(branch, operands.size());
      })) {}

Expression::Expression(Node node) : Expression(built([&](ExpressionBuilder& builder) { builder.copy(node); })) {}

Expression::Expression(std::shared_ptr<const detail::ExpressionStorage> storage, std::uint32_t root)
    : m_storage(std::move(storage)), m_root(root) {}

Expression Expression::relocated(const std::function<Span(Span)>& move) const {
    auto storage = std::make_shared<detail::ExpressionStorage>(*m_storage);
    std::ranges::transform(storage->spans, storage->spans.begin(), move);
    return {std::move(storage), m_root};
}

void ExpressionBuilder::reserve(std::size_t nodes, std::size_t operands, std::size_t textBytes) {
    m_storage.texts.reserve(textBytes);
    m_storage.records.reserve(nodes);
    m_storage.operands.reserve(operands);
}

void ExpressionBuilder::add(Kind kind, std::size_t first, std::size_t count) {
    if (first + count > std::numeric_limits<std::uint32_t>::max()) {
        failPast(Limit::ResultBytes);
    }
    m_stack.push_back(static_cast<Handle>(m_storage.records.size()));
    // Field by field: a record that is built first and then copied stalls the processor.
    auto& record = m_storage.records.emplace_back();
    record.first = static_cast<std::uint32_t>(first);
    record.count = static_cast<std::uint32_t>(count);
    record.kind = kind;
}

void ExpressionBuilder::leaf(Kind kind, std::string_view text) {
    add(kind, m_storage.texts.size(), text.size());
    m_storage.texts += text;
}

void ExpressionBuilder::copy(Node node) {
    if (isLeaf(node.kind())) {
        leaf(node.kind(), node.text());
        return;
    }
    for (const Node operand : node) {
        copy(operand);
    }
    combine(node.kind(), node.size());
}

void ExpressionBuilder::spread(const Expression& sum, std::uint32_t shift) {
    const detail::ExpressionStorage& other = *sum.m_storage;
    if (m_storage.texts.size() + other.texts.size() > std::numeric_limits<std::uint32_t>::max()) {
        failPast(Limit::ResultBytes);
    }
    const auto records = static_cast<Handle>(m_storage.records.size());
    const auto operands = static_cast<std::uint32_t>(m_storage.operands.size());
    const auto texts = static_cast<std::uint32_t>(m_storage.texts.size());
    const auto append = [](auto& own, const auto& others, auto move) {
        const auto first = own.insert(own.end(), others.begin(), others.end());
        std::for_each(first, own.end(), move);
    };
    m_storage.texts += other.texts;
    if (!other.spans.empty()) {
        m_storage.spans.resize(records);
        append(m_storage.spans, other.spans, [shift](Span& span) { span = {span.start + shift, span.end + shift}; });
    }
    append(m_storage.records, other.records,
           [&](auto& record) { record.first += isLeaf(record.kind) ? texts : operands; });
    append(m_storage.operands, other.operands, [records](Handle& operand) { operand += records; });
    if (const auto& root = m_storage.records[records + sum.m_root]; root.kind == Kind::Sum) {
        const auto first = m_storage.operands.begin() + root.first;
        m_stack.insert(m_stack.end(), first, first + root.count);
    } else {
        push(records + sum.m_root);
    }
}

void ExpressionBuilder::reserveFor(const std::vector<Expression>& sums) {
    const auto total = [&sums](auto array) {
        std::size_t size = 1;
        for (const Expression& sum : sums) {
            size += (*sum.m_storage.*array).size();
        }
        return size;
    };
    using Storage = detail::ExpressionStorage;
    reserve(total(&Storage::records), total(&Storage::records) + total(&Storage::operands), total(&Storage::texts));
    m_storage.spans.reserve(total(&Storage::spans) > 1 ? m_storage.records.capacity() : 0);
}

void ExpressionBuilder::combine(Kind kind, std::size_t count) {
    const std::size_t first = m_storage.operands.size();
    m_storage.operands.insert(m_storage.operands.end(), m_stack.end() - static_cast<std::ptrdiff_t>(count),
                              m_stack.end());
    m_stack.resize(m_stack.size() - count);
    add(kind, first, count);
}

void ExpressionBuilder::gather(Kind kind, std::size_t count) {
    if (count == 0) {
        leaf(Kind::Number, kind == Kind::Sum ? "0" : "1");
    } else if (count > 1) {
        combine(kind, count);
    }
}

void ExpressionBuilder::locate(Span span) {
    if (m_storage.spans.size() < m_storage.records.size()) {
        m_storage.spans.resize(m_storage.records.capacity());
    }
    m_storage.spans[m_stack.back()] = span;
}

ExpressionBuilder::Handle ExpressionBuilder::pop() {
    const Handle node = m_stack.back();
    m_stack.pop_back();
    return node;
}

Expression ExpressionBuilder::finish() {
    if (!m_storage.spans.empty()) {
        m_storage.spans.resize(m_storage.records.size());
    }
    const Handle root = pop();
    return {std::make_shared<const detail::ExpressionStorage>(std::move(m_storage)), root};
}

Expression numberExpression(std::string_view digits) {
    return {Kind::Number, digits};
}

Expression negated(const Expression& expression) {
    const Node root = expression.root();
    return root.is(Kind::Negative) ? Expression(root[0]) : Expression(Kind::Negative, std::vector{expression});
}

Expression sumOf(const std::vector<Expression>& terms) {
    ExpressionBuilder builder;
    for (const Expression& term : terms) {
        spread(builder, term.root(), Kind::Sum, "0");
    }
    builder.gather(Kind::Sum, builder.height());
    return builder.finish();
}

Expression productOf(const std::vector<Expression>& factors) {
    ExpressionBuilder builder;
    bool negative = false;
    for (const Expression& factor : factors) {
        const Node root = factor.root();
        negative = negative != root.is(Kind::Negative);
        spread(builder, root.is(Kind::Negative) ? root[0] : root, Kind::Product, "1");
    }
    builder.gather(Kind::Product, builder.height());
    if (negative) {
        builder.combine(Kind::Negative, 1);
    }
    return builder.finish();
}

Expression quotientOf(const Expression& numerator, const Expression& denominator) {
    if (isNumber(denominator.root(), "1")) {
        return numerator;
    }
    if (numerator.root().is(Kind::Negative)) {
        return negated(quotientOf(negated(numerator), denominator));
    }
    return {Kind::Quotient, {numerator, denominator}};
}

Expression powerOf(const Expression& base, std::int64_t exponent) {
    return exponent == 1 ? base : Expression(Kind::Power, {base, numberExpression(std::to_string(exponent))});
}

bool isNumber(Node node, std::string_view digits) {
    return node.is(Kind::Number) && node.text() == digits;
}

bool isCommonFraction(Node node) {
    return node.is(Kind::Quotient) && isWholeNumber(node[0]) && isWholeNumber(node[1]);
}

bool contains(Node node, Kind kind) {
    return node.is(kind) || std::ranges::any_of(node, [kind](Node operand) { return contains(operand, kind); });
}

} // namespace polycalc
