#include "ui/result/examples.h"

#include "core/model/polynomial_model.h"
#include "core/model/translation.h"
#include "ui/flow_layout.h"
#include "ui/math/math_button.h"

#include <array>

namespace polycalc {
namespace {

struct Example {
    std::string_view operation;
    std::string_view p;
    std::string_view q;
    std::string_view shown;
};

constexpr std::array<Example, 6> examples = {{
    {"normalize", "(a + b)^3", "", "(a + b)^3"},
    {"multiply", "2x + 3", "x - 4", "(2x + 3)(x - 4)"},
    {"factor", "x^4 - 16", "", "x^4 - 16"},
    {"solve", "x^2 - x = 6", "", "x^2 - x = 6"},
    {"derive", "x^3 - 6x^2 + 9x", "", "x^3 - 6x^2 + 9x"},
    {"divide", "2x^3 - 3x^2 + 5", "x - 2", "(2x^3 - 3x^2 + 5)/(x - 2)"},
}};

} // namespace

Examples::Examples(PolynomialModel& model) {
    setLayout(new FlowLayout(8));
    int tallest = 0;
    for (const Example& example : examples) {
        const Operation& operation = *operationNamed(example.operation);
        auto* button = new MathButton;
        button->setContent(translated(operation.title), readOrFail(example.shown).expression);
        button->setAccessibleName(tr("Example: %1 %2").arg(translated(operation.title), toQString(example.shown)));
        connect(button, &QPushButton::clicked, &model, [&model, &operation, example] {
            model.applyFix(InputId::p(), toQString(example.p));
            model.replaceText(InputId::q(), toQString(example.q));
            model.choose(operation);
        });
        layout()->addWidget(button);
        tallest = std::max(tallest, button->sizeHint().height());
    }
    for (MathButton* button : findChildren<MathButton*>()) {
        button->setFixedHeight(tallest);
    }
}

} // namespace polycalc
