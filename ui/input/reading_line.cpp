#include "ui/input/reading_line.h"

#include "core/model/suggestion.h"
#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/presentation/values.h"
#include "core/syntax/statements.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/input/fault_view.h"
#include "ui/input/input_field.h"
#include "ui/math/math_view.h"

#include <QLabel>
#include <QPushButton>

namespace polycalc {

using controls::Role;

namespace {

/// The variable that the reader has remarked on.
std::optional<std::string> letterLookingImaginary(const Input& input) {
    for (const Message& note : input.reading ? input.reading->notes : std::vector<Message>()) {
        if (note.key() == "plain-i") {
            return note.arguments().front();
        }
    }
    return std::nullopt;
}

} // namespace

ReadingLine::ReadingLine(Workspace& workspace, InputField& field)
    : m_workspace(workspace), m_model(workspace.model()), m_field(field), m_reading(new MathView(1.35)),
      m_notes(controls::inlineParagraph(Role::Caption)), m_fault(new FaultView(m_model)),
      m_suggestion(controls::button(Role::Key, {})), m_unit(controls::label(Role::Caption)),
      m_switchUnit(controls::button(Role::Link, {})) {
    m_reading->setAccessibleName(tr("Reading of %1").arg(field.accessibleName()));
    m_reading->setQuiet(true);
    m_reading->setMaxLines(3);
    m_reading->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_reading->setFocusPolicy(Qt::ClickFocus);
    m_notes->setObjectName("notes");

    m_notes->setMinimumWidth(14 * fontMetrics().height());
    m_fault->setMinimumWidth(14 * fontMetrics().height());
    setLayout(new FlowLayout(10, {m_reading, m_fault, m_suggestion, m_unit, m_switchUnit, m_notes}));
    setContentsMargins(8, 1, 0, 1);
    setMinimumHeight(mathSizeFor(font(), 3.7)); // a fraction on a button fits without moving the buttons below
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    connect(&field, &InputField::validationChanged, this, &ReadingLine::refresh);
    connect(&field, &ExpressionField::remarked, this, [this](const QString& remark, bool isFault) {
        m_remark = remark;
        m_remarkIsFault = isFault;
        refresh();
    });
    connect(&field, &ExpressionField::edited, this, [this] {
        if (!std::exchange(m_remark, {}).isEmpty()) {
            refresh();
        }
    });
    connect(m_suggestion, &QPushButton::clicked, this, &ReadingLine::acceptSuggestion);
    connect(&m_model, &PolynomialModel::optionsChanged, this, &ReadingLine::showSuggestion);
    connect(&m_model, &PolynomialModel::statusChanged, this, &ReadingLine::showSuggestion);
    connect(m_switchUnit, &QPushButton::clicked, this, [this] {
        m_field.setFocus();
        m_model.setOption(parameters::imaginary, letterLookingImaginary(m_model.input(m_field.id())));
    });
    // Queued, because the field takes the focus on the same signal.
    connect(
        &m_model, &PolynomialModel::correctionRequested, this,
        [this] {
            if (m_suggestion->isVisible()) {
                m_suggestion->setFocus(Qt::TabFocusReason);
            }
        },
        Qt::QueuedConnection);
    refresh();
}

void ReadingLine::refresh() {
    const Input& input = m_model.input(m_field.id());
    const bool isRead = input.reading && !m_model.fault(m_field.id());
    QStringList notes;
    if (!m_remark.isEmpty()) {
        notes.append(m_remark);
    }
    if (m_field.isFolded()) {
        notes.append(tr("%L1 characters; the field shows ⋯ for the middle.").arg(input.text.size()));
    }
    if (isRead && input.reading) {
        for (const std::string& name : input.reading->names) {
            if (const Names::Entry* entry = m_model.scope().names().find(name)) {
                notes.append(tr("%1 is %2.").arg(toQString(name), toQString(displayText(previewOf(entry->value)))));
            }
        }
        for (const Message& note : input.reading->notes) {
            if (note.key() != "plain-i") {
                notes.append(translated(note));
            }
        }
    }
    const Input unread;
    showUnit(isRead ? input : unread);
    m_reading->setExpression(isRead && input.reading ? std::optional(inOneLine(withCalculusSigns(input.reading->typed)))
                                                     : std::nullopt);
    m_reading->setVisible(isRead);
    controls::setRole(*m_notes, m_remarkIsFault && !m_remark.isEmpty() ? Role::Fault : Role::Caption);
    controls::setTextOrHide(*m_notes, notes.join(u' '));
    m_fault->showFaultOf(&m_field);
    showSuggestion();
}

void ReadingLine::showSuggestion() {
    const std::optional<Suggestion> suggestion =
        m_field.id() == InputId::p() ? suggestionForP(m_workspace) : std::nullopt;
    m_suggestion->setText(suggestion ? suggestion->text : QString());
    m_suggestion->setAccessibleName(suggestion ? suggestion->text : tr("Suggestion"));
    m_suggestion->setVisible(suggestion.has_value());
}

void ReadingLine::acceptSuggestion() {
    m_field.setFocus(); // the button is about to go
    try {
        if (const std::optional<Suggestion> suggestion = suggestionForP(m_workspace)) {
            suggestion->accept();
        }
    } catch (const Failure& failure) {
        Q_EMIT m_field.remarked(translated(failure.error().message), true);
    }
}

void ReadingLine::showUnit(const Input& input) {
    const std::optional<std::string> variable = letterLookingImaginary(input);
    const QString unit = toQString(m_model.imaginary());
    if (variable) {
        m_unit->setText(tr("%1 is a variable.").arg(toQString(*variable)));
    } else {
        m_unit->setText(tr("%1 is the imaginary unit.").arg(unit.isEmpty() ? QStringLiteral("i") : unit));
    }
    m_unit->setVisible(variable || input.hasImaginaryUnit);
    m_switchUnit->setText(variable ? tr("Make it the imaginary unit") : tr("Make it a variable"));
    m_switchUnit->setAccessibleName(m_switchUnit->text());
    m_switchUnit->setVisible(variable || (input.hasImaginaryUnit && !unit.isEmpty()));
}

QList<QWidget*> ReadingLine::buttons() const {
    return m_fault->fixButtons() << m_suggestion << m_switchUnit;
}

} // namespace polycalc
