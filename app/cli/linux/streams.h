#pragma once

#include <string_view>

namespace polycalc::cli {

/// Takes standard output for itself. FLINT prints its complaints there, and those go to standard error from then on.
class Output {
public:
    Output();
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;
    ~Output();

    /// Unbuffered. False if not all of it could be written.
    [[nodiscard]] bool write(std::string_view text) const;

private:
    int m_descriptor;
};

bool errorsGoToTerminal();

} // namespace polycalc::cli
