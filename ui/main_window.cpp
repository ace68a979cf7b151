#include "ui/main_window.h"

#include "ui/input/operand_panel.h"
#include "ui/input/operation_panel.h"
#include "ui/input/options_bar.h"
#include "ui/menus.h"
#include "ui/result/result_copier.h"
#include "ui/result/result_panel.h"
#include "ui/tabs/tab_card.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QScreen>

namespace polycalc {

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
    layout->addWidget(new TabCard(model), 1);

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
