#include "ui/plot/number_box.h"

#include "core/evaluation/evaluate.h"
#include "core/model/translation.h"
#include "core/syntax/reader.h"
#include "core/syntax/trees.h"
#include "ui/accessibility.h"

#include <QToolTip>
#include <cmath>

namespace polycalc {
namespace {

constexpr std::int64_t largest = 100'000'000;

std::variant<Rational, Message> numberIn(const QString& text) {
    auto noNumber = Message("number-wanted", "Type a number between −10⁸ and 10⁸.");
    try {
        const Expression expression = readOrFail(text.toStdString()).expression;
        if (hasVariable(expression) || is(expression, Kind::Equation) || contains(expression.root(), Kind::Call)) {
            return noNumber;
        }
        if (Rational number = evaluateWithinBudget(expression).value.numerator().content(); abs(number) <= largest) {
            return number;
        }
        return noNumber;
    } catch (const Failure& failure) {
        return failure.error().code == ErrorCode::NotApplicable || failure.error().code == ErrorCode::TooLarge
                   ? noNumber
                   : failure.error().message;
    }
}

} // namespace

NumberBox::NumberBox(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setDecimals(6);
    setRange(-largest, largest);
    setKeyboardTracking(false);
    setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0') + 14);
}

Rational NumberBox::exactValue() const {
    constexpr std::int64_t scale = 1'000'000;
    return {std::llround(value() * scale), scale};
}

QString NumberBox::textFromValue(double value) const {
    return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
}

// The box's own 1,125 would be a question to the reader, so the text that it shows is not read again.
double NumberBox::valueFromText(const QString& text) const {
    const auto outcome = numberIn(text);
    const auto* number = std::get_if<Rational>(&outcome);
    return number != nullptr && text != textFromValue(value()) ? number->toDouble() : value();
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const {
    return text == textFromValue(value()) || std::holds_alternative<Rational>(numberIn(text))
               ? QValidator::Acceptable
               : QValidator::Intermediate;
}

void NumberBox::fixup(QString& text) const {
    const auto outcome = numberIn(text);
    if (const auto* why = std::get_if<Message>(&outcome)) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()),
                           QStringLiteral("<p>%1</p>").arg(translated(*why).toHtmlEscaped()));
        announce(*window(), translated(*why));
    }
}

} // namespace polycalc
