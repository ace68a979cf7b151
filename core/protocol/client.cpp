#include "core/operations/parameters.h"
#include "core/protocol/json.h"
#include "core/protocol/protocol.h"

namespace polycalc::protocol {
namespace {

template <typename Value>
std::optional<Value> optionalField(const Json& json, const char* name) {
    return json.contains(name) ? std::optional(json[name].get<Value>()) : std::nullopt;
}

Error errorOf(const Json& json) {
    return {.code = errorCodeNamed(json.at("code").get<std::string>()).value_or(ErrorCode::Internal),
            .message = messageOf(json),
            .span = json.contains("start") ? std::optional(Span{json["start"], json.at("end")}) : std::nullopt,
            .fixes = json.at("fixes"),
            .unfinished = json.at("unfinished"),
            .operand = optionalField<std::size_t>(json, "arg"),
            .option = json.value("option", "")};
}

RootEntry rootOf(const Json& json) {
    RootEntry root{std::nullopt, json.at("multiplicity"), optionalExpressionOf(json.at("exact"))};
    if (const auto decimal = optionalExpressionOf(json.at("decimal"))) {
        root.digits = RootEntry::Digits{json.at("re"), json.at("im"), *decimal, json.at("rounded")};
    }
    return root;
}

/// The window shows a factorization by its value, so the list of factors is not read.
Reply replyOf(const Json& json) {
    if (json.contains("error")) {
        return {.error = errorOf(json["error"])};
    }
    Reply reply{.operation = json.at("op"),
                .variable = optionalField<std::string>(json, "var"),
                .splitsOver = optionalField<std::string>(json, "splits_over"),
                .modulus = optionalField<std::string>(json, "mod"),
                .isFactored = json.contains("factored")};
    for (const Json& packed : json.at("values")) {
        const std::size_t index = reply.values.size();
        reply.values.push_back(
            {expressionOf(packed),
             json.contains("labels") ? std::optional(messageOf(json["labels"].at(index))) : std::nullopt,
             json.contains("decimals") ? optionalExpressionOf(json["decimals"].at(index)) : std::nullopt});
    }
    for (const Json& note : json.at("notes")) {
        reply.notes.push_back({messageOf(note), optionalField<std::size_t>(note, "arg")});
    }
    if (json.contains("roots")) {
        std::ranges::transform(json["roots"], std::back_inserter(reply.roots.emplace()), rootOf);
    }
    if (json.contains("solution")) {
        reply.solution = solutionOf(json["solution"]);
    }
    if (json.contains("steps")) {
        reply.working = workingOf(json);
    }
    if (json.contains("lines")) {
        reply.check = checkReportOf(json);
    }
    return reply;
}

/// What the request calculates, and not how its answer is shown.
Json taskOf(const Request& request) {
    const Settings& settings = request.settings;
    Json json = {{"op", request.operation}, {"args", request.operands}, {"factored", settings.isFactored}};
    for (const auto& [name, text] : {std::pair("imaginary", settings.reading.imaginary),
                                     {"over", settings.over},
                                     {"mod", settings.modulus},
                                     {"method", settings.method ? std::string(nameOf(*settings.method)) : ""}}) {
        if (!text.empty()) {
            json[name] = text;
        }
    }
    for (const auto& [name, text] : optionsOf(request)) {
        const auto [field, variable] = splitOptionName(name);
        const bool isFlag = parameterNamed(field) != nullptr && parameterNamed(field)->type == Parameter::Type::Flag;
        (variable.empty() ? json[field] : json[field][variable]) = isFlag ? Json(text == "true") : Json(text);
    }
    for (const auto& [head, body, isLiteral] : request.names) {
        json["names"][head] = isLiteral ? Json{{"literal", body}} : Json(body);
    }
    return json;
}

} // namespace

std::string encodeTask(const Request& request) {
    return taskOf(request).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string encodeRequest(const Request& request, std::uint64_t id) {
    const Settings& settings = request.settings;
    Json json = taskOf(request);
    json.update({{"id", id},
                 {"format", nameOf(settings.format)},
                 {"order", nameOf(settings.order)},
                 {"digits", settings.digits},
                 {"steps", request.wantsSteps},
                 {"progress", true},
                 {"decimal", settings.decimals == Decimals::Beside ? Json("beside")
                                                                   : Json(settings.decimals == Decimals::Instead)},
                 {"dot_groups_digits", settings.reading.localeGroupsWithDots}});
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::optional<Stage> decodeStage(std::string_view line) {
    constexpr std::string_view start = R"({"stage":")";
    return line.starts_with(start) ? stageNamed(line.substr(start.size(), line.find('"', start.size()) - start.size()))
                                   : std::nullopt;
}

std::optional<IdentifiedReply> decodeReply(std::string_view line) {
    try {
        const Json json = Json::parse(line);
        return IdentifiedReply{json.at("id"), replyOf(json)};
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

} // namespace polycalc::protocol
