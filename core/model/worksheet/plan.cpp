#include "core/model/worksheet/plan.h"

#include "core/model/translation.h"
#include "core/model/worksheet/question.h"
#include "core/operations/calls.h"
#include "core/practice/matching.h"
#include "core/practice/problem.h"

#include <QLocale>
#include <QRandomGenerator>
#include <set>

namespace polycalc {
namespace {

using namespace Qt::StringLiterals;

/// Draws the problems of one worksheet, each only once for as long as its topic has others.
class ProblemDrawer {
public:
    explicit ProblemDrawer(int seed) : m_seed(static_cast<std::uint64_t>(seed)) {}

    void avoid(const SavedCalculation& calculation) { m_taken.insert(calculation.texts); }

    PlannedProblem next(const practice::Topic& topic, int level, const Message& instruction) {
        constexpr int mostTries = 30;
        practice::ProblemSource& source =
            m_sources.try_emplace({topic.name, level}, topic, level, m_seed).first->second;
        for (int tries = 1;; ++tries) {
            const practice::Problem problem = source.next();
            SavedCalculation calculation = calculationOf(problem);
            if (m_taken.insert(calculation.texts).second || tries == mostTries) {
                return {std::move(calculation), {{instructionOf(instruction), problem.question}}};
            }
        }
    }

private:
    std::uint64_t m_seed;
    std::map<std::pair<std::string_view, int>, practice::ProblemSource> m_sources;
    std::set<std::map<InputId, QString>> m_taken;
};

/// A topic that is merely related, as solving is to a discriminant, would make the versions unequal.
std::optional<practice::Match> topicOfCalculation(const SavedCalculation& calculation) {
    try {
        const Request request = requestOf(calculation, {});
        const std::optional<practice::Match> match = practice::matchOf(request);
        if (!match || !request.settings.modulus.empty() || !request.settings.over.empty() ||
            calculation.options.contains(std::string(parameters::variable.name))) {
            return std::nullopt;
        }
        const Operation* asked = operationNamed(calculation.operation);
        ReadOptions options = request.settings.reading;
        options.names = Names(request.names);
        options.takesStatements = asked->operands == Operands::Statements;
        const Expression operand = readOrFail(request.operands.front(), options).expression;
        if (asked == &defaultOperation() && is(operand, Kind::Call)) {
            asked = &operationOfCall(operand.root());
        }
        return asked->name == match->topic->operation || asked->sign || asked->shape == Shape::Roots ? match
                                                                                                     : std::nullopt;
    } catch (const Failure&) {
        return std::nullopt;
    }
}

/// Its instruction, for versions whose first prescribes no method.
const Message& withoutMethod(const practice::Topic& topic) {
    return topic.method ? operationNamed(topic.operation)->instruction : topic.instruction;
}

/// Each once, and those of one operation together, so that they share an instruction.
std::vector<SavedCalculation> gatheredByOperation(const std::vector<SavedCalculation>& calculations) {
    std::vector<SavedCalculation> gathered;
    for (const SavedCalculation& each : calculations) {
        if (std::ranges::find(gathered, each) == gathered.end()) {
            const auto last =
                std::ranges::find(gathered.rbegin(), gathered.rend(), each.operation, &SavedCalculation::operation);
            gathered.insert(last == gathered.rend() ? gathered.end() : last.base(), each);
        }
    }
    return gathered;
}

/// `value` stays as it is unless the stored one is a whole number in the range.
template <typename Value>
void takeStored(const QVariantMap& stored, const char* key, Value& value, Value least, Value most) {
    bool isNumber = false;
    const int number = stored.value(QLatin1String(key)).toInt(&isNumber);
    if (isNumber && number >= static_cast<int>(least) && number <= static_cast<int>(most)) {
        value = static_cast<Value>(number);
    }
}

} // namespace

QVariantMap storedFormOf(const WorksheetPlan& plan) {
    const auto& [selection, options] = plan;
    QVariantList rows;
    for (const auto& [topic, level, count] : selection.rows) {
        rows.append(QVariantMap{{u"topic"_s, toQString(topic->name)}, {u"level"_s, level}, {u"count"_s, count}});
    }
    return {{u"usesTopics"_s, selection.usesTopics},
            {u"rows"_s, rows},
            {u"versions"_s, selection.versionCount},
            {u"seed"_s, selection.seed},
            {u"title"_s, options.title},
            {u"nameLine"_s, options.hasNameLine},
            {u"room"_s, static_cast<int>(options.room)},
            {u"columns"_s, options.columns},
            {u"paper"_s, static_cast<int>(options.paper)},
            {u"answers"_s, static_cast<int>(options.answers)},
            {u"steps"_s, options.hasSteps},
            {u"details"_s, options.hasDetails},
            {u"plots"_s, options.hasPlots}};
}

WorksheetPlan worksheetPlanIn(const QVariantMap& stored) {
    using Sheet = Worksheet;
    const bool isInUsa = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    WorksheetPlan plan{
        {.seed = seedOtherThan(0)},
        {.title = stored.value(u"title"_s).toString(), .paper = isInUsa ? Sheet::Paper::Letter : Sheet::Paper::A4}};
    auto& [selection, options] = plan;
    for (const QVariant& each : stored.value(u"rows"_s).toList().mid(0, WorksheetPlan::mostRows)) {
        const QVariantMap fields = each.toMap();
        WorksheetPlan::TopicRow row{practice::topicNamed(fields.value(u"topic"_s).toString().toStdString())};
        takeStored(fields, "level", row.level, 1, practice::levelCount);
        takeStored(fields, "count", row.count, 1, WorksheetPlan::mostInRow);
        if (row.topic != nullptr) {
            selection.rows.push_back(row);
        }
    }
    if (selection.rows.empty()) {
        selection.rows.push_back({&practice::allTopics().front()});
    }
    takeStored(stored, "usesTopics", selection.usesTopics, false, true);
    takeStored(stored, "versions", selection.versionCount, 1, WorksheetPlan::mostVersions);
    takeStored(stored, "seed", selection.seed, 1, WorksheetPlan::highestSeed);
    takeStored(stored, "nameLine", options.hasNameLine, false, true);
    takeStored(stored, "room", options.room, Sheet::Room::None, Sheet::Room::Much);
    takeStored(stored, "columns", options.columns, 1, 2);
    takeStored(stored, "paper", options.paper, Sheet::Paper::A4, Sheet::Paper::Letter);
    takeStored(stored, "answers", options.answers, Sheet::Answers::OnSeparatePages, Sheet::Answers::LeftOut);
    takeStored(stored, "steps", options.hasSteps, false, true);
    takeStored(stored, "details", options.hasDetails, false, true);
    takeStored(stored, "plots", options.hasPlots, false, true);
    return plan;
}

int seedOtherThan(int seed) {
    constexpr int count = WorksheetPlan::highestSeed;
    return (seed + QRandomGenerator::global()->bounded(count - 1)) % count + 1;
}

std::vector<std::vector<PlannedProblem>> problemsOf(const WorksheetPlan::Selection& selection) {
    const std::vector<SavedCalculation> calculations = gatheredByOperation(selection.calculations);
    ProblemDrawer drawer(selection.seed);
    std::ranges::for_each(calculations, [&drawer](const SavedCalculation& each) { drawer.avoid(each); });
    std::vector<std::vector<PlannedProblem>> versions(static_cast<std::size_t>(selection.versionCount));
    for (std::vector<PlannedProblem>& problems : versions) {
        for (const WorksheetPlan::TopicRow& row : selection.rows) {
            std::generate_n(std::back_inserter(problems), selection.usesTopics ? row.count : 0,
                            [&] { return drawer.next(*row.topic, row.level, row.topic->instruction); });
        }
        for (const SavedCalculation& calculation : calculations) {
            const auto match = &problems == &versions.front() ? std::nullopt : topicOfCalculation(calculation);
            problems.push_back(match ? drawer.next(*match->topic, match->level, withoutMethod(*match->topic))
                                     : PlannedProblem{calculation});
        }
    }
    return versions;
}

} // namespace polycalc
