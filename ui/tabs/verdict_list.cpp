#include "ui/tabs/verdict_list.h"

#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"

#include <QCoreApplication>
#include <QLabel>

namespace polycalc {
namespace {

class VerdictList {
    Q_DECLARE_TR_FUNCTIONS(VerdictList)

public:
    struct Look {
        QString bullet;
        QColor Theme::* ink;
        /// For screen readers, with a placeholder for the line.
        QString name;
    };

    static QWidget* uncheckedTag() {
        auto* tag = new QLabel(tr("not checked"));
        controls::setRole(*tag, controls::Role::Quiet);
        return tag;
    }

    static Look lookOf(steps::Mark mark) {
        switch (mark) {
        case steps::Mark::Right:
            return {QStringLiteral("✔"), &Theme::success, tr("Right: %1")};
        case steps::Mark::Carried:
            return {QStringLiteral("✓"), &Theme::quietText, tr("Follows from the wrong line: %1")};
        case steps::Mark::Unchecked:
            return {QStringLiteral("–"), &Theme::quietText, tr("Not checked: %1")};
        case steps::Mark::Wrong:
            break;
        }
        return {QStringLiteral("✘"), &Theme::fault, tr("Wrong: %1")};
    }
};

TypesetLabel* markedLine(const steps::Verdict& verdict, bool isExercise) {
    auto* line = verdict.text.empty() ? new TypesetLabel(verdict.reading)
                                      : new TypesetLabel(Message("as-typed", "%1").with(verdict.text));
    if (isExercise && verdict.mark == steps::Mark::Right) {
        line->setBullet(QStringLiteral(" "));
        return line;
    }
    const VerdictList::Look look = VerdictList::lookOf(verdict.mark);
    line->setBullet(look.bullet, look.ink);
    line->setAccessibleName(look.name.arg(line->accessibleName()));
    return line;
}

QWidget* remarkUnderLine(const steps::Sentence& sentence, QColor Theme::* ink) {
    auto* label = new TypesetLabel(sentence, ink);
    label->setBullet(QStringLiteral(" "));
    return label;
}

} // namespace

QBoxLayout* verdictList(const std::vector<steps::Verdict>& lines, const std::vector<Note>& notes, std::size_t first) {
    using steps::Mark;
    QBoxLayout* layout = layouts::column({}, {.spacing = 2});
    bool hasCarried = false;
    for (std::size_t index = first; index < lines.size(); ++index) {
        const steps::Verdict& verdict = lines[index];
        TypesetLabel* line = markedLine(verdict, index == 0);
        layout->addWidget(verdict.mark == Mark::Unchecked
                              ? layouts::widgetWith(layouts::row({{line, 1}, VerdictList::uncheckedTag()}))
                              : line);
        for (const Note& note : notes) {
            if (note.operand == index) {
                layout->addWidget(remarkUnderLine(note.message, &Theme::quietText));
            }
        }
        if (verdict.mark == Mark::Carried && !std::exchange(hasCarried, true)) {
            layout->addWidget(
                remarkUnderLine(Message("line-carried", "This follows from the wrong line above."), &Theme::quietText));
        }
        for (const steps::Sentence& remark : verdict.remarks) {
            layout->addWidget(remarkUnderLine(remark, verdict.isRight ? &Theme::quietText : &Theme::fault));
        }
    }
    return layout;
}

} // namespace polycalc
