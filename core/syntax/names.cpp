#include "core/syntax/names.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/syntax/reader.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>

namespace polycalc {
namespace {

[[noreturn]] void rejectHead() {
    fail(ErrorCode::BadRequest, Message("bad-definition", "Write a name, = and its value, as in f = x^2 + 1."));
}

std::vector<Variable> declaredParametersOf(std::string_view head) {
    const std::size_t open = head.find('(');
    std::vector<Variable> parameters;
    for (std::size_t start = open; start < head.size() - 1;) {
        const std::size_t end = head.find_first_of(",;)", start + 1);
        const Variable parameter = readVariable(head.substr(start + 1, end - start - 1));
        if (head.back() != ')' || std::ranges::count(parameters, parameter) > 0) {
            rejectHead();
        }
        parameters.push_back(parameter);
        start = end;
    }
    return parameters;
}

/// Reads each definition after those that it uses.
class DefinitionReader {
public:
    DefinitionReader(const std::vector<Definition>& definitions, std::string_view imaginary, bool toleratesFaults)
        : m_imaginary(imaginary), m_toleratesFaults(toleratesFaults) {
        constexpr std::size_t maxNames = 500;
        if (definitions.size() > maxNames) {
            fail(ErrorCode::TooLarge, Message("too-many-names", "There can be no more than 500 names."));
        }
        for (const Definition& definition : definitions) {
            m_definitions.insert_or_assign(definition.name(), definition);
            m_placeholders.names =
                m_placeholders.names.with(definition.name(), Names::Entry{.value = {}, .isStandIn = true});
        }
    }

    Names run() {
        for (const auto& [name, definition] : m_definitions) {
            define(name);
        }
        return m_names;
    }

private:
    void define(const std::string& name) {
        if (m_names.find(name) != nullptr) {
            return;
        }
        if (!m_open.insert(name).second) {
            fail(ErrorCode::BadRequest, Message("circular-name", "%1 would be defined in terms of itself.").with(name));
        }
        try {
            readDefinition(name);
        } catch (const Failure& failure) {
            if (!m_toleratesFaults) {
                throw;
            }
            m_names = m_names.with(name, Names::Entry{.value = {}, .lack = failure.error().message});
        }
    }

    void readDefinition(const std::string& name) {
        const Definition& definition = m_definitions.at(name);
        const std::vector<Variable> declared = declaredParametersOf(definition.head);
        // A first reading, with stand-ins, shows which names it needs.
        ReadOptions options{.imaginary = definition.isLiteral || std::ranges::count(declared, Variable(m_imaginary)) > 0
                                             ? ""
                                             : m_imaginary};
        for (const std::string& other :
             definition.isLiteral ? std::set<std::string>() : readBody(name, m_placeholders).names) {
            if (std::ranges::count(declared, Variable(other)) == 0) {
                define(other);
                options.names = options.names.with(other, *m_names.find(other));
            }
        }
        const Reading reading = readBody(name, options);
        m_names = m_names.with(name, {reading.expression, declared.empty() ? reading.variables : declared,
                                      !declared.empty(), reading.names});
    }

    Reading readBody(const std::string& name, const ReadOptions& options) const {
        auto outcome = read(m_definitions.at(name).body, options);
        if (const auto* error = std::get_if<Error>(&outcome)) {
            throw Failure({.code = error->code,
                           .message = error->message,
                           .unfinished = error->unfinished,
                           .option = "names." + name});
        }
        return std::get<Reading>(std::move(outcome));
    }

    std::string m_imaginary;
    bool m_toleratesFaults;
    std::map<std::string, Definition> m_definitions;
    ReadOptions m_placeholders;
    std::set<std::string> m_open;
    Names m_names;
};

class Resolver {
public:
    Resolver(const Names& names, std::set<std::string>& used) : m_names(names), m_used(used) {}

    Expression run(Node root) {
        push(root, nullptr, {}, 0);
        return m_builder.finish();
    }

private:
    using Arguments = std::map<Variable, Node>;

    /// `span` is set inside a name's value, whose own spans lie in another text.
    void push(Node node, const Arguments* arguments, std::optional<Span> span, std::size_t depth) {
        constexpr std::size_t maxNodes = 20'000'000;
        if (++m_nodes > maxNodes || depth > 3 * limits::bracketDepth) {
            failPast(depth > limits::bracketDepth ? Limit::BracketDepth : Limit::Input, span);
        }
        if (node.is(Kind::Name) || (node.is(Kind::Call) && node[0].is(Kind::Name))) {
            pushName(node, depth + 1);
            return;
        }
        if (arguments != nullptr && node.is(Kind::Variable) && arguments->contains(Variable(node.text()))) {
            push(arguments->at(Variable(node.text())), nullptr, {}, depth + 1);
            return;
        }
        if (isLeaf(node.kind())) {
            m_builder.leaf(node.kind(), node.text());
        } else {
            std::ranges::for_each(node, [&](Node operand) { push(operand, arguments, span, depth + 1); });
            m_builder.combine(node.kind(), node.size());
        }
        m_builder.locate(span.value_or(node.span().value_or(Span())));
    }

