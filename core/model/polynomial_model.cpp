#include "core/model/polynomial_model.h"

#include "core/model/translation.h"

#include <QLocale>
#include <algorithm>
#include <utility>

namespace polycalc {
namespace {

bool mayMentionP(const Input& input) {
    const std::optional<Reading>& reading = input.reading;
    return !reading || reading->names.contains("P") || std::ranges::binary_search(reading->variables, Variable("P"));
}

} // namespace

PolynomialModel::PolynomialModel(const QString& workerProgram, QObject* parent)
    : QObject(parent), m_worker(workerProgram), m_operation(operationNamed("normalize")) {
    m_settings.reading.localeGroupsWithDots = QLocale().groupSeparator() == u'.';
    m_busyDelay.setSingleShot(true);
    m_busyDelay.setInterval(200);
    connect(&m_busyDelay, &QTimer::timeout, this, [this] { setStatus(Status::Working); });
    m_ticker.setInterval(250);
    connect(&m_ticker, &QTimer::timeout, this, &PolynomialModel::progressChanged);
}

const Input& PolynomialModel::input(const InputId& id) const {
    static const Input blank;
    const auto found = m_inputs.find(id);
    return found == m_inputs.end() ? blank : found->second.input;
}

std::optional<Error> PolynomialModel::fault(const InputId& id) const {
    return m_failure && InputId::blamedBy(*m_failure) == id ? m_failure : input(id).fault;
}

Message PolynomialModel::progress() const {
    const bool isReading =
        std::ranges::any_of(m_inputs, [](const auto& each) { return each.second.reading.isRunning(); });
    return progressOf(isReading ? Stage::Reading : m_worker.stage(), m_spent.isValid() ? m_spent.elapsed() / 1000 : 0);
}

std::optional<Variable> PolynomialModel::variable() const {
    if (!m_operation->takesVariable() || m_variables.size() < 2) {
        return std::nullopt;
    }
    if (m_chosenVariable && std::ranges::binary_search(m_variables, *m_chosenVariable)) {
        return m_chosenVariable;
    }
    if (m_operation->options == Options::OptionalVariable) {
        return std::nullopt;
    }
    const std::optional<Reading>& p = input(InputId::p()).reading;
    const std::vector<Variable>& candidates = p && !p->variables.empty() ? p->variables : m_variables;
    return std::ranges::binary_search(candidates, Variable("x")) ? Variable("x") : candidates.front();
}

std::vector<InputId> PolynomialModel::optionInputs() const {
    std::vector<InputId> ids;
    if (m_operation->options == Options::VariableAndBounds) {
        ids = {InputId::from(), InputId::to()};
    } else if (m_operation->options == Options::Values) {
        constexpr std::size_t mostValues = 16; // more fields would not fit the window
        for (std::size_t index = 0; index < std::min(m_variables.size(), mostValues); ++index) {
            ids.push_back(InputId::valueOf(m_variables[index]));
        }
    }
    return ids;
}

std::optional<InputId> PolynomialModel::missingInput() const {
    const auto isBlank = [this](const InputId& id) { return input(id).isBlank(); };
    const std::vector<InputId> operands = operandInputs();
    if (const auto blank = std::ranges::find_if(operands, isBlank); blank != operands.end()) {
        return *blank;
    }
    // Any one value will do, but bounds come as a pair or not at all.
    const std::vector<InputId> options = optionInputs();
    const auto blanks = static_cast<std::size_t>(std::ranges::count_if(options, isBlank));
    const bool isShort = m_operation->options == Options::Values ? blanks > 0 && blanks == options.size() : blanks == 1;
    return isShort ? std::optional(*std::ranges::find_if(options, isBlank)) : std::nullopt;
}

void PolynomialModel::setText(const InputId& id, const QString& text) {
    if (text != input(id).text) {
        m_committed = m_owesRecord = false;
        const bool haveNamesChanged = m_scope.advance();
        store(id, text);
        readAgain([&](const InputId& other, const Input& each) {
            return haveNamesChanged && other != id && (!each.reading || !each.reading->names.empty());
        });
    }
}

void PolynomialModel::replaceText(const InputId& id, const QString& text) {
    setText(id, text);
    Q_EMIT textReplaced(id, text);
}

void PolynomialModel::applyFix(const InputId& id, const QString& text) {
    const bool wasAskedFor = m_owesRecord;
    Q_EMIT inputWanted(id);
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
    for (const auto& [id, entry] : m_inputs) {
        replaceText(id, {});
    }
    Q_EMIT inputWanted(InputId::p());
}

void PolynomialModel::useResultAs(const InputId& id, std::size_t valueIndex) {
    if (m_status == Status::AwaitsCommit) {
        commit();
    }
    if (m_status == Status::Working) {
        m_pendingUse = {id, valueIndex};
    } else if (m_status == Status::Ready && m_result && m_result->isOperand(valueIndex)) {
        const Expression value = m_result->reply().values[valueIndex].expression;
        m_writing.run(
            value.weight(), [value] { return toQString(write(value)); },
            [this, id](const QString& text) {
                replaceText(id, text);
                // P holds a polynomial now, and no points.
                if (id == InputId::p() && m_operation->operands == Operands::Points) {
                    m_operation = operationNamed("normalize");
                    store(id, text);
                    changeOptions();
                }
                Q_EMIT inputWanted(id);
            });
    }
}

void PolynomialModel::choose(const Operation& operation) {
    if (const Operation* previous = std::exchange(m_operation, &operation); previous != &operation) {
        if ((previous->operands == Operands::Points) != (operation.operands == Operands::Points)) {
            store(InputId::p(), QString(input(InputId::p()).text));
        }
        gatherVariables();
        changeOptions();
    }
    commit();
}

void PolynomialModel::setVariable(const std::optional<Variable>& variable) {
    m_chosenVariable = variable;
    changeOptions();
}

void PolynomialModel::setDigits(int digits) {
    m_settings.digits = std::clamp(digits, 1, Settings::mostDigits);
    changeOptions();
}

void PolynomialModel::setTermOrder(TermOrder order) {
    m_settings.order = order;
    changeOptions();
}

void PolynomialModel::setShowsDecimals(bool shown) {
    m_settings.decimals = shown ? Decimals::Beside : Decimals::BesideIfTyped;
    changeOptions();
}

void PolynomialModel::setConcealed(bool isConcealed) {
    if (std::exchange(m_isConcealed, isConcealed) != isConcealed) {
        Q_EMIT concealmentChanged();
    }
}

void PolynomialModel::commit() {
    m_committed = m_owesRecord = true;
    if (m_status == Status::Cancelled || m_status == Status::Failed || m_status == Status::AwaitsCommit) {
        recalculate();
    }
    recordIfOwed();
    Q_EMIT statusChanged();
    const std::vector<InputId> used = usedInputs();
    const auto faulty = std::ranges::find_if(used, [this](const InputId& id) { return fault(id).has_value(); });
    if (faulty != used.end()) {
        Q_EMIT mendingWanted(*faulty);
    } else if (const auto missing = missingInput()) {
        Q_EMIT inputWanted(*missing);
    }
}

void PolynomialModel::cancel() {
    if (m_status == Status::Working) {
        m_worker.withdraw(this);
        m_presenting.abandon();
        m_pendingUse.reset();
        m_cancelled = true;
        setStatus(Status::Cancelled);
    }
}

void PolynomialModel::store(const InputId& id, const QString& text) {
    Entry& entry = m_inputs[id];
    entry.input = {text};
    const bool asPoints = id == InputId::p() && m_operation->operands == Operands::Points;
    const auto announce = [this, id] {
        readAgain([&id](const InputId& other, const Input& each) {
            return id == InputId::p() && other != id && mayMentionP(each);
        });
        gatherVariables();
        const std::vector<InputId> used = usedInputs();
        // A long reading that ends after Esc must not start the calculation again.
        if (!m_cancelled && (std::ranges::find(used, id) != used.end() || missingInput())) {
            recalculate();
        }
        Q_EMIT inputChanged(id);
    };
    m_cancelled = false;
    entry.reading.run(
        static_cast<std::size_t>(text.size()),
        [text, asPoints, options = readOptionsFor(id)] { return readInput(text, asPoints, options); },
        [&entry, announce](Input read) {
            entry.input = std::move(read);
            announce();
        });
    if (entry.reading.isRunning()) {
        announce();
    }
}

void PolynomialModel::readAgain(const std::function<bool(const InputId&, const Input&)>& isAffected) {
    for (const auto& [id, entry] : m_inputs) {
        if (!entry.input.isBlank() && isAffected(id, entry.input)) {
            store(id, QString(entry.input.text));
        }
    }
}

std::vector<InputId> PolynomialModel::operandInputs() const {
    return m_operation->operandCount() == 2 ? std::vector{InputId::p(), InputId::q()} : std::vector{InputId::p()};
}

std::vector<InputId> PolynomialModel::usedInputs() const {
    std::vector<InputId> ids = operandInputs();
    std::ranges::copy(optionInputs(), std::back_inserter(ids));
    return ids;
}

/// While an operand cannot be read, the variables stay, so that their controls do not flicker during typing.
void PolynomialModel::gatherVariables() {
    std::vector<Variable> variables;
    for (const InputId& id : operandInputs()) {
        if (const Input& operand = input(id); operand.reading) {
            std::vector<Variable> both;
            std::ranges::set_union(variables, operand.reading->variables, std::back_inserter(both));
            variables = std::move(both);
        } else if (!operand.isBlank()) {
            return;
        }
    }
    m_variables = std::move(variables);
    Q_EMIT optionsChanged();
}

void PolynomialModel::changeOptions() {
    Q_EMIT optionsChanged();
    recalculate();
}

void PolynomialModel::recalculate() {
    m_worker.withdraw(this);
    m_pendingUse.reset();
    m_presenting.abandon();
    m_writing.abandon();
    m_cancelled = false;
    setFailure(std::nullopt);
    const std::vector<InputId> used = usedInputs();
    if (std::ranges::any_of(used, [this](const InputId& id) { return input(id).fault.has_value(); })) {
        setStatus(Status::Faulty);
    } else if (missingInput()) {
        const bool isEmpty = input(InputId::p()).isBlank() && input(InputId::q()).isBlank();
        setStatus(isEmpty ? Status::Empty : Status::Incomplete);
    } else if (!m_committed &&
               mayBeHuge(*m_operation, input(InputId::p()).bulk, input(InputId::q()).bulk, m_settings.digits)) {
        setStatus(Status::AwaitsCommit);
    } else {
        if (m_status != Status::Working) {
            m_busyDelay.start();
        }
        m_spent.start();
        setStatus(Status::Working);
        if (std::ranges::all_of(used, [this](const InputId& id) { return input(id).reading || input(id).isBlank(); })) {
            ask();
        }
    }
}

void PolynomialModel::ask() {
    std::size_t bytes = 0;
    for (const InputId& id : usedInputs()) {
        bytes += static_cast<std::size_t>(input(id).text.size());
    }
    m_worker.ask(this, bytes, requestMaker(), [this](Reply reply) { accept(std::move(reply)); });
}

Request PolynomialModel::request() const {
    return requestMaker()();
}

/// Converting a long text is left to whichever thread calls it.
std::function<Request()> PolynomialModel::requestMaker() const {
    Request bare{
        .operation = std::string(m_operation->name), .settings = m_settings, .names = definitionsBehind(usedInputs())};
    if (const auto chosen = variable()) {
        bare.variable = typedNameOf(*chosen);
    }
    std::vector<std::pair<InputId, QString>> texts;
    for (const InputId& id : usedInputs()) {
        if (!input(id).isBlank()) {
            texts.emplace_back(id, input(id).text);
        }
    }
    return [bare, texts] {
        Request request = bare;
        for (const auto& [id, text] : texts) {
            if (id.role == InputId::Role::Value) {
                request.at.push_back({id.variable, text.toStdString()});
            } else if (id == InputId::from() || id == InputId::to()) {
                (id == InputId::from() ? request.from : request.to) = text.toStdString();
            } else {
                request.operands.push_back(text.toStdString());
            }
        }
        return request;
    };
}

void PolynomialModel::accept(Reply reply) {
    if (reply.error) {
        const bool hasPlace = InputId::blamedBy(*reply.error).has_value();
        m_pendingUse.reset();
        setFailure(std::move(reply.error));
        setStatus(hasPlace ? Status::Faulty : Status::Failed);
        return;
    }
    const std::size_t weight = weightOf(reply);
    m_presenting.run(
        weight,
        [reply = std::move(reply), operation = m_operation, inDecimals = showsDecimals(),
         variables = m_variables]() mutable { return Result(std::move(reply), *operation, inDecimals, variables); },
        [this](Result result) { present(std::move(result)); });
}

void PolynomialModel::present(Result result) {
    const auto use = std::exchange(m_pendingUse, std::nullopt);
    m_result = std::move(result);
    m_status = Status::Ready;
    Q_EMIT resultChanged();
    setStatus(Status::Ready);
    recordIfOwed();
    if (use) {
        useResultAs(use->first, use->second);
    }
}

void PolynomialModel::setFailure(std::optional<Error> failure) {
    const std::optional<Error> previous = std::exchange(m_failure, std::move(failure));
    for (const std::optional<Error>& error : {previous, m_failure}) {
        if (const auto id = error ? InputId::blamedBy(*error) : std::nullopt) {
            Q_EMIT inputChanged(*id);
        }
    }
}

void PolynomialModel::setStatus(Status status) {
    m_status = status;
    if (status != Status::Working) {
        m_busyDelay.stop();
    }
    isBusy() ? m_ticker.start() : m_ticker.stop();
    // The result of another operation stays only for the moment that its successor usually takes.
    const bool isObsolete = m_result && &m_result->chosen() != m_operation && (status != Status::Working || isBusy());
    if (isObsolete || (m_result && status == Status::Empty)) {
        m_result.reset();
        Q_EMIT resultChanged();
    }
    Q_EMIT statusChanged();
}

} // namespace polycalc
