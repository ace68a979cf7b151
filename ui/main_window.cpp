#include "ui/main_window.h"

#include "core/model/practice_model.h"
#include "core/model/workspace.h"
#include "ui/accessibility.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/input/input_field.h"
#include "ui/input/operand_panel.h"
#include "ui/input/operation_panel.h"
#include "ui/layouts.h"
#include "ui/menus.h"
#include "ui/result/problem_view.h"
#include "ui/result/result_card.h"
#include "ui/result/result_copier.h"
#include "ui/result/result_header.h"
#include "ui/result/result_panel.h"
#include "ui/side/side_panel.h"
#include "ui/tabs/work_area.h"
#include "ui/theme.h"

#include <QCloseEvent>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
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

QWidget* anotherLikeThisButton(Workspace& workspace) {
    QPushButton* button = controls::button(controls::Role::Link, MainWindow::tr("Another like this"));
    button->setToolTip(MainWindow::tr("Practise on a problem of the same kind"));
    QObject::connect(button, &QPushButton::clicked, &workspace.practice(), &PracticeModel::startLikeCalculation);
    PolynomialModel& model = workspace.model();
    const auto refresh = [button, &model] {
        button->setVisible(model.result() && model.status() != PolynomialModel::Status::Empty &&
                           !model.isCheckingWork());
    };
    QObject::connect(&model, &PolynomialModel::concealmentChanged, button, refresh);
    QObject::connect(&model, &PolynomialModel::statusChanged, button, refresh);
    QTimer::singleShot(0, button, refresh); // with no parent yet, it would show as a window
    button->hide();
    return button;
}

QWidget* leaveButton(MainWindow& window) {
    QPushButton* button =
        controls::button(controls::Role::Fold, QStringLiteral("Esc"), MainWindow::tr("Stop presenting"));
    button->setToolTip(button->accessibleName());
    QObject::connect(button, &QPushButton::clicked, &window, [&window] { window.setPresenting(false); });
    return button;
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
        const QSize frame(8, 40); // not known before the window is shown
        resize((QSize(104, 60) * fontMetrics().height()).boundedTo(screen()->availableSize() - frame));
    }
    setWindowState(windowState() & ~Qt::WindowFullScreen);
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
    // A room sees as much on the screen as a small window shows.
    constexpr double presentedLines = 29;
    m_appearance.apply(m_workspace,
                       m_isPresenting ? std::optional(screen()->size().height() / presentedLines) : std::nullopt);
    setStyleSheet(Theme::current().styleSheet());
    setMenuBar(new QMenuBar);
    m_splitter = new QSplitter;
    auto* copier = new ResultCopier(model, m_splitter);
    auto* side = new SidePanel(m_workspace);
    QBoxLayout* layout =
        layouts::column({storeErrorLabel(m_workspace.store())}, {.margins = {16, 10, 12, 10}, .spacing = 8});
    QWidget* content = layouts::widgetWith(layout);
    m_operands = m_isPresenting ? nullptr : new OperandPanel(m_workspace);
    QWidget* operations = m_isPresenting ? new QWidget : new OperationPanel(model);
    layout->addLayout(m_isPresenting ? layouts::row({{new ProblemView(model), 1}, operations, leaveButton(*this)})
                                     : layouts::column({m_operands, operations}, {.spacing = 0}));
    QWidget* header = m_isPresenting ? new QWidget : new ResultHeader(m_workspace, *copier);
    QWidget* corner = m_isPresenting ? new QWidget : anotherLikeThisButton(m_workspace);
    auto* card = new ResultCard(model, new ResultPanel(model, header, corner, *copier), !m_isPresenting);
    auto* workArea = new WorkArea(m_workspace, m_isPresenting);
    layout->addWidget(card);
    layout->addWidget(workArea, 1);
    for (const QWidget* above : std::initializer_list<QWidget*>{operations, card}) {
        connect(workArea, &WorkArea::roomNeeded, above, &QWidget::setHidden, Qt::QueuedConnection);
    }
    m_splitter->addWidget(controls::scrolledIfTooSmall(content));
    m_splitter->widget(0)->setMinimumSize(QSize(20, 20) * QFontMetrics(m_appearance.systemFont()).height());
    m_splitter->addWidget(side);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->handle(1)->setAccessibleName(tr("Border of the history"));
    if (!m_splitter->restoreState(m_workspace.setting(settings::splitter))) {
        const int sideWidth = std::min(width() / 4, 15 * fontMetrics().height());
        m_splitter->setSizes({width() - sideWidth, sideWidth});
    }
    setCentralWidget(m_splitter);
    callNowAndOn(m_workspace, &Workspace::settingChanged, side,
                 [this, side] { side->setHidden(m_isPresenting || !m_workspace.setting(settings::sidePanel)); });
    fillMenuBar(*this, m_workspace, *copier, side->history());
    for (ExpressionField* field : findChildren<ExpressionField*>()) {
        field->viewport()->installEventFilter(this);
    }
    // The shortcuts of a hidden menu bar work only through another widget.
    m_splitter->addActions(m_isPresenting ? menuBar()->actions() : QList<QAction*>());
    menuBar()->setHidden(m_isPresenting);
    m_splitter->show();
    (m_operands ? m_operands : content)->setFocus();
}

void MainWindow::setPresenting(bool isPresenting) {
    // Queued, because what asks for it is among what is made anew.
    QTimer::singleShot(0, this, [this, isPresenting] {
        if (isPresenting != m_isPresenting) {
            saveLayout();
            m_isPresenting = isPresenting;
            assemble();
            setWindowState(windowState().setFlag(Qt::WindowFullScreen, isPresenting) | Qt::WindowActive);
        }
    });
}

void MainWindow::goToP() {
    m_operands ? m_operands->setFocus(Qt::ShortcutFocusReason) : setPresenting(false);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    m_isPresenting && event->key() == Qt::Key_Escape ? setPresenting(false) : QMainWindow::keyPressEvent(event);
}

void MainWindow::saveLayout() {
    if (m_isPresenting) {
        return;
    }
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
