#include "ui/menus.h"

#include "ui/help.h"
#include "ui/input/operation_panel.h"
#include "ui/result/result_copier.h"

#include <QActionGroup>
#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>

namespace polycalc {
namespace {

/// False if the widget with the focus has no such slot.
bool callFocused(const QMainWindow& window, const char* slot) {
    QWidget* focused = window.focusWidget();
    return focused != nullptr && focused->metaObject()->indexOfSlot((QByteArray(slot) + "()").constData()) >= 0 &&
           QMetaObject::invokeMethod(focused, slot);
}

} // namespace

Menus::Menus(QMainWindow& window, PolynomialModel& model, ResultCopier& copier) : m_window(window), m_model(model) {
    window.menuBar()->setAccessibleName(tr("Menu bar"));
    addFileMenu();
    addEditMenu(copier);
    addCalculateMenu();
    addViewMenu();
    addHelpMenu();
}

void Menus::addFileMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New Calculation"), QKeySequence::New, &m_model, &PolynomialModel::clear);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close);
}

void Menus::addEditMenu(ResultCopier& copier) {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Edit"));
    const auto addForFocused = [this, menu](const QString& text, QKeySequence::StandardKey key, const char* slot) {
        menu->addAction(text, key, menu, [&window = m_window, slot] { callFocused(window, slot); });
    };
    addForFocused(tr("&Undo"), QKeySequence::Undo, "undo");
    addForFocused(tr("&Redo"), QKeySequence::Redo, "redo");
    menu->addSeparator();
    addForFocused(tr("Cu&t"), QKeySequence::Cut, "cut");
    menu->addAction(tr("&Copy"), QKeySequence::Copy, menu, [&window = m_window, &copier] {
        if (!callFocused(window, "copy")) {
            copier.copy();
        }
    });
    addForFocused(tr("&Paste"), QKeySequence::Paste, "paste");
    addForFocused(tr("Select &All"), QKeySequence::SelectAll, "selectAll");
    menu->addSeparator();
    menu->addAction(tr("Copy Result as Te&xt"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, &copier,
                    [&copier] { copier.copy(Format::Text); });
    copier.addFormatsTo(*menu->addMenu(tr("C&opy Result As")));
    menu->addAction(tr("Us&e Result as P"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, &m_model,
                    [&model = m_model] { model.useResultAs(InputId::p()); });
    menu->addAction(tr("Use Result as &Q"), Qt::CTRL | Qt::SHIFT | Qt::Key_Q, &m_model,
                    [&model = m_model] { model.useResultAs(InputId::q()); });
    menu->addAction(tr("&Swap P and Q"), Qt::CTRL | Qt::Key_T, &m_model, &PolynomialModel::swapOperands);
}

void Menus::addCalculateMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Calculate"));
    menu->setToolTipsVisible(true);
    auto* more = new QMenu(tr("&More"), menu);
    more->setToolTipsVisible(true);
    const Operation* previous = nullptr;
    for (const Operation& operation : allOperations()) {
        if (operation.prominence == Prominence::OwnTab) {
            continue;
        }
        QAction* action = actionFor(operation, m_model, menu);
        action->setShortcut(shortcutOf(operation));
        if (operation.prominence == Prominence::Menu) {
            more->addAction(action);
            continue;
        }
        if (previous != nullptr && previous->operands != operation.operands) {
            menu->addSeparator();
        }
        menu->addAction(action);
        previous = &operation;
    }
    menu->addMenu(more);
    menu->addSeparator();
    QAction* cancel = menu->addAction(tr("&Cancel"), Qt::Key_Escape, &m_model, &PolynomialModel::cancel);
    cancel->setEnabled(false);
    QObject::connect(&m_model, &PolynomialModel::statusChanged, cancel, [cancel, &model = m_model] {
        cancel->setEnabled(model.status() == PolynomialModel::Status::Working);
    });
}

void Menus::addViewMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&View"));
    m_showKeypad = menu->addAction(tr("&Keypad"), Qt::CTRL | Qt::Key_K);
    m_showKeypad->setCheckable(true);
    QAction* decimals = menu->addAction(tr("Fractions as &Decimals"), Qt::CTRL | Qt::Key_D, &m_model,
                                        &PolynomialModel::setShowsDecimals);
    decimals->setCheckable(true);
    QObject::connect(&m_model, &PolynomialModel::optionsChanged, decimals,
                     [decimals, &model = m_model] { decimals->setChecked(model.showsDecimals()); });

    menu->addSeparator();
    auto* orders = new QActionGroup(menu);
    for (const auto& entry :
         std::initializer_list<std::pair<TermOrder, QString>>{{TermOrder::Degree, tr("&Highest Degree First")},
                                                              {TermOrder::Ascending, tr("&Lowest Degree First")},
                                                              {TermOrder::Alphabetical, tr("&Alphabetical Order")}}) {
        const TermOrder order = entry.first;
        QAction* action =
            menu->addAction(entry.second, &m_model, [&model = m_model, order] { model.setTermOrder(order); });
        action->setCheckable(true);
        action->setActionGroup(orders);
        const auto follow = [action, order, &model = m_model] { action->setChecked(model.settings().order == order); };
        follow();
        QObject::connect(&m_model, &PolynomialModel::optionsChanged, action, follow);
    }
}

void Menus::addHelpMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Notation"), Qt::Key_F1, menu, [&window = m_window] { showNotation(window); });
    menu->addAction(tr("&About PolyCalc"), menu, [&window = m_window] { showAbout(window); });
}

} // namespace polycalc
