#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc {

bool hasInequality(Node node) {
    return isInequality(node.kind()) || std::ranges::any_of(node, hasInequality);
}

Kind reversed(Kind relation) {
    switch (relation) {
    case Kind::Less:
        return Kind::Greater;
    case Kind::LessOrEqual:
        return Kind::GreaterOrEqual;
    case Kind::Greater:
        return Kind::Less;
    case Kind::GreaterOrEqual:
        return Kind::LessOrEqual;
    default:
        return relation;
    }
}

bool holdsForSign(Kind relation, int sign) {
    if (sign == 0) {
        return relation == Kind::Equation || relation == Kind::LessOrEqual || relation == Kind::GreaterOrEqual;
    }
    const Kind seenFromBelow = sign < 0 ? relation : reversed(relation);
    return seenFromBelow == Kind::Less || seenFromBelow == Kind::LessOrEqual || relation == Kind::NotEqual;
}

Expression relation(Kind kind, const Expression& left, const Expression& right) {
    return {kind, {left, right}};
}

Chain::Chain(const Expression& statement) {
    Expression rest = isRelation(statement.root().kind()) ? statement : equation(statement, Expression());
    for (; isRelation(rest.root().kind()); rest = part(rest, 1)) {
        members.push_back(part(rest, 0));
        relations.push_back(rest.root().kind());
    }
    members.push_back(rest);
}

Expression Chain::whole() const {
    Expression rest = members.back();
    for (std::size_t index = relations.size(); index-- > 0;) {
        rest = relation(relations[index], members[index], rest);
    }
    return rest;
}

Expressions Chain::links() const {
    Expressions links;
    for (std::size_t index = 0; index < relations.size(); ++index) {
        links.push_back(relation(relations[index], members[index], members[index + 1]));
    }
    return links;
}

Expressions relationsOf(const Expression& statement) {
    if (!isConnective(statement.root().kind())) {
        return Chain(statement).links();
    }
    Expressions relations;
    for (const Expression& each : partsOf(statement)) {
        std::ranges::move(relationsOf(each), std::back_inserter(relations));
    }
    return relations;
}

Expression inOneLine(const Expression& statement) {
    const Kind kind = statement.root().kind();
    if (!isConnective(kind)) {
        return statement;
    }
    Expressions parts = partsOf(statement);
    std::ranges::transform(parts, parts.begin(), inOneLine);
    return {kind == Kind::System ? Kind::Series : kind, parts};
}

} // namespace polycalc
