#include "ui/menus.h"

#include "core/model/practice_model.h"
#include "core/model/workspace.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/help.h"
#include "ui/input/operation_panel.h"
#include "ui/main_window.h"
#include "ui/result/numbers_menu.h"
#include "ui/result/result_copier.h"
#include "ui/side/history_panel.h"
#include "ui/side/name_dialog.h"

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

/// Lives as long as the menu bar, whose entries call it.
class Menus : public QObject {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Menus)

public:
    Menus(MainWindow& window, Workspace& workspace, ResultCopier& copier, HistoryPanel& history)
        : QObject(window.menuBar()), m_window(window), m_workspace(workspace), m_model(workspace.model()) {
        window.menuBar()->setAccessibleName(tr("Menu bar"));
        addFileMenu(copier, history);
        addEditMenu(copier, history);
        addCalculateMenu();
        addViewMenu();
        addHelpMenu();
    }

private:
    void addSwitch(QMenu& menu, const QString& text, const QKeySequence& keys, const Setting<bool>& setting) {
        QAction* action =
            menu.addAction(text, keys, &menu, [this, setting](bool isOn) { m_workspace.setSetting(setting, isOn); });
        bindChecked(action, m_workspace, &Workspace::settingChanged,
                    [this, setting] { return m_workspace.setting(setting); });
    }

    void addChoices(QMenu& menu, const Setting<QString>& setting,
                    std::initializer_list<std::pair<QString, QString>> choices) {
        auto* group = new QActionGroup(&menu);
        for (const auto& [value, text] : choices) {
            QAction* action = menu.addAction(
                text, &menu, [this, setting, chosen = value] { m_workspace.setSetting(setting, chosen); });
            action->setCheckable(true);
            action->setActionGroup(group);
            action->setChecked(m_workspace.setting(setting) == value);
        }
    }

    void addFileMenu(ResultCopier& copier, HistoryPanel& history) {
        QMenu* menu = m_window.menuBar()->addMenu(tr("&File"));
        Documents& documents = m_window.documents();
        menu->addAction(tr("&New Calculation"), QKeySequence::New, &m_model, &PolynomialModel::clear);
        menu->addAction(tr("&Open…"), QKeySequence::Open, menu, [&documents] { documents.askAndOpen(); });
        QMenu* recent = menu->addMenu(tr("Open &Recent"));
        connect(menu, &QMenu::aboutToShow, recent, [&documents, recent] { documents.fillRecent(*recent); });
        menu->addAction(tr("&Save"), QKeySequence::Save, menu, [&documents] { documents.save(); });
        menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, menu,
                        [&documents] { documents.askAndSave(); });
        menu->addSeparator();
        menu->addAction(tr("Save the Resul&t…"), menu, [this, &copier] { copier.askAndSave(m_window); });
        menu->addAction(tr("&Worksheet or Print…"), QKeySequence::Print, &history, &HistoryPanel::exportSelection);
        menu->addSeparator();
        addSwitch(*menu, tr("&Keep a History"), {}, settings::keepsHistory);
        menu->addSeparator();
        menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close);
    }

    void addEditMenu(ResultCopier& copier, HistoryPanel& history) {
        QMenu* menu = m_window.menuBar()->addMenu(tr("&Edit"));
        const auto addForFocused = [this, menu](const QString& text, QKeySequence::StandardKey key, const char* slot) {
            menu->addAction(text, key, menu, [this, slot] { callFocused(m_window, slot); });
        };
        addForFocused(tr("&Undo"), QKeySequence::Undo, "undo");
        addForFocused(tr("&Redo"), QKeySequence::Redo, "redo");
        menu->addSeparator();
        addForFocused(tr("Cu&t"), QKeySequence::Cut, "cut");
        menu->addAction(tr("&Copy"), QKeySequence::Copy, menu, [this, &copier] {
            if (!callFocused(m_window, "copy")) {
                copier.copy();
            }
        });
        menu->addAction(tr("&Paste"), QKeySequence::Paste, menu, [this] {
            if (!callFocused(m_window, "paste")) {
                m_window.goToP();
                callFocused(m_window, "paste");
            }
        });
        addForFocused(tr("Select &All"), QKeySequence::SelectAll, "selectAll");
        menu->addSeparator();
        menu->addAction(tr("Copy Result as Te&xt"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, &copier,
                        [&copier] { copier.copy(Format::Text); });
        copier.addFormatsTo(*menu->addMenu(tr("C&opy Result As")));
        menu->addAction(tr("Us&e Result as P"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, &m_model,
                        [this] { m_model.useResultAs(InputId::p()); });
        menu->addAction(tr("Use Result as &Q"), Qt::CTRL | Qt::SHIFT | Qt::Key_Q, &m_model,
                        [this] { m_model.useResultAs(InputId::q()); });
        menu->addAction(tr("&Swap P and Q"), Qt::CTRL | Qt::Key_T, &m_model, &PolynomialModel::swapOperands);
        menu->addAction(tr("&Name the Result…"), Qt::CTRL | Qt::Key_M, menu,
                        [this] { NameDialog::ask(m_workspace, m_window); });
        menu->addAction(tr("&Go to P"), Qt::CTRL | Qt::Key_L, menu, [this] {
            m_window.goToP();
            callFocused(m_window, "selectAll");
        });
        menu->addAction(tr("Search the &History"), QKeySequence::Find, menu, [this, &history] {
            m_workspace.setSetting(settings::sidePanel, true);
            history.setFocus(Qt::ShortcutFocusReason);
        });
    }

    void addCalculateMenu() {
        QMenu* menu = m_window.menuBar()->addMenu(tr("&Calculate"));
        menu->setToolTipsVisible(true);
        auto* more = new QMenu(tr("&More"), menu);
        addMoreOperations(*more, m_model);
        auto* details = new QMenu(tr("&Details"), menu);
        details->setToolTipsVisible(true);
        QAction* separator = menu->addSeparator();
        for (const Operation& operation : allOperations()) {
            if (operation.prominence == Prominence::Detail) {
                details->addAction(actionFor(operation, m_model, details));
            } else if (operation.prominence == Prominence::Button) {
                QAction* action = actionFor(operation, m_model, menu);
                action->setShortcut(shortcutOf(operation));
                menu->insertAction(operation.operandCount() == 2 ? nullptr : separator, action);
            }
        }
        menu->addSeparator();
        menu->addMenu(more);
        menu->addMenu(details);
        menu->addMenu(new NumbersMenu(m_model, menu));
        menu->addSeparator();
        menu->addAction(tr("&Another Like This"), &m_workspace.practice(), &PracticeModel::startLikeCalculation);
        QAction* cancel = menu->addAction(tr("&Cancel"), Qt::Key_Escape, &m_model, &PolynomialModel::cancel);
        cancel->setEnabled(false);
        connect(&m_model, &PolynomialModel::statusChanged, cancel,
                [this, cancel] { cancel->setEnabled(m_model.status() == PolynomialModel::Status::Working); });
    }

    void addViewMenu() {
        QMenu* menu = m_window.menuBar()->addMenu(tr("&View"));
        addSwitch(*menu, tr("&Keypad"), Qt::CTRL | Qt::Key_K, settings::keypad);
        addSwitch(*menu, tr("History and &Names"), Qt::Key_F9, settings::sidePanel);
        menu->addAction(tr("&Present"), Qt::Key_F11, menu,
                        [this] { m_window.setPresenting(!m_window.isPresenting()); });
        QAction* decimals = menu->addAction(tr("Fractions as &Decimals"), Qt::CTRL | Qt::Key_D, &m_model,
                                            &PolynomialModel::setShowsDecimals);
        bindChecked(decimals, m_model, &PolynomialModel::optionsChanged, [this] { return m_model.showsDecimals(); });

        menu->addSeparator();
        auto* orders = new QActionGroup(menu);
        const auto addOrder = [&](TermOrder order, const QString& text) {
            QAction* action = menu->addAction(text, &m_model, [this, order] { m_model.setTermOrder(order); });
            action->setActionGroup(orders);
            bindChecked(action, m_model, &PolynomialModel::optionsChanged,
                        [this, order] { return m_model.settings().order == order; });
        };
        addOrder(TermOrder::Degree, tr("&Highest Degree First"));
        addOrder(TermOrder::Ascending, tr("&Lowest Degree First"));
        addOrder(TermOrder::Alphabetical, tr("&Alphabetical Order"));
        menu->addSeparator();
        addAppearance(*menu);
    }

    void addAppearance(QMenu& menu) {
        const auto zoomBy = [this](double step) {
            return [this, step] {
                m_workspace.setSetting(
                    settings::zoom, step == 0 ? 1 : std::clamp(m_workspace.setting(settings::zoom) + step, 0.75, 3.0));
            };
        };
        menu.addAction(tr("La&rger Mathematics"), &menu, zoomBy(0.25))
            ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
        menu.addAction(tr("&Smaller Mathematics"), Qt::CTRL | Qt::Key_Minus, &menu, zoomBy(-0.25));
        menu.addAction(tr("&Usual Size"), Qt::CTRL | Qt::Key_0, &menu, zoomBy(0));
        menu.addSeparator();
        addChoices(*menu.addMenu(tr("&Theme")), settings::theme,
                   {{{}, tr("As the &System")},
                    {QStringLiteral("light"), tr("&Light")},
                    {QStringLiteral("dark"), tr("&Dark")}});
        addChoices(*menu.addMenu(tr("Lan&guage")), settings::language,
                   {{{}, tr("As the &System")},
                    {QStringLiteral("en"), QStringLiteral("&English")},
                    {QStringLiteral("es"), QStringLiteral("Es&pañol (traducción automática)")},
                    {QStringLiteral("pt"), QStringLiteral("P&ortuguês (tradução automática)")}});
    }

    void addHelpMenu() {
        QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
        menu->addAction(tr("&Notation"), Qt::Key_F1, menu, [this] { showNotation(m_window); });
        menu->addAction(tr("&Shortcuts"), menu, [this] { showShortcuts(m_window); });
        menu->addAction(tr("&About PolyCalc"), menu, [this] { showAbout(m_window); });
    }

    MainWindow& m_window;
    Workspace& m_workspace;
    PolynomialModel& m_model;
};

} // namespace

void fillMenuBar(MainWindow& window, Workspace& workspace, ResultCopier& copier, HistoryPanel& history) {
    new Menus(window, workspace, copier, history);
}

} // namespace polycalc
