#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// Reads every text of a request, and keeps the trees alive. A "mod 7" after an operand goes into the settings.
class InputReader {
public:
    InputReader(const Request& request, const Operation& operation, Settings& settings, std::vector<Note>& notes);

    const Inputs& inputs() const { return m_inputs; }
    bool sawDecimals() const { return m_sawDecimals; }

private:
    void readOperands(const Request& request, const Operation& operation);
    void takeInputs(Inputs inner);
    void settleInstruction(const Operation& operation);
    void settleStatements();
    void readTable(const Request& request);
    void readLines(const std::vector<std::string>& lines);
    void readOption(const Parameter& parameter, const std::string& name, const std::string& text);
    Source sourceOf(std::variant<Reading, Error> outcome, std::optional<std::size_t> operand,
                    const std::string& option);

    Settings& m_settings;
    ReadOptions m_options;
    std::vector<Note>& m_notes;
    std::vector<Expression> m_trees;
    Inputs m_inputs;
    bool m_sawDecimals = false;
    bool m_isInstruction = false;
};

/// The value of a parameter that is not typed. Fails with `bad-request` on one that it cannot have.
Argument argumentOf(const Parameter& parameter, std::string_view text);

/// One Variable, or several, each once.
Argument argumentOf(const std::vector<Variable>& variables);

/// Whether it is such as "y = x² − 4": a letter, and a formula in others.
bool startsWithLetter(Node node);

} // namespace polycalc
