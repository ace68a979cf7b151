#pragma once

#include "core/steps/values.h"
#include "core/steps/working.h"

namespace polycalc::steps {

using Steps = std::vector<Step>;

/// A chain of lines, each of which follows from the one before.
class Derivation {
public:
    explicit Derivation(Expression start, Claim claim = Claim::SameValue) : m_line(std::move(start)), m_claim(claim) {}

    Expression line() const { return m_line; }
    const Steps& steps() const { return m_steps; }

    /// Writes nothing, and returns false, if the line would look the same.
    bool write(Sentence sentence, const Expression& after, Steps details = {});
    /// For a line that may have more solutions than the one before.
    bool deduce(Sentence sentence, const Expression& after);

    /// Goes on from another line, which the steps so far have justified.
    void skipTo(const Expression& line) { m_line = line; }

    /// One step for the work of another derivation, which brings its own sentence if it has only one step.
    bool writeSummary(Sentence sentence, const Expression& after, const Derivation& work);
    /// Ends on the result. If that only reorders the last line, it takes that line's place.
    void finish(Sentence sentence, const Expression& result);

    /// Steps beside the chain.
    void add(Step step) { m_steps.push_back(std::move(step)); }
    void add(const Steps& steps) { m_steps.insert(m_steps.end(), steps.begin(), steps.end()); }

private:
    Expression m_line;
    Claim m_claim;
    Steps m_steps;
};

Step remark(Sentence sentence, std::optional<Expression> math = {}, Steps details = {});
Step identity(Sentence sentence, const Expression& equations, Steps details = {});

/// The steps with these values, in their claims on solutions, for the letters that they have brought in.
Steps withGiven(Steps steps, const std::map<Variable, Expression>& given);

/// The parts of `after` that `before` lacks. None if all of it is new, since marking everything shows nothing.
std::vector<Path> changesBetween(Node before, Node after);

} // namespace polycalc::steps
