#include "ui/side/history_panel.h"

#include "core/model/workspace.h"
#include "ui/bindings.h"
#include "ui/clipboard.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/side/typeset_delegate.h"
#include "ui/worksheet/worksheet_dialog.h"

#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>

namespace polycalc {

using controls::Role;

namespace {

/// One a line.
QString operandsOf(const std::vector<SavedCalculation>& calculations) {
    QStringList lines;
    for (const SavedCalculation& calculation : calculations) {
        for (const auto& [id, text] : calculation.texts) {
            if (id.isOperand()) {
                lines.append(text);
            }
        }
    }
    return lines.join(u'\n');
}

} // namespace

HistoryPanel::HistoryPanel(Workspace& workspace)
    : m_workspace(workspace), m_history(workspace.store()), m_list(new QListView),
      m_remark(controls::paragraph(Role::Quiet)), m_delete(controls::button(Role::Link, tr("Delete"))),
      m_clear(controls::button(Role::Link, tr("Clear"))),
      m_undo(controls::button(Role::Link, tr("Undo"), tr("Undo the deletion"))) {
    auto* search = new QLineEdit;
    search->setObjectName("search");
    search->setAccessibleName(tr("Search the history"));
    search->setPlaceholderText(tr("Search"));
    m_list->setAccessibleName(tr("History"));
    m_list->setModel(&m_history);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    setUpTypesetList(*m_list, 2, [this](const QModelIndex& index) {
        const auto [words, question] = questionOf(m_history.row(index).preview);
        return std::vector<TypesetLine>{{words, question, true}, {{}, m_history.shownAnswer(index)}};
    });
    setLayout(layouts::column({controls::label(Role::Heading, tr("History")),
                               search,
                               m_remark,
                               {m_list, 1},
                               new FlowLayout(0, {m_delete, m_clear, m_undo})}));
    m_undo->hide();
    setFocusProxy(search);

    connect(search, &QLineEdit::textChanged, &m_history, &HistoryModel::setSearch);
    connect(m_list, &QListView::activated, this, &HistoryPanel::restore);
    connect(m_list, &QListView::clicked, this, [this](const QModelIndex& index) {
        if (QGuiApplication::keyboardModifiers() == Qt::NoModifier) {
            restore(index);
        }
    });
    connect(m_delete, &QPushButton::clicked, this, [this] { remove(selectedIds()); });
    connect(new QShortcut(QKeySequence::Delete, m_list, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            m_delete, &QPushButton::click);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this, &HistoryPanel::showMenu);
    callNowAndOn(workspace.model(), &PolynomialModel::concealmentChanged, this,
                 [this] { m_history.setHidesAnswers(m_workspace.model().isConcealed()); });
    connect(m_clear, &QPushButton::clicked, this, [this] { remove({}); });
    connect(m_undo, &QPushButton::clicked, this, [this] {
        m_workspace.store().undoRemoval();
        m_undo->hide();
    });
    // What is selected gets exported, so a selection must not outlast the start of a new calculation.
    connect(&workspace.model(), &PolynomialModel::inputChanged, this, [this] {
        if (window()->focusWidget() != m_list) {
            m_list->clearSelection();
        }
    });
    connect(&m_history, &QAbstractItemModel::modelReset, this, &HistoryPanel::refresh);
    connect(&m_history, &QAbstractItemModel::rowsInserted, this, &HistoryPanel::refresh);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &HistoryPanel::refresh);
    connect(search, &QLineEdit::textChanged, this, &HistoryPanel::refresh);
    connect(&workspace, &Workspace::settingChanged, this, &HistoryPanel::refresh);
    refresh();
}

std::vector<storage::Store::Id> HistoryPanel::selectedIds() const {
    std::vector<storage::Store::Id> ids;
    for (const QModelIndex& index : m_list->selectionModel()->selectedIndexes()) {
        ids.push_back(m_history.row(index).id);
    }
    std::ranges::sort(ids);
    return ids;
}

std::vector<SavedCalculation> HistoryPanel::selectedCalculations() const {
    std::vector<SavedCalculation> calculations;
    for (const storage::Store::Id id : selectedIds()) {
        if (const auto record = m_workspace.store().record(id)) {
            calculations.push_back(record->calculation);
        }
    }
    return calculations;
}

void HistoryPanel::exportSelection() {
    controls::openAndDeleteOnClose(new WorksheetDialog(m_workspace, selectedIds(), window()));
}

void HistoryPanel::showMenu(QPoint position) {
    const std::vector<SavedCalculation> chosen = selectedCalculations();
    if (chosen.empty()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Open"), this, [this, first = chosen.front()] { m_workspace.model().restore(first); })
        ->setEnabled(chosen.size() == 1);
    menu->addAction(tr("&Copy the Input"), this,
                    [chosen] { putOnClipboard(ClipboardContent(operandsOf(chosen).toStdString())); });
    menu->addAction(tr("&Worksheet or Print…"), this, &HistoryPanel::exportSelection);
    menu->addSeparator();
    menu->addAction(tr("&Delete"), m_delete, &QPushButton::click);
    menu->popup(m_list->viewport()->mapToGlobal(position));
}

void HistoryPanel::restore(const QModelIndex& index) {
    if (const auto record = m_workspace.store().record(m_history.row(index).id)) {
        m_workspace.model().restore(record->calculation);
    }
}

void HistoryPanel::remove(const std::vector<storage::Store::Id>& ids) {
    m_workspace.store().remove(ids);
    m_undo->show();
}

void HistoryPanel::refresh() {
    const bool isSearching = !findChild<QLineEdit*>()->text().isEmpty();
    QString remark;
    if (!m_workspace.keepsHistory()) {
        remark = tr("New calculations are not kept.");
    } else if (m_history.rowCount() == 0) {
        remark = isSearching ? tr("Nothing matches.")
                             : tr("Press Enter or an operation's button to keep a calculation here.");
    }
    if (const std::size_t count = m_workspace.store().unreadableCount(); count > 0) {
        remark += u' ' + tr("Entries that cannot be read: %1. They stay in the file.").arg(count);
    }
    controls::setTextOrHide(*m_remark, remark.trimmed());
    m_delete->setEnabled(m_list->selectionModel()->hasSelection());
    m_clear->setEnabled(m_history.rowCount() > 0 && !isSearching);
}

} // namespace polycalc
