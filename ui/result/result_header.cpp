#include "ui/result/result_header.h"

#include "core/model/translation.h"
#include "core/model/workspace.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/input/options_bar.h"
#include "ui/layouts.h"
#include "ui/result/numbers_menu.h"
#include "ui/result/result_copier.h"
#include "ui/result/solution_view.h"
#include "ui/side/name_dialog.h"

#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

namespace polycalc {
namespace {

using controls::Role;
using Status = PolynomialModel::Status;

QWidget* rowOf(std::initializer_list<QWidget*> widgets) {
    return layouts::widgetWith(new FlowLayout(2, widgets));
}

/// Of a value too long to take in at a glance.
QString sizeOf(const Result& result) {
    constexpr std::size_t few = 30;
    if (result.reply().roots && !SolutionView::suits(result.reply()) && result.reply().values.size() > 2) {
        return ResultHeader::tr(" · %L1 different roots").arg(result.reply().values.size());
    }
    if (result.reply().values.size() != 1) {
        return {};
    }
    const Node root = result.reply().values.front().expression.root();
    const Node value = root.is(Kind::Negative) ? root[0] : root;
    if (value.is(Kind::Sum) && value.size() > few) {
        return ResultHeader::tr(" · %L1 terms").arg(value.size());
    }
    return value.is(Kind::Number) && value.text().size() > few
               ? ResultHeader::tr(" · %L1 digits").arg(value.text().size())
               : QString();
}

QWidget* busyIndicator(PolynomialModel& model) {
    auto* bar = new QProgressBar;
    bar->setAccessibleName(ResultHeader::tr("Calculating"));
    bar->setRange(0, 0);
    bar->setTextVisible(false);
    bar->setFixedWidth(90);
    QPushButton* cancel = controls::button(Role::Link, ResultHeader::tr("Cancel (Esc)"), ResultHeader::tr("Cancel"));
    QObject::connect(cancel, &QPushButton::clicked, &model, &PolynomialModel::cancel);
    QLabel* progress = controls::label(Role::Caption);
    progress->setContentsMargins(6, 0, 0, 0);
    for (const auto signal : {&PolynomialModel::statusChanged, &PolynomialModel::progressChanged}) {
        QObject::connect(&model, signal, progress, [progress, &model] {
            progress->setText(model.isBusy() ? translated(model.progress()) : QString());
        });
    }
    return rowOf({bar, cancel, progress});
}

} // namespace

ResultHeader::ResultHeader(Workspace& workspace, ResultCopier& copier)
    : m_model(workspace.model()), m_title(controls::label(Role::Caption)), m_busy(busyIndicator(m_model)),
      m_numbers(NumbersMenu::buttonFor(m_model)), m_form(controls::button(Role::Link, {})),
      m_copy(controls::button(Role::Link, tr("Copy"))) {
    QPushButton* decimal = controls::button(Role::Link, tr("Decimal"));
    bindChecked(decimal, m_model, &PolynomialModel::statusChanged, [this] { return m_model.showsDecimals(); });
    decimal->setToolTip(tr("Show fractions as decimals"));
    connect(decimal, &QPushButton::clicked, &m_model, &PolynomialModel::setShowsDecimals);

    connect(m_form, &QPushButton::clicked, this, [this] { m_model.setMultipliesOut(!m_model.multipliesOut()); });

    m_copy->setToolTip(tr("Copy as text for editors, and with superscripts for word processors"));
    m_copy->setStyleSheet(QStringLiteral("padding-right: 2px; text-align: right"));
    connect(m_copy, &QPushButton::clicked, &copier, [&copier] { copier.copy(); });
    m_confirmation.setSingleShot(true);
    connect(&m_confirmation, &QTimer::timeout, this, [this] { m_copy->setText(tr("Copy")); });
    connect(&copier, &ResultCopier::copied, this, [this] {
        m_copy->setText(tr("Copied"));
        m_confirmation.start(1500);
    });
    QPushButton* formats = controls::menuButton(Role::Link, QStringLiteral("▾"), tr("Copy as"));
    formats->setToolTip(tr("Copy as LaTeX, Python and more"));
    formats->setStyleSheet(QStringLiteral("padding-left: 4px; padding-right: 6px"));
    copier.addFormatsTo(*formats->menu());
    formats->menu()->addSeparator();
    formats->menu()->addAction(tr("Save to a &File…"), &copier, [this, &copier] { copier.askAndSave(*this); });

    m_needResult = {m_copy, formats};
    m_needOperand = {useButton(tr("Use as P"), InputId::p()), useButton(tr("Use as Q"), InputId::q())};
    QPushButton* name = m_needOperand.emplace_back(controls::button(Role::Link, tr("Name…")));
    connect(name, &QPushButton::clicked, this, [this, &workspace] { NameDialog::ask(workspace, *this); });
    m_tools = rowOf({decimal, m_copy, formats, m_needOperand[0], m_needOperand[1], name});

    QWidget* choices = rowOf({m_numbers, m_tools});
    auto* layout = new FlowLayout(16, {m_title, new OptionsBar(m_model, this), m_form, m_busy, choices});
    layout->pushToEnd(choices);
    setLayout(layout);
    setMinimumHeight(fontMetrics().height() + 13); // a field fits without moving the result
    m_title->setObjectName("title");
    connect(&m_model, &PolynomialModel::statusChanged, this, &ResultHeader::refresh);
    connect(&m_model, &PolynomialModel::optionsChanged, this, &ResultHeader::refresh);
    connect(&m_model, &PolynomialModel::concealmentChanged, this, &ResultHeader::refresh);
    refresh();
}

QPushButton* ResultHeader::useButton(const QString& text, const InputId& id) {
    QPushButton* button = controls::button(Role::Link, text);
    connect(button, &QPushButton::clicked, this, [this, button, id] {
        const std::optional<Result>& result = m_model.result();
        if (!result || result->answerCount() < 2) {
            m_model.useResultAs(id);
            return;
        }
        auto* menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        std::size_t index = 0;
        for (const Value& value : result->reply().values) {
            menu->addAction(translated(value.label.value_or(Message())), this,
                            [this, id, chosen = index++] { m_model.useResultAs(id, chosen); });
        }
        menu->setActiveAction(menu->actions().front());
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

QString ResultHeader::title() const {
    if (m_model.status() == Status::Empty) {
        return tr("Try an example");
    }
    if (m_model.operation().operands == Operands::Points) {
        return tr("Interpolate or fit");
    }
    const std::optional<Result>& result = m_model.result();
    if (!result || &result->chosen() != &m_model.operation()) {
        return translated(m_model.operation().label());
    }
    if (const std::optional<Solution>& solution = result->reply().solution) {
        Expressions unknowns;
        std::ranges::transform(solution->unknowns, std::back_inserter(unknowns),
                               [](const auto& each) { return Expression(Kind::Variable, each); });
        return tr("Solve for %1").arg(toQString(displayText(joined(Kind::Series, unknowns))));
    }
    const QString label = translated(result->performed().label());
    const std::optional<std::string>& variable = result->reply().variable;
    return variable && m_model.variables().size() > 1
               ? tr("%1, in %2").arg(label, toQString(write(Expression(Kind::Variable, *variable), Format::Unicode)))
               : label;
}

void ResultHeader::refresh() {
    const std::optional<Result>& result = m_model.result();
    const bool isUsable =
        result && !m_model.isConcealed() && (m_model.status() == Status::Ready || m_model.status() == Status::Working);
    m_title->setText(title() + (result && m_model.status() == Status::Ready && !m_model.isConcealed() ? sizeOf(*result)
                                                                                                      : QString()));
    m_form->setText(m_model.multipliesOut() ? tr("In factors") : tr("Multiplied out"));
    m_form->setAccessibleName(m_form->text());
    m_form->setToolTip(m_model.multipliesOut() ? tr("Leave the result in factors, as a textbook does")
                                               : tr("Multiply the result out"));
    m_form->setVisible(isUsable && !m_model.isBusy() && result &&
                       (result->reply().isFactored || m_model.multipliesOut()));
    m_busy->setVisible(m_model.isBusy());
    m_tools->setVisible(m_model.status() != Status::Empty && !m_model.isBusy());
    m_numbers->setVisible(!m_tools->isHidden() || m_model.numbers());
    for (QPushButton* button : m_needResult) {
        button->setEnabled(isUsable && result && !result->reply().values.empty());
    }
    for (QPushButton* button : m_needOperand) {
        button->setEnabled(isUsable && result && result->isOperand(0));
        button->setHidden(m_model.operation().shape == Shape::Solutions && result && !result->isOperand(0));
    }
}

} // namespace polycalc
