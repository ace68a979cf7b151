#include "core/model/suggestion.h"

#include "core/model/number_choice.h"
#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/operations/calls.h"
#include "core/syntax/trees.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace polycalc {
namespace {

class SuggestionText {
    Q_DECLARE_TR_FUNCTIONS(polycalc::SuggestionText)
};

/// Suggestions are sought on every keystroke.
constexpr qsizetype longestSuggestedFor = 2000;

bool isWrittenAsPolynomial(Node node) {
    if (node.is(Kind::Quotient) || node.is(Kind::Divided)) {
        return !contains(node[1], Kind::Variable) && isWrittenAsPolynomial(node[0]);
    }
    if (node.is(Kind::Power)) {
        return node[1].is(Kind::Number) && isWrittenAsPolynomial(node[0]);
    }
    return std::ranges::all_of(node, isWrittenAsPolynomial);
}

std::optional<Suggestion> longDivisionOf(Node root, PolynomialModel& model) {
    const auto isPart = [](Node part) { return contains(part, Kind::Variable) && isWrittenAsPolynomial(part); };
    if ((!root.is(Kind::Quotient) && !root.is(Kind::Divided)) || !std::ranges::all_of(root, isPart)) {
        return std::nullopt;
    }
    const auto textOf = [&model](Node part) { return toQString(typedFormOf(Expression(part), model.imaginary())); };
    return Suggestion{SuggestionText::tr("Do the long division"),
                      [&model, p = textOf(root[0]), q = textOf(root[1]), numbers = model.numbers()] {
                          model.replaceText(InputId::p(), p);
                          model.replaceText(InputId::q(), q);
                          model.choose(*operationNamed("divide"));
                          if (model.numbers() != numbers) { // P had named them
                              model.chooseNumbers(numbers);
                          }
                      }};
}

/// For an integral that needs a logarithm, whether its button or P asks for it.
std::optional<Suggestion> partialFractionsOf(Node root, PolynomialModel& model) {
    const std::optional<Error>& failure = model.failure();
    const bool isCall = root.is(Kind::Call) && &operationOfCall(root) == operationNamed("integrate");
    if (!failure || failure->message.key() != "needs-logarithm" || (!isCall && contains(root, Kind::Call))) {
        return std::nullopt;
    }
    const QString integrand = isCall ? toQString(typedFormOf(Expression(root[1]), model.imaginary())) : QString();
    return Suggestion{SuggestionText::tr("Split into partial fractions"), [&model, integrand] {
                          if (!integrand.isEmpty()) {
                              model.replaceText(InputId::p(), integrand);
                          }
                          model.choose(*operationNamed("apart"));
                      }};
}

/// For g(x) = …, where the reader has taken the left side for a label.
std::optional<Suggestion> nameFor(const QString& text, const Reading& reading, Workspace& workspace) {
    static const QRegularExpression head(QStringLiteral(R"(^\s*(\pL+)\s*\(\s*\pL\w*(\s*,\s*\pL\w*)*\s*\)\s*=[^=]+$)"));
    const QString name = head.match(text).captured(1);
    const auto isMentioned = [&name](const Variable& each) { return name.contains(toQString(each.name())); };
    if (name.isEmpty() || !reading.names.empty() || std::ranges::any_of(reading.variables, isMentioned)) {
        return std::nullopt;
    }
    return Suggestion{SuggestionText::tr("Keep %1 as a name").arg(name), [&workspace, text] {
                          const Definition definition = Definition::of(text.toStdString());
                          workspace.define(definition);
                          workspace.model().replaceText(InputId::p(), toQString(definition.head));
                      }};
}

} // namespace

const Operation& operationForPoints(const PolynomialModel& model) {
    constexpr std::size_t fewPoints = 6; // a curve through more swings wildly between measurements
    if (model.operation().operands == Operands::Points) {
        return model.operation();
    }
    return *operationNamed(model.input(InputId::p()).pointCount > fewPoints ? "fit" : "interpolate");
}

std::optional<Suggestion> suggestionForP(Workspace& workspace) {
    PolynomialModel& model = workspace.model();
    const Input& p = model.input(InputId::p());
    const auto choosing = [&model](std::string_view name) {
        return [&model, name] { model.choose(*operationNamed(name)); };
    };
    if (p.pointCount > 0 && model.operation().operands != Operands::Points) {
        const Operation& operation = operationForPoints(model);
        return Suggestion{isFit(operation) ? SuggestionText::tr("Fit a polynomial to these points")
                                           : SuggestionText::tr("Interpolate these points"),
                          choosing(operation.name)};
    }
    if (p.fault && p.isStatement == true && model.operation().operands != Operands::Statements) {
        return Suggestion{SuggestionText::tr("Solve it"), choosing("solve")};
    }
    if (!p.reading || p.text.size() > longestSuggestedFor) {
        return std::nullopt;
    }
    if (auto split = partialFractionsOf(p.reading->expression.root(), model); split || model.fault(InputId::p())) {
        return split;
    }
    if (auto name = nameFor(p.text, *p.reading, workspace)) {
        return name;
    }
    const bool isDivisible =
        &model.operation() == &defaultOperation() && isRationalFormula(p.reading->expression.root());
    return isDivisible ? longDivisionOf(p.reading->expression.root(), model) : std::nullopt;
}

} // namespace polycalc
