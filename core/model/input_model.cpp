#include "core/model/input_model.h"

#include "core/model/number_choice.h"
#include "core/model/unknown_choices.h"
#include "core/operations/calls.h"
#include "core/operations/input_reader.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"
#include "core/syntax/usual_variable.h"

#include <QLocale>
#include <algorithm>
#include <ranges>
#include <utility>

namespace polycalc {
namespace {

using Type = Parameter::Type;

/// Values of the option `var` for a division. The second is for one that was stored with none, and ends with an edit.
constexpr std::string_view allVariables;
constexpr std::string_view allAsRestored = "*";

std::string initialValueOf(const Parameter& parameter, const Operation& operation) {
    constexpr int fewDigits = 6;
    const bool isRounded = operation.shape == Shape::Roots || operation.shape == Shape::Solutions || isFit(operation);
    return std::to_string(isRounded && &parameter == &parameters::digits ? fewDigits : parameter.initial);
}

bool mayMentionP(const Input& input) {
    const std::optional<Reading>& reading = input.reading;
    return !reading || reading->names.contains("P") || std::ranges::binary_search(reading->variables, Variable("P"));
}

/// By the texts alone, as they may not be read yet. A pasted 𝑖 counts.
bool mayMentionI(const SavedCalculation& calculation) {
    const auto hasI = [](const QString& text) {
        constexpr char16_t mathLetterLead = 0xD835;
        constexpr qsizetype tooLongToSearch = 1'000'000;
        return text.size() > tooLongToSearch || text.contains(u'i') || text.contains(u'ⅈ') || text.contains(u'ｉ') ||
               text.contains(mathLetterLead);
    };
    return std::ranges::any_of(calculation.texts | std::views::values, hasI) ||
           std::ranges::any_of(calculation.names,
                               [&](const Definition& each) { return hasI(QString::fromStdString(each.body)); });
}

} // namespace

InputModel::InputModel() {
    m_settings.reading.localeGroupsWithDots = QLocale().groupSeparator() == u'.';
    m_settings.isFactored = true;
}

std::optional<std::string> InputModel::option(const Parameter& parameter) const {
    const auto found = m_options.find(std::string(parameter.name));
    auto chosen = found == m_options.end() ? std::nullopt : std::optional(found->second);
    if (parameter.type != Type::Variable) {
        return !chosen && parameter.type == Type::Integer ? initialValueOf(parameter, *m_operation) : chosen;
    }
    if (parameter.takesSeveral) {
        const std::vector<std::string> choices = unknownChoices();
        const std::string& value = chosen && std::ranges::count(choices, *chosen) > 0 ? *chosen : choices.front();
        return value.empty() ? std::nullopt : std::optional(value);
    }
    if (m_variables.size() > 1 && chosen && std::ranges::binary_search(m_variables, Variable(*chosen))) {
        return chosen;
    }
    const bool isDivision = m_operation->shape == Shape::Division;
    if (m_variables.size() < 2 ||
        (!parameter.isRequired && (!isDivision || chosen == allVariables || chosen == allAsRestored))) {
        return std::nullopt;
    }
    const std::optional<Reading>& main = input(isDivision ? InputId::q() : InputId::p()).reading;
    return main && !main->variables.empty() ? inUsualOrder(main->variables, main->expression).front().name()
                                            : inUsualOrder(m_variables, {}).front().name();
}

std::optional<Variable> InputModel::variable() const {
    const Parameter* parameter = m_operation->parameter(parameters::variable.name);
    const std::optional<std::string> name = parameter ? option(*parameter) : std::nullopt;
    if (!name || !parameter->takesSeveral) {
        return name ? std::optional(Variable(*name)) : std::nullopt;
    }
    const Argument unknowns = argumentOf(*parameter, *name);
    return std::holds_alternative<Variable>(unknowns) ? std::optional(std::get<Variable>(unknowns)) : std::nullopt;
}

std::vector<std::string> InputModel::unknownChoices() const {
    std::size_t equations = 0;
    for (const InputId& id : operandInputs()) {
        equations += input(id).isStatement == true ? input(id).equationCount : 1;
    }
    return unknownChoicesAmong(m_variables, equations, input(InputId::p()));
}

std::optional<NumbersClause> InputModel::typedNumbers() const {
    for (const InputId& id : operandInputs()) {
        if (const std::optional<Reading>& reading = input(id).reading; reading && reading->numbers) {
            return reading->numbers;
        }
    }
    return std::nullopt;
}

std::optional<NumbersClause> InputModel::numbers() const {
    std::optional<NumbersClause> clause = typedNumbers();
    for (const Parameter* parameter : {&parameters::mod, &parameters::over}) {
        if (const auto value = option(*parameter); value && !clause) {
            clause = {std::string(parameter->name), *value};
        }
    }
    return clause;
}

const Input& InputModel::input(const InputId& id) const {
    static const Input blank;
    const auto found = m_inputs.find(id);
    return found == m_inputs.end() ? blank : found->second.input;
}

std::vector<InputId> InputModel::allInputs() const {
    const auto ids = m_inputs | std::views::keys;
    return {ids.begin(), ids.end()};
}

std::vector<InputId> InputModel::operandInputs() const {
    // A polynomial that is left in Q from another calculation is no part of a system.
    const bool isSystem = m_operation->operands == Operands::Statements && input(InputId::q()).isStatement == true;
    return m_operation->operandCount() == 2 || isSystem ? std::vector{InputId::p(), InputId::q()}
                                                        : std::vector{InputId::p()};
}

std::vector<InputId> InputModel::usedInputs() const {
    std::vector<InputId> ids = operandInputs();
    for (const Parameter* parameter : m_operation->parameters) {
        std::ranges::move(inputsOf(*parameter), std::back_inserter(ids));
    }
    return ids;
}

std::vector<InputId> InputModel::inputsOf(const Parameter& parameter) const {
    constexpr std::size_t maxValues = 16; // more fields would not fit the window
    std::vector<InputId> ids;
    if (parameter.type == Type::Formula) {
        ids.push_back(InputId::of(parameter));
    }
    while (parameter.type == Type::Bindings && ids.size() < std::min(m_variables.size(), maxValues)) {
        ids.push_back(InputId::of(parameter, m_variables[ids.size()]));
    }
    return ids;
}

std::optional<InputId> InputModel::missingInput() const {
    const auto isBlank = [this](const InputId& id) { return input(id).isBlank(); };
    const std::vector<InputId> operands = operandInputs();
    if (const auto blank = std::ranges::find_if(operands, isBlank); blank != operands.end()) {
        return *blank;
    }
    for (const Parameter* parameter : m_operation->parameters) {
        // Of Bindings, any one will do.
        const std::vector<InputId> ids = inputsOf(*parameter);
        if (parameter->isRequired && !ids.empty() && std::ranges::all_of(ids, isBlank)) {
            return ids.front();
        }
        if (parameter->upperEnd != nullptr && isBlank(ids.front()) != isBlank(InputId::of(*parameter->upperEnd))) {
            return isBlank(ids.front()) ? ids.front() : InputId::of(*parameter->upperEnd);
        }
    }
    return std::nullopt;
}

bool InputModel::isReading() const {
    return std::ranges::any_of(m_inputs, [](const auto& each) { return each.second.reading.isRunning(); });
}

ReadOptions InputModel::readOptionsFor(const InputId& id) const {
    ReadOptions options = m_settings.reading;
    options.names = m_scope.names();
    options.imaginary = imaginary();
    options.takesStatements = id.isOperand() && m_operation->operands == Operands::Statements;
    if (id == InputId::p() || m_operation->operands == Operands::Points || options.takesStatements) {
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

Definition InputModel::validated(Definition definition, std::vector<Definition> others) const {
    const std::string name = definition.name();
    if (name == "ans" || name == "P" || name == "Q") {
        fail(ErrorCode::BadRequest,
             Message("reserved-name", "%1 has a meaning already. Take another name.").with(name));
    }
    // ans and P change, so their values are written out.
    if (const Reading reading = readOrFail(definition.body, readOptionsFor(InputId::q()));
        reading.names.contains("ans") || reading.names.contains("P")) {
        definition.body = typedFormOf(reading.expression, imaginary());
    }
    others.push_back(definition);
    const Names together(m_scope.withoutFaulty(std::move(others))); // throws on a circle
    return definition;
}

SavedCalculation InputModel::calculation(bool withIdleInputs) const {
    std::vector<InputId> ids = usedInputs();
    if (withIdleInputs) {
        ids.push_back(InputId::q());
    }
    SavedCalculation calculation{std::string(m_operation->name)};
    std::set<std::string> names;
    for (const InputId& id : ids) {
        if (const std::optional<Reading>& reading = input(id).reading) {
            names.insert(reading->names.begin(), reading->names.end());
        }
        if (!input(id).isBlank()) {
            calculation.texts.emplace(id, input(id).text);
        }
    }
    calculation.names = m_scope.definitionsOf(names);
    std::vector<const Parameter*> kept = m_operation->parameters;
    kept.push_back(&parameters::digits); // any result may be shown in decimals
    kept.insert(kept.end(), {&parameters::factored, &parameters::method});
    if (!typedNumbers()) {
        kept.insert(kept.end(), {&parameters::mod, &parameters::over});
    }
    if (imaginary() != "i" || mayMentionI(calculation)) {
        kept.push_back(&parameters::imaginary);
    }
    for (const Parameter* parameter : kept) {
        if (const std::optional<std::string> value = option(*parameter)) {
            calculation.options.emplace(parameter->name, *value);
        }
    }
    return calculation;
}

std::vector<Expression> InputModel::question() const {
    Expressions parts;
    for (const InputId& id : usedInputs()) {
        const std::optional<Reading>& reading = input(id).reading;
        const auto endsInterval = [&](const Parameter* each) {
            return each->upperEnd != nullptr && each->upperEnd->name == id.name && input(InputId::of(*each)).reading;
        };
        if (reading && std::ranges::any_of(m_operation->parameters, endsInterval)) {
            // Bounds read as a = 0, b = 1 would name letters that the question does not have.
            parts.back() = Expression(Kind::List, {parts.back(), reading->typed});
        } else if (reading) {
            parts.push_back(id.variable().empty()
                                ? reading->typed
                                : equation(expressionOf(readVariable(id.variable())), reading->typed));
        }
    }
    for (const Parameter* parameter : m_operation->parameters) {
        if (const auto value = option(*parameter);
            value && parameter->type != Type::Variable && !parameter->isSetting) {
            parts.push_back(equation(Expression(Kind::Word, parameter->name), Expression(Kind::Word, *value)));
        }
    }
    return parts;
}

void InputModel::setText(const InputId& id, const QString& text) {
    const bool hasVariableI = imaginary().empty() && mayMentionI(calculation(true));
    const bool haveNamesChanged = m_scope.advance();
    m_isPEdited = m_isPEdited || id == InputId::p();
    std::erase_if(m_options, [](const auto& each) { return each.second == allAsRestored; });
    store(id, text);
    // A variable i lasts as long as the calculation that has it.
    if (hasVariableI && !mayMentionI(calculation(true))) {
        setOption(parameters::imaginary, "i");
    }
    readAgain([&](const InputId& other, const Input& each) {
        return haveNamesChanged && other != id && (!each.reading || !each.reading->names.empty());
    });
}

void InputModel::setOperation(const Operation& operation) {
    m_isChosen = true;
    switchTo(operation);
}

void InputModel::followP() {
    const Input& p = input(InputId::p());
    m_isChosen = m_isChosen && (!p.isBlank() || m_operation != &defaultOperation());
    if (!m_isChosen && m_isPEdited && (p.isStatement || p.isBlank())) {
        switchTo(p.isStatement == true && !p.namesFunction ? *operationNamed("solve") : defaultOperation());
    }
}

void InputModel::switchTo(const Operation& operation) {
    if (const Operation* previous = std::exchange(m_operation, &operation); previous != &operation) {
        const auto isReadApart = [](const Operation* each) {
            return each->operands == Operands::Points || each->operands == Operands::Statements;
        };
        if (previous->operands != operation.operands && (isReadApart(previous) || isReadApart(&operation))) {
            readAgain([](const InputId& id, const Input&) { return id.isOperand(); });
        }
        gatherVariables();
        changeOptions();
    }
}

void InputModel::setOption(const Parameter& parameter, const std::optional<std::string>& value) {
    m_options.erase(std::string(parameter.name));
    if (value) {
        m_options.emplace(parameter.name, *value);
    }
    if (&parameter == &parameters::degree && m_operation->operands == Operands::Points) {
        m_operation = operationNamed(value ? "fit" : "interpolate");
    }
    if (&parameter == &parameters::imaginary) {
        m_scope.setImaginary(imaginary());
        readAgain([](const InputId&, const Input&) { return true; });
    }
    changeOptions();
}

void InputModel::setNumbers(const std::optional<NumbersClause>& numbers) {
    m_options.erase(std::string(parameters::mod.name));
    m_options.erase(std::string(parameters::over.name));
    if (numbers) {
        m_options.emplace(numbers->option, numbers->value);
    }
    changeOptions();
}

void InputModel::setSettings(Settings settings) {
    m_settings = std::move(settings);
    changeOptions();
}

void InputModel::setShowsDecimals(bool shown) {
    if (isFit(*m_operation)) {
        m_showsFitInDecimals = shown;
    } else {
        m_settings.decimals = shown ? Decimals::Beside : Decimals::BesideIfTyped;
    }
    changeOptions();
}

void InputModel::setDefinitions(std::vector<Definition> definitions) {
    m_scope.setDefinitions(std::move(definitions));
    readAgain([](const InputId&, const Input&) { return true; });
}

void InputModel::restore(const SavedCalculation& calculation) {
    m_scope.advance();
    m_scope.pin(calculation.names);
    m_operation = operationNamed(calculation.operation);
    m_isChosen = m_operation != &defaultOperation();
    m_isPEdited = false;
    m_options = calculation.options;
    // Digits that nobody has chosen must not be handed on to the next operation.
    if (option(parameters::digits) == initialValueOf(parameters::digits, *m_operation)) {
        m_options.erase(std::string(parameters::digits.name));
    }
    if (m_operation->shape == Shape::Division) {
        m_options.try_emplace(std::string(parameters::variable.name), allAsRestored);
    }
    if (!mayMentionI(calculation)) {
        m_options.try_emplace(std::string(parameters::imaginary.name), "i");
    }
    m_scope.setImaginary(imaginary());
    for (const auto& [id, text] : calculation.texts) {
        m_inputs[id];
    }
    for (const auto& [id, entry] : m_inputs) {
        const auto found = calculation.texts.find(id);
        const QString text = found == calculation.texts.end() ? QString() : found->second;
        store(id, text);
        Q_EMIT textReplaced(id, text);
    }
    changeOptions();
}

void InputModel::store(const InputId& id, const QString& text) {
    Entry& entry = m_inputs[id];
    entry.input = {text};
    const bool asPoints = id == InputId::p() && m_operation->operands == Operands::Points;
    const auto bytes = static_cast<std::size_t>(text.size());
    ReadOptions options = readOptionsFor(id);
    options.takesNumbersClause = id.isOperand() && !asPoints;
    entry.reading.run(
        bytes, [text, asPoints, options] { return readInput(text, asPoints, options); },
        [this, id, &entry, bytes](Input read) {
            entry.input = std::move(read);
            publishInput(id, bytes > BackgroundJob::lightWork);
        });
    if (entry.reading.isRunning()) {
        publishInput(id, false);
    }
}

void InputModel::publishInput(const InputId& id, bool isLate) {
    if (id == InputId::p()) {
        followP();
    }
    readAgain([&id](const InputId& other, const Input& each) {
        return id == InputId::p() && other != id && mayMentionP(each);
    });
    gatherVariables();
    if (std::ranges::count(usedInputs(), id) > 0 || missingInput() || m_operation->operands == Operands::Statements) {
        Q_EMIT calculationChanged(isLate);
    }
    Q_EMIT inputChanged(id);
}

void InputModel::readAgain(const std::function<bool(const InputId&, const Input&)>& isAffected) {
    for (const auto& [id, entry] : m_inputs) {
        if (!entry.input.isBlank() && isAffected(id, entry.input)) {
            store(id, QString(entry.input.text));
        }
    }
}

/// While an operand cannot be read, the variables stay, so that their controls do not flicker during typing.
void InputModel::gatherVariables() {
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

void InputModel::changeOptions() {
    Q_EMIT optionsChanged();
    Q_EMIT calculationChanged(false);
}

} // namespace polycalc
