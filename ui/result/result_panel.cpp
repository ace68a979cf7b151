#include "ui/result/result_panel.h"

#include "core/model/polynomial_model.h"
#include "core/model/translation.h"
#include "core/operations/numbers.h"
#include "ui/accessibility.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"
#include "ui/result/examples.h"
#include "ui/result/result_copier.h"
#include "ui/result/roots_table.h"
#include "ui/result/solution_view.h"
#include "ui/result/tree_diagram.h"
#include "ui/result/values_view.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace polycalc {
namespace {

using controls::Role;
using Status = PolynomialModel::Status;

QString notesOf(const Reply& reply) {
    QStringList notes;
    for (const Note& note : reply.notes) {
        // Notes on how P and Q are read stand under their fields.
        if (!note.operand && !(reply.solution && SolutionView::says(note))) {
            notes.append(translated(note.message));
        }
    }
    return notes.join(u' ');
}

QString spokenFormOf(const Result& result) {
    constexpr std::size_t maxValues = 8;
    if (SolutionView::suits(result.reply())) {
        return (polycalc::spokenFormOf(SolutionView::headlineOf(result)) + u' ' + notesOf(result.reply())).trimmed();
    }
    const std::vector<Value>& values = result.reply().values;
    QStringList parts;
    for (std::size_t index = 0; index < std::min(values.size(), maxValues); ++index) {
        const std::optional<Message>& label = values[index].label;
        parts.append((label ? translated(*label) + QStringLiteral(": ") : QString()) +
                     polycalc::spokenFormOf(result.shown(index)));
    }
    if (values.size() > maxValues) {
        parts.append(ResultPanel::tr("and %1 more").arg(values.size() - maxValues));
    }
    parts.append(notesOf(result.reply()));
    parts.removeAll(QString());
    return parts.join(QStringLiteral("; "));
}

QString requestFor(const InputId& missing, const Operation& operation) {
    if (const Parameter* parameter = operation.parameter(missing.parameter())) {
        return translated(parameter->prompt);
    }
    if (missing == InputId::q()) {
        return ResultPanel::tr("This operation needs a second polynomial. Type it into Q.");
    }
    if (operation.operands == Operands::Statements) {
        return ResultPanel::tr("Type an equation, an inequality or a system into P.");
    }
    return operation.operands == Operands::Points ? ResultPanel::tr("Type the points into P.")
                                                  : ResultPanel::tr("Type a polynomial into P.");
}

} // namespace

ResultPanel::ResultPanel(PolynomialModel& model, QWidget* header, QWidget* corner, ResultCopier& copier)
    : m_model(model), m_examples(new Examples(m_model)), m_status(controls::paragraph(Role::Quiet)),
      m_values(new ValuesView), m_solution(new SolutionView), m_roots(new RootsTable), m_tree(new TreeDiagram),
      m_treeArea(controls::scrollArea(m_tree, tr("Tree of the result"))), m_notes(controls::paragraph(Role::Quiet)),
      m_splitFurther(controls::button(Role::Key, {})) {
    setAccessibleName(tr("Result card"));
    m_status->setObjectName("status");
    m_notes->setObjectName("resultNotes");
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_body = layouts::column({layouts::column({m_values, m_solution, m_roots, m_treeArea}), m_notes});
    QBoxLayout* content = layouts::column(
        {layouts::stretch(), m_examples, m_status, m_body, {m_splitFurther, 0, Qt::AlignLeft}, layouts::stretch()});
    m_withCorner = layouts::row({{content, 1}, {corner, 0, Qt::AlignBottom | Qt::AlignRight}});
    setLayout(layouts::column({header, {m_withCorner, 1}}, {.margins = {14, 4, 10, 4}, .spacing = 2}));

    connect(m_splitFurther, &QPushButton::clicked, this, [this] {
        if (const std::optional<Result>& result = m_model.result(); result && result->reply().splitsOver) {
            m_model.chooseNumbers(NumbersClause{"over", result->reply().splitsOver.value_or("")});
        }
    });
    connect(&m_model, &PolynomialModel::resultChanged, this, &ResultPanel::showResult);
    connect(&m_model, &PolynomialModel::statusChanged, this, &ResultPanel::showStatus);
    connect(&m_model, &PolynomialModel::concealmentChanged, this, [this] {
        showResult();
        showStatus();
    });
    connect(&copier, &ResultCopier::copied, this, &ResultPanel::showStatus);
    connect(&copier, &ResultCopier::refused, this, [this](const QString& reason) {
        if (m_status->isHidden()) {
            controls::setRole(*m_status, Role::Fault);
            controls::setTextOrHide(*m_status, reason);
        }
        announce(*this, reason);
    });
    showResult();
    showStatus();
}

