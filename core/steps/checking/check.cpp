#include "core/steps/checking/check.h"

#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace polycalc::steps {
namespace checking {
namespace {

/// For each line, from the last one up.
std::vector<Outlook> outlooksOf(const std::vector<Line>& lines) {
    std::vector<Outlook> outlooks(lines.size());
    Outlook below;
    for (std::size_t index = lines.size(); index-- > 0;) {
        below.position = index;
        outlooks[index] = below;
        const Clauses clauses = lines[index].readings.empty() ? Clauses() : lines[index].readings.front();
        below.nextContinues = !clauses.empty() && clauses.front().continues;
        below.nextIsRemainder = !clauses.empty() && clauses.front().type == Clause::Type::Remainder;
        for (const Clause& clause : clauses | std::views::reverse) {
            for (const Expression& each : isStatement(clause.math.root()) ? relationsOf(clause.math) : Expressions()) {
                below.eliminates = below.eliminates || lettersIn(each).size() <= 1;
                below.subject = below.subject || lettersIn(each).size() <= 1 ? below.subject : isolatedIn(each);
            }
            below.eliminates = below.eliminates || clause.type >= Clause::Type::NoSolution;
        }
        outlooks[index].subject = below.subject;
    }
    return outlooks;
}

/// A clause that cannot be judged leaves the judge as it was.
Judgement judgeClause(Judge& judge, const Clause& clause, const Outlook& outlook) {
    try {
        Judge next = judge;
        Judgement judgement = next.judge(clause, outlook);
        if (judgement.mark == Mark::Wrong && clause.isTentative) {
            return unchecked(Message("words-not-followed", "PolyCalc cannot follow the words of this line."));
        }
        if (outlook.hasGoal && outlook.position > 0 && judgement.mark != Mark::Wrong &&
            orEmpty([&next] { return next.takeAsProgress(); }) && judgement.mark == Mark::Unchecked) {
            judgement = {};
        }
        judge = std::move(next);
        return judgement;
    } catch (const Failure& failure) {
        return unchecked(failure.error().message);
    } catch (const NoWorking&) {
        return unchecked(Message("line-beyond-reach", "PolyCalc has no way to check this line."));
    }
}

Judgement judgeReading(Judge& judge, const Clauses& clauses, const Outlook& outlook) {
    std::optional<Judgement> all;
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        Outlook own = outlook;
        if (index + 1 < clauses.size()) {
            own.nextContinues = false;
            own.nextIsRemainder = clauses[index + 1].type == Clause::Type::Remainder;
        }
        const Judgement judgement = judgeClause(judge, clauses[index], own);
        all ? all->merge(judgement) : void(all = judgement);
    }
    return all.value_or(aside(Message("only-words", "This line has no mathematics to check.")));
}

/// With ≈ for the last = of each chain, or in front of a formula.
Expression withApproximation(const Expression& typed) {
    if (isConnective(typed.root().kind())) {
        return {typed.root().kind(), mapped(partsOf(typed), withApproximation)};
    }
    if (!is(typed, Kind::Equation)) {
        return isStatement(typed.root()) ? typed : unary(Kind::Approximation, typed);
    }
    return is(part(typed, 1), Kind::Equation) ? equation(part(typed, 0), withApproximation(part(typed, 1)))
                                              : Expression(Kind::Approximation, partsOf(typed));
}

/// Its mathematics; or its text, where words carry the meaning.
Verdict shownLine(const Line& line, const Clauses& clauses) {
    Expressions parts;
    bool needsWords = clauses.empty();
    for (const Clause& clause : clauses) {
        needsWords = needsWords || clause.type > Clause::Type::Function || clause.isTentative;
        if (clause.type >= Clause::Type::NoSolution) {
            parts.push_back(clause.type <= Clause::Type::NoRealSolution ? neverTrue() : alwaysTrue());
        } else {
            parts.push_back(inOneLine(clause.isRounded ? withApproximation(clause.typed) : clause.typed));
        }
    }
    return {.reading = parts.empty() ? Expression(Kind::Word, "") : joined(Kind::Series, parts),
            .text = needsWords ? std::string(trimmed(line.text)) : ""};
}

/// A remark with mathematics in it says what should have been there. A named slip is worth that.
void keepAnswerBack(Verdict& verdict) {
    std::erase_if(verdict.remarks, [](const Sentence& each) { return !each.terms.empty() && !isSlip(each); });
    if (!verdict.isRight && verdict.remarks.empty()) {
        verdict.remarks.emplace_back(Message("does-not-follow", "This does not follow from what stands above."));
    }
}

class Checker {
public:
    Checker(Radicals& domain, const CallEvaluator& valueOfCall) : m_judge(domain, valueOfCall) {}

    /// By the reading that does it most justice.
    void add(const Line& line, const Outlook& outlook) {
        const auto rankOf = [](const Judgement& each) {
            return each.isAccepted() ? static_cast<int>(each.isPartial)
                                     : 2 + static_cast<int>(each.mark == Mark::Unchecked && !each.isAside);
        };
        const Judge before = m_judge;
        std::optional<Judgement> best;
        Verdict verdict = shownLine(line, {});
        for (const Clauses& clauses : line.readings) {
            Judge trial = before;
            const Judgement judgement = judgeReading(trial, clauses, outlook);
            if (!best || rankOf(judgement) < rankOf(*best)) {
                best = judgement;
                m_judge = trial;
                verdict = shownLine(line, clauses);
            }
            if (rankOf(*best) == 0) {
                break;
            }
        }
        if (line.fault) {
            best = unchecked(line.fault->message);
            verdict.fault = line.fault->unfinished ? std::nullopt : line.fault->span;
        }
        record(std::move(verdict), best.value_or(unchecked()));
    }

