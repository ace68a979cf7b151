#pragma once

#include "core/steps/values.h"
#include "core/steps/working.h"

#include <functional>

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

    /// Goes through the steps of work on a part of the line. `inLine` gives the whole line for each form of that part.
    void embed(const Derivation& work, const std::function<Expression(const Expression&)>& inLine = std::identity());
    /// Brings in a letter, which later lines may use.
    void let(const Variable& letter, const Expression& meaning);
    /// Steps beside the chain.
    void add(Step step);
    void add(const Steps& steps);

private:
    Expression m_line;
    Claim m_claim;
    Steps m_steps;
    std::map<Variable, Expression> m_given;
};

Step remark(Sentence sentence, std::optional<Expression> math = {}, Steps details = {});
Step identity(Sentence sentence, const Expression& equations, Steps details = {});

/// The steps with these values, in their claims, for the letters that they have brought in.
Steps withGiven(Steps steps, const std::map<Variable, Expression>& given);
/// Whether they differ only in the order of terms and factors, or as (2/3)x and 2x/3 do.
bool looksAlike(const Expression& one, const Expression& other);

/// The parts of `after` that `before` lacks. None if all of it is new, since marking everything shows nothing.
std::vector<Path> changesBetween(Node before, Node after);

} // namespace polycalc::steps
