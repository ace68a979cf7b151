#include "core/steps/working.h"

#include "core/presentation/values.h"

namespace polycalc::steps {

Sentence::Sentence(Message bare, std::vector<Expression> mathematics)
    : message(std::move(bare)), terms(std::move(mathematics)) {
    for (const Expression& term : terms) {
        message = message.with(displayText(term));
    }
}

Working precededBy(const std::vector<Step>& steps, Working working) {
    working.steps.insert(working.steps.begin(), steps.begin(), steps.end());
    for (Figure& figure : working.figures) {
        for (std::vector<Cell>& row : figure.rows) {
            for (Cell& cell : row) {
                cell.step += figure.isMain ? steps.size() : 0;
            }
        }
    }
    return working;
}

} // namespace polycalc::steps
