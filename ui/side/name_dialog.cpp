#include "ui/side/name_dialog.h"

#include "core/model/number_choice.h"
#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/syntax/trees.h"
#include "ui/controls.h"
#include "ui/input/expression_field.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"

#include <QDialogButtonBox>
#include <QLabel>

namespace polycalc {
namespace {

Definition suggestionFor(const PolynomialModel& model) {
    constexpr std::size_t longest = 100'000;
    std::vector<Variable> taken = model.variables();
    for (const Definition& each : model.scope().definitions()) {
        taken.emplace_back(each.name());
    }
    const std::optional<Result>& result = model.result();
    const bool hasResult = model.status() == PolynomialModel::Status::Ready && !model.isConcealed() && result &&
                           result->isOperand(0) && result->weight() < longest;
    return {unusedVariable("fgh", taken).name(),
            hasResult && result ? typedFormOf(result->reply().values.front().expression, model.imaginary())
                                : model.input(InputId::p()).text.toStdString()};
}

} // namespace

void NameDialog::ask(Workspace& workspace, QWidget& parent, const std::optional<Definition>& edited) {
    controls::openAndDeleteOnClose(new NameDialog(workspace, parent, edited));
}

NameDialog::NameDialog(Workspace& workspace, QWidget& parent, const std::optional<Definition>& edited)
    : QDialog(parent.window()), m_workspace(workspace),
      m_editedName(edited ? std::optional(edited->name()) : std::nullopt), m_field(new ExpressionField),
      m_reading(new MathView(1.35)), m_remark(controls::paragraph(controls::Role::Quiet)) {
    setWindowTitle(tr("Name"));
    m_field->setAccessibleName(tr("Definition"));
    m_reading->setAccessibleName(tr("Reading of the definition"));
    m_reading->setFocusPolicy(Qt::ClickFocus);
    m_reading->setMaxLines(3);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QLabel* hint =
        controls::paragraph(controls::Role::Normal, tr("After f = x^2 + 1, any field takes f, f(3), f(x + 1) and f'."));
    setLayout(layouts::column({hint, m_field, m_reading, m_remark, layouts::stretch(), buttons}, layouts::dialogGaps));
    resize(28 * fontMetrics().height(), 12 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &NameDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_field, &ExpressionField::submitted, this, &NameDialog::accept);
    connect(m_field, &ExpressionField::edited, this, &NameDialog::preview);
    const Definition start = edited ? *edited : suggestionFor(workspace.model());
    m_field->replaceText(toQString(start.text()));
    QTextCursor head(m_field->document());
    head.setPosition(static_cast<int>(toQString(start.head).size()), QTextCursor::KeepAnchor);
    m_field->setTextCursor(head);
    m_field->setFocus();
}

void NameDialog::preview() {
    QStringList remarks;
    std::optional<Expression> shown;
    try {
        const Definition definition = Definition::of(m_field->text().toStdString());
        const PolynomialModel& model = m_workspace.model();
        const Reading reading = readOrFail(definition.body, model.readOptionsFor(InputId::q()));
        shown = equation(Expression(Kind::Name, definition.name()), reading.typed);
        std::ranges::transform(reading.notes, std::back_inserter(remarks), translated);
        if (definition.name() != m_editedName &&
            std::ranges::count(model.scope().definitions(), definition.name(), &Definition::name) > 0) {
            remarks.append(tr("This replaces the earlier %1.").arg(toQString(definition.name())));
        }
    } catch (const Failure& failure) {
        remarks = {translated(failure.error().message)};
    }
    m_reading->setExpression(shown);
    controls::setRole(*m_remark, controls::Role::Quiet);
    m_remark->setText(remarks.join(u' '));
}

void NameDialog::accept() {
    try {
        m_workspace.define(Definition::of(m_field->text().toStdString()), m_editedName);
        QDialog::accept();
    } catch (const Failure& failure) {
        controls::showFault(*m_remark, translated(failure.error().message));
    }
}

} // namespace polycalc
