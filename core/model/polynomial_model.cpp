#include "core/model/polynomial_model.h"

#include "core/model/number_choice.h"
#include "core/model/translation.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <utility>

namespace polycalc {

PolynomialModel::PolynomialModel(const QString& workerProgram, QObject* parent)
    : QObject(parent), m_run(m_inputs, workerProgram) {
    connect(&m_inputs, &InputModel::textReplaced, this, &PolynomialModel::textReplaced);
    connect(&m_inputs, &InputModel::inputChanged, this, &PolynomialModel::inputChanged);
    connect(&m_inputs, &InputModel::optionsChanged, this, &PolynomialModel::optionsChanged);
    connect(&m_inputs, &InputModel::calculationChanged, this, [this](bool isLate) {
        // A long reading that ends after Esc must not start the calculation again.
        if (!isLate || status() != Status::Cancelled) {
            recalculate();
        }
    });
    connect(&m_run, &ResultModel::statusChanged, this, &PolynomialModel::statusChanged);
    connect(&m_run, &ResultModel::progressChanged, this, &PolynomialModel::progressChanged);
    connect(&m_run, &ResultModel::resultChanged, this, &PolynomialModel::resultChanged);
    connect(&m_run, &ResultModel::faultChanged, this, &PolynomialModel::inputChanged);
    connect(&m_run, &ResultModel::finished, this, [this] {
        recordIfPending();
        if (const auto use = std::exchange(m_pendingUse, std::nullopt)) {
            useResultAs(use->first, use->second);
        }
    });
}

std::optional<Error> PolynomialModel::fault(const InputId& id) const {
    const std::optional<Error>& error = failure();
    return error && InputId::locationOf(*error) == id ? error : input(id).fault;
}

bool PolynomialModel::isModular() const {
    const std::optional<NumbersClause> chosen = numbers();
    return chosen && chosen->option == parameters::mod.name;
}

Preview PolynomialModel::questionAndAnswer() const {
    Preview whole{std::string(operation().name), m_inputs.question(), {}};
    if (const std::optional<Variable> chosen = variable()) {
        whole.variable = chosen->name();
    }
    const std::optional<Result>& ready = result();
    if (const Operation& performed = ready ? ready->performed() : operation();
        isModular() || performed.splits || performed.shape == Shape::Roots || performed.shape == Shape::Solutions) {
        whole.numbers = numbers();
    }
    if (const auto statement = status() == Status::Ready && ready ? ready->statement() : std::nullopt) {
        whole.answer = {inOneLine(*statement)};
        return whole;
    }
    for (std::size_t index = 0; status() == Status::Ready && ready && index < ready->answerCount(); ++index) {
        whole.answer.push_back(ready->shown(index));
    }
    return whole;
}

void PolynomialModel::setText(const InputId& id, const QString& text) {
    if (text != input(id).text) {
        m_committed = m_isRecordPending = false;
        m_inputs.setText(id, text);
        setMultipliesOut(false);
    }
}

void PolynomialModel::replaceText(const InputId& id, const QString& text) {
    setText(id, text);
    Q_EMIT textReplaced(id, text);
}

void PolynomialModel::applyFix(const InputId& id, const QString& text) {
    const bool wasAskedFor = m_isRecordPending;
    Q_EMIT focusRequested(id);
    replaceText(id, text);
    if (wasAskedFor) {
        commit();
    }
}

void PolynomialModel::swapOperands() {
    const QString p = input(InputId::p()).text;
    const QString q = input(InputId::q()).text;
    replaceText(InputId::p(), q);
    replaceText(InputId::q(), p);
}

void PolynomialModel::clear() {
    for (const InputId& id : m_inputs.allInputs()) {
        replaceText(id, {});
    }
    Q_EMIT focusRequested(InputId::p());
}

void PolynomialModel::useResultAs(const InputId& id, std::size_t valueIndex) {
    if (status() == Status::AwaitsCommit) {
        commit();
    }
    if (status() == Status::Working) {
        m_pendingUse = {id, valueIndex};
    } else if (const std::optional<Result>& ready = result();
               status() == Status::Ready && ready && ready->isOperand(valueIndex)) {
        const Expression value = ready->reply().values[valueIndex].expression;
        m_writing.run(
            value.weight(), [value, letter = imaginary()] { return toQString(typedFormOf(value, letter)); },
            [this, id, typed = typedNumbers()](const QString& text) {
                if (typed) { // the text that has chosen them may be the one to go
                    m_inputs.setNumbers(typed);
                }
                replaceText(id, text);
                // P holds a polynomial now, and no points.
                if (id == InputId::p() && operation().operands == Operands::Points) {
                    m_inputs.setOperation(defaultOperation());
                }
                Q_EMIT focusRequested(id);
            });
    }
}

void PolynomialModel::choose(const Operation& operation) {
    if (&operation != &this->operation() && option(parameters::method)) {
        setOption(parameters::method, std::nullopt);
    }
    m_inputs.setOperation(operation);
    commit();
}

void PolynomialModel::chooseNumbers(const std::optional<NumbersClause>& numbers) {
    m_inputs.setNumbers(numbers);
    if (status() != Status::Empty) {
        commit();
    }
}

void PolynomialModel::setTermOrder(TermOrder order) {
    Settings changed = settings();
    changed.order = order;
    m_inputs.setSettings(changed);
}

void PolynomialModel::setShowsDecimals(bool shown) {
    m_inputs.setShowsDecimals(shown);
}

void PolynomialModel::setMultipliesOut(bool multiplies) {
    if (multiplies != multipliesOut()) {
        setOption(parameters::factored, multiplies ? std::optional<std::string>("false") : std::nullopt);
    }
}

void PolynomialModel::setConcealed(bool isConcealed) {
    if (std::exchange(m_isConcealed, isConcealed) != isConcealed) {
        Q_EMIT concealmentChanged();
    }
}

void PolynomialModel::setCheckingWork(bool isChecking) {
    if (std::exchange(m_isCheckingWork, isChecking) != isChecking) {
        Q_EMIT concealmentChanged();
    }
}

void PolynomialModel::setDefinitions(std::vector<Definition> definitions) {
    m_inputs.setDefinitions(std::move(definitions));
    Q_EMIT definitionsChanged();
}

void PolynomialModel::restore(const SavedCalculation& calculation) {
    m_committed = m_isRecordPending = false;
    m_inputs.restore(calculation);
}

void PolynomialModel::commit() {
    m_committed = m_isRecordPending = true;
    if (status() == Status::Cancelled || status() == Status::Failed || status() == Status::AwaitsCommit) {
        recalculate();
    }
    recordIfPending();
    Q_EMIT statusChanged();
    const std::vector<InputId> used = m_inputs.usedInputs();
    const auto faulty = std::ranges::find_if(used, [this](const InputId& id) { return fault(id).has_value(); });
    if (faulty != used.end()) {
        Q_EMIT correctionRequested(*faulty);
    } else if (const auto missing = missingInput()) {
        Q_EMIT focusRequested(*missing);
    }
}

void PolynomialModel::recalculate() {
    m_pendingUse.reset();
    m_writing.abandon();
    m_run.recalculate(m_committed);
}

void PolynomialModel::recordIfPending() {
    constexpr std::size_t maxValues = 6;
    const std::optional<Result>& ready = result();
    if (!m_isRecordPending || status() != Status::Ready || !ready) {
        return;
    }
    m_isRecordPending = false;
    if (ready->isOperand(0)) {
        m_inputs.offerAnswer(ready->reply().values.front().expression);
    }
    Preview preview = questionAndAnswer();
    if (preview.answer.size() > maxValues) {
        preview.answer.resize(maxValues);
        preview.answer.emplace_back(Kind::Word, "…");
    }
    for (std::vector<Expression>* list : {&preview.question, &preview.answer}) {
        std::ranges::transform(*list, list->begin(), previewOf);
    }
    Q_EMIT recorded({calculation(), std::move(preview), QDateTime::currentDateTimeUtc()});
}

} // namespace polycalc
