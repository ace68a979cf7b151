#include "ui/side/names_panel.h"

#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/syntax/trees.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"
#include "ui/side/name_dialog.h"
#include "ui/side/typeset_delegate.h"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace polycalc {

using controls::Role;

NamesPanel::NamesPanel(Workspace& workspace)
    : m_workspace(workspace), m_list(new QListWidget), m_fault(controls::paragraph(Role::Fault)),
      m_edit(controls::button(Role::Link, tr("Edit…"), tr("Edit the name"))),
      m_remove(controls::button(Role::Link, tr("Remove"), tr("Remove the name"))),
      m_undo(controls::button(Role::Link, tr("Undo"), tr("Bring the name back"))) {
    m_list->setAccessibleName(tr("Names"));
    setUpTypesetList(*m_list, 1, [this](const QModelIndex& index) {
        return std::vector<TypesetLine>{{{}, m_shown.at(static_cast<std::size_t>(index.row()))}};
    });
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton* add = controls::button(Role::Link, tr("Add…"), tr("Add a name"));
    setLayout(layouts::column({controls::label(Role::Heading, tr("Names")), m_list, m_fault,
                               new FlowLayout(0, {add, m_edit, m_remove, m_undo})}));

    connect(add, &QPushButton::clicked, this, [this] { NameDialog::ask(m_workspace, *this); });
    connect(m_edit, &QPushButton::clicked, this, &NamesPanel::edit);
    connect(m_list, &QListWidget::activated, this, &NamesPanel::edit);
    connect(m_remove, &QPushButton::clicked, this, &NamesPanel::remove);
    connect(m_undo, &QPushButton::clicked, this,
            [this] { NameDialog::ask(m_workspace, *this, std::optional(m_removed)); });
    connect(&workspace.model(), &PolynomialModel::definitionsChanged, this, &NamesPanel::refresh);
    refresh();
}

void NamesPanel::refresh() {
    constexpr int maxInView = 4;
    const PolynomialModel& model = m_workspace.model();
    m_list->clear();
    m_shown.clear();
    for (const Definition& definition : model.scope().definitions()) {
        const Input body = readInput(toQString(definition.body), false, model.readOptionsFor(InputId::p()));
        m_shown.push_back(equation(Expression(Kind::Name, definition.head),
                                   body.reading ? previewOf(body.reading->typed) : Expression(Kind::Word, "…")));
        (new QListWidgetItem(m_list))->setData(Qt::AccessibleTextRole, spokenFormOf(m_shown.back()));
    }
    m_list->setCurrentRow(0);
    m_list->setFixedHeight(std::min(m_list->count(), maxInView) * std::max(m_list->sizeHintForRow(0), 0));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_list, m_edit, m_remove}) {
        widget->setVisible(m_list->count() > 0);
        widget->setEnabled(m_list->count() > 0); // a click may arrive after the last name has gone
    }
    m_fault->hide();
    m_undo->hide();
}

Definition NamesPanel::selected() const {
    return m_workspace.model().scope().definitions().at(static_cast<std::size_t>(m_list->currentRow()));
}

void NamesPanel::edit() {
    NameDialog::ask(m_workspace, *this, selected());
}

void NamesPanel::remove() {
    try {
        const Definition chosen = selected();
        m_workspace.undefine(chosen.name());
        m_removed = chosen;
        m_undo->show();
    } catch (const Failure& failure) {
        controls::showFault(*m_fault, translated(failure.error().message));
    }
}

} // namespace polycalc
