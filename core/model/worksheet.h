#pragma once

#include "core/model/steps_model.h"
#include "core/plot/scene.h"

namespace polycalc {

/// Calculations to hand on, each done afresh, with its working and its plot.
struct Worksheet {
    enum class Answers : std::uint8_t { Beside, OnLastPage, LeftOut };

    struct Options {
        QString title{};
        bool hasSteps = true;
        bool hasPlots = false;
        Answers answers = Answers::Beside;
    };

    struct Item {
        QString task;
        Expression question;
        /// The names that the question uses, each as an equation.
        std::vector<Expression> given{};
        /// Its notes, or why there is no answer.
        QStringList remarks{};
        std::optional<Expression> answer{};
        steps::Working working{};
        /// Unless the answers stand beside the questions, it shows neither the result nor the points that matter.
        std::optional<plot::Scene> scene{};
    };

    Options options;
    std::vector<Item> items{};
};

/// Does the calculations one after another, in a worker of its own.
class WorksheetMaker : public QObject {
    Q_OBJECT

public:
    WorksheetMaker(const PolynomialModel& settings, const QString& workerProgram,
                   std::vector<SavedCalculation> calculations, Worksheet::Options options);

    const Worksheet& worksheet() const { return m_worksheet; }
    bool isDone() const { return m_worksheet.items.size() == m_calculations.size(); }

Q_SIGNALS:
    void progressed(int done);

private:
    void startNext();
    void collect();

    PolynomialModel m_model;
    StepsModel m_steps;
    std::vector<SavedCalculation> m_calculations;
    Worksheet m_worksheet;
    bool m_isWaiting = false;
};

} // namespace polycalc