void ResultPanel::showResult() {
    const std::optional<Result>& result = m_model.result();
    QWidget* shown = nullptr;
    if (result && SolutionView::suits(result->reply()) && !m_model.isConcealed()) {
        m_solution->setResult(*result);
        shown = m_solution;
    } else if (result && !result->reply().values.empty() && !m_model.isConcealed()) {
        const Expression& first = result->reply().values.front().expression;
        if (result->reply().roots) {
            m_roots->setResult(*result);
            shown = m_roots;
        } else if (result->performed().shape == polycalc::Shape::Tree && TreeDiagram::canDraw(first)) {
            m_tree->setTree(first);
            m_treeArea->updateGeometry();
            shown = m_treeArea;
        } else {
            m_values->setResult(*result);
            shown = m_values;
        }
    }
    for (QWidget* body : std::initializer_list<QWidget*>{m_values, m_solution, m_roots, m_treeArea}) {
        body->setVisible(body == shown);
    }
    controls::setTextOrHide(*m_notes, result && !m_model.isConcealed() ? notesOf(result->reply()) : QString());
    placeNotes();
}

/// Beside a short value, they take no height from the steps.
void ResultPanel::placeNotes() {
    const bool isBeside = !m_values->isHidden() && !m_notes->isHidden() && 2 * m_values->sizeHint().width() < width();
    m_body->setDirection(isBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_body->setStretchFactor(m_notes, isBeside ? 1 : 0);
    // The corner goes under a result that needs the whole width.
    const bool needsWidth = 2 * m_body->minimumSize().width() > window()->width();
    m_withCorner->setDirection(needsWidth ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void ResultPanel::resizeEvent(QResizeEvent* /*event*/) {
    placeNotes();
}

void ResultPanel::offerToSplit() {
    const std::optional<Result>& result = m_model.result();
    const bool isOffered = m_model.status() == Status::Ready && !m_model.isConcealed() && !m_model.typedNumbers();
    const std::optional<std::string> over = isOffered && result ? result->reply().splitsOver : std::nullopt;
    m_splitFurther->setText(over == nameOf(Over::Reals) ? tr("Split further, over the real numbers")
                                                        : tr("Split further, over the complex numbers"));
    m_splitFurther->setAccessibleName(m_splitFurther->text());
    m_splitFurther->setVisible(over.has_value());
}

QString ResultPanel::statusText() const {
    const std::optional<Error>& failure = m_model.failure();
    const std::optional<InputId> missing = m_model.missingInput();
    // A dimmed result says enough while someone is typing.
    const bool isAskedFor = m_model.isCommitted() || !m_model.result();
    switch (m_model.status()) {
    case Status::Incomplete:
        return missing && isAskedFor ? requestFor(*missing, m_model.operation()) : QString();
    case Status::Faulty:
        return isAskedFor ? tr("No result: see the message under the input.") : QString();
    case Status::Failed:
        return failure ? translated(failure->message) : QString();
    case Status::Cancelled:
        return tr("Cancelled. Press Enter to calculate again.");
    case Status::AwaitsCommit:
        return tr("The result may be very large. Press Enter or the operation's button to calculate it.");
    case Status::Ready:
        if (m_model.isCheckingWork()) {
            return tr("The result is hidden while you check your own work. Open another tab to see it.");
        }
        return m_model.isConcealed() ? tr("The result is hidden until the last step.") : QString();
    case Status::Working:
    case Status::Empty:
        break;
    }
    return {};
}

void ResultPanel::showStatus() {
    const Status status = m_model.status();
    // Most results come within milliseconds, and dimming for those would flicker.
    if (status == Status::Working && !m_model.isBusy()) {
        m_examples->hide();
        return;
    }
    m_examples->setVisible(status == Status::Empty);
    offerToSplit();
    controls::setRole(*m_status, status == Status::Failed ? Role::Fault : Role::Quiet);
    controls::setTextOrHide(*m_status, statusText());
    for (QWidget* body : std::initializer_list<QWidget*>{m_values, m_solution, m_roots, m_treeArea, m_notes}) {
        controls::setDimmed(*body, status != Status::Ready);
    }
    if (m_model.isCommitted()) {
        const std::optional<Result>& result = m_model.result();
        const bool showsResult = status == Status::Ready && !m_model.isConcealed() && result;
        setAccessibleDescription(showsResult && result ? spokenFormOf(*result) : m_status->text());
        // A fault in the input announces itself.
        announce(*this, status == Status::Faulty ? QString() : accessibleDescription());
    }
}

} // namespace polycalc
