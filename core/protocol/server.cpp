#include "core/base/utf8.h"
#include "core/operations/calculate.h"
#include "core/operations/parameters.h"
#include "core/protocol/json.h"
#include "core/protocol/protocol.h"
#include "core/protocol/request_id.h"

#include <algorithm>
#include <utility>

namespace polycalc::protocol {
namespace {

/// Discards what is nested deeper than any request needs, since copying a tree recurses.
Json parsed(std::string_view line, const std::optional<std::string_view>& id) {
    constexpr int deepest = 32;
    if (id && !Json::accept(*id)) { // a number too large for the parser
        const auto start = static_cast<std::size_t>(id->data() - line.data());
        return parsed(std::string(line).replace(start, id->size(), "0"), {});
    }
    return Json::parse(
        line, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < deepest; }, false);
}

[[noreturn]] void rejectField(const std::string& name) {
    fail(ErrorCode::BadRequest, Message("bad-field", "The field “%1” has the wrong type.").with(utf8::shortened(name)));
}

/// A JSON number with a fraction has been rounded already, so only whole ones may stand for a text.
std::string textOf(const Json& value, const std::string& name) {
    if (name == "mod" && value.is_number_float()) {
        fail(ErrorCode::BadRequest, Message("rounded-modulus", "Give a modulus of more than 19 digits as a string."));
    }
    if (!value.is_string() && !value.is_number_integer()) {
        rejectField(name);
    }
    return value.is_string() ? value.get<std::string>() : value.dump();
}

bool flagOf(const Json& value, const std::string& name) {
    if (!value.is_boolean()) {
        rejectField(name);
    }
    return value.get<bool>();
}

std::vector<Definition> definitionsOf(const Json& names) {
    std::vector<Definition> definitions;
    for (const auto& entry : names.items()) {
        const bool isLiteral = entry.value().is_object() && entry.value().contains("literal");
        definitions.push_back(
            {entry.key(), textOf(isLiteral ? entry.value()["literal"] : entry.value(), "names"), isLiteral});
    }
    return definitions;
}

/// False for a field that is not known.
bool takeField(Request& request, const std::string& name, const Json& value) {
    const Parameter* parameter = parameterNamed(name);
    const bool isBindings = parameter != nullptr && parameter->type == Parameter::Type::Bindings;
    if ((name == "args" && !value.is_array()) || ((isBindings || name == "names") && !value.is_object())) {
        rejectField(name);
    }
    if (name == "op") {
        request.operation = textOf(value, name);
    } else if (name == "args") {
        for (const Json& operand : value) {
            request.operands.push_back(textOf(operand, name));
        }
    } else if (name == "names") {
        request.names = definitionsOf(value);
    } else if (name == "dot_groups_digits") {
        request.settings.reading.localeGroupsWithDots = flagOf(value, name);
    } else if (name == "decimal" && value == "beside") {
        request.settings.decimals = Decimals::Beside;
    } else if (isBindings) {
        for (const auto& entry : value.items()) {
            setOption(request, name + '.' + entry.key(), textOf(entry.value(), name));
        }
    } else if (isOption(name)) {
        setOption(request, name, textOf(value, name));
    } else if (parameter != nullptr) {
        setOption(request, name, flagOf(value, name) ? "true" : "false");
    } else {
        return false;
    }
    return true;
}

Json jsonOf(const Error& error) {
    Json json = {{"code", nameOf(error.code)}};
    json.update(encoded(error.message));
    if (error.operand) {
        json["arg"] = *error.operand;
    }
    if (!error.option.empty()) {
        json["option"] = error.option;
    }
    if (error.span) {
        json["start"] = error.span->start;
        json["end"] = error.span->end;
    }
    json["fixes"] = error.fixes;
    json["unfinished"] = error.unfinished;
    return {{"ok", false}, {"error", json}};
}

Json jsonOf(const Note& note) {
    Json json = {{"code", note.message.key()}};
    json.update(encoded(note.message));
    if (note.operand) {
        json["arg"] = *note.operand;
    }
    return json;
}

Json jsonOf(const RootEntry& root, Format format) {
    return {{"re", root.digits ? Json(root.digits->re) : Json()},
            {"im", root.digits ? Json(root.digits->im) : Json()},
            {"multiplicity", root.multiplicity},
            {"exact", encoded(root.exact, format)},
            {"decimal", root.digits ? encoded(root.digits->decimal, format) : Json()},
            {"rounded", root.digits && root.digits->isRounded}};
}

Json jsonOf(const Reply& reply, Format format) {
    if (reply.error) {
        return jsonOf(*reply.error);
    }
    Json json = {{"ok", true}, {"op", reply.operation}, {"values", Json::array()}, {"notes", Json::array()}};
    for (std::size_t index = 0; index < reply.values.size(); ++index) {
        const Value& value = reply.values[index];
        json["values"].push_back(write(value.expression, format));
        if (value.label) {
            json["labels"][index] = encoded(*value.label);
        }
        if (value.decimal) {
            json.emplace("decimals", Json::array_t(reply.values.size())).first->at(index) =
                write(*value.decimal, format);
        }
    }
    for (const Note& note : reply.notes) {
        json["notes"].push_back(jsonOf(note));
    }
    if (reply.variable) {
        json["var"] = *reply.variable;
    }
    if (reply.modulus) {
        json["mod"] = *reply.modulus;
    }
    if (reply.isFactored) {
        json["factored"] = true;
    }
    if (reply.splitsOver) {
        json["splits_over"] = *reply.splitsOver;
    }
    if (reply.factors) {
        json["constant"] = write(reply.factors->constant, format);
        Json& factors = json["factors"] = Json::array();
        for (const auto& [factor, multiplicity] : reply.factors->entries) {
            factors.push_back({{"factor", write(factor, format)}, {"multiplicity", multiplicity}});
        }
    }
    if (reply.roots) {
        Json& roots = json["roots"] = Json::array();
        for (const RootEntry& root : *reply.roots) {
            roots.push_back(jsonOf(root, format));
        }
    }
    if (reply.solution) {
        json["solution"] = encoded(*reply.solution, format);
    }
    if (reply.working) {
        addWorking(*reply.working, format, json);
    }
    if (reply.check) {
        addCheckReport(*reply.check, format, json);
    }
    return json;
}

Json replyTo(const Json& json, const Settings& defaults, const StageListener& listener) {
    if (!json.is_object() || !json.contains("op")) {
        fail(ErrorCode::BadRequest,
             Message("bad-json", "A request is one line of JSON: an object with “op” and “args”."));
    }
    Request request{.settings = defaults};
    std::vector<Note> remarks;
    bool wantsProgress = false;
    for (const auto& field : json.items()) {
        if (field.key() == "id" || field.value().is_null()) {
            continue;
        }
        if (field.key() == "progress") {
            wantsProgress = flagOf(field.value(), field.key());
        } else if (!takeField(request, field.key(), field.value())) {
            remarks.push_back(
                {Message("unknown-field", "The field “%1” is not known.").with(utf8::shortened(field.key()))});
        }
    }
    splitLines(request);
    Reply reply = calculate(request, wantsProgress ? listener : nullptr);
    reply.notes.insert(reply.notes.end(), remarks.begin(), remarks.end());
    return jsonOf(reply, request.settings.format);
}

std::string lineOf(const Json& reply, const std::optional<std::string_view>& id) {
    std::string line = reply.dump(-1, ' ', false, Json::error_handler_t::replace);
    if (id) {
        line.pop_back();
        line += R"(,"id":)";
        std::ranges::remove_copy_if(*id, std::back_inserter(line),
                                    [](char each) { return each == '\r' || each == '\n'; });
        line += '}';
    }
    return line;
}

} // namespace

std::string answer(std::string_view requestLine, const Settings& defaults,
                   const std::function<void(const std::string&)>& send) {
    const std::optional<std::string_view> id = idTextOf(requestLine);
    const Json request = parsed(requestLine, id);
    Stage current = Stage::Reading;
    const StageListener listener = [&](Stage stage) {
        if (std::exchange(current, stage) != stage && send) {
            send(lineOf({{"stage", nameOf(stage)}}, id));
        }
    };
    try {
        return lineOf(replyTo(request, defaults, listener), id);
    } catch (const Failure& failure) {
        return lineOf(jsonOf(failure.error()), id);
    }
}

std::string refusal(std::string_view requestLine, const Error& error) {
    return lineOf(jsonOf(error), idTextOf(requestLine));
}

} // namespace polycalc::protocol
