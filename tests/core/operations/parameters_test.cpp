#include "core/model/storage/record_json.h"
#include "core/operations/input_reader.h"
#include "tests/support/calculating.h"
#include "tests/support/command.h"
#include "tests/support/sample_operation.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string sampleAnswerTo(const std::map<std::string, std::string>& options) {
    try {
        const Operation operation = sample::operation();
        std::vector<Note> notes;
        Settings settings;
        const InputReader reader({.operands = {"2x + 2"}, .options = options}, operation, settings, notes);
        return summaryOf(Calculation(reader.inputs(), {}, notes, domainFor({})).run(operation).reply);
    } catch (const Failure& failure) {
        return failure.error().option + '!' + failure.what();
    }
}

} // namespace

class ParametersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyParameterOfARowIsListedAndInTheHelp() {
        const std::string help = runCli({QStringLiteral("--help")}).out;
        for (const Operation& operation : allOperations()) {
            for (const Parameter* parameter : operation.parameters) {
                const Parameter* listed = parameterNamed(parameter->name);
                QVERIFY(listed != nullptr && listed->type == parameter->type);
                // The options bar needs a label. An operation with a tab of its own is never there.
                QVERIFY(listed->type == Parameter::Type::Bindings || !listed->label.pattern.empty() ||
                        operation.prominence == Prominence::OwnTab);
                QVERIFY(help.find("--" + std::string(parameter->name)) != std::string::npos);
            }
        }
    }

    static void eachTypeIsReadAndChecked() {
        QCOMPARE(sampleAnswerTo({{"scale", "y"}}), "2xy + 2y");
        QCOMPARE(sampleAnswerTo({{"scale", "3"}, {"power", "2"}, {"sign", "minus"}, {"monic", "true"}}),
                 "-3x^2 - 6x - 3");
        QCOMPARE(sampleAnswerTo({}), "!Type a scale.");
        QVERIFY(sampleAnswerTo({{"scale", "1/0"}}).starts_with("scale!"));
        QCOMPARE(sampleAnswerTo({{"power", "10"}}), "!“power” cannot be “10”. Its values are 0, …, 9.");
        QCOMPARE(sampleAnswerTo({{"sign", "+"}}), "!“sign” cannot be “+”. Its values are plus, minus.");
    }

    static void optionsByNameDoWhatTheFieldsDo() {
        QCOMPARE(
            summaryOf(calculate(
                {.operation = "integrate", .operands = {"xy"}, .options = {{"var", "y"}, {"from", "0"}, {"to", "2"}}})),
            "2x");
        QCOMPARE(summaryOf(calculate({.operation = "evaluate",
                                      .operands = {"x/3"},
                                      .options = {{"at.x", "1"}, {"decimal", "true"}, {"digits", "2"}}})),
                 "≈ 0.33");
        const Reply reply =
            calculate({.operands = {"x"}, .at = {{"x", "1"}, {"y", "2"}}, .options = {{"colour", "red"}}});
        QCOMPARE(reply.notes.size(), 2U);
        QCOMPARE(reply.notes.back().message.arguments().at(0), "colour");
    }

    /// As a program on the first release's headers fills and reads a Request.
    static void theReleasedFieldsKeepTheirOrderAndTheirOptions() {
        Request request{"integrate", {"xy"}, "y", {}, "0", "1", {}, false, {}};
        QCOMPARE(summaryOf(calculate(request)), "(1/2)x");
        setOption(request, "to", "2");
        setOption(request, "digits", "3");
        QVERIFY(request.to == "2" && request.settings.digits == 3 && request.options.empty());
        QVERIFY(isOption("var") && isOption("order") && !isOption("at") && !isOption("steps"));
    }

    static void eachTypeIsStoredAndAskedAgain() {
        const SavedCalculation saved{"evaluate",
                                     {{InputId::p(), QStringLiteral("xy")},
                                      {InputId::q(), QStringLiteral("1")},
                                      {{"at.x"}, QStringLiteral("2")},
                                      {{"to"}, QStringLiteral("3")}},
                                     {{"var", "x"}, {"digits", "7"}, {"order", "ascending"}, {"steps", "true"}}};
        QCOMPARE(
            storage::compact(storage::jsonOf(saved)),
            R"({"P":"xy","Q":"1","at":{"x":"2"},"digits":7,"names":[],"operation":"evaluate","order":"ascending","steps":true,"to":"3","variable":"x"})");
        QVERIFY(storage::calculationOf(storage::jsonOf(saved)) == saved);
        const Request request = requestOf(saved, {});
        QCOMPARE(request.operands, std::vector<std::string>{"xy"});
        QVERIFY(request.at.at(0).value == "2" && request.settings.digits == 7 && request.wantsSteps);
    }
};

const Suite<ParametersTest> parametersTest("parameters");

} // namespace polycalc::tests

#include "parameters_test.moc"
