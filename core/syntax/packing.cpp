#include "core/syntax/packing.h"

#include <charconv>

namespace polycalc {
namespace {

/// An upgrade may replace the worker under a running window, which must not take its kinds for others.
constexpr char versionTag = static_cast<char>('A' + kindTable.size() - 1);

void append(Node node, std::string& packed) {
    for (const Node operand : node) {
        append(operand, packed);
    }
    if (const std::size_t count = isLeaf(node.kind()) ? node.text().size() : node.size(); count < 10) {
        packed += static_cast<char>('0' + count);
    } else {
        packed += std::to_string(count);
    }
    packed += static_cast<char>('A' + static_cast<int>(node.kind()));
    packed += node.text();
}

} // namespace

std::string pack(Node node) {
    std::string packed(1, versionTag);
    append(node, packed);
    return packed;
}

std::optional<Expression> unpack(std::string_view packed) {
    if (!packed.starts_with(versionTag)) {
        return std::nullopt;
    }
    packed.remove_prefix(1);
    ExpressionBuilder builder;
    while (!packed.empty()) {
        std::size_t count = 0;
        const auto [letter, fault] = std::from_chars(packed.data(), packed.data() + packed.size(), count);
        packed.remove_prefix(static_cast<std::size_t>(letter - packed.data()));
        if (fault != std::errc() || packed.empty() || *letter < 'A' || *letter > versionTag) {
            return std::nullopt;
        }
        const auto kind = static_cast<Kind>(*letter - 'A');
        packed.remove_prefix(1);
        if (isLeaf(kind) && count <= packed.size()) {
            builder.leaf(kind, packed.substr(0, count));
            packed.remove_prefix(count);
        } else if (count <= builder.height() && takesOperands(kind, count)) {
            builder.combine(kind, count);
        } else {
            return std::nullopt;
        }
    }
    return builder.height() == 1 ? std::optional(builder.finish()) : std::nullopt;
}

} // namespace polycalc
