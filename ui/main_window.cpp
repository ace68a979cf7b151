#include "ui/main_window.h"

#include "core/model/workspace.h"
#include "ui/accessibility.h"
#include "ui/controls.h"
#include "ui/input/input_field.h"
#include "ui/input/operand_panel.h"
#include "ui/input/operation_panel.h"
#include "ui/input/options_bar.h"
#include "ui/layouts.h"
#include "ui/menus.h"
#include "ui/result/result_copier.h"
#include "ui/result/result_panel.h"
#include "ui/side/side_panel.h"
#include "ui/tabs/tab_card.h"
#include "ui/theme.h"

#include <QCloseEvent>
#include <QGuiApplication>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSplitter>

namespace polycalc {
namespace {

QWidget* storeErrorLabel(storage::Store& store) {
    QLabel* label = controls::paragraph(controls::Role::Fault);
    label->setText(store.errorText());
    if (store.errorText().isEmpty()) {
        label->hide();
    }
    QObject::connect(&store, &storage::Store::errorTextChanged, label, [label, &store] {
        controls::setTextOrHide(*label, store.errorText());
        announce(*label, store.errorText());
    });
    return label;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace) : m_workspace(workspace), m_documents(workspace, *this) {
    setWindowTitle(QStringLiteral("PolyCalc"));
    setWindowIcon(QIcon(QStringLiteral(":/polycalc.svg")));
    // Wayland finds the icon, and the launcher, by this name alone.
    QGuiApplication::setDesktopFileName(QStringLiteral("org.polycalc.PolyCalc"));
    installAccessibleRoles();
    setAcceptDrops(true);
    installEventFilter(this);
    if (!restoreGeometry(workspace.setting(settings::geometry))) {
        resize(QSize(1120, 780).boundedTo(screen()->availableSize()));
    }
    assemble();
    // Queued, because the menu entry that asks for it is among what is made anew.
    connect(
        &workspace, &Workspace::settingChanged, this,
        [this](const QByteArray& key) {
            if (Appearance::dependsOn(key)) {
                saveLayout();
                assemble();
            }
        },
        Qt::QueuedConnection);
}

MainWindow::~MainWindow() {
    saveLayout();
}

void MainWindow::assemble() {
    PolynomialModel& model = m_workspace.model();
    delete takeCentralWidget();
    delete menuWidget();
    m_appearance.apply(m_workspace);
    setStyleSheet(Theme::current().styleSheet());
    setMenuBar(new QMenuBar);
    m_splitter = new QSplitter;
    auto* copier = new ResultCopier(model, m_splitter);
    auto* operands = new OperandPanel(m_workspace);
    QBoxLayout* layout =
        layouts::column({storeErrorLabel(m_workspace.store()), operands}, {.margins = {16, 14, 16, 12}, .spacing = 10});
    QWidget* content = layouts::widgetWith(layout);
    layout->addSpacing(-8);
    layout->addWidget(new OperationPanel(model));
    layout->addWidget(new OptionsBar(model, content));
    layout->addWidget(new ResultPanel(m_workspace, *copier));
    layout->addWidget(new TabCard(m_workspace), 1);

    auto* side = new SidePanel(m_workspace);
    m_splitter->addWidget(controls::scrolledIfTooSmall(content));
    m_splitter->addWidget(side);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->handle(1)->setAccessibleName(tr("Border of the history"));
    if (!m_splitter->restoreState(m_workspace.setting(settings::splitter))) {
        m_splitter->setSizes({width() - width() / 4, width() * 2 / 9});
    }
    setCentralWidget(m_splitter);
    fillMenuBar(*this, m_workspace, *copier, side->history());
    for (ExpressionField* field : findChildren<ExpressionField*>()) {
        field->viewport()->installEventFilter(this);
    }
    m_splitter->show();
    operands->setFocus();
}

void MainWindow::saveLayout() {
    m_workspace.setSetting(settings::geometry, saveGeometry());
    m_workspace.setSetting(settings::splitter, m_splitter->saveState());
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ApplicationPaletteChange) {
        setStyleSheet(Theme::current().styleSheet());
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_documents.mayQuit());
}

bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
    auto* drag = dynamic_cast<QDropEvent*>(event);
    const QString path = drag ? drag->mimeData()->urls().value(0).toLocalFile() : QString();
    if (drag == nullptr || !Documents::isDocument(path)) {
        return false;
    }
    drag->acceptProposedAction();
    if (event->type() == QEvent::Drop) {
        QTimer::singleShot(0, this, [this, path] { m_documents.open(path); });
    }
    return true;
}

} // namespace polycalc
