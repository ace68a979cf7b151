#include "app/cli/arguments.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/operations/calculate.h"
#include "core/operations/table.h"

#include <algorithm>

namespace polycalc::cli {
namespace {

bool isWord(std::string_view text) {
    return text.size() >= 2 &&
           std::ranges::all_of(text, [](char each) { return (each >= 'a' && each <= 'z') || each == '-'; }) &&
           text.front() != '-';
}

/// Takes "x=2", or several with commas or semicolons between: a mark parts them only if a name and = follow it.
void addBindings(const std::string& name, std::string_view text, Request& request) {
    for (bool more = true; more;) {
        const std::size_t equals = text.find('=');
        if (equals == std::string_view::npos) {
            fail(ErrorCode::BadRequest,
                 Message("bad-assignment", "--%1 takes a variable and its value, as in --%1 x=2.").with(name));
        }
        const std::size_t nextEquals = text.find('=', equals + 1);
        const std::size_t mark = nextEquals == std::string_view::npos ? 0 : text.find_last_of(",;", nextEquals);
        more = mark != std::string_view::npos && mark > equals;
        const std::size_t end = more ? mark : text.size();
        setOption(request, (name + '.').append(trimmed(text.substr(0, equals))),
                  std::string(text.substr(equals + 1, end - equals - 1)));
        text.remove_prefix(more ? end + 1 : end);
    }
}

class Parser {
public:
    explicit Parser(std::span<const std::string> arguments) : m_rest(arguments) {}

    Invocation run() {
        std::vector<std::string>& operands = m_invocation.request.operands;
        for (bool optionsEnded = false; !m_rest.empty();) {
            const std::string& argument = take();
            const std::string name = argument.starts_with("--") ? argument.substr(2, argument.find('=') - 2) : "";
            if (!optionsEnded && argument == "--") {
                optionsEnded = true;
            } else if (!optionsEnded && isWord(name)) {
                takeOption(name, argument);
            } else {
                operands.push_back(argument);
            }
            if (m_invocation.mode == Mode::Help || m_invocation.mode == Mode::Version) {
                return m_invocation;
            }
        }
        // A lone word that is no operation is a polynomial: abc.
        const bool moreFollows = operands.size() > 1 || m_invocation.mode == Mode::File;
        if (!operands.empty() && operands.front() == "practice" && m_invocation.mode == Mode::Single &&
            (moreFollows || !m_invocation.practice.empty())) {
            if (!m_calculationOption.empty()) {
                fail(ErrorCode::BadRequest,
                     Message("not-for-practice", "practice has no option --%1.").with(m_calculationOption));
            }
            m_invocation.mode = Mode::Practice;
            operands.erase(operands.begin());
            return m_invocation;
        }
        if (!operands.empty() &&
            (operationNamed(operands.front()) != nullptr || (moreFollows && isWord(operands.front())))) {
            m_invocation.request.operation = operands.front();
            operands.erase(operands.begin());
        }
        requireConsistent();
        return m_invocation;
    }

private:
    const std::string& take() {
        const std::string& argument = m_rest.front();
        m_rest = m_rest.subspan(1);
        return argument;
    }

    std::string takeValue(const std::string& argument) {
        if (const std::size_t equals = argument.find('='); equals != std::string::npos) {
            return argument.substr(equals + 1);
        }
        if (m_rest.empty()) {
            fail(ErrorCode::BadRequest, Message("missing-value", "%1 needs a value.").with(argument));
        }
        return take();
    }

    void setMode(Mode mode) {
        if (m_invocation.mode != Mode::Single) {
            fail(ErrorCode::BadRequest, Message("two-modes", "Give either --json or one --file."));
        }
        m_invocation.mode = mode;
    }

    void takeOption(const std::string& name, const std::string& argument) {
        const Parameter* parameter = parameterNamed(name);
        if (name == "let" || (parameter != nullptr && !isListed(name, " format steps "))) {
            m_calculationOption = name;
        }
        if (argument == "--help" || argument == "--version") {
            m_invocation.mode = name == "help" ? Mode::Help : Mode::Version;
        } else if (argument == "--json") {
            setMode(Mode::Json);
        } else if (name == "file") {
            setMode(Mode::File);
            m_invocation.file = takeValue(argument);
        } else if (isListed(name, " level count seed ")) {
            m_invocation.practice[name] = takeValue(argument);
        } else if (argument == "--topics" || argument == "--requests") {
            m_invocation.practice[name] = "";
        } else if (name == "let") {
            m_invocation.request.names.push_back(Definition::of(takeValue(argument)));
        } else if (parameter != nullptr && parameter->type == Parameter::Type::Bindings) {
            addBindings(name, takeValue(argument), m_invocation.request);
        } else if (isOption(name)) {
            setOption(m_invocation.request, name, takeValue(argument));
        } else if (parameter != nullptr && argument == "--" + name) {
            setOption(m_invocation.request, name, "true");
        } else {
            fail(ErrorCode::BadRequest,
                 Message("unknown-option", "There is no option %1.").with(utf8::shortened(argument)));
        }
    }

    void requireConsistent() const {
        Request request = m_invocation.request;
        if (!m_invocation.practice.empty()) {
            fail(ErrorCode::BadRequest, Message("practice-option", "Only practice has the option --%1.")
                                            .with(m_invocation.practice.begin()->first));
        }
        if (m_invocation.mode == Mode::Json) {
            if (!request.operands.empty() || request.operation != Request().operation || !optionsOf(request).empty() ||
                request.wantsSteps || !request.names.empty()) {
                fail(ErrorCode::BadRequest,
                     Message("json-with-request", "With --json, the requests come on standard input."));
            }
            return;
        }
        if (m_invocation.mode == Mode::File) {
            if (!request.operands.empty()) {
                fail(ErrorCode::BadRequest,
                     Message("file-with-operands", "With --file, the operands come from the file."));
            }
            const Operation* operation = operationNamed(request.operation);
            request.operands.resize(operation ? operation->operandCount() : 0);
        }
        requireWellFormed(request);
    }

    std::span<const std::string> m_rest;
    Invocation m_invocation;
    /// The last one given that would change a calculation.
    std::string m_calculationOption;
};

} // namespace

Invocation parseArguments(std::span<const std::string> arguments) {
    return Parser(arguments).run();
}

} // namespace polycalc::cli
