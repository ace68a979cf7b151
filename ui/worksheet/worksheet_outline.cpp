#include "ui/worksheet/worksheet_outline.h"

namespace polycalc {

void WorksheetOutline::layOut(const Worksheet& worksheet) {
    const Worksheet::Answers answers = worksheet.options.answers;
    const auto addSolution = [this](const Worksheet::Item& each) {
        working(each.working);
        if (each.answer) {
            line(tr("Answer:"), *each.answer);
        }
        if (!each.remarks.isEmpty()) {
            remark(each.remarks.join(u' '));
        }
    };
    if (!worksheet.options.title.isEmpty()) {
        heading(worksheet.options.title, false);
    }
    int number = 0;
    for (const Worksheet::Item& each : worksheet.items) {
        if (each.scene && answers != Worksheet::Answers::Beside) {
            expectPlot();
        }
        item(++number, each.task, each.question);
        for (const Expression& given : each.given) {
            line(tr("where"), given);
        }
        if (answers == Worksheet::Answers::Beside) {
            addSolution(each);
        }
        if (each.scene) {
            plot(*each.scene, number);
        }
    }
    if (answers == Worksheet::Answers::OnLastPage) {
        heading(tr("Answers"), true);
        number = 0;
        for (const Worksheet::Item& each : worksheet.items) {
            item(++number, each.task, each.question);
            addSolution(each);
        }
    }
}

plot::View WorksheetOutline::exportedViewOf(const plot::Scene& scene, double width, double height) {
    const plot::View view{scene.firstView.x, scene.firstView.y, width, height};
    return scene.hasEqualScales ? view.withEqualScales() : view;
}

} // namespace polycalc
