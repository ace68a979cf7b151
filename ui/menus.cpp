#include "ui/menus.h"

#include "ui/help.h"
#include "ui/input/operation_panel.h"
#include "ui/main_window.h"
#include "ui/result/result_copier.h"
#include "ui/side/history_panel.h"
#include "ui/side/name_dialog.h"
#include "ui/worksheet/worksheet_dialog.h"

#include <QActionGroup>
#include <QApplication>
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

Menus::Menus(MainWindow& window, Workspace& workspace, ResultCopier& copier, HistoryPanel& history)
    : m_window(window), m_workspace(workspace), m_model(workspace.model()) {
    window.menuBar()->setAccessibleName(tr("Menu bar"));
    addFileMenu(copier, history);
    addEditMenu(copier, history);
    addCalculateMenu();
    addViewMenu();
    addHelpMenu();
}

void Menus::addSwitch(QMenu& menu, const QString& text, const QKeySequence& keys, const Setting<bool>& setting) {
    QAction* action = menu.addAction(
        text, keys, &menu, [&workspace = m_workspace, setting](bool isOn) { workspace.setSetting(setting, isOn); });
    const auto follow = [&workspace = m_workspace, action, setting] { action->setChecked(workspace.setting(setting)); };
    action->setCheckable(true);
    follow();
    QObject::connect(&m_workspace, &Workspace::settingChanged, action, follow);
}

void Menus::addChoices(QMenu& menu, const Setting<QString>& setting,
                       std::initializer_list<std::pair<QString, QString>> choices) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [value, text] : choices) {
        QAction* action = menu.addAction(text, &menu, [&workspace = m_workspace, setting, chosen = value] {
            workspace.setSetting(setting, chosen);
        });
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setChecked(m_workspace.setting(setting) == value);
    }
}

void Menus::addFileMenu(ResultCopier& copier, HistoryPanel& history) {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&File"));
    Documents& documents = m_window.documents();
    menu->addAction(tr("&New Calculation"), QKeySequence::New, &m_model, &PolynomialModel::clear);
    menu->addAction(tr("&Open…"), QKeySequence::Open, menu, [&documents] { documents.askAndOpen(); });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    QObject::connect(menu, &QMenu::aboutToShow, recent, [&documents, recent] { documents.fillRecent(*recent); });
    menu->addAction(tr("&Save"), QKeySequence::Save, menu, [&documents] { documents.save(); });
    menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, menu, [&documents] { documents.askAndSave(); });
    menu->addSeparator();
    menu->addAction(tr("Save the Resul&t…"), menu, [&copier, &window = m_window] { copier.askAndSave(window); });
    menu->addAction(
        tr("&Export or Print…"), QKeySequence::Print, menu, [&window = m_window, &model = m_model, &history] {
            const std::vector<SavedCalculation> chosen = history.selectedCalculations();
            auto* dialog =
                new WorksheetDialog(model, chosen.empty() ? std::vector{model.calculation()} : chosen, &window);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            dialog->open();
        });
    menu->addSeparator();
    addSwitch(*menu, tr("&Keep a History"), {}, settings::keepsHistory);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close);
}

void Menus::addEditMenu(ResultCopier& copier, HistoryPanel& history) {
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
    menu->addAction(tr("&Name the Result…"), Qt::CTRL | Qt::Key_M, menu,
                    [&workspace = m_workspace, &window = m_window] { NameDialog::ask(workspace, window); });
    menu->addAction(tr("Search the &History"), QKeySequence::Find, menu, [&workspace = m_workspace, &history] {
        workspace.setSetting(settings::sidePanel, true);
        history.setFocus(Qt::ShortcutFocusReason);
    });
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
    addSwitch(*menu, tr("&Keypad"), Qt::CTRL | Qt::Key_K, settings::keypad);
    addSwitch(*menu, tr("History and &Names"), Qt::Key_F9, settings::sidePanel);
    QAction* decimals = menu->addAction(tr("Fractions as &Decimals"), Qt::CTRL | Qt::Key_D, &m_model,
                                        &PolynomialModel::setShowsDecimals);
    decimals->setCheckable(true);
    decimals->setChecked(m_model.showsDecimals());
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
    menu->addSeparator();
    addAppearance(*menu);
}

void Menus::addAppearance(QMenu& menu) {
    const auto zoomBy = [&workspace = m_workspace](double step) {
        return [&workspace, step] {
            workspace.setSetting(settings::zoom,
                                 step == 0 ? 1 : std::clamp(workspace.setting(settings::zoom) + step, 0.75, 3.0));
        };
    };
    menu.addAction(tr("La&rger Mathematics"), &menu, zoomBy(0.25))
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu.addAction(tr("&Smaller Mathematics"), Qt::CTRL | Qt::Key_Minus, &menu, zoomBy(-0.25));
    menu.addAction(tr("&Usual Size"), Qt::CTRL | Qt::Key_0, &menu, zoomBy(0));
    menu.addSeparator();
    addChoices(
        *menu.addMenu(tr("&Theme")), settings::theme,
        {{{}, tr("As the &System")}, {QStringLiteral("light"), tr("&Light")}, {QStringLiteral("dark"), tr("&Dark")}});
    addChoices(*menu.addMenu(tr("Lan&guage")), settings::language,
               {{{}, tr("As the &System")},
                {QStringLiteral("en"), QStringLiteral("&English")},
                {QStringLiteral("es"), QStringLiteral("Es&pañol (traducción automática)")},
                {QStringLiteral("pt"), QStringLiteral("P&ortuguês (tradução automática)")}});
}

void Menus::addHelpMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Notation"), Qt::Key_F1, menu, [&window = m_window] { showNotation(window); });
    menu->addAction(tr("&Shortcuts"), menu, [&window = m_window] { showShortcuts(window); });
    menu->addAction(tr("&About PolyCalc"), menu, [&window = m_window] { showAbout(window); });
}

} // namespace polycalc
