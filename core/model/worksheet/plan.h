#pragma once

#include "core/model/calculation_record.h"
#include "core/model/worksheet/worksheet.h"
#include "core/practice/topics.h"

#include <QVariantMap>

namespace polycalc {

/// What the user has chosen for a worksheet.
struct WorksheetPlan {
    static constexpr int mostRows = 20;
    static constexpr int mostInRow = 200;
    static constexpr int mostVersions = 4;
    static constexpr int highestSeed = 9999;

    struct TopicRow {
        const practice::Topic* topic;
        int level = 1;
        int count = 6;

        bool operator==(const TopicRow&) const = default;
    };

    /// All that decides which problems there are.
    struct Selection {
        bool usesTopics = true;
        std::vector<TopicRow> rows{};
        std::vector<SavedCalculation> calculations{};
        int versionCount = 1;
        int seed = 1;

        bool operator==(const Selection&) const = default;
    };

    Selection selection{};
    Worksheet::Options options{};
};

/// To keep as a setting. The calculations are left out.
QVariantMap storedFormOf(const WorksheetPlan& plan);
/// What is missing or faulty is as for a first worksheet.
WorksheetPlan worksheetPlanIn(const QVariantMap& stored);

/// Any but this one.
int seedOtherThan(int seed);

struct PlannedProblem {
    SavedCalculation calculation;
    /// Of a problem from a topic. Any other is put into words once it has been read.
    std::optional<Worksheet::Question> question{};
};

/// For each version, the problems of the rows, then the calculations, gathered by operation. After version A, a
/// calculation gives way to a problem of its topic, if it has one. Version A is the same however many follow it.
std::vector<std::vector<PlannedProblem>> problemsOf(const WorksheetPlan::Selection& selection);

} // namespace polycalc
