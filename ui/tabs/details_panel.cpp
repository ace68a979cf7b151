#include "ui/tabs/details_panel.h"

#include "core/model/translation.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"
#include "ui/result/tree_diagram.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace polycalc {

using controls::Role;
using Subject = DetailsModel::Subject;

DetailsPanel::DetailsPanel(PolynomialModel& model)
    : m_details(model), m_tree(new TreeDiagram), m_treeArea(controls::scrollArea(m_tree, tr("Details: tree diagram"))),
      m_remark(controls::paragraph(Role::Quiet)) {
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);

    for (const auto& [subject, name] : std::initializer_list<std::pair<Subject, QString>>{
             {Subject::Result, tr("Result")}, {Subject::P, QStringLiteral("P")}, {Subject::Q, QStringLiteral("Q")}}) {
        QPushButton* button = m_subjects[subject] =
            controls::checkableButton(Role::Tab, name, tr("Details of %1").arg(name));
        connect(button, &QPushButton::clicked, this, [this, chosen = subject] { m_details.setSubject(chosen); });
        addTools({button});
    }

    for (const Operation& operation : allOperations()) {
        if (operation.prominence != Prominence::Detail) {
            continue;
        }
        const QString title = translated(operation.title);
        const Row& row = m_rows[operation.name] = {controls::label(Role::Quiet, title), new MathView(1.35)};
        row.value->setAccessibleName(tr("Details: %1").arg(title));
        row.value->setMaxLines(4);
        row.value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        const int line = grid->rowCount();
        grid->addWidget(row.label, line, 0);
        grid->addWidget(row.value, line, 1);
    }
    grid->addWidget(m_treeArea, grid->rowCount() - 1, 1);
    m_treeArea->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->addWidget(m_remark, grid->rowCount(), 0, 1, 2);
    grid->setRowStretch(grid->rowCount(), 1);

    setLayout(layouts::column({controls::scrollArea(content, tr("Details"))}));
    connect(this, &TabPage::activeChanged, &m_details, &DetailsModel::setActive);
    connect(&m_details, &DetailsModel::changed, this, &DetailsPanel::refresh);
    refresh();
}

void DetailsPanel::refresh() {
    const std::optional<Subject> shown = m_details.subject();
    for (const auto& [subject, button] : m_subjects) {
        button->setVisible(shown.has_value());
        button->setEnabled(m_details.isAvailable(subject));
        button->setChecked(subject == shown);
    }
    bool drawsTree = false;
    for (const auto& [name, row] : m_rows) {
        const auto fact = std::ranges::find(m_details.rows(), operationNamed(name), &DetailsModel::Row::operation);
        const bool isKnown = fact != m_details.rows().end();
        const bool isDrawn = isKnown && fact->operation->shape == Shape::Tree && TreeDiagram::canDraw(fact->value);
        if (isDrawn) {
            m_tree->setTree(fact->value);
            drawsTree = true;
        }
        row.value->setExpression(isKnown && !isDrawn ? std::optional(fact->value) : std::nullopt);
        row.value->setVisible(isKnown && !isDrawn);
        row.label->setVisible(isKnown);
    }
    m_treeArea->setVisible(drawsTree);
    m_treeArea->updateGeometry();
    QString remark;
    if (m_details.isCutShort()) {
        remark = tr("This is too large for all details to follow the typing. Calculate ▸ Details gives each of them.");
    } else if (!shown) {
        remark = tr("The degree, the terms and other forms of your polynomial will appear here.");
    }
    controls::setTextOrHide(*m_remark, remark);
}

} // namespace polycalc