    /// After a wrong line, what is missing may be that line's fault.
    std::optional<std::size_t> openCase() const {
        const std::optional<std::size_t> open = m_judge.openCase();
        return open <= m_checked.report.firstWrong().value_or(SIZE_MAX) ? open : std::nullopt;
    }

    Checked finish() {
        CheckReport& report = m_checked.report;
        const auto last = std::ranges::find_if(report.lines.rbegin(), report.lines.rend(),
                                               [](const Verdict& each) { return each.mark != Mark::Unchecked; });
        if (m_judge.lacksConstant() && last != report.lines.rend() && last->isRight) {
            last->remarks.emplace_back(
                Message("constant-missing", "Add + C: any constant may be added to an antiderivative."));
        }
        report.ending = ending();
        return m_checked;
    }

    Checked finish(Goal goal) {
        CheckReport& report = m_checked.report;
        // For the other goals, the value that a remark gives is only the problem again.
        if (goal == Goal::Simplified || goal == Goal::Tidy || goal == Goal::Solved) {
            std::ranges::for_each(report.lines, keepAnswerBack);
        }
        Sentence remaining = Message("ends-unchecked", "The last line is not checked.");
        const bool isReached = orEmpty([&] {
            const std::optional<Sentence> rest = m_judge.remainingFor(goal);
            remaining = rest.value_or(Message("ends-finished", "That is the answer."));
            return !rest;
        });
        if (!report.firstWrong()) {
            report.ending = remaining;
        } else if (isReached && report.lines.back().mark == Mark::Right) {
            report.ending = Message("ends-right-but-crossed",
                                    "The answer is right. To finish, correct or delete the line with the cross.");
        } else {
            report.ending = Message("ends-mend-crossed", "Correct or delete the line with the cross, and go on.");
        }
        report.standing = {isReached && !report.firstWrong(), m_judge.remainingExercise()};
        return m_checked;
    }

private:
    void record(Verdict verdict, const Judgement& judgement) {
        if (judgement.mark == Mark::Wrong && !m_checked.report.firstWrong()) {
            m_checked.difference = judgement.difference.isZero() ? Polynomial(1) : judgement.difference;
        }
        m_endsUnchecked = judgement.isAside ? m_endsUnchecked : judgement.mark == Mark::Unchecked;
        verdict.isRight = judgement.mark != Mark::Wrong;
        verdict.mark = judgement.mark;
        verdict.remarks = judgement.remarks;
        m_checked.report.lines.push_back(std::move(verdict));
    }

    Sentence ending() const {
        if (const auto wrong = m_checked.report.firstWrong()) {
            const Expressions number = {numberExpression(std::to_string(*wrong + 1))};
            switch (m_judge.outcome()) {
            case Judge::Outcome::Right:
                return {Message("ends-right-despite", "The answer is right, but line %1 is wrong."), number};
            case Judge::Outcome::Wrong:
                return {Message("ends-wrong", "The answer is wrong. The first mistake is in line %1."), number};
            case Judge::Outcome::Unfinished:
                return {Message("ends-mend", "Line %1 is wrong. Correct it before you go on."), number};
            }
        }
        if (m_endsUnchecked) {
            return Message("ends-unchecked", "The last line is not checked.");
        }
        return orEmpty([this] { return std::optional(m_judge.ending()); })
            .value_or(Message("ends-unknown", "PolyCalc cannot tell whether the last line is in its simplest form."));
    }

    Judge m_judge;
    Checked m_checked;
    bool m_endsUnchecked = false;
};

} // namespace
} // namespace checking

Checked check(const std::vector<Line>& lines, Radicals& domain, const CallEvaluator& valueOfCall,
              std::optional<Goal> goal) {
    if (!lines.empty() && std::ranges::all_of(lines, [](const Line& each) { return each.fault.has_value(); })) {
        Error error = lines.front().fault.value_or(Error());
        error.operand = 0;
        throw Failure(std::move(error));
    }
    std::vector<checking::Outlook> outlooks = checking::outlooksOf(lines);
    if (goal && !lines.empty()) {
        outlooks.front().nextContinues = false; // the exercise is what it is, whatever follows
        std::ranges::for_each(outlooks, [](checking::Outlook& each) { each.hasGoal = true; });
    }
    // Only the end shows that a case was never closed. The lines from there on are then judged again.
    std::vector<checking::Checker> before = {checking::Checker(domain, valueOfCall)};
    while (true) {
        while (before.size() <= lines.size()) {
            checking::Checker next = before.back();
            next.add(lines[before.size() - 1], outlooks[before.size() - 1]);
            before.push_back(std::move(next));
        }
        if (goal) {
            return before.back().finish(*goal);
        }
        const std::optional<std::size_t> open = before.back().openCase();
        if (!open || std::exchange(outlooks[*open].losesSolutions, true)) {
            return before.back().finish();
        }
        before.erase(before.begin() + static_cast<std::ptrdiff_t>(*open) + 1, before.end());
    }
}

} // namespace polycalc::steps
