#include "core/model/polynomial_model.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>

/// The part of PolynomialModel that deals in names, and in calculations to keep and to bring back.
namespace polycalc {

ReadOptions PolynomialModel::readOptionsFor(const InputId& id) const {
    ReadOptions options = m_settings.reading;
    options.names = names();
    if (id == InputId::p() || m_operation->operands == Operands::Points) {
        return options;
    }
    if (const std::optional<Reading>& p = input(InputId::p()).reading) {
        return besideP(options, *p);
    }
    options.names = options.names.with(
        "P", Names::Entry{.value = {},
                          .lack = Message("p-unread", "P stands for the field P, which has no polynomial in it yet.")});
    return options;
}

void PolynomialModel::setDefinitions(std::vector<Definition> definitions) {
    m_scope.setDefinitions(std::move(definitions));
    readAgain([](const InputId&, const Input&) { return true; });
    Q_EMIT definitionsChanged();
}

Definition PolynomialModel::vetted(Definition definition, std::vector<Definition> others) const {
    const std::string name = definition.name();
    if (name == "ans" || name == "P" || name == "Q") {
        fail(ErrorCode::BadRequest,
             Message("reserved-name", "%1 has a meaning already. Take another name.").with(name));
    }
    // ans and P change, so their values are written out.
    if (const Reading reading = readOrFail(definition.body, readOptionsFor(InputId::q()));
        reading.names.contains("ans") || reading.names.contains("P")) {
        definition.body = write(reading.expression);
    }
    others.push_back(definition);
    const Names together(withoutFaulty(std::move(others))); // throws on a circle
    return definition;
}

std::vector<Definition> PolynomialModel::definitionsBehind(const std::vector<InputId>& ids) const {
    std::set<std::string> used;
    for (const InputId& id : ids) {
        if (const std::optional<Reading>& reading = input(id).reading) {
            used.insert(reading->names.begin(), reading->names.end());
        }
    }
    return m_scope.definitionsOf(used);
}

Setup PolynomialModel::setup(bool withIdleInputs) const {
    std::vector<InputId> ids = usedInputs();
    if (withIdleInputs && m_operation->operandCount() == 1) {
        ids.push_back(InputId::q());
    }
    const std::optional<Variable> chosen = variable();
    Setup setup{std::string(m_operation->name),
                {},
                chosen ? std::optional(chosen->name()) : std::nullopt,
                m_settings.digits,
                definitionsBehind(ids)};
    for (const InputId& id : ids) {
        if (!input(id).isBlank()) {
            setup.texts.emplace(id, input(id).text);
        }
    }
    return setup;
}

void PolynomialModel::restore(const Setup& setup) {
    m_scope.advance();
    m_scope.pin(setup.names);
    m_operation = operationNamed(setup.operation);
    m_chosenVariable = setup.variable ? std::optional(Variable(*setup.variable)) : std::nullopt;
    m_settings.digits = setup.digits;
    m_committed = m_owesRecord = false;
    for (const auto& [id, text] : setup.texts) {
        m_inputs[id];
    }
    for (const auto& [id, entry] : m_inputs) {
        const auto found = setup.texts.find(id);
        const QString text = found == setup.texts.end() ? QString() : found->second;
        store(id, text);
        Q_EMIT textReplaced(id, text);
    }
    changeOptions();
}

Glimpse PolynomialModel::questionAndAnswer() const {
    Glimpse whole{std::string(m_operation->name), {}, {}};
    for (const InputId& id : usedInputs()) {
        if (const std::optional<Reading>& reading = input(id).reading) {
            whole.question.push_back(id.role == InputId::Role::Value
                                         ? equation(expressionOf(readVariable(id.variable)), reading->typed)
                                         : reading->typed);
        }
    }
    // Bounds read as a = 0, b = 1 would name letters that the question does not have, so they stand as an interval.
    if (m_operation->options == Options::VariableAndBounds && whole.question.size() == 3) {
        whole.question = {whole.question[0], Expression(Kind::List, {whole.question[1], whole.question[2]})};
    }
    if (const std::optional<Variable> chosen = variable()) {
        whole.variable = chosen->name();
    }
    for (std::size_t index = 0; m_status == Status::Ready && m_result && index < m_result->reply().values.size();
         ++index) {
        whole.answer.push_back(m_result->shown(index));
    }
    return whole;
}

void PolynomialModel::recordIfOwed() {
    constexpr std::size_t mostValues = 6;
    if (!m_owesRecord || m_status != Status::Ready || !m_result) {
        return;
    }
    m_owesRecord = false;
    if (m_result->isOperand(0)) {
        m_scope.offerAnswer(m_result->reply().values.front().expression);
    }
    Glimpse glimpse = questionAndAnswer();
    if (glimpse.answer.size() > mostValues) {
        glimpse.answer.resize(mostValues);
        glimpse.answer.emplace_back(Kind::Word, "…");
    }
    for (std::vector<Expression>* list : {&glimpse.question, &glimpse.answer}) {
        std::ranges::transform(*list, list->begin(), glimpseOf);
    }
    Q_EMIT recorded({setup(), std::move(glimpse), QDateTime::currentDateTimeUtc()});
}

} // namespace polycalc
