#include "ui/result/numbers_menu.h"

#include "core/model/number_choice.h"
#include "core/model/polynomial_model.h"
#include "core/model/translation.h"
#include "core/operations/numbers.h"
#include "ui/bindings.h"
#include "ui/controls.h"

#include <QActionGroup>
#include <QInputDialog>
#include <QPushButton>

namespace polycalc {
namespace {

QString titleOf(const std::optional<NumbersClause>& numbers) {
    if (!numbers) {
        return NumbersMenu::tr("Numbers");
    }
    const Over over = numbers->option == "over" ? overNamed(numbers->value) : Over::Extension;
    if (isRealsOrComplex(over)) {
        return over == Over::Reals ? NumbersMenu::tr("Real numbers") : NumbersMenu::tr("Complex numbers");
    }
    return headingOf(*numbers).replace(u'&', QStringLiteral("&&"));
}

} // namespace

NumbersMenu::NumbersMenu(PolynomialModel& model, QWidget* parent) : QMenu(tr("&Numbers"), parent), m_model(model) {
    connect(this, &QMenu::aboutToShow, this, &NumbersMenu::fill);
    fill();
}

QPushButton* NumbersMenu::buttonFor(PolynomialModel& model) {
    QPushButton* button = controls::button(controls::Role::Link, {}, tr("Numbers"));
    button->setMenu(new NumbersMenu(model, button));
    button->setToolTip(tr("Work over the real or the complex numbers, with roots, or modulo a prime"));
    callNowAndOn(model, &PolynomialModel::optionsChanged, button, [button, &model] {
        const std::optional<NumbersClause> numbers = model.numbers();
        button->setText(titleOf(numbers) + QStringLiteral(" ▾"));
        button->setAccessibleDescription(titleOf(numbers));
        button->setStyleSheet(numbers ? QStringLiteral("QPushButton { font-weight: bold }") : QString());
    });
    return button;
}

void NumbersMenu::fill() {
    clear();
    qDeleteAll(findChildren<QActionGroup*>());
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& text, bool isChosen, const auto& choose) {
        QAction* action = group->addAction(addAction(text, this, choose));
        action->setCheckable(true);
        action->setChecked(isChosen);
    };
    const std::optional<NumbersClause> numbers = m_model.numbers();
    if (m_model.typedNumbers()) {
        addAction(tr("The end of the input chooses the numbers"))->setEnabled(false);
        group->setEnabled(false);
    }
    const bool isModular = numbers && numbers->option == "mod";
    const Over over = numbers && !isModular ? overNamed(numbers->value) : Over::Rationals;
    add(tr("Rational Numbers, and the Roots in the &Input"), !isModular && over == Over::Rationals,
        [this] { m_model.chooseNumbers({}); });
    for (const auto& [text, each] :
         {std::pair(tr("&Real Numbers"), Over::Reals), {tr("&Complex Numbers"), Over::Complex}}) {
        add(text, over == each,
            [this, name = std::string(nameOf(each))] { m_model.chooseNumbers(NumbersClause{"over", name}); });
    }
    add(tr("&With More Roots…"), over == Over::Extension, [this] {
        ask("over", tr("More Roots"), tr("Factor over the rational numbers with these, such as sqrt(2), i:"));
    });
    add(tr("&Modulo a Prime…"), isModular,
        [this] { ask("mod", tr("Modulo a Prime"), tr("The prime, such as 7 or 2^127 - 1:")); });

    addSeparator();
    group = new QActionGroup(this);
    const std::optional<std::string> imaginary = m_model.option(parameters::imaginary);
    for (const std::string letter : {"i", "j"}) {
        add(tr("The Imaginary Unit Is %1").arg(toQString(letter)), imaginary == letter,
            [this, letter] { m_model.setOption(parameters::imaginary, letter); });
    }
    add(tr("&All Letters Are Variables"), !imaginary, [this] { m_model.setOption(parameters::imaginary, {}); });
}

void NumbersMenu::ask(const std::string& option, const QString& title, const QString& prompt) {
    QWidget* owner = parentWidget();
    while (qobject_cast<QMenu*>(owner) != nullptr) {
        owner = owner->parentWidget();
    }
    auto* dialog = new QInputDialog(owner->window());
    dialog->setWindowTitle(title);
    dialog->setLabelText(prompt);
    if (const auto numbers = m_model.numbers();
        numbers && numbers->option == option && overNamed(numbers->value) == Over::Extension) {
        dialog->setTextValue(toQString(numbers->value));
    }
    connect(dialog, &QInputDialog::textValueSelected, &m_model, [&model = m_model, option](const QString& text) {
        const std::string value = text.trimmed().toStdString();
        model.chooseNumbers(value.empty() ? std::nullopt : std::optional(NumbersClause{option, value}));
    });
    controls::openAndDeleteOnClose(dialog);
}

} // namespace polycalc
