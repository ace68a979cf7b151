#include "core/operations/request.h"

#include "core/base/named.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/operations/parameters.h"

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 3> orderNames = {"degree", "alphabetical", "ascending"};

template <typename Value>
Value required(const std::optional<Value>& value, const Message& complaint, const std::string& text) {
    if (!value) {
        fail(ErrorCode::BadRequest, complaint.with(utf8::shortened(text)));
    }
    return *value;
}

} // namespace

std::string_view nameOf(TermOrder order) {
    return orderNames.at(static_cast<std::size_t>(order));
}

std::optional<TermOrder> termOrderNamed(std::string_view name) {
    return enumeratorNamed<TermOrder>(orderNames, name);
}

std::vector<std::pair<std::string, std::string>> optionsOf(const Request& request) {
    std::vector<std::pair<std::string, std::string>> options;
    const auto add = [&options](const std::string& name, const std::optional<std::string>& text) {
        if (text) {
            options.emplace_back(name, *text);
        }
    };
    add("var", request.variable);
    for (const auto& [variable, value] : request.at) {
        add("at." + variable, value);
    }
    add("from", request.from);
    add("to", request.to);
    options.insert(options.end(), request.options.begin(), request.options.end());
    return options;
}

bool isOption(std::string_view name) {
    const Parameter* parameter = parameterNamed(name);
    return parameter != nullptr && parameter->type != Parameter::Type::Bindings &&
           parameter->type != Parameter::Type::Flag;
}

void setOption(Request& request, std::string_view name, const std::string& value) {
    Settings& settings = request.settings;
    if (name.starts_with("at.")) {
        request.at.push_back({splitOptionName(name).second, value});
    } else if (name == "steps") {
        request.wantsSteps = value == "true";
    } else if (name == "decimal") {
        settings.decimals = value == "true" ? Decimals::Instead : Decimals::BesideIfTyped;
    } else if (name == "factored") {
        settings.isFactored = value == "true";
    } else if (name == "method") {
        settings.method = required(steps::approachNamed(value),
                                   Message("unknown-method", "The methods are %1. “%2” is none of them.")
                                       .with(steps::namesOf(steps::allApproaches())),
                                   value);
    } else if (name == "var") {
        request.variable = value;
    } else if (name == "from") {
        request.from = value;
    } else if (name == "to") {
        request.to = value;
    } else if (name == "mod") {
        settings.modulus = trimmed(value);
    } else if (name == "over") {
        settings.over = trimmed(value);
    } else if (name == "imaginary") {
        settings.reading.imaginary =
            required(isListed(value, " i j I ") && value.size() == 1 ? std::optional(value) : std::nullopt,
                     Message("bad-imaginary", "The imaginary unit can be i, j or I, not “%1”."), value);
    } else if (name == "format") {
        settings.format =
            required(formatNamed(value),
                     Message("unknown-format", "“%1” is no format. There are text, unicode, latex, python, "
                                               "explicit, html, mathml and spoken."),
                     value);
    } else if (name == "order") {
        settings.order = required(
            termOrderNamed(value),
            Message("unknown-order", "“%1” is no order of terms. There are degree, alphabetical and ascending."),
            value);
    } else if (name == "digits") {
        settings.digits =
            required(parameters::digits.integerIn(value),
                     Message("bad-digits", "The digits must be a whole number from 1 to 10000000, not “%1”."), value);
    } else {
        request.options.insert_or_assign(std::string(name), value);
    }
}

} // namespace polycalc
