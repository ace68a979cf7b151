#include "ui/input/fault_view.h"

#include "core/model/translation.h"
#include "core/syntax/trees.h"
#include "ui/accessibility.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/input/input_field.h"
#include "ui/math/math_button.h"

#include <QLabel>

namespace polycalc {
namespace {

constexpr std::size_t maxFixes = 12;

} // namespace

FaultView::FaultView(PolynomialModel& model)
    : m_model(model), m_message(controls::inlineParagraph(controls::Role::Fault)) {
    m_message->setObjectName("fault");
    setLayout(new FlowLayout(6, {m_message}));
    for (std::size_t index = 0; index < maxFixes; ++index) {
        MathButton* button = m_buttons.emplace_back(new MathButton);
        layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, index] { apply(index); });
    }
    // Queued, because the field takes the focus on the same signal.
    connect(&model, &PolynomialModel::correctionRequested, this, [this](const InputId& id) {
        if (id == m_id) {
            QTimer::singleShot(0, this, [this] {
                announce(*this, m_message->text());
                if (!m_fixes.empty()) {
                    m_buttons.front()->setFocus(Qt::TabFocusReason);
                }
            });
        }
    });
    showFaultOf(nullptr);
}

void FaultView::showFaultOf(const InputField* field) {
    const std::optional<Error> fault = field ? m_model.fault(field->id()) : std::nullopt;
    m_id = fault ? std::optional(field->id()) : std::nullopt;
    setVisible(fault.has_value());
    std::vector<std::string> texts = fault ? fault->fixes : std::vector<std::string>();
    if (fault) {
        m_message->setText(translated(fault->message));
        controls::setRole(*m_message, field->defersError() ? controls::Role::Quiet : controls::Role::Fault);
    }
    texts.resize(std::min(texts.size(), maxFixes));
    std::size_t bytes = 0;
    for (const std::string& text : texts) {
        bytes += text.size();
    }
    const bool asPoints = m_model.operation().operands == Operands::Points;
    m_choosesColumns = fault && fault->message.key() == "which-columns";
    m_reading.run(
        bytes,
        [texts = std::move(texts), asPoints, options = m_model.readOptionsFor(m_id.value_or(InputId::p()))]() mutable {
            options.takesNumbersClause = true;
            std::vector<Fix> fixes;
            for (const std::string& text : texts) {
                const Input input = readInput(toQString(text), asPoints, options);
                const auto reading =
                    input.reading ? std::optional(withCalculusSigns(input.reading->typed)) : std::nullopt;
                const auto looksTheSame = [&reading](const Fix& other) {
                    return reading && other.reading && isSame(*reading, *other.reading);
                };
                if (std::ranges::none_of(fixes, looksTheSame)) {
                    fixes.push_back({input.text, reading});
                }
            }
            return fixes;
        },
        [this](std::vector<Fix> fixes) { showFixes(std::move(fixes)); });
    if (m_reading.isRunning()) {
        showFixes({});
    }
}

void FaultView::showFixes(std::vector<Fix> fixes) {
    constexpr qsizetype longestName = 60;
    m_fixes = std::move(fixes);
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        MathButton& button = *m_buttons[index];
        if (index < m_fixes.size()) {
            const Fix& fix = m_fixes[index];
            const QString whole = m_choosesColumns ? fix.text.left(fix.text.indexOf(u'\n')) : fix.text;
            const QString text = whole.size() > longestName ? whole.left(longestName) + u'…' : whole;
            // A fix may leave a second fault, and then has no reading to show.
            const auto reading = m_choosesColumns ? std::nullopt : fix.reading;
            button.setContent(reading ? QString() : text.simplified(), reading);
            button.setAccessibleName(tr("Change to %1").arg(text));
            controls::setPlainToolTip(button, button.accessibleName());
            button.setAccessibleDescription(m_message->text()); // taking the focus cuts the announcement short
        }
        button.setVisible(index < m_fixes.size());
    }
}

void FaultView::apply(std::size_t index) {
    // A click may arrive after its fix has gone.
    if (const std::optional<InputId> id = m_id; id && index < m_fixes.size()) {
        m_model.applyFix(*id, QString(m_fixes[index].text));
    }
}

QList<QWidget*> FaultView::fixButtons() const {
    return {m_buttons.begin(), m_buttons.end()};
}

} // namespace polycalc