    static Variable mainParameterOf(const Names::Entry& entry) {
        const bool takesX = entry.parameters.empty() ||
                            (!entry.declaresParameters && std::ranges::count(entry.parameters, Variable("x")) > 0);
        return takesX ? Variable("x") : entry.parameters.front();
    }

    static Arguments argumentsOf(Node call, const Names::Entry& entry) {
        const std::size_t count = call.size() - 1;
        const bool takesOne = count == 1 && !entry.declaresParameters && mainParameterOf(entry) == Variable("x");
        if (!takesOne && count != entry.parameters.size()) {
            fail(ErrorCode::Syntax,
                 Message("name-arguments", "%1 takes as many values as it has variables: %2.")
                     .with(call[0].text())
                     .with(std::to_string(entry.parameters.size())),
                 call.span());
        }
        Arguments arguments;
        for (std::size_t index = 0; index < count; ++index) {
            arguments.emplace(takesOne ? Variable("x") : entry.parameters[index], call[index + 1]);
        }
        return arguments;
    }

    void pushName(Node node, std::size_t depth) {
        const std::string_view text = (node.is(Kind::Call) ? node[0] : node).text();
        const std::string name(text.substr(0, text.find_last_not_of('\'') + 1));
        const Names::Entry& entry = *m_names.find(name);
        if (entry.lack) {
            fail(ErrorCode::NotApplicable, *entry.lack, node.span());
        }
        m_used.insert(name);
        m_used.insert(entry.uses.begin(), entry.uses.end());
        Expression value = entry.value;
        for (std::size_t primes = text.size() - name.size(); primes > 0; --primes) {
            value = {
                Kind::Call,
                {Expression(Kind::Word, "diff"), value, Expression(Kind::Variable, mainParameterOf(entry).name())}};
        }
        const Arguments arguments = node.is(Kind::Call) && !entry.isStandIn ? argumentsOf(node, entry) : Arguments();
        const Span span = node.span().value_or(Span());
        if (entry.isStandIn && node.is(Kind::Call)) {
            std::for_each(std::next(node.begin()), node.end(),
                          [&](Node argument) { push(argument, nullptr, {}, depth); });
            m_builder.gather(Kind::Product, node.size() - 1);
            return;
        }
        if (arguments.empty() || !contains(value.root(), Kind::Call)) {
            push(value.root(), &arguments, span, depth);
            return;
        }
        // Values cannot be put into the text of diff(…, x), only into its result.
        m_builder.leaf(Kind::Word, "evaluate");
        push(value.root(), nullptr, span, depth);
        for (const auto& [variable, argument] : arguments) {
            m_builder.leaf(Kind::Variable, variable.name());
            push(argument, nullptr, {}, depth);
            m_builder.combine(Kind::Equation, 2);
        }
        m_builder.combine(Kind::Call, arguments.size() + 2);
        m_builder.locate(span);
    }

    const Names& m_names;
    std::set<std::string>& m_used;
    ExpressionBuilder m_builder;
    std::size_t m_nodes = 0;
};

} // namespace

Definition Definition::of(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        rejectHead();
    }
    Definition definition{std::string(trimmed(text.substr(0, equals))), std::string(trimmed(text.substr(equals + 1)))};
    if (definition.head.empty() || definition.body.empty()) {
        rejectHead();
    }
    return definition;
}

std::string Definition::name() const {
    const std::string_view word = trimmed(std::string_view(head).substr(0, head.find('(')));
    const bool isRun = !word.empty() &&
                       std::ranges::all_of(word, [](char each) { return isAsciiLetter(static_cast<char32_t>(each)); });
    std::string name = readVariable(word).name();
    const auto call = vocabulary::callNamed(name);
    if ((!isRun && !partsOf(name).stemIsLetter) || (call && !call->yieldsToName) || vocabulary::isFunction(name) ||
        vocabulary::rootNamed(name)) {
        fail(ErrorCode::BadRequest,
             Message("unfit-definition-name", "“%1” cannot be a name. Take a letter, or a word that is no operation.")
                 .with(utf8::shortened(word)));
    }
    return name;
}

Names::Names(const std::vector<Definition>& definitions, std::string_view imaginary)
    : Names(DefinitionReader(definitions, imaginary, false).run()) {}

Names Names::despiteFaults(const std::vector<Definition>& definitions, std::string_view imaginary) {
    return DefinitionReader(definitions, imaginary, true).run();
}

Names Names::with(const std::string& name, Entry entry) const {
    Names result = *this;
    result.m_entries.insert_or_assign(name, std::make_shared<const Entry>(std::move(entry)));
    return result;
}

Names Names::with(const std::string& name, const Expression& value) const {
    return with(name, Entry{value, variablesOf(value.root())});
}

const Names::Entry* Names::find(std::string_view name) const {
    const auto found = m_entries.find(name);
    return found == m_entries.end() ? nullptr : found->second.get();
}

Expression Names::resolved(const Expression& typed, std::set<std::string>& used) const {
    return Resolver(*this, used).run(typed.root());
}

} // namespace polycalc
