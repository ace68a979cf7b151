#include "ui/main_window.h"

#include "ui/controls.h"
#include "ui/details_panel.h"
#include "ui/input/operand_panel.h"
#include "ui/input/operation_panel.h"
#include "ui/input/options_bar.h"
#include "ui/menus.h"
#include "ui/result/result_copier.h"
#include "ui/result/result_panel.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>

namespace polycalc {
namespace {

QWidget* tabCard(PolynomialModel& model) {
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(MainWindow::tr("More about the result"));
    tabs->tabBar()->setAccessibleName(MainWindow::tr("Tabs"));
    tabs->addTab(new DetailsPanel(model), MainWindow::tr("Details"));
    QFrame* card = controls::card();
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(16, 6, 10, 8);
    layout->addWidget(tabs);
    // It takes the room that the result leaves.
    card->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    card->setMinimumHeight(6 * card->fontMetrics().height());
    return card;
}

} // namespace

MainWindow::MainWindow(PolynomialModel& model, QWidget* parent) : QMainWindow(parent) {
    setWindowTitle(QStringLiteral("PolyCalc"));
    setStyleSheet(Theme::current().styleSheet());
    auto* copier = new ResultCopier(model, this);
    const Menus menus(*this, model, *copier);

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(16, 14, 16, 12);
    layout->setSpacing(10);
    auto* operands = new OperandPanel(model, menus.showKeypad());
    layout->addWidget(operands);
    layout->addSpacing(-8);
    layout->addWidget(new OperationPanel(model));
    layout->addWidget(new OptionsBar(model));
    layout->addWidget(new ResultPanel(model, *copier));
    layout->addWidget(tabCard(model), 1);

    resize(QSize(900, 780).boundedTo(screen()->availableSize()));
    operands->setFocus();
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ApplicationPaletteChange) {
        setStyleSheet(Theme::current().styleSheet());
    }
    return QMainWindow::event(event);
}

} // namespace polycalc
