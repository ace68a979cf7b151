#include "core/protocol/json.h"

#include "core/base/named.h"
#include "core/syntax/packing.h"
#include "core/syntax/trees.h"

namespace polycalc::protocol {
namespace {

constexpr std::array<std::string_view, 6> claimNames = {"remark",   "same-value",  "same-solutions",
                                                        "identity", "consequence", "same-derivative"};

constexpr std::array<std::string_view, 4> markNames = {"right", "carried", "unchecked", "wrong"};

template <typename Item, typename Encode>
Json arrayOf(const std::vector<Item>& items, Encode encode) {
    Json array = Json::array();
    std::ranges::transform(items, std::back_inserter(array), encode);
    return array;
}

template <typename Decode>
auto vectorOf(const Json& array, Decode decode) {
    std::vector<decltype(decode(array))> items;
    std::ranges::transform(array, std::back_inserter(items), decode);
    return items;
}

Json jsonOf(const steps::Sentence& sentence, Format format) {
    return {{"rule", sentence.message.key()},
            {"text", sentence.message.text()},
            {"key", sentence.message.key()},
            {"pattern", sentence.message.pattern()},
            {"arguments", sentence.message.arguments()},
            {"terms", arrayOf(sentence.terms, [format](const Expression& term) { return encoded(term, format); })}};
}

steps::Sentence sentenceOf(const Json& json) {
    if (json.at("terms").empty()) {
        return messageOf(json);
    }
    return {Message(json.at("key").get<std::string>(), json.at("pattern").get<std::string>()),
            vectorOf(json.at("terms"), expressionOf)};
}

constexpr std::array<std::pair<const char*, bool steps::Cell::*>, 5> cellFlags = {
    {{"opens", &steps::Cell::opensSubtraction},
     {"closes", &steps::Cell::closesSubtraction},
     {"ruled_below", &steps::Cell::isRuledBelow},
     {"ruled_right", &steps::Cell::isRuledRight},
     {"answer", &steps::Cell::isAnswer}}};

Json jsonOf(const steps::Cell& cell, Format format) {
    Json json = {{"math", encoded(cell.math, format)}};
    for (const auto& [name, flag] : cellFlags) {
        if (cell.*flag) {
            json[name] = true;
        }
    }
    if (cell.step > 0) {
        json["step"] = cell.step;
    }
    return json;
}

steps::Cell cellOf(const Json& json) {
    steps::Cell cell{optionalExpressionOf(json.at("math"))};
    for (const auto& [name, flag] : cellFlags) {
        cell.*flag = json.contains(name);
    }
    cell.step = json.value("step", cell.step);
    return cell;
}

Json jsonOf(const std::vector<std::vector<steps::Cell>>& rows, Format format) {
    return arrayOf(rows, [format](const std::vector<steps::Cell>& row) {
        return arrayOf(row, [format](const steps::Cell& cell) { return jsonOf(cell, format); });
    });
}

std::vector<std::vector<steps::Cell>> rowsOf(const Json& json) {
    return vectorOf(json, [](const Json& row) { return vectorOf(row, cellOf); });
}

Json jsonOf(const std::vector<steps::Step>& steps, Format format) {
    return arrayOf(steps, [format](const steps::Step& step) {
        Json json = jsonOf(step.sentence, format);
        json.update({{"claim", claimNames.at(static_cast<std::size_t>(step.claim))},
                     {"before", encoded(step.before, format)},
                     {"math", step.after ? write(*step.after, format) : ""},
                     {"changed", step.changed},
                     {"steps", jsonOf(step.steps, format)}});
        if (!step.table.empty()) {
            json["rows"] = jsonOf(step.table, format);
        }
        return json;
    });
}

steps::Step stepOf(const Json& json) {
    const Json& math = json.at("math");
    return {
        sentenceOf(json),
        enumeratorNamed<steps::Claim>(claimNames, json.at("claim").get<std::string>()).value_or(steps::Claim::Remark),
        optionalExpressionOf(json.at("before")),
        math.get_ref<const std::string&>().empty() ? std::nullopt : optionalExpressionOf(math),
        json.at("changed"),
        vectorOf(json.at("steps"), stepOf),
        {},
        rowsOf(json.value("rows", Json::array()))};
}

} // namespace

Json encoded(const Message& message) {
    return {{"message", message.text()},
            {"key", message.key()},
            {"pattern", message.pattern()},
            {"arguments", message.arguments()}};
}

Message messageOf(const Json& json) {
    Message message(json.at("key").get<std::string>(), json.at("pattern").get<std::string>());
    for (const Json& argument : json.at("arguments")) {
        message = message.with(argument.get<std::string>());
    }
    return message;
}

Json encoded(const std::optional<Expression>& expression, Format format) {
    return expression ? Json(write(*expression, format)) : Json();
}

Expression expressionOf(const Json& json) {
    const auto expression = unpack(json.get_ref<const std::string&>());
    if (!expression) {
        throw std::invalid_argument("no packed expression");
    }
    return *expression;
}

std::optional<Expression> optionalExpressionOf(const Json& json) {
    return json.is_null() ? std::nullopt : std::optional(expressionOf(json));
}

void addWorking(const steps::Working& working, Format format, Json& reply) {
    reply["steps"] = jsonOf(working.steps, format);
    reply["methods"] = arrayOf(working.approaches, [](steps::Approach each) { return nameOf(each); });
    if (working.approach) {
        reply["method"] = nameOf(*working.approach);
    }
    reply["figures"] = arrayOf(working.figures, [format](const steps::Figure& figure) {
        return Json{{"title", encoded(figure.title)},
                    {"caption", jsonOf(figure.caption, format)},
                    {"main", figure.isMain},
                    {"rows", jsonOf(figure.rows, format)}};
    });
}

steps::Working workingOf(const Json& reply) {
    return {vectorOf(reply.at("steps"), stepOf),
            vectorOf(reply.at("figures"),
                     [](const Json& figure) {
                         return steps::Figure{messageOf(figure.at("title")), sentenceOf(figure.at("caption")),
                                              rowsOf(figure.at("rows")), figure.at("main")};
                     }),
            vectorOf(reply.at("methods"),
                     [](const Json& name) {
                         return steps::approachNamed(name.get<std::string>()).value_or(steps::Approach());
                     }),
            steps::approachNamed(reply.value("method", ""))};
}

Json encoded(const Solution& solution, Format format) {
    using Number = Solution::Number;
    const auto valueOf = [format](const Number& number) { return write(number.value, format); };
    const auto decimalOf = [format](const Number& number) { return encoded(number.decimal, format); };
    Json json = {{"unknowns", solution.unknowns}};
    if (!solution.intervals) {
        json["points"] = arrayOf(solution.points, [&](const auto& point) { return arrayOf(point.values, valueOf); });
        json["free"] = solution.free;
        json["decimals"] =
            arrayOf(solution.points, [&](const auto& point) { return arrayOf(point.values, decimalOf); });
        json["real"] = arrayOf(solution.points, [](const auto& point) { return point.isReal; });
        return json;
    }
    json["intervals"] = arrayOf(*solution.intervals, [&](const Solution::Interval& interval) {
        const auto& [from, to, includesFrom, includesTo] = interval;
        return Json{{"from", from ? Json(valueOf(*from)) : Json()},
                    {"to", to ? Json(valueOf(*to)) : Json()},
                    {"closed", {includesFrom, includesTo}},
                    {"decimals", Json::array({from ? decimalOf(*from) : Json(), to ? decimalOf(*to) : Json()})}};
    });
    return json;
}

Solution solutionOf(const Json& json) {
    const auto numberOf = [](const Json& value, const Json& decimal) {
        Solution::Number number{expressionOf(value), false, optionalExpressionOf(decimal)};
        number.isRounded = number.decimal && isSame(*number.decimal, unary(Kind::Approximation, number.value));
        return number;
    };
    Solution solution{json.at("unknowns")};
    if (json.contains("intervals")) {
        solution.intervals = vectorOf(json["intervals"], [&](const Json& interval) {
            const auto endOf = [&](const Json& value, std::size_t side) {
                return value.is_null() ? std::nullopt
                                       : std::optional(numberOf(value, interval.at("decimals").at(side)));
            };
            return Solution::Interval{endOf(interval.at("from"), 0), endOf(interval.at("to"), 1),
                                      interval.at("closed").at(0), interval.at("closed").at(1)};
        });
        return solution;
    }
    json.at("free").get_to(solution.free);
    for (const Json& values : json.at("points")) {
        const std::size_t index = solution.points.size();
        Solution::Point& point = solution.points.emplace_back(Solution::Point{{}, json.at("real").at(index)});
        for (const Json& value : values) {
            point.values.push_back(numberOf(value, json.at("decimals").at(index).at(point.values.size())));
        }
    }
    return solution;
}

void addCheckReport(const steps::CheckReport& report, Format format, Json& reply) {
    const std::optional<std::size_t> wrong = report.firstWrong();
    reply["first_wrong"] = wrong ? Json(*wrong) : Json();
    reply["lines"] = arrayOf(report.lines, [format](const steps::Verdict& line) {
        Json json = {
            {"math", line.reading.root().is(Kind::Word) ? "" : write(line.reading, format)},
            {"right", line.mark == steps::Mark::Unchecked ? Json() : Json(line.isRight)},
            {"mark", markNames.at(static_cast<std::size_t>(line.mark))},
            {"remarks", arrayOf(line.remarks, [format](const steps::Sentence& each) { return jsonOf(each, format); })}};
        if (!line.text.empty()) {
            json["text"] = line.text;
        }
        if (line.fault) {
            json.update({{"start", line.fault->start}, {"end", line.fault->end}});
        }
        return json;
    });
    reply["ending"] = jsonOf(report.ending, format);
    if (report.standing) {
        reply.update({{"finished", report.standing->isFinished}, {"current", write(report.standing->current, format)}});
    }
}

steps::CheckReport checkReportOf(const Json& reply) {
    const auto verdictOf = [](const Json& line) {
        const auto mark = enumeratorNamed<steps::Mark>(markNames, line.at("mark").get<std::string>());
        return steps::Verdict{
            line.at("math").get<std::string>().empty() ? Expression(Kind::Word, "") : expressionOf(line.at("math")),
            mark != steps::Mark::Wrong,
            vectorOf(line.at("remarks"), sentenceOf),
            mark.value_or(steps::Mark::Unchecked),
            line.value("text", ""),
            line.contains("start") ? std::optional(Span{line["start"], line.at("end")}) : std::nullopt};
    };
    steps::CheckReport report{vectorOf(reply.at("lines"), verdictOf), sentenceOf(reply.at("ending"))};
    if (reply.contains("finished")) {
        report.standing = {reply["finished"], expressionOf(reply.at("current"))};
    }
    return report;
}

} // namespace polycalc::protocol
